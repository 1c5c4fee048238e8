// What differs between two states of a project. Dirty marks are this, against the state that was last saved.
import { lookup } from '#runtime/project/lookup.ts';
import type { Project } from '#runtime/project/schema.ts';

/** Deep equality of JSON data, whatever the order of keys. Quick where the two share their parts. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => sameData(item, b[i]));
  if (!isRecord(a) || !isRecord(b)) return false;
  return (
    Object.keys(a).every((key) => sameData(a[key], lookup(b, key))) &&
    Object.keys(b).every((key) => b[key] === undefined || Object.hasOwn(a, key))
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export interface Differences {
  /** The assets that were added, changed, moved or deleted. */
  readonly assets: ReadonlySet<string>;
  readonly settings: boolean;
}

export function differencesBetween(before: Project, after: Project): Differences {
  const differs = (name: string): boolean =>
    lookup(before.folders, name) !== lookup(after.folders, name) ||
    !sameData(lookup(before.assets, name), lookup(after.assets, name));
  const names = [...Object.keys(before.assets), ...Object.keys(after.assets)];
  const content = { assets: undefined, folders: undefined };
  return {
    assets: new Set([...new Set(names)].filter(differs)),
    settings: !sameData({ ...before, ...content }, { ...after, ...content }),
  };
}

export function hasDifferences({ assets, settings }: Differences): boolean {
  return settings || assets.size > 0;
}
