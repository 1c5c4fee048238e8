/**
 * Everything reachable from `starts`, each after what it depends on. It keeps its own stack, so a chain
 * of any length is safe. `cycle` is the first circle met, from the item that closes it round to that item again.
 */
export function postOrder<T>(
  starts: Iterable<T>,
  dependenciesOf: (item: T) => readonly T[],
): { order: T[]; cycle?: T[] } {
  const order: T[] = [];
  const finished = new Map<T, boolean>();
  const path: { item: T; dependencies: readonly T[]; next: number }[] = [];
  let cycle: T[] | undefined;
  const enter = (item: T): void => {
    const state = finished.get(item);
    if (state === undefined) {
      finished.set(item, false);
      path.push({ item, dependencies: dependenciesOf(item), next: 0 });
    } else if (!state && !cycle) {
      const items = path.map((step) => step.item);
      cycle = [...items.slice(items.indexOf(item)), item];
    }
  };
  for (const start of starts) {
    enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      if (step.next < step.dependencies.length) enter(step.dependencies[step.next++]!);
      else {
        path.pop();
        finished.set(step.item, true);
        order.push(step.item);
      }
    }
  }
  return { order, cycle };
}
