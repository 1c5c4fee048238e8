// An object's variables as JSON, to be read back by a later version of its class.
import { lookup } from '../project/lookup.ts';
import type { Json } from '../project/schema.ts';
import type { VariableInfo } from '../symbols/members.ts';
import { isJsonObject, literalFault, readLiteral, writeLiteral, type LiteralNames } from '../types/literals.ts';
import type { Type } from '../types/type.ts';
import type { Call } from '../vm/call.ts';
import type { WorldObject } from '../world/world-object.ts';

export type SavedVariables = { readonly [name: string]: Json };

/** Gives nothing unless the text is a JSON object. */
export function parseSaved(text: string): SavedVariables | undefined {
  try {
    const parsed = JSON.parse(text) as Json;
    return isJsonObject(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

export function writeVariables(object: WorldObject, variables: readonly VariableInfo[]): SavedVariables {
  return Object.fromEntries(variables.map(({ name, type }) => [name, writeLiteral(type, object.get(name))]));
}

/** Sets the variables that were saved, and says whether all of them still fit. Warns of each that does not. */
export function readVariables(
  object: WorldObject,
  variables: readonly VariableInfo[],
  saved: SavedVariables,
  call: Call,
): boolean {
  const names: LiteralNames = {
    classes: { get: (name) => call.world.program.classes.get(name)?.info },
    actor: (name, type) => [...call.world.actors].find((actor) => actor.name === name && actor.isA(type.id)) ?? null,
  };
  const misfits = new Set<string>();
  for (const { name, type } of variables) {
    const stored = lookup(saved, name);
    if (stored === undefined) continue;
    const literal = withCurrentFields(type, stored, names, (field, fault) =>
      misfits.add(`${field} in ${name} has its default, since the saved value no longer fits. ${fault}`),
    );
    const fault = literalFault(type, literal, names);
    if (fault) misfits.add(`${name} keeps its value, since the saved one no longer fits. ${fault}`);
    else object.set(name, readLiteral(type, literal, names));
  }
  for (const misfit of misfits) call.warn(misfit);
  return misfits.size === 0;
}

/** Drops what was saved for fields that a struct has since lost or retyped, so that its other fields still load. */
function withCurrentFields(
  type: Type,
  literal: Json,
  names: LiteralNames,
  onMisfit: (field: string, fault: string) => void,
): Json {
  const inner = (part: Type, value: Json): Json => withCurrentFields(part, value, names, onMisfit);
  if (type.kind === 'struct' && isJsonObject(literal)) {
    const fields = type.fields.flatMap(({ name, type: field }) => {
      const stored = lookup(literal, name);
      if (stored === undefined) return [];
      const value = inner(field, stored);
      const fault = literalFault(field, value, names);
      if (fault) onMisfit(name, fault);
      return fault ? [] : [[name, value]];
    });
    return Object.fromEntries(fields) as Json;
  }
  if (!Array.isArray(literal)) return literal;
  if (type.kind === 'array' || type.kind === 'set') return literal.map((item: Json) => inner(type.item, item));
  if (type.kind !== 'map') return literal;
  return literal.map((pair: Json) =>
    Array.isArray(pair) ? pair.map((part: Json, i) => inner(i === 0 ? type.key : type.value, part)) : pair,
  );
}
