// What changed between two versions of a project, small enough to send to a worker after each edit.
// Immer's patches would not do: an undo has none of its own, and they refuse a key called `constructor`.
import { lookup } from '#runtime/project/lookup.ts';

export type Delta = { readonly value: unknown } | { readonly entries: ReadonlyMap<string, Delta> };

function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** It looks only into the parts that the two do not share. */
export function deltaBetween(before: unknown, after: unknown): Delta {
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
  const record = new Map(Object.entries(before as object));
  for (const [key, inner] of delta.entries) {
    const value = withDelta(record.get(key), inner);
    if (value === undefined) record.delete(key);
    else record.set(key, value);
  }
  return Object.fromEntries(record);
}
