// Moving a capsule up to surfaces, along them and out of them.
import type { Vector } from '../math/types.ts';
import { addVectors, cross, dot, normalizeVector, scaleVector, vectorLength, ZERO_VECTOR } from '../math/vector.ts';
import type { HitResult } from '../physics/trace.ts';
import type { Move } from './character-move.ts';
import { addScaled, alongSurface } from './velocity.ts';

/** The gap kept from every surface. It is what carries a capsule past the seam between two boxes. */
export const SKIN = 0.2;
export const NEGLIGIBLE = 1e-3;
export const MAX_SLIDES = 5;
const MAX_ESCAPES = 6;

export interface Blocked {
  readonly hit: HitResult;
  /** The share of the way that was covered. */
  readonly covered: number;
}

/** Moves as far as it can. It stops short along its own path, since stepping back off a surface could enter another. */
export function advance(move: Move, delta: Vector): Blocked | undefined {
  const length = vectorLength(delta);
  if (length < NEGLIGIBLE) return undefined;
  // Looking a little further keeps a move from ending inside the gap.
  const hit = move.surroundings.sweep(move.capsule, move.location, addScaled(move.location, delta, 1 + SKIN / length));
  const steepness = hit ? Math.max(-dot(delta, hit.Normal) / length, 0.05) : 1;
  const covered = hit ? Math.min(Math.max(hit.Distance - SKIN / steepness, 0) / length, 1) : 1;
  move.location = addScaled(move.location, delta, covered);
  return hit && { hit, covered };
}

/** Takes out of a vector whatever leads into the last of the surfaces, without turning it into an earlier one. */
export function deflect(v: Vector, normals: readonly Vector[]): Vector {
  const last = normals.at(-1)!;
  const slid = dot(v, last) < 0 ? alongSurface(v, last) : v;
  const opposing = (w: Vector): Vector | undefined =>
    normals.find((normal) => dot(normal, last) < 0.999 && dot(w, normal) < -NEGLIGIBLE);
  const other = opposing(slid);
  if (!other) return slid;
  const crease = normalizeVector(cross(last, other));
  const creased = scaleVector(crease, dot(v, crease));
  return opposing(creased) ? ZERO_VECTOR : creased;
}

/** The rest of a blocked move. It leans out a little, so that an inexact normal cannot make it hit the same surface. */
export function slideOn(rest: Vector, normals: readonly Vector[]): Vector {
  const slid = deflect(rest, normals);
  const length = vectorLength(slid);
  return length < 0.02 ? ZERO_VECTOR : addScaled(slid, normals.at(-1)!, Math.min(length * 0.002, SKIN / 4));
}

/** Pushes the capsule out of whatever it is inside. */
export function escape(move: Move): void {
  for (let attempt = 0; attempt < MAX_ESCAPES; attempt++) {
    const ways = move.surroundings.penetrations(move.capsule, move.location);
    if (ways.length === 0) return;
    let push = ZERO_VECTOR;
    for (const way of ways) {
      const direction = normalizeVector(way, 0);
      push = addScaled(push, direction, Math.max(vectorLength(way) + SKIN - dot(push, direction), 0));
    }
    move.location = addVectors(move.location, push);
  }
}
