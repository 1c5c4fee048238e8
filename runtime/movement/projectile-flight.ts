// One frame of a projectile's velocity, apart from what it hits.
import type { Vector } from '../math/types.ts';
import { clampLength, dot, lerpVectors, scaleVector, vectorLength } from '../math/vector.ts';
import { addScaled, alongSurface, bounce, slowBy } from './velocity.ts';

export interface Flight {
  readonly velocity: Vector;
  readonly delta: Vector;
}

/** A top speed of 0 means none. */
export function limitSpeed(velocity: Vector, maxSpeed: number): Vector {
  return maxSpeed > 0 ? clampLength(velocity, 0, maxSpeed) : velocity;
}

export function flyFor(velocity: Vector, acceleration: Vector, maxSpeed: number, seconds: number): Flight {
  const next = limitSpeed(addScaled(velocity, acceleration, seconds), maxSpeed);
  return { velocity: next, delta: scaleVector(lerpVectors(velocity, next, 0.5), seconds) };
}

/** A glancing touch loses speed in proportion to how hard it presses, or a slide would end in a few frames. */
export function rebound(velocity: Vector, normal: Vector, bounciness: number, friction: number): Vector {
  const along = vectorLength(alongSurface(velocity, normal));
  const pressure = along > 0 ? Math.min(-dot(velocity, normal) / along, 1) : 1;
  return bounce(velocity, normal, bounciness, friction * pressure);
}

/** The velocity after sliding on a surface that `acceleration` presses it against. */
export function skid(
  velocity: Vector,
  normal: Vector,
  acceleration: Vector,
  friction: number,
  seconds: number,
): Vector {
  const pressed = Math.max(-dot(acceleration, normal), 0);
  const along = alongSurface(addScaled(velocity, acceleration, seconds), normal);
  return slowBy(along, Math.max(friction, 0) * pressed * seconds);
}
