/** Whether an item is finished, or nothing if it has not been met. */
interface Marks<T> {
  get(item: T): boolean | undefined;
  set(item: T, finished: boolean): unknown;
}

/** For items that hold their own mark, which is quicker than a map when there are many. */
export const OWN_MARKS: Marks<{ ordered: boolean | undefined }> = {
  get: (item) => item.ordered,
  set: (item, finished) => (item.ordered = finished),
};

/**
 * Everything reachable from `starts`, each after what it depends on. It keeps its own stack, so a chain
 * of any length is safe. `cycle` is the first circle met, from the item that closes it round to that item again.
 */
export function postOrder<T>(
  starts: Iterable<T>,
  dependenciesOf: (item: T) => readonly T[],
  finished: Marks<NoInfer<T>> = new Map(),
): { order: T[]; cycle?: T[] } {
  const order: T[] = [];
  // Flat lists, since an object for each step of a long chain would live long enough to burden the collector.
  const path: T[] = [];
  const waiting: T[] = [];
  /** For each step of the path: how many of those waiting belong to the steps before it. */
  const marks: number[] = [];
  let cycle: T[] | undefined;
  const enter = (item: T): void => {
    const state = finished.get(item);
    if (state === undefined) {
      finished.set(item, false);
      path.push(item);
      marks.push(waiting.length);
      const dependencies = dependenciesOf(item);
      for (let i = dependencies.length - 1; i >= 0; i--) waiting.push(dependencies[i]!);
    } else if (!state && !cycle) cycle = [...path.slice(path.indexOf(item)), item];
  };
  for (const start of starts) {
    enter(start);
    while (path.length > 0) {
      if (waiting.length > marks.at(-1)!) enter(waiting.pop()!);
      else {
        const item = path.pop()!;
        marks.pop();
        finished.set(item, true);
        order.push(item);
      }
    }
  }
  return { order, cycle };
}
