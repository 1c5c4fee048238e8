// Changes to the hierarchy of a Widget Blueprint. A control always goes with all that it holds.
import { library } from '#nodes/library.ts';
import type { Component, Json } from '#runtime/project/schema.ts';
import { isA, type ClassInfo, type ComponentInfo } from '#runtime/symbols/members.ts';
import { buildSymbols, type Symbols } from '#runtime/symbols/symbols.ts';
import { trackType } from '#runtime/ui/animation.ts';
import { bindingFault } from '#runtime/ui/bindings.ts';
import { childFault } from '#runtime/ui/check-widgets.ts';
import { nestingFault } from '#runtime/ui/nesting.ts';
import { isSlotProperty, type SlotValues } from '#runtime/ui/slots.ts';
import { canHold, componentEdit, deleteComponent } from '../components/component-edits.ts';
import { assetIn, namedIn } from '../drafts.ts';
import { assignOrRemove, combineEdits, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { freshName } from '../fresh-names.ts';
import { memberNames } from '../members/member-names.ts';
import { fitSlotValues } from './hierarchy.ts';

/** Where controls go. */
export interface Destination {
  /** Left out for the root. */
  readonly parent?: string;
  /** The sibling that they go before. Left out for the end. */
  readonly before?: string;
  readonly slot?: Partial<SlotValues>;
}

/** Controls of the Blueprint, or new ones of these classes. */
export type Cargo = { readonly names: readonly string[] } | { readonly types: readonly string[] };

export function childrenOf(owner: ClassInfo, parent: string | undefined): ComponentInfo[] {
  return [...owner.components.values()].filter((part) => part.parent === parent && isA(part.class, 'Widget'));
}

/** The control, its parent, and so on. */
export function lineageOf(owner: ClassInfo, name: string | undefined): string[] {
  return name === undefined ? [] : [name, ...lineageOf(owner, owner.components.get(name)?.parent)];
}

/** The controls and all that they hold, each before its children. */
export function withContents(owner: ClassInfo, names: readonly string[]): string[] {
  return [...owner.components.keys()].filter((name) => lineageOf(owner, name).some((above) => names.includes(above)));
}

/** Leaves out each that lies in another of them, and puts the rest in the order of the hierarchy. */
export function outermost(owner: ClassInfo, names: readonly string[]): string[] {
  const isInside = (name: string): boolean => lineageOf(owner, name).some((up) => up !== name && names.includes(up));
  return [...owner.components.keys()].filter((name) => names.includes(name) && !isInside(name));
}

function inheritedFault(owner: ClassInfo, names: readonly string[]): string | undefined {
  const part = names.map((name) => owner.components.get(name)).find((other) => other && other.owner !== owner);
  return part && `${part.name} is inherited. Change it in ${part.owner.name}.`;
}

function classFault(symbols: Symbols, owner: ClassInfo, type: string): string | undefined {
  const part = symbols.classes.get(type);
  if (!part || !isA(part, 'Widget')) return `There is no widget class called ${type}.`;
  if (canHold(owner, part)) return undefined;
  return part.kind === 'blueprint'
    ? `${type} cannot go in ${owner.name}, which would then contain itself.`
    : `${owner.name} cannot hold a ${type}.`;
}

/** Says why the cargo cannot go in `parent`, or nothing if it can. */
export function dropFault(symbols: Symbols, owner: ClassInfo, cargo: Cargo, parent?: string): string | undefined {
  const { names = [], types = [] }: { names?: readonly string[]; types?: readonly string[] } = cargo;
  const around = lineageOf(owner, parent).find((above) => names.includes(above));
  if (around !== undefined) return `${around} cannot be put inside itself.`;
  const fault = inheritedFault(owner, names) ?? types.map((type) => classFault(symbols, owner, type)).find(Boolean);
  if (fault) return fault;
  const staying = childrenOf(owner, parent).filter(({ name }) => !names.includes(name));
  const others = staying.length + names.length + types.length - 1;
  if (parent === undefined) return others > 0 ? `${owner.name} has one root. Put the others in a panel.` : undefined;
  const panel = owner.components.get(parent);
  return panel ? childFault(panel, symbols.classes.get('Widget')!, others) : `${parent} no longer exists.`;
}

function check(fault: string | undefined): void {
  if (fault) refuse(fault);
}

/** A copy of a Blueprint's own parts, to rearrange. */
class Tree {
  constructor(
    public parts: Component[],
    readonly owner: ClassInfo,
    readonly symbols: Symbols,
    private readonly taken: string[],
  ) {}

  freshName(base: string): string {
    this.taken.push(freshName(base, this.taken));
    return this.taken.at(-1)!;
  }

  put(parts: readonly Component[], { parent, before, slot }: Destination): void {
    for (const part of parts) {
      assignOrRemove(part, { parent });
      part.values = { ...part.values, ...(slot as Record<string, Json>) };
    }
    // Where `before` is one of them, they go before the first after it that stays.
    const from = this.parts.findIndex(({ name }) => name === before);
    const next = from < 0 ? undefined : this.parts.slice(from).find((part) => !parts.includes(part));
    const others = this.parts.filter((part) => !parts.includes(part));
    this.parts = others.toSpliced(next ? others.indexOf(next) : others.length, 0, ...parts);
  }

  /** Each part after its parent, as the hierarchy lists them. */
  get ordered(): Component[] {
    const names = new Set(this.parts.map(({ name }) => name));
    const children = new Map(['', ...names].map((name): [string, Component[]] => [name, []]));
    for (const part of this.parts) (children.get(part.parent ?? '') ?? children.get('')!).push(part);
    const below = (name: string): Component[] => children.get(name)!.flatMap((part) => [part, ...below(part.name)]);
    // Parents in a cycle, which a file may have, are reached from no root.
    return [...new Set([...below(''), ...this.parts])];
  }
}

/** `change` gives the parts whose class, parent or Blueprint is new. They lose the values that no longer apply. */
function treeEdit(label: string, asset: string, member: string, change: (tree: Tree) => readonly Component[]): Edit {
  return componentEdit(label, asset, member, (draft, owner, symbols, before) => {
    const blueprint = assetIn(before, asset, 'blueprint');
    const taken = memberNames(before, symbols, asset);
    const tree = new Tree(structuredClone(blueprint.components ?? []), owner, symbols, taken);
    const touched = change(tree);
    const components = tree.ordered;
    const assets = { ...before.assets, [asset]: { ...blueprint, components: structuredClone(components) } };
    const after = buildSymbols({ ...before, assets }, library).classes.get(asset)!;
    if (!nestingFault(owner)) check(nestingFault(after));
    for (const part of touched) {
      fitSlotValues(after, part);
      dropBrokenUses(after, part, components);
    }
    if (JSON.stringify(components) !== JSON.stringify(blueprint.components))
      assetIn(draft, asset, 'blueprint').components = components;
  });
}

function dropBrokenUses(owner: ClassInfo, part: Component, parts: readonly Component[]): void {
  const info = owner.components.get(part.name)?.class;
  for (const [property, source] of Object.entries(part.bindings ?? {}))
    if (info && bindingFault(owner, info, property, source)) delete part.bindings?.[property];
  removeIfEmpty(part, 'bindings');
  for (const animation of parts.filter(({ animates }) => animates)) {
    animation.animates = animation.animates?.filter(
      (track) => track.control !== part.name || typeof trackType(owner, track) !== 'string',
    );
    removeIfEmpty(animation, 'animates');
  }
}

function takeSlot(part: Component): Record<string, Json> {
  const entries = Object.entries(part.values ?? {});
  part.values = Object.fromEntries(entries.filter(([key]) => !isSlotProperty(key)));
  return Object.fromEntries(entries.filter(([key]) => isSlotProperty(key)));
}

export const labelOfControls = (names: readonly string[]): string =>
  names.length === 1 ? names[0]! : `${names.length} Widgets`;

/** What Copy holds. Those whose parent is not among them are its outermost. */
export function copyControls(owner: ClassInfo, names: readonly string[]): Component[] {
  return withContents(owner, names).map((name) => owner.components.get(name)!.spec);
}

export function topsOf(parts: readonly Component[]): Component[] {
  return parts.filter(({ parent }) => !parts.some(({ name }) => name === parent));
}

/** Adds new or copied controls, under names that are free. */
export function insertControls(asset: string, parts: readonly Component[], to: Destination, verb = 'Add'): Edit {
  const names = topsOf(parts).map(({ name }) => name);
  return treeEdit(`${verb} ${labelOfControls(names)}`, asset, '', (tree) => {
    const copies = structuredClone(parts);
    const tops = topsOf(copies);
    for (const { type } of copies) check(classFault(tree.symbols, tree.owner, type));
    check(dropFault(tree.symbols, tree.owner, { types: tops.map(({ type }) => type) }, to.parent));
    const renamed = new Map(copies.map(({ name }) => [name, tree.freshName(name)]));
    for (const copy of copies)
      assignOrRemove(copy, { name: renamed.get(copy.name), parent: renamed.get(copy.parent ?? '') });
    tree.parts.push(...copies);
    tree.put(tops, to);
    return copies;
  });
}

export function moveControls(asset: string, names: readonly string[], to: Destination): Edit {
  return treeEdit(`Move ${labelOfControls(names)}`, asset, names[0] ?? '', (tree) => {
    const moved = outermost(tree.owner, names);
    check(dropFault(tree.symbols, tree.owner, { names: moved }, to.parent));
    const parts = moved.map((name) => namedIn(tree.parts, name));
    tree.put(parts, to);
    return parts;
  });
}

export function deleteControls(owner: ClassInfo, names: readonly string[], verb = 'Delete'): Edit {
  // One of a missing class is not in `owner`.
  const doomed = [...new Set([...names.filter((name) => !owner.components.has(name)), ...withContents(owner, names)])];
  const edits = doomed.toReversed().map((name) => deleteComponent(owner.name, name));
  return combineEdits(`${verb} ${labelOfControls(names)}`, { asset: owner.name, member: names[0] }, edits);
}

/** The new panel takes the place and the slot of the first of them. */
export function wrapControls(asset: string, names: readonly string[], type: string): Edit {
  return treeEdit(`Wrap ${labelOfControls(names)}`, asset, names[0] ?? '', (tree) => {
    check(inheritedFault(tree.owner, names) ?? classFault(tree.symbols, tree.owner, type));
    const parts = outermost(tree.owner, names).map((name) => namedIn(tree.parts, name));
    const first = parts[0] ?? refuse('Select what to wrap.');
    if (parts.some(({ parent }) => parent !== first.parent))
      refuse('Only widgets in one panel can be wrapped together.');
    check(capacityFault(tree.symbols.classes.get(type)!, parts.length));
    const wrapper: Component = { name: tree.freshName(type), type, values: parts.map(takeSlot)[0] };
    tree.put([wrapper], { parent: first.parent, before: first.name });
    tree.put(parts, { parent: wrapper.name });
    return [wrapper, ...parts];
  });
}

function capacityFault(info: ClassInfo, children: number): string | undefined {
  if (children > 0 && !isA(info, 'PanelWidget')) return `${info.name} is not a panel, so it cannot hold a widget.`;
  return children > 1 && isA(info, 'ContentWidget') ? `${info.name} can hold only one child.` : undefined;
}

/** It keeps its name, its slot, its children, and the values that the new class has too. */
export function replaceControl(asset: string, name: string, type: string): Edit {
  return treeEdit(`Replace ${name}`, asset, name, ({ parts, owner, symbols }) => {
    check(inheritedFault(owner, [name]) ?? classFault(symbols, owner, type));
    const part = namedIn(parts, name);
    const [from, to] = [symbols.classes.get(part.type), symbols.classes.get(type)!];
    const children = parts.filter(({ parent }) => parent === name);
    check(capacityFault(to, children.length));
    for (const key of Object.keys(part.values ?? {}))
      if (to.variables.get(key)?.type.id !== from?.variables.get(key)?.type.id) delete part.values?.[key];
    part.type = type;
    return [part, ...children];
  });
}

/** Deletes a panel, and gives its place and its slot to its only child. */
export function replaceWithChild(asset: string, name: string): Edit {
  const handOver = treeEdit('', asset, name, (tree) => {
    const { parts, owner } = tree;
    check(inheritedFault(owner, [name]));
    const [child, other] = parts.filter(({ parent }) => parent === name);
    if (!child || other) refuse(`${name} does not hold exactly one child.`);
    const panel = namedIn(parts, name);
    takeSlot(child);
    tree.put([child], { parent: panel.parent, before: name, slot: takeSlot(panel) });
    return [child];
  });
  return combineEdits(`Replace ${name}`, { asset, member: name }, [handOver, deleteComponent(asset, name)]);
}
