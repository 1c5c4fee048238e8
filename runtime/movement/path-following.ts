// Steering along a path to a goal that may move.
import type { Vector } from '../math/types.ts';
import { dot, flattenVector, normalizeVector, scaleVector, subtractVectors, ZERO_VECTOR } from '../math/vector.ts';
import { CELL, levelDistance, type Path, type Search } from './path-finding.ts';

/** A goal must move this far, and this long must pass, before the way is planned again. */
const REPLAN_DISTANCE = CELL;
const REPLAN_SECONDS = 0.25;
/** A search that fails is the costliest kind. */
const RETRY_SECONDS = 1;
const STUCK_DISTANCE = 10;
const STUCK_SECONDS = 1;
const BLOCKED_SECONDS = 3;
const CORNER_RADIUS = 10;

export interface Route {
  points: readonly Vector[];
  complete: boolean;
  /** The search for its next path. Meanwhile it keeps to the one that it has. */
  search: Search | null;
  /** Where the present leg began. */
  from: Vector;
  plannedGoal: Vector;
  age: number;
  /** The last place at which it was making headway, and the seconds since. */
  headway: Vector;
  stuckFor: number;
}

export function emptyRoute(from: Vector, goal: Vector): Route {
  return { points: [], complete: false, search: null, from, plannedGoal: goal, age: 0, headway: from, stuckFor: 0 };
}

export function adoptPath(route: Route, { points, complete }: Path, from: Vector): void {
  Object.assign(route, { points, complete, from, search: null, age: 0 });
}

export function isOutdated(route: Route, goal: Vector): boolean {
  if (route.search || route.age < (route.complete ? REPLAN_SECONDS : RETRY_SECONDS)) return false;
  const stuck = route.stuckFor > STUCK_SECONDS && route.age > STUCK_SECONDS;
  const moved = levelDistance(route.plannedGoal, goal) + Math.abs(route.plannedGoal.Z - goal.Z);
  return stuck || moved > REPLAN_DISTANCE;
}

export function isBlocked(route: Route): boolean {
  return route.stuckFor > BLOCKED_SECONDS;
}

/** Notes the time that has passed, and drops the corners that are behind. */
export function progress(route: Route, at: Vector, seconds: number): void {
  route.age += seconds;
  route.stuckFor += seconds;
  if (levelDistance(at, route.headway) > STUCK_DISTANCE) [route.headway, route.stuckFor] = [at, 0];
  for (let corner; (corner = route.points[0]);) {
    const passed = dot(flattenVector(subtractVectors(corner, at)), subtractVectors(corner, route.from)) < 0;
    const gap = levelDistance(at, corner);
    if (gap > CORNER_RADIUS && !(passed && gap < 2 * CELL)) return;
    [route.from, route.points] = [corner, route.points.slice(1)];
  }
}

/** The movement input towards a point. It eases off on arrival, or the pawn would overshoot and circle. */
export function steer(at: Vector, toward: Vector, easeWithin: number): Vector {
  const gap = levelDistance(at, toward);
  if (gap === 0) return ZERO_VECTOR;
  const strength = gap < easeWithin ? Math.max(gap / easeWithin, 0.25) : 1;
  return scaleVector(normalizeVector(flattenVector(subtractVectors(toward, at))), strength);
}
