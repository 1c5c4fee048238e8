// The values of several placed actors, read and edited together.
import { variableAt } from '#runtime/compiler/check-values.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Json, PlacedActor } from '#runtime/project/schema.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { isJsonObject } from '#runtime/types/literals.ts';
import { componentValue } from '../components/component-values.ts';
import { sameData } from '../differences.ts';
import { combineEdits, type Edit } from '../edit.ts';
import { completeLiteral } from '../literal-editing.ts';
import { setActorValue } from './actor-edits.ts';

/** The nearest class that they all are. There is none if the class of one is missing. */
export function commonClass(
  { classes }: Symbols,
  actors: readonly Pick<PlacedActor, 'class'>[],
): ClassInfo | undefined {
  const fitsAll = ({ name }: ClassInfo): boolean =>
    actors.every((actor) => classes.get(actor.class)?.ancestry.has(name));
  let info = classes.get(actors[0]?.class ?? '');
  while (info && !fitsAll(info)) info = info.parent;
  return info;
}

/** `own`, with those parts of `changed` that differ from `shown`. Typing one axis so leaves each actor its others. */
export function withChangedParts<T extends Json>(own: T, shown: Json | undefined, changed: T): T {
  if (!isJsonObject(own) || !isJsonObject(shown) || !isJsonObject(changed)) return changed;
  const parts = Object.entries(changed)
    .filter(([key, part]) => !sameData(part, lookup(shown, key)))
    .map(([key, part]) => [key, withChangedParts(lookup(own, key) ?? null, lookup(shown, key), part)]);
  return { ...(own as object), ...Object.fromEntries(parts) };
}

/** What the actor's class gives a variable, or a `Component.Property`, that the class has. */
export function classValue({ classes }: Symbols, actor: PlacedActor, key: string): Json {
  const info = classes.get(actor.class)!;
  const variable = variableAt(info, key)!;
  const component = key.includes('.') ? info.components.get(key.split('.')[0]!) : undefined;
  if (component) return componentValue(info, component, variable);
  return completeLiteral(variable.type, info.overrides.has(key) ? info.overrides.get(key) : variable.spec.default);
}

export function instanceValue(symbols: Symbols, actor: PlacedActor, key: string): Json {
  const own = lookup(actor.values, key);
  if (own === undefined) return classValue(symbols, actor, key);
  return completeLiteral(variableAt(symbols.classes.get(actor.class)!, key)!.type, own);
}

export interface SharedChange {
  readonly key: string;
  /** Undefined resets it. */
  readonly value: Json | undefined;
  /** The value that the user changed. With it, only the parts that differ from it are set. */
  readonly shown?: Json;
}

/** An actor whose class has the new value already keeps no override. */
export function setSharedValue(
  symbols: Symbols,
  level: string,
  actors: readonly PlacedActor[],
  { key, value, shown }: SharedChange,
): Edit {
  const edits = actors.map((actor) => {
    const next = value === undefined ? value : withChangedParts(instanceValue(symbols, actor, key), shown, value);
    return setActorValue(level, actor.name, key, sameData(next, classValue(symbols, actor, key)) ? undefined : next);
  });
  return combineEdits(
    `${value === undefined ? 'Reset' : 'Set'} ${key} of ${actors.length} Actors`,
    { asset: level },
    edits,
  );
}
