// The components of an actor's Blueprint, and the controls of a widget's.
import { library } from '#nodes/library.ts';
import { IDENTITY_TRANSFORM, relativeTransform } from '#runtime/math/transform.ts';
import type { Transform } from '#runtime/math/types.ts';
import type { Component, Json, Project } from '#runtime/project/schema.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import { buildSymbols, type Symbols } from '#runtime/symbols/symbols.ts';
import { holdsWidgetOf } from '#runtime/ui/nesting.ts';
import { assetIn, namedIn } from '../drafts.ts';
import { assignOrRemove, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { setOverride, type OverrideHolder } from '../level/overrides.ts';
import { roundTransform, TRANSFORM_PARTS } from '../level/transform-literal.ts';
import { sameLiteral } from '../literal-editing.ts';
import { memberNames, requireFreeName } from '../members/member-names.ts';
import { dropTracksOf, fitSlotValues, panelFault } from '../widgets/hierarchy.ts';
import { inheritedComponentValue, TRANSFORM_PROPERTIES, transformInActor } from './component-values.ts';

export function canHold(owner: ClassInfo, part: ClassInfo): boolean {
  const { holds } = owner.native.declaration;
  const concrete = part.kind === 'blueprint' || (part.kind === 'native' && !part.native.declaration.abstract);
  const useful = part.native.declaration.addableTo?.some((name) => isA(owner, name)) ?? true;
  const cyclic = isA(part, 'UserWidget') && holdsWidgetOf(part, owner.name);
  return concrete && useful && !cyclic && holds !== undefined && isA(part, holds);
}

/** Whether it has a place, and so can attach to others and they to it. */
export function canAttach(part: ClassInfo): boolean {
  return isA(part, 'SceneComponent') || isA(part, 'Widget');
}

/** Says why a component cannot be attached there, or nothing if it can. No parent stands for the root. */
export function attachFault(owner: ClassInfo, name: string, parent: string | undefined): string | undefined {
  const component = owner.components.get(name);
  if (!component) return `${owner.name} has no component called ${name}.`;
  if (component.owner !== owner) return `${name} is inherited. Attach it in ${component.owner.name}.`;
  if (name === owner.root) return `${name} is the root, which attaches to nothing.`;
  for (let above = parent; above !== undefined; above = owner.components.get(above)?.parent) {
    if (above === name) return `${name} cannot attach to itself, or to what is attached to it.`;
  }
  return parentFault(owner, component.class, parent, name);
}

function parentFault(owner: ClassInfo, part: ClassInfo, parent: string | undefined, name?: string): string | undefined {
  if (parent === undefined) return undefined;
  const target = owner.components.get(parent);
  if (!target) return `${owner.name} has no component called ${parent}.`;
  if (isA(owner, 'UserWidget')) return panelFault(owner, parent, part, name);
  if (!canAttach(target.class)) return `${parent} has no transform, so nothing can attach to it.`;
  return canAttach(part) ? undefined : `A ${part.name} has no transform, so it cannot be attached.`;
}

type Change = (draft: Project, owner: ClassInfo, symbols: Symbols, before: Project) => void;

export function componentEdit(label: string, asset: string, name: string, change: Change): Edit {
  return {
    label,
    place: { asset, member: name },
    change(draft, before) {
      assetIn(before, asset, 'blueprint');
      const symbols = buildSymbols(before, library);
      change(draft, symbols.classes.get(asset) ?? refuse(`${asset} is not a class.`), symbols, before);
    },
  };
}

export function addComponent(asset: string, { name, type, parent, values }: Component): Edit {
  return componentEdit(`Add ${name}`, asset, name, (draft, owner, symbols, before) => {
    const part = symbols.classes.get(type);
    if (!part || !canHold(owner, part)) refuse(`${asset} cannot hold a ${type}.`);
    const fault = parentFault(owner, part, parent);
    if (fault) refuse(fault);
    requireFreeName(name, memberNames(before, symbols, asset));
    const component: Component = { name, type };
    assignOrRemove(component, { parent, values });
    (assetIn(draft, asset, 'blueprint').components ??= []).push(component);
  });
}

/** A scene component stays where it is in the actor, except that a spring arm carries it out to its end. */
export function attachComponent(asset: string, name: string, parent: string | undefined): Edit {
  return componentEdit(`Attach ${name}`, asset, name, (draft, owner) => {
    const fault = attachFault(owner, name, parent);
    if (fault) refuse(fault);
    if (owner.components.get(name)?.parent !== parent) reattach(draft, owner, name, parent);
  });
}

function hasRoot(draft: Project, owner: ClassInfo): boolean {
  const declarer = owner.components.get(owner.root ?? '')?.owner;
  return declarer?.kind === 'blueprint' ? assetIn(draft, declarer.name, 'blueprint').root !== undefined : !!declarer;
}

function reattach(draft: Project, owner: ClassInfo, name: string, parent: string | undefined): void {
  const component = namedIn(assetIn(draft, owner.name, 'blueprint').components, name);
  assignOrRemove(component, { parent });
  if (isA(owner, 'UserWidget')) fitSlotValues(owner, component);
  if (!owner.components.get(name)?.class.ancestry.has('SceneComponent')) return;
  // The root may be what is being deleted.
  const isPlain = parent === undefined && !hasRoot(draft, owner);
  const kept = relativeTransform(
    transformInActor(owner, name),
    isPlain ? IDENTITY_TRANSFORM : transformInActor(owner, parent),
  );
  writeComponentTransform(draft, owner, name, roundTransform(kept));
}

/** Says why a component cannot become the root, or nothing if it can. */
export function rootFault(owner: ClassInfo, name: string): string | undefined {
  const component = owner.components.get(name);
  if (!component?.class.ancestry.has('SceneComponent')) return `${name} has no transform, so it cannot be the root.`;
  if (owner.parent?.root !== undefined) return `${owner.name} inherits its root, ${owner.parent.root}.`;
  return component.owner === owner ? undefined : `${name} is inherited. Make it the root in ${component.owner.name}.`;
}

/** The others keep their places beside it. No name goes back to a plain root. */
export function setRootComponent(asset: string, name: string | undefined): Edit {
  return componentEdit('Change Root', asset, name ?? '', (draft, owner) => {
    const fault = name === undefined ? undefined : rootFault(owner, name);
    if (fault) refuse(fault);
    changeRoot(draft, owner, name);
  });
}

function changeRoot(draft: Project, owner: ClassInfo, root: string | undefined): void {
  const blueprint = assetIn(draft, owner.name, 'blueprint');
  if (blueprint.root === root) return;
  assignOrRemove(blueprint, { root });
  const origin = root === undefined ? IDENTITY_TRANSFORM : transformInActor(owner, root);
  for (const { name, parent, class: part } of owner.components.values()) {
    if (name === root || parent !== undefined || !isA(part, 'SceneComponent')) continue;
    writeComponentTransform(
      draft,
      owner,
      name,
      roundTransform(relativeTransform(transformInActor(owner, name), origin)),
    );
  }
  if (root === undefined) return;
  assignOrRemove(namedIn(blueprint.components, root), { parent: undefined });
  writeComponentTransform(draft, owner, root, roundTransform({ ...IDENTITY_TRANSFORM, Scale: origin.Scale }));
}

/** What was attached to it moves up to its parent. Nodes that use it stay, and the compiler marks each. */
export function deleteComponent(asset: string, name: string): Edit {
  return componentEdit(`Delete ${name}`, asset, name, (draft, owner, { classes }) => {
    const known = owner.components.get(name);
    if (known && known.owner !== owner) refuse(`${name} is inherited from ${known.owner.name}, and cannot be deleted.`);
    const blueprint = assetIn(draft, asset, 'blueprint');
    const component = namedIn(blueprint.components, name);
    if (blueprint.root === name) changeRoot(draft, owner, undefined);
    blueprint.components?.splice(blueprint.components.indexOf(component), 1);
    removeIfEmpty(blueprint, 'components');

    const inherits = (className: string): boolean => classes.get(className)?.ancestry.has(asset) ?? false;
    for (const [assetName, other] of Object.entries(draft.assets)) {
      if (other.kind === 'level') {
        for (const actor of other.actors ?? []) if (inherits(actor.class)) dropOverridesOf(actor, name);
      } else if (other.kind === 'blueprint' && inherits(assetName)) {
        dropOverridesOf(other, name);
        dropTracksOf(other.components, name);
        for (const child of other.components ?? []) {
          if (child.parent === name) reattach(draft, classes.get(assetName)!, child.name, known?.parent);
        }
      }
    }
  });
}

function dropOverridesOf(holder: OverrideHolder, component: string): void {
  for (const key of Object.keys(holder.values ?? {})) {
    if (key.startsWith(`${component}.`)) setOverride(holder, key, undefined);
  }
}

/** Undefined resets it. An inherited component's value goes in the class's `values`, as `Component.Property`. */
export function setComponentValue(asset: string, name: string, property: string, value: Json | undefined): Edit {
  const label = `${value === undefined ? 'Reset' : 'Set'} ${property} of ${name}`;
  return componentEdit(label, asset, name, (draft, owner) => writeValue(draft, owner, name, property, value));
}

/** Changes the given parts of a scene component's relative transform. */
export function transformComponent(asset: string, name: string, change: Partial<Transform>): Edit {
  return componentEdit(`Transform ${name}`, asset, name, (draft, owner) =>
    writeComponentTransform(draft, owner, name, change),
  );
}

function writeComponentTransform(draft: Project, owner: ClassInfo, name: string, change: Partial<Transform>): void {
  for (const part of TRANSFORM_PARTS) {
    if (change[part]) writeValue(draft, owner, name, TRANSFORM_PROPERTIES[part], change[part]);
  }
}

function writeValue(draft: Project, owner: ClassInfo, name: string, property: string, value: Json | undefined): void {
  const component = owner.components.get(name) ?? refuse(`${owner.name} has no component called ${name}.`);
  const variable = component.class.variables.get(property);
  if (!variable && value !== undefined) refuse(`${name} has no property called ${property}.`);
  const isDefault = variable && sameLiteral(variable.type, value, inheritedComponentValue(owner, component, variable));
  const stored = isDefault ? undefined : value;
  const blueprint = assetIn(draft, owner.name, 'blueprint');
  const isOwn = component.owner === owner;
  setOverride(blueprint, `${name}.${property}`, isOwn ? undefined : stored);
  if (isOwn) setOverride(namedIn(blueprint.components, name), property, stored);
}
