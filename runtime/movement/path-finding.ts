// A* over a grid that is laid out from the start and sampled only where the search goes. Nothing is baked or cached.
import type { Vector } from '../math/types.ts';
import { lerpVectors } from '../math/vector.ts';
import { emptySchedule, firstDue, schedule, unschedule, UNSCHEDULED, type Scheduled } from '../world/schedule.ts';

export const CELL = 40;
/** The most strides that one search tries. */
const SEARCH_BUDGET = 6000;
/** Overrating the distance left searches far fewer cells, and smoothing takes out most of the detour. */
const HASTE = 1.3;
/** Points of one cell whose heights differ by this much are on different storeys. */
const STOREY = 100;
const NEIGHBOURS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
] as const;

/** The ground reached by a short, straight walk from a point on the ground to above or below `toward`. */
export type Stride = (from: Vector, toward: Vector) => Vector | undefined;

export interface Path {
  /** Points on the ground, without the start. */
  readonly points: readonly Vector[];
  /** When false, the path ends as near to the goal as the search came. */
  readonly complete: boolean;
}

interface Visit {
  readonly column: number;
  readonly row: number;
  readonly point: Vector;
  readonly cost: number;
  readonly previous: Visit | null;
}

export function levelDistance(a: Vector, b: Vector): number {
  return Math.sqrt((a.X - b.X) ** 2 + (a.Y - b.Y) ** 2);
}

/** Where a straight walk ends up, above or below `to`, if nothing stops it. */
export function walkStraight(stride: Stride, from: Vector, to: Vector): Vector | undefined {
  const count = Math.ceil(levelDistance(from, to) / CELL);
  if (!(count <= SEARCH_BUDGET)) return undefined;
  let at: Vector | undefined = from;
  for (let step = 1; at && step <= count; step++) at = stride(at, lerpVectors(from, to, step / count));
  return at;
}

function canWalkStraight(stride: Stride, from: Vector, to: Vector): boolean {
  const at = walkStraight(stride, from, to);
  return at !== undefined && Math.abs(at.Z - to.Z) < STOREY / 2;
}

/** Yields the cells that can be reached, lowest `estimate` plus cost first. A stride is tried only when its turn comes. */
function* explore(
  stride: Stride,
  start: Vector,
  estimate: (point: Vector) => number,
  budget: number,
): Generator<Visit> {
  const open = emptySchedule<Scheduled & Visit>();
  const seen = new Set<string>();
  const keyOf = ({ column, row, point }: Visit): string =>
    `${column} ${row} ${Math.round((point.Z - start.Z) / STOREY)}`;
  const reach = (visit: Visit): void => {
    seen.add(keyOf(visit));
    for (const [across, down] of NEIGHBOURS) {
      const [column, row] = [visit.column + across, visit.row + down];
      const point = { X: start.X + column * CELL, Y: start.Y + row * CELL, Z: visit.point.Z };
      const cost = visit.cost + levelDistance(visit.point, point);
      const next = { column, row, point, cost, previous: visit, due: 0, order: 0, slot: UNSCHEDULED };
      const priority = cost + estimate(point);
      if (priority < Infinity && !seen.has(keyOf(next))) schedule(open, next, priority);
    }
  };
  const first = { column: 0, row: 0, point: start, cost: 0, previous: null };
  reach(first);
  yield first;
  for (let tried = 0, next; tried < budget && (next = firstDue(open, Infinity));) {
    unschedule(open, next);
    if (seen.has(keyOf(next))) continue;
    tried++;
    const point = stride(next.previous!.point, next.point);
    const visit = point && { ...next, point };
    if (!visit || seen.has(keyOf(visit))) continue;
    reach(visit);
    yield visit;
  }
}

/** A way to the goal, or to within `tolerance` of it. */
export function findPath(stride: Stride, start: Vector, goal: Vector, tolerance = 0, budget = SEARCH_BUDGET): Path {
  if (canWalkStraight(stride, start, goal)) return { points: [goal], complete: true };
  const gapOf = (point: Vector): number => levelDistance(point, goal) + Math.abs(point.Z - goal.Z);
  let nearest: Visit | undefined;
  for (const visit of explore(stride, start, (point) => HASTE * gapOf(point), budget)) {
    const gap = gapOf(visit.point);
    if (gap < 2 * CELL && canWalkStraight(stride, visit.point, goal)) {
      return { points: smooth(stride, [...cornersOf(visit), goal]), complete: true };
    }
    if (gap < tolerance) return { points: smooth(stride, cornersOf(visit)), complete: true };
    if (!nearest || gap < gapOf(nearest.point)) nearest = visit;
  }
  return { points: smooth(stride, cornersOf(nearest!)), complete: false };
}

/** The points of the grid that can be walked to without leaving a circle. */
export function reachablePoints(stride: Stride, origin: Vector, radius: number, budget: number): Vector[] {
  const inside = (point: Vector): number => (levelDistance(point, origin) <= radius ? 0 : Infinity);
  return Array.from(explore(stride, origin, inside, budget), (visit) => visit.point);
}

/** The start, each point where the way turns, and the end. */
function cornersOf(end: Visit): Vector[] {
  const corners = [end.point];
  for (let after = end, at = end.previous; at; after = at, at = at.previous) {
    const before = at.previous;
    const straight = before && before.column + after.column === 2 * at.column && before.row + after.row === 2 * at.row;
    if (!straight) corners.push(at.point);
  }
  return corners.reverse();
}

/** Drops the start, and each corner that can be cut. */
function smooth(stride: Stride, corners: readonly Vector[]): Vector[] {
  const kept: Vector[] = [];
  for (let index = 1; index < corners.length; index++) {
    const next = corners[index + 1];
    if (!next || !canWalkStraight(stride, kept.at(-1) ?? corners[0]!, next)) kept.push(corners[index]!);
  }
  return kept;
}
