// The Outliner's tree as a flat list, so that only the rows in view need to be drawn.
import type { World } from '#runtime/world/world.ts';
import { matchesSearch } from '../controls/SearchField.tsx';

export interface OutlinedActor {
  readonly name: string;
  readonly class: string;
  readonly parent?: string;
}

export interface OutlinerRow {
  readonly actor: OutlinedActor;
  readonly depth: number;
  /** Undefined for a row that has no children. */
  readonly expanded: boolean | undefined;
}

export function liveActors(world: World): OutlinedActor[] {
  return [...world.actors]
    .filter((actor) => !actor.isA('LevelScriptActor'))
    .map(({ name, class: { name: className }, root }) => ({
      name,
      class: className,
      parent: root.parent?.actor?.name,
    }));
}

/** A search shows what matches with all that it hangs from, folded or not. */
export function outlinerRows(
  actors: readonly OutlinedActor[],
  search: string,
  folded: ReadonlySet<string>,
): OutlinerRow[] {
  const searching = search.trim() !== '';
  const children = new Map(actors.map(({ name }) => [name, [] as OutlinedActor[]]));
  for (const actor of actors) children.get(actor.parent ?? '')?.push(actor);
  const seen = new Set<OutlinedActor>();

  function rowsOf(actor: OutlinedActor, depth: number): OutlinerRow[] {
    if (seen.has(actor)) return [];
    seen.add(actor);
    const below = children.get(actor.name)!.flatMap((child) => rowsOf(child, depth + 1));
    if (searching && below.length === 0 && !matchesSearch(`${actor.name} ${actor.class}`, search)) return [];
    const expanded = below.length > 0 ? searching || !folded.has(actor.name) : undefined;
    return [{ actor, depth, expanded }, ...(expanded ? below : [])];
  }

  // The second pass finds those that a damaged file has hung in a ring.
  const tops = actors.filter(({ parent }) => !children.has(parent ?? ''));
  return [...tops, ...actors].flatMap((actor) => rowsOf(actor, 0));
}
