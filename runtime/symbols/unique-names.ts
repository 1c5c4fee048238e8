import { memberNameFault } from '../project/names.ts';
import type { Place, Problem } from '../project/problem.ts';

/** Keeps the items whose names are valid and not taken by an earlier one, and reports the others. */
export function uniquelyNamed<T extends { readonly name: string }>(
  items: readonly T[] | undefined,
  place: Place,
  problems: Problem[],
): T[] {
  const taken = new Set<string>();
  return (items ?? []).filter(({ name }) => {
    const message =
      memberNameFault(name) ?? (taken.has(name) ? `The name ${name} is used twice. Rename one.` : undefined);
    if (message) problems.push({ severity: 'error', ...place, member: name, message });
    taken.add(name);
    return !message;
  });
}
