import type { WorldObject } from '../world/world-object.ts';

/**
 * What a variable or a pin holds during play.
 *
 * | Type                     | Value                                   |
 * | ------------------------ | --------------------------------------- |
 * | byte, int, float         | number                                  |
 * | int64                    | bigint                                  |
 * | string, name, text, enum | string; an enum holds its entry's name  |
 * | class reference          | the class's name, or null               |
 * | object reference         | the object, or null                     |
 * | struct                   | an object that is replaced, not changed |
 * | array, set, map          | changed in place, and copied when kept  |
 */
export type Value =
  boolean | number | bigint | string | null | WorldObject | StructValue | Value[] | SetValue | MapValue | Delegate;

export type StructValue = { readonly [field: string]: Value };

/** Equal values have equal keys: see `keyOf`. */
export type Key = boolean | number | bigint | string | null;
export interface SetValue<T = Value> extends Map<Key, T> {}
export interface MapValue<K = Value, V = Value> extends Map<Key, [key: K, value: V]> {}

/** Something to call later. It names the method, so that it is plain data and survives a recompile. */
export type Delegate = { readonly object: WorldObject; readonly method: string };

export function sameDelegate(a: Delegate, b: Delegate): boolean {
  return a.object === b.object && a.method === b.method;
}

/** A variable passed by reference. It lasts for one call and is never part of the world's state. */
export interface Reference<T = Value> {
  get(): T;
  set(value: T): void;
}

export const MAX_CONTAINER_LENGTH = 1_000_000;
export const MAX_STRING_LENGTH = 10_000_000;
