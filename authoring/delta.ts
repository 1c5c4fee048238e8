// What changed between two versions of a project, small enough to send to a worker or the host after each edit.
// Immer's patches would not do: an undo has none of its own, and they refuse a key called `constructor`.
import { lookup } from '#runtime/project/lookup.ts';

/** The items that take the place of a run of a list. */
interface Splice {
  readonly start: number;
  readonly removed: number;
  readonly items: readonly unknown[];
}

/** It survives as JSON. An entry whose delta has no `value` is removed. */
export type Delta = { readonly value?: unknown } | { readonly entries: readonly Entry[] } | Splice;

/** By a record's key, or by the index in a list that kept its length. */
type Entry = readonly [key: string, delta: Delta];

function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function spliceBetween(before: readonly unknown[], after: readonly unknown[]): Splice {
  const shorter = Math.min(before.length, after.length);
  let [start, tail] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start, removed: before.length - start - tail, items: after.slice(start, after.length - tail) };
}

/** It looks only into the parts that the two do not share. */
export function deltaBetween(before: unknown, after: unknown): Delta {
  const entries: Entry[] = [];
  if (Array.isArray(before) && Array.isArray(after)) {
    if (before.length !== after.length) return spliceBetween(before, after);
    after.forEach((item, i) => item === before[i] || entries.push([String(i), deltaBetween(before[i], item)]));
    return { entries };
  }
  if (!isRecord(before) || !isRecord(after)) return { value: after };
  for (const key of Object.keys(after)) {
    const old = lookup(before, key);
    if (old !== after[key]) entries.push([key, deltaBetween(old, after[key])]);
  }
  for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) entries.push([key, {}]);
  return { entries };
}

/** The result shares with `before` whatever did not change. */
export function withDelta(before: unknown, delta: Delta): unknown {
  if ('items' in delta) {
    const list = before as readonly unknown[];
    return list.slice(0, delta.start).concat(delta.items, list.slice(delta.start + delta.removed));
  }
  if (!('entries' in delta)) return delta.value;
  if (Array.isArray(before)) {
    const changed = new Map(delta.entries.map(([index, inner]) => [Number(index), inner]));
    return before.map((item: unknown, i) => (changed.has(i) ? withDelta(item, changed.get(i)!) : item));
  }
  const record = new Map(Object.entries(before as object));
  for (const [key, inner] of delta.entries) {
    const value = withDelta(record.get(key), inner);
    if (value === undefined) record.delete(key);
    else record.set(key, value);
  }
  return Object.fromEntries(record);
}
