// Where a walker of a given size can go, found by asking its surroundings.
import type { Draw } from '../math/distributions.ts';
import type { Vector } from '../math/types.ts';
import { flattenVector, lerpVectors, normalizeVector, UP } from '../math/vector.ts';
import type { HitResult } from '../physics/trace.ts';
import type { Capsule, Surroundings } from './character-move.ts';
import { SIDEWAYS } from './floor.ts';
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
const SHORTEST_TREAD = 10;
const GUESSES = 4;
const SHORT_SEARCH = 100;

/** The ground at or below a point. */
export function groundBelow(surroundings: Surroundings, point: Vector): Vector | undefined {
  const hit = surroundings.ray(addScaled(point, UP, DEFAULT_WALKER.stepHeight), addScaled(point, UP, -GROUND_REACH));
  return hit && !hit.InitialOverlap ? hit.ImpactPoint : undefined;
}

export function strideOf(surroundings: Surroundings, { radius, halfHeight, stepHeight, walkableZ }: Walker): Stride {
  const clearance = Math.min(Math.max(stepHeight, 0), halfHeight) + 1;

  function groundAt(toward: Vector, level: number, reach: number): HitResult | undefined {
    const ground = surroundings.ray({ ...toward, Z: level + reach }, { ...toward, Z: level - reach });
    if (!ground || ground.InitialOverlap || ground.Normal.Z < walkableZ) return undefined;
    const stepsUp = ground.ImpactPoint.Z > level + 1 && slopeOf(ground) === 0;
    return stepsUp && !ground.HitComponent?.CanCharacterStepUpOn ? undefined : ground;
  }

  /** Whether steps lead from one point to the other, each low enough by itself. */
  function areStairs(from: Vector, to: Vector): boolean {
    const count = Math.ceil(levelDistance(from, to) / SHORTEST_TREAD);
    let level: number | undefined = from.Z;
    for (let tread = 1; level !== undefined && tread <= count; tread++)
      level = groundAt(lerpVectors(from, to, tread / count), level, clearance)?.ImpactPoint.Z;
    return level !== undefined && Math.abs(level - to.Z) < 1;
  }

  /** Sweeps the part of the body that is above a height. */
  function obstacle(from: Vector, to: Vector, above: number): HitResult | undefined {
    const body = { radius, halfHeight: Math.max(halfHeight - above / 2, radius) };
    const lift = above + body.halfHeight;
    return surroundings.sweep(body, addScaled(from, UP, lift), addScaled(to, UP, lift));
  }

  return (from, toward) => {
    const length = levelDistance(from, toward);
    const reach = Math.max(clearance + length, Math.min(clearance + 2 * length, 2 * halfHeight));
    const ground = groundAt(toward, from.Z, reach);
    if (!ground) return undefined;
    const to = ground.ImpactPoint;
    if (Math.abs(to.Z - from.Z) > Math.max(clearance, slopeOf(ground) * length + 1) && !areStairs(from, to))
      return undefined;
    const hit = obstacle(from, to, clearance);
    if (!hit) return to;
    if (hit.Normal.Z < SIDEWAYS) return undefined;
    // On steep stairs a capsule rides the edges ahead, well above the tread that is under its centre.
    const pastEdge = addScaled(hit.ImpactPoint, normalizeVector(flattenVector(hit.Normal)), -1);
    return areStairs(from, pastEdge) && !obstacle(from, to, 2 * clearance + radius / 2) ? to : undefined;
  };
}

function slopeOf({ Normal }: HitResult): number {
  return Normal.Z > 0.9999 ? 0 : Math.sqrt(1 - Normal.Z ** 2) / Normal.Z;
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
