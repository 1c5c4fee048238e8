// How input, friction, gravity and surfaces change a velocity.
import type { Vector } from '../math/types.ts';
import {
  addVectors,
  clampLength,
  dot,
  lerpVectors,
  normalizeVector,
  scaleVector,
  subtractVectors,
  vectorLength,
  ZERO_VECTOR,
} from '../math/vector.ts';

export const TERMINAL_VELOCITY = 4000;
/** Braking ends in a dead stop below this speed. */
const CRAWL = 10;
const LONGEST_BRAKING_STEP = 1 / 33;
/** Rounding must not make top speed count as speeding. */
const SPEEDING = 1.01;

export interface Drive {
  readonly maxSpeed: number;
  readonly acceleration: number;
  /** How quickly the velocity swings round to the input. */
  readonly friction: number;
  readonly brakingFriction: number;
  readonly brakingDeceleration: number;
}

export function addScaled(base: Vector, direction: Vector, amount: number): Vector {
  return addVectors(base, scaleVector(direction, amount));
}

/** What is left of a vector along a surface. */
export function alongSurface(v: Vector, normal: Vector): Vector {
  return addScaled(v, normal, -dot(v, normal));
}

export function brake(velocity: Vector, friction: number, deceleration: number, seconds: number): Vector {
  const initial = vectorLength(velocity);
  if (initial === 0 || !(friction > 0 || deceleration > 0)) return velocity;
  const steps = Math.min(Math.ceil(seconds / LONGEST_BRAKING_STEP), 100);
  let speed = initial;
  for (let step = 0; step < steps && speed > 0; step++) {
    speed -= ((Math.max(friction, 0) * speed + Math.max(deceleration, 0)) * seconds) / steps;
  }
  return speed <= (deceleration > 0 ? CRAWL : 0.01) ? ZERO_VECTOR : scaleVector(velocity, speed / initial);
}

/** `input` is at most 1 long, and scales both the acceleration and the top speed. */
export function accelerate(velocity: Vector, input: Vector, drive: Drive, seconds: number): Vector {
  const strength = vectorLength(input);
  const limit = Math.max(drive.maxSpeed, 0) * strength;
  const speed = vectorLength(velocity);
  const speeding = speed > limit * SPEEDING;
  let next: Vector;
  if (strength === 0 || speeding) {
    next = brake(velocity, drive.brakingFriction, drive.brakingDeceleration, seconds);
    if (vectorLength(next) < limit && dot(input, velocity) > 0) next = scaleVector(velocity, limit / speed);
  } else {
    const grip = Math.min(Math.max(drive.friction, 0) * seconds, 1);
    next = lerpVectors(velocity, scaleVector(input, speed / strength), grip);
  }
  if (strength === 0) return next;
  const ceiling = speeding ? Math.max(vectorLength(next), limit) : limit;
  return clampLength(addScaled(next, input, drive.acceleration * seconds), 0, ceiling);
}

export function fallSpeed(verticalSpeed: number, gravity: number, seconds: number): number {
  const next = verticalSpeed + gravity * seconds;
  return gravity > 0 ? Math.min(next, TERMINAL_VELOCITY) : Math.max(next, -TERMINAL_VELOCITY);
}

/** Bounciness is the share kept of the speed into the surface; friction is the share lost of the speed along it. */
export function bounce(velocity: Vector, normal: Vector, bounciness: number, friction: number): Vector {
  const into = dot(velocity, normal);
  if (into >= 0) return velocity;
  const along = scaleVector(alongSurface(velocity, normal), Math.min(Math.max(1 - friction, 0), 1));
  return addScaled(along, normal, -into * Math.max(bounciness, 0));
}

/** Slows a velocity by an amount, and never reverses it. */
export function slowBy(velocity: Vector, amount: number): Vector {
  if (vectorLength(velocity) <= amount) return ZERO_VECTOR;
  return subtractVectors(velocity, scaleVector(normalizeVector(velocity), amount));
}
