import { lookup } from '#runtime/project/lookup.ts';
import type { Json } from '#runtime/project/schema.ts';
import { removeIfEmpty } from '../edit.ts';

/** A class, a component or a placed actor. */
export interface OverrideHolder {
  values?: Record<string, Json>;
}

/** Sets one of a draft's `values`. Undefined removes it. */
export function setOverride(holder: OverrideHolder, key: string, value: Json | undefined): void {
  if (value !== undefined) (holder.values ??= {})[key] = value;
  else if (lookup(holder.values, key) !== undefined) delete holder.values?.[key];
  removeIfEmpty(holder, 'values');
}
