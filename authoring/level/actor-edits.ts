// The actors that are placed in a level.
import { library } from '#nodes/library.ts';
import { variableAt } from '#runtime/compiler/check-values.ts';
import { IDENTITY_TRANSFORM } from '#runtime/math/transform.ts';
import type { Transform } from '#runtime/math/types.ts';
import { addVectors } from '#runtime/math/vector.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { MAX_NAME_LENGTH } from '#runtime/project/names.ts';
import type { Json, PlacedActor, Project } from '#runtime/project/schema.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import { buildSymbols, type Symbols } from '#runtime/symbols/symbols.ts';
import { isJsonObject } from '#runtime/types/literals.ts';
import type { Type } from '#runtime/types/type.ts';
import { sameData } from '../differences.ts';
import { assetIn, namedIn } from '../drafts.ts';
import { assignOrRemove, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { freshName } from '../fresh-names.ts';
import { memberNames, requireFreeName } from '../members/member-names.ts';
import { actorAttachFault, lineOf, reparent } from './attachment.ts';
import { setOverride } from './overrides.ts';
import { hasPlace } from './placement.ts';
import { readTransform, writeTransform } from './transform-literal.ts';

/** Keeps a copy from hiding inside its original. */
const DUPLICATE_OFFSET = { X: 0, Y: 50, Z: 0 };
const LONGEST_STEM = MAX_NAME_LENGTH - '_99999'.length;

export function canBePlaced(info: ClassInfo): boolean {
  const concrete = info.kind === 'blueprint' || (info.kind === 'native' && !info.native.declaration.abstract);
  return concrete && isA(info, 'Actor');
}

export function placedActors(project: Project, level: string | undefined): readonly PlacedActor[] {
  const asset = level === undefined ? undefined : lookup(project.assets, level);
  return (asset?.kind === 'level' && asset.actors) || [];
}

/** A name for each new actor, which nothing in the level or its Blueprint has. */
export function freshActorNames(
  project: Project,
  symbols: Symbols,
  level: string,
  wanted: readonly string[],
): string[] {
  const taken = memberNames(project, symbols, level);
  return wanted.map((name) => {
    taken.push(freshName(name.slice(0, LONGEST_STEM), taken));
    return taken.at(-1)!;
  });
}

export interface NewActor extends Omit<PlacedActor, 'transform'> {
  readonly transform?: Partial<Transform>;
}

export function placeActor(level: string, { name, class: className, transform, values }: NewActor): Edit {
  return {
    label: `Place ${name}`,
    place: { asset: level, member: name },
    change(draft, before) {
      const { actors = [] } = assetIn(before, level, 'level');
      const symbols = buildSymbols(before, library);
      const info = symbols.classes.get(className);
      if (!info || !canBePlaced(info)) refuse(`${className} is not an Actor class, so it cannot be placed in a level.`);
      if (!hasPlace(info))
        refuse(`The game makes its ${className} itself. Choose it in Project Settings or World Settings.`);
      requireFreeName(name, memberNames(before, symbols, level));
      const actor: PlacedActor = { name, class: className };
      assignOrRemove(actor, { transform: writeTransform({ ...IDENTITY_TRANSFORM, ...transform }), values });
      assetIn(draft, level, 'level').actors = [...actors, actor];
    },
  };
}

function actorsEdit(verb: string, level: string, names: readonly string[], change: Edit['change']): Edit {
  const label = `${verb} ${names.length === 1 ? names[0] : `${names.length} Actors`}`;
  return { label, place: { asset: level, member: names[0] }, change };
}

function actorIn(project: Project, level: string, name: string): PlacedActor {
  return namedIn(assetIn(project, level, 'level').actors, name);
}

/** Changes the given parts of each actor's transform, and keeps the others. */
export function transformActors(level: string, changes: ReadonlyMap<string, Partial<Transform>>): Edit {
  return actorsEdit('Transform', level, [...changes.keys()], (draft, before) => {
    const symbols = buildSymbols(before, library);
    for (const [name, change] of changes) {
      const old = readTransform(symbols, actorIn(before, level, name).transform);
      const changed = { ...old, ...change };
      if (!sameData(old, changed)) assignOrRemove(actorIn(draft, level, name), { transform: writeTransform(changed) });
    }
  });
}

/** Each stays where it is in the world. No parent detaches them. */
export function attachActors(level: string, names: readonly string[], parent: string | undefined): Edit {
  return actorsEdit(parent === undefined ? 'Detach' : 'Attach', level, names, (draft, before) => {
    const [symbols, actors] = [buildSymbols(before, library), placedActors(before, level)];
    for (const name of names) {
      const fault = parent === undefined ? undefined : actorAttachFault(actors, name, parent);
      if (fault) refuse(fault);
      reparent(symbols, actors, actorIn(draft, level, name), parent);
    }
  });
}

/** `key` is a variable's name, or `Component.Property`. Undefined resets it. */
export function setActorValue(level: string, name: string, key: string, value: Json | undefined): Edit {
  return actorsEdit(`${value === undefined ? 'Reset' : 'Set'} ${key} of`, level, [name], (draft) =>
    setOverride(actorIn(draft, level, name), key, value),
  );
}

/**
 * `copies` gives the name of each actor's copy. Copies that refer or are attached to each other's originals are so to
 * each other. `moves` changes the copies' transforms, by their originals' names. Without it they lie a little aside.
 */
export function duplicateActors(
  level: string,
  copies: ReadonlyMap<string, string>,
  moves?: ReadonlyMap<string, Partial<Transform>>,
): Edit {
  const edit = actorsEdit('Duplicate', level, [...copies.keys()], (draft, before) => {
    const symbols = buildSymbols(before, library);
    const taken = memberNames(before, symbols, level);
    for (const [original, name] of copies) {
      requireFreeName(name, taken);
      taken.push(name);
      const source = actorIn(before, level, original);
      const transform = readTransform(symbols, source.transform);
      const copy = { ...source, name, values: { ...source.values } };
      const copiedParent = copies.get(source.parent ?? '');
      const aside = copiedParent === undefined && { Location: addVectors(transform.Location, DUPLICATE_OFFSET) };
      assignOrRemove<PlacedActor>(copy, {
        parent: copiedParent ?? source.parent,
        transform: writeTransform({ ...transform, ...(moves ? moves.get(original) : aside) }),
      });
      redirectReferences(symbols, source, copy, (target) => copies.get(target) ?? target);
      removeIfEmpty(copy, 'values');
      assetIn(draft, level, 'level').actors?.push(copy);
    }
  });
  return { ...edit, place: { asset: level, member: [...copies.values()][0] } };
}

/**
 * What was attached to them stays where it is, and other actors' references to them become None. Nodes that use them
 * stay, and the compiler marks each.
 */
export function deleteActors(level: string, names: readonly string[]): Edit {
  return actorsEdit('Delete', level, names, (draft, before) => {
    const symbols = buildSymbols(before, library);
    const asset = assetIn(draft, level, 'level');
    for (const name of names) actorIn(before, level, name);
    asset.actors = asset.actors?.filter(({ name }) => !names.includes(name));
    const actors = placedActors(before, level);
    const isKept = ({ name }: PlacedActor): boolean => !names.includes(name);
    actors.filter(isKept).forEach((actor, index) => {
      const kept = asset.actors![index]!;
      redirectReferences(symbols, actor, kept, (target) => (names.includes(target) ? null : target));
      if (names.includes(actor.parent ?? ''))
        reparent(symbols, actors, kept, lineOf(actors, actor.parent).find(isKept)?.name);
    });
    removeIfEmpty(asset, 'actors');
  });
}

type Redirect = (actor: string) => string | null;

/** Writes to `target` each value of `source` whose references to actors change. */
function redirectReferences(symbols: Symbols, source: PlacedActor, target: PlacedActor, redirect: Redirect): void {
  const info = symbols.classes.get(source.class);
  for (const [key, literal] of Object.entries(source.values ?? {})) {
    const changed = redirected(info && variableAt(info, key)?.type, literal, redirect);
    if (!sameData(changed, literal)) setOverride(target, key, changed ?? undefined);
  }
}

function redirected(type: Type | undefined, literal: Json, redirect: Redirect): Json {
  if (type?.kind === 'object') return typeof literal === 'string' ? redirect(literal) : literal;
  if (type?.kind === 'struct' && isJsonObject(literal)) {
    const typeOf = (field: string): Type | undefined => type.fields.find(({ name }) => name === field)?.type;
    const fields = Object.entries(literal).map(([field, value]) => [field, redirected(typeOf(field), value, redirect)]);
    return Object.fromEntries(fields);
  }
  if (!Array.isArray(literal)) return literal;
  if (type?.kind === 'array' || type?.kind === 'set')
    return literal.map((item) => redirected(type.item, item, redirect));
  if (type?.kind !== 'map') return literal;
  return literal.map((pair: Json) =>
    Array.isArray(pair) ? pair.map((side, at) => redirected(at === 0 ? type.key : type.value, side, redirect)) : pair,
  );
}
