// A priority queue as plain data: a binary heap, so that waiting costs nothing until something is due.
import { isDue } from './clock.ts';

export interface Scheduled {
  /** In game seconds. */
  due: number;
  /** Settles ties: first scheduled, first served. */
  order: number;
  /** Its place in the heap, or `UNSCHEDULED`. */
  slot: number;
}

export const UNSCHEDULED = -1;

export interface Schedule<T extends Scheduled> {
  readonly heap: T[];
  nextOrder: number;
}

export function emptySchedule<T extends Scheduled>(): Schedule<T> {
  return { heap: [], nextOrder: 0 };
}

/** Adds the item, or moves it if it is there already. */
export function schedule<T extends Scheduled>(queue: Schedule<T>, item: T, due: number): void {
  item.due = due;
  item.order = queue.nextOrder++;
  settle(queue.heap, item, item.slot === UNSCHEDULED ? queue.heap.push(item) - 1 : item.slot);
}

export function unschedule<T extends Scheduled>({ heap }: Schedule<T>, item: T): void {
  if (item.slot === UNSCHEDULED) return;
  const last = heap.pop()!;
  if (last !== item) settle(heap, last, item.slot);
  item.slot = UNSCHEDULED;
}

/** The earliest item, if its time has come. It stays in the schedule. */
export function firstDue<T extends Scheduled>({ heap }: Schedule<T>, now: number): T | undefined {
  const first = heap[0];
  return first && isDue(first.due, now) ? first : undefined;
}

export function compareScheduled(a: Scheduled, b: Scheduled): number {
  return a.due - b.due || a.order - b.order;
}

/** Puts the item where it belongs, starting from a slot whose content may be overwritten. */
function settle<T extends Scheduled>(heap: T[], item: T, start: number): void {
  let slot = start;
  const swapWith = (other: number): void => {
    (heap[slot] = heap[other]!).slot = slot;
    slot = other;
  };
  while (slot > 0 && compareScheduled(item, heap[(slot - 1) >> 1]!) < 0) swapWith((slot - 1) >> 1);
  for (let child = 2 * slot + 1; child < heap.length; child = 2 * slot + 1) {
    if (child + 1 < heap.length && compareScheduled(heap[child + 1]!, heap[child]!) < 0) child++;
    if (compareScheduled(item, heap[child]!) <= 0) break;
    swapWith(child);
  }
  (heap[slot] = item).slot = slot;
}
