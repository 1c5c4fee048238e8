// Literals as their editors need them: whole, and of the right shape whatever the file held.
import { lookup } from '#runtime/project/lookup.ts';
import type { Json } from '#runtime/project/schema.ts';
import { isJsonObject, literalFault, valueOrZero, writeLiteral } from '#runtime/types/literals.ts';
import type { Type } from '#runtime/types/type.ts';
import { sameData } from './differences.ts';

export type StructLiteral = { readonly [field: string]: Json };
export type MapLiteral = readonly (readonly [key: Json, value: Json])[];

/** Spells out every field, and puts a default in place of each part that does not fit. Actors' names are kept. */
export function completeLiteral(type: Type, literal?: Json, base?: Json): Json {
  const given = literal === undefined ? base : literal;
  switch (type.kind) {
    case 'object':
      return typeof given === 'string' ? given : null;
    case 'struct': {
      const field = (from: Json | undefined, name: string): Json | undefined =>
        isJsonObject(from) ? lookup(from, name) : undefined;
      return Object.fromEntries(
        type.fields.map(({ name, type: fieldType, default: initial }) => [
          name,
          completeLiteral(fieldType, field(literal, name), completeLiteral(fieldType, field(base, name), initial)),
        ]),
      );
    }
    case 'array':
    case 'set':
      return Array.isArray(given) ? given.map((item) => completeLiteral(type.item, item)) : [];
    case 'map':
      if (!Array.isArray(given)) return writeLiteral(type, valueOrZero(type, given));
      return given
        .filter((pair) => Array.isArray(pair))
        .map(([key, value]) => [completeLiteral(type.key, key), completeLiteral(type.value, value)]);
    default:
      return writeLiteral(type, valueOrZero(type, given));
  }
}

/** Says why `completeLiteral` would have to mend a literal. The classes and actors that it names are not checked. */
export function shapeFault(type: Type, literal: Json | undefined): string | undefined {
  return literalFault(type, literal, { actor: () => null });
}

export function sameLiteral(type: Type, a: Json | undefined, b: Json | undefined): boolean {
  return sameData(completeLiteral(type, a), completeLiteral(type, b));
}

/** A new element for a set or a new key for a map, or nothing if no obvious one is left. */
export function unusedLiteral(type: Type, used: readonly Json[]): Json | undefined {
  const counted = Array.from({ length: used.length }, (_, index) => index + 1);
  const candidates: Json[] = [completeLiteral(type)];
  if (type.kind === 'enum') candidates.push(...type.entries);
  else if (type.kind === 'bool') candidates.push(true);
  else if (typeof candidates[0] === 'number') candidates.push(...counted);
  else if (typeof candidates[0] === 'string') candidates.push(...counted.map((number) => `Key${number}`));
  return candidates.find((candidate) => !used.some((other) => sameData(other, candidate)));
}
