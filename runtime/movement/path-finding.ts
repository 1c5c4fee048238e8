// A* over a grid that is laid out from the start and sampled only where the search goes. Nothing is baked or cached.
import type { Vector } from '../math/types.ts';
import { lerpVectors } from '../math/vector.ts';
import {
  emptySchedule,
  firstDue,
  schedule,
  unschedule,
  UNSCHEDULED,
  type Schedule,
  type Scheduled,
} from '../world/schedule.ts';

export const CELL = 40;
/** The most strides that one search tries. */
const SEARCH_BUDGET = 6000;
/** After this many, it also searches back from the goal, for at most the second number. */
const DOUBT_AFTER = 100;
const LARGEST_ISLAND = 1000;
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

/** What a point is taken to cost from there on. Infinity rules it out. */
type Estimate = (point: Vector) => number;

interface Frontier {
  readonly start: Vector;
  /** The strides not yet tried, cheapest first. */
  readonly open: Schedule<Scheduled & Visit>;
  readonly seen: Set<string>;
  tried: number;
}

/** Plain data, so that a long search can be spread over frames and saved in a snapshot. */
export interface Search {
  readonly goal: Vector;
  readonly tolerance: number;
  budget: number;
  readonly forward: Frontier;
  readonly backward: Frontier;
  nearest: Visit;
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

function frontierAt(start: Vector, estimate: Estimate): Frontier {
  const frontier: Frontier = { start, open: emptySchedule(), seen: new Set(), tried: 0 };
  reach(frontier, firstVisit(start), estimate);
  return frontier;
}

function firstVisit(point: Vector): Visit {
  return { column: 0, row: 0, point, cost: 0, previous: null };
}

function keyOf({ start }: Frontier, { column, row, point }: Visit): string {
  return `${column} ${row} ${Math.round((point.Z - start.Z) / STOREY)}`;
}

function reach(frontier: Frontier, visit: Visit, estimate: Estimate): void {
  const { start, open, seen } = frontier;
  seen.add(keyOf(frontier, visit));
  for (const [across, down] of NEIGHBOURS) {
    const [column, row] = [visit.column + across, visit.row + down];
    const point = { X: start.X + column * CELL, Y: start.Y + row * CELL, Z: visit.point.Z };
    const cost = visit.cost + levelDistance(visit.point, point);
    const next = { column, row, point, cost, previous: visit, due: 0, order: 0, slot: UNSCHEDULED };
    const priority = cost + estimate(point);
    if (priority < Infinity && !seen.has(keyOf(frontier, next))) schedule(open, next, priority);
  }
}

function isExhausted({ open }: Frontier): boolean {
  return firstDue(open, Infinity) === undefined;
}

/** Tries the most promising stride, and gives the new cell that it reaches, if any. Strides cost far more than the rest. */
function tryStride(frontier: Frontier, stride: Stride, estimate: Estimate): Visit | undefined {
  for (let next; (next = firstDue(frontier.open, Infinity));) {
    unschedule(frontier.open, next);
    if (frontier.seen.has(keyOf(frontier, next))) continue;
    frontier.tried++;
    const point = stride(next.previous!.point, next.point);
    const visit = point && { ...next, point };
    if (!visit || frontier.seen.has(keyOf(frontier, visit))) return undefined;
    reach(frontier, visit, estimate);
    return visit;
  }
  return undefined;
}

function gapBetween(a: Vector, b: Vector): number {
  return levelDistance(a, b) + Math.abs(a.Z - b.Z);
}

const towards =
  (goal: Vector): Estimate =>
  (point) =>
    HASTE * gapBetween(point, goal);

/** Begins to look for a way to the goal, or to within `tolerance` of it. */
export function startSearch(start: Vector, goal: Vector, tolerance = 0, budget = SEARCH_BUDGET): Search {
  const [forward, backward] = [frontierAt(start, towards(goal)), frontierAt(goal, towards(start))];
  return { goal, tolerance, budget, forward, backward, nearest: firstVisit(start) };
}

/** Tries some more strides, and gives the path once there is one. The walker may have moved to `from` meanwhile. */
export function continueSearch(search: Search, stride: Stride, from: Vector, strides: number): Path | undefined {
  const { goal, forward } = search;
  const pathOf = (corners: Vector[], complete: boolean): Path => ({
    points: smooth(stride, [from, ...corners]),
    complete,
  });
  if (forward.tried === 0 && canWalkStraight(stride, from, goal)) return { points: [goal], complete: true };
  for (let left = strides; left > 0; left--) {
    if (forward.tried >= search.budget || isExhausted(forward)) return pathOf(cornersOf(search.nearest), false);
    if (forward.tried >= DOUBT_AFTER && lookBack(search, stride)) left--;
    const visit = tryStride(forward, stride, towards(goal));
    if (!visit) continue;
    const gap = gapBetween(visit.point, goal);
    if (gap < 2 * CELL && canWalkStraight(stride, visit.point, goal)) return pathOf([...cornersOf(visit), goal], true);
    if (gap < search.tolerance) return pathOf(cornersOf(visit), true);
    if (gap < gapBetween(search.nearest.point, goal)) search.nearest = visit;
  }
  return undefined;
}

/** A goal on a small island, such as a player on a platform, is found out from its own side, and the search cut short. */
function lookBack(search: Search, stride: Stride): boolean {
  const { forward, backward } = search;
  if (backward.tried >= LARGEST_ISLAND || isExhausted(backward)) return false;
  tryStride(backward, stride, towards(forward.start));
  // A goal that has no neighbours at all may only be close to a wall.
  if (isExhausted(backward) && backward.seen.size > 1) search.budget = Math.min(search.budget, 2 * forward.tried);
  return true;
}

/** Points of the grid that can be walked to without leaving a circle, nearest first. */
export function reachablePoints(stride: Stride, origin: Vector, radius: number, budget: number): Vector[] {
  const inside: Estimate = (point) => (levelDistance(point, origin) <= radius ? 0 : Infinity);
  const frontier = frontierAt(origin, inside);
  const points = [origin];
  while (frontier.tried < budget && !isExhausted(frontier)) {
    const visit = tryStride(frontier, stride, inside);
    if (visit) points.push(visit.point);
  }
  return points;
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
