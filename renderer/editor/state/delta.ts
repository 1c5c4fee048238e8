// What changed between two versions of a project, small enough to send to a worker after each edit.
// Immer's patches would not do: an undo has none of its own, and they refuse a key called `constructor`.
import { lookup } from '#runtime/project/lookup.ts';

/** The items that take the place of a run of a list. */
interface Splice {
  readonly start: number;
  readonly removed: number;
  readonly items: readonly unknown[];
}

export type Delta = { readonly value: unknown } | { readonly entries: ReadonlyMap<string, Delta> } | Splice;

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
  if (Array.isArray(before) && Array.isArray(after)) return spliceBetween(before, after);
  if (!isRecord(before) || !isRecord(after)) return { value: after };
  const entries = new Map<string, Delta>();
  for (const key of Object.keys(after)) {
    const old = lookup(before, key);
    if (old !== after[key]) entries.set(key, deltaBetween(old, after[key]));
  }
  for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) entries.set(key, { value: undefined });
  return { entries };
}

/** The result shares with `before` whatever did not change. */
export function withDelta(before: unknown, delta: Delta): unknown {
  if ('value' in delta) return delta.value;
  if ('items' in delta) {
    const list = before as readonly unknown[];
    return list.slice(0, delta.start).concat(delta.items, list.slice(delta.start + delta.removed));
  }
  const record = new Map(Object.entries(before as object));
  for (const [key, inner] of delta.entries) {
    const value = withDelta(record.get(key), inner);
    if (value === undefined) record.delete(key);
    else record.set(key, value);
  }
  return Object.fromEntries(record);
}
