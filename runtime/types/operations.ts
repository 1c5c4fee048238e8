// What can be done with a value of any type: make it, copy it and compare it.
import type { WorldObject } from '../world/world-object.ts';
import { MATH_BUILDERS } from './math-structs.ts';
import { isContainer, type StructType, type Type } from './type.ts';
import type { Delegate, Key, MapValue, SetValue, StructValue, Value } from './value.ts';

/** Makes a struct from the values of its fields, in order. */
export function makeStruct(type: StructType, values: readonly Value[]): StructValue {
  const builder = MATH_BUILDERS.get(type.id);
  if (builder) return builder(values);
  const struct: Record<string, Value> = {};
  for (let i = 0; i < values.length; i++) struct[type.fields[i]!.name] = values[i]!;
  return struct;
}

/** Whether a value can be changed in place, and so must be copied by whoever keeps it. */
export function needsCopy(type: Type): boolean {
  return type.kind === 'struct' ? type.holdsContainer : isContainer(type);
}

export function copyValue<T extends Value>(type: Type, value: T): T;
export function copyValue(type: Type, value: Value): Value {
  switch (type.kind) {
    case 'array':
      return needsCopy(type.item)
        ? (value as Value[]).map((item) => copyValue(type.item, item))
        : (value as Value[]).slice();
    case 'set':
      return new Map(Array.from(value as SetValue, ([key, item]) => [key, copyValue(type.item, item)]));
    case 'map':
      return new Map(
        Array.from(value as MapValue, ([key, entry]): [Key, [Value, Value]] => [
          key,
          [copyValue(type.key, entry[0]), copyValue(type.value, entry[1])],
        ]),
      );
    case 'struct':
      if (!type.holdsContainer) return value;
      return makeStruct(
        type,
        type.fields.map((field) => copyValue(field.type, (value as StructValue)[field.name]!)),
      );
    default:
      return value;
  }
}

/** What sets and maps file a value under. As in Unreal's containers, strings and names ignore letter case. */
export function keyOf(type: Type, value: Value): Key {
  switch (type.kind) {
    case 'string':
    case 'name':
      return (value as string).toLowerCase();
    case 'object':
      return (value as WorldObject | null)?.id ?? null;
    case 'delegate':
      return value && `${(value as Delegate).object.id}.${(value as Delegate).method}`;
    case 'struct':
      return joinKeys(type.fields.map((field) => keyOf(field.type, (value as StructValue)[field.name]!)));
    case 'array':
      return joinKeys((value as Value[]).map((item) => keyOf(type.item, item)));
    case 'set':
      return joinKeys(Array.from((value as SetValue).keys(), String).toSorted());
    case 'map':
      return joinKeys(
        Array.from(value as MapValue, ([key, entry]) => joinKeys([key, keyOf(type.value, entry[1])])).toSorted(),
      );
    default:
      return value as Key;
  }
}

/** Each part carries its length, so no two lists give one string. */
function joinKeys(keys: readonly Key[]): string {
  return keys.map((key) => `${String(key).length}:${key}`).join('');
}

/** The equality of Find, Contains, sets and maps. */
export function valuesEqual(type: Type, a: Value, b: Value): boolean {
  if (a === b) return true;
  if (type.kind !== 'struct') return keyOf(type, a) === keyOf(type, b);
  return type.fields.every(({ name, type: field }) =>
    valuesEqual(field, (a as StructValue)[name]!, (b as StructValue)[name]!),
  );
}
