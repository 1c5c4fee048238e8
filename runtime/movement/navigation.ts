// Where a walker of a given size can go, found by asking its surroundings.
import type { Draw } from '../math/distributions.ts';
import type { Vector } from '../math/types.ts';
import { UP } from '../math/vector.ts';
import type { Capsule, Surroundings } from './character-move.ts';
import {
  continueSearch,
  levelDistance,
  reachablePoints,
  startSearch,
  walkStraight,
  type Stride,
} from './path-finding.ts';
import { addScaled } from './velocity.ts';

export interface Walker extends Capsule {
  readonly stepHeight: number;
  readonly walkableZ: number;
}

/** The size of a Character as it comes. */
export const DEFAULT_WALKER: Walker = { radius: 34, halfHeight: 88, stepHeight: 45, walkableZ: 0.71 };
/** How far below a point its ground may be. It allows for a goal in mid-jump. */
const GROUND_REACH = 1000;
const GUESSES = 4;
const SHORT_SEARCH = 100;

/** The ground at or below a point. */
export function groundBelow(surroundings: Surroundings, point: Vector): Vector | undefined {
  const hit = surroundings.ray(addScaled(point, UP, DEFAULT_WALKER.stepHeight), addScaled(point, UP, -GROUND_REACH));
  return hit && !hit.InitialOverlap ? hit.ImpactPoint : undefined;
}

export function strideOf(surroundings: Surroundings, { radius, halfHeight, stepHeight, walkableZ }: Walker): Stride {
  // Only the body above step height has to be clear.
  const clearance = Math.min(Math.max(stepHeight, 0), halfHeight) + 1;
  const body = { radius, halfHeight: Math.max(halfHeight - clearance / 2, radius) };
  const lift = clearance + body.halfHeight;
  return (from, toward) => {
    const length = levelDistance(from, toward);
    const reach = clearance + length;
    const ground = surroundings.ray({ ...toward, Z: from.Z + reach }, { ...toward, Z: from.Z - reach });
    if (!ground || ground.InitialOverlap || ground.Normal.Z < walkableZ) return undefined;
    const slope = Math.sqrt(Math.max(1 - ground.Normal.Z ** 2, 0)) / ground.Normal.Z;
    const to = ground.ImpactPoint;
    if (Math.abs(to.Z - from.Z) > Math.max(clearance, slope * length + 1)) return undefined;
    return surroundings.sweep(body, addScaled(from, UP, lift), addScaled(to, UP, lift)) ? undefined : to;
  };
}

/** Tries a few points of the circle with a short search each. Where all of them fail, as in a small room, it floods. */
export function randomReachablePoint(
  level: Surroundings,
  origin: Vector,
  radius: number,
  draw: Draw,
): Vector | undefined {
  const start = groundBelow(level, origin);
  if (!start || !(radius > 0 && radius < Infinity)) return start;
  const stride = strideOf(level, DEFAULT_WALKER);
  for (let attempt = 0; attempt < GUESSES; attempt++) {
    const [angle, length] = [draw() * 2 * Math.PI, Math.sqrt(draw()) * radius];
    const guess = { X: start.X + Math.cos(angle) * length, Y: start.Y + Math.sin(angle) * length, Z: start.Z };
    const end = walkStraight(stride, start, guess);
    if (end) return end;
    const ground = groundBelow(level, guess);
    const path = ground && continueSearch(startSearch(start, ground, 0, SHORT_SEARCH), stride, start, Infinity);
    if (path?.complete) return ground;
  }
  const points = reachablePoints(stride, start, radius, SHORT_SEARCH);
  return points[Math.floor(draw() * points.length)];
}
