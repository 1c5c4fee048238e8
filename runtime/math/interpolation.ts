// One step of a value towards a target. None of these ever passes the target.
import { colorDistance, lerpColors } from './color.ts';
import { slerp, turnBetween } from './quat.ts';
import { deltaRotator, mapRotator, nearRotators, normalizeRotator, quatToRotator, rotatorToQuat } from './rotator.ts';
import { clamp, KINDA_SMALL_NUMBER, lerp, saturate, SMALL_NUMBER } from './scalar.ts';
import { blendTransforms } from './transform-blend.ts';
import type { Color, Quat, Rotator, Transform, Vector } from './types.ts';
import { distance, lerpVectors, vectorLength } from './vector.ts';

export type Interp<T> = (current: T, target: T, deltaTime: number, speed: number) => T;

interface Space<T> {
  gap(a: T, b: T): number;
  mix(a: T, b: T, alpha: number): T;
  /** A squared gap under this counts as arrival. */
  readonly arrived: number;
}

const FLOATS: Space<number> = { gap: (a, b) => Math.abs(b - a), mix: lerp, arrived: SMALL_NUMBER };
const VECTORS: Space<Vector> = { gap: distance, mix: lerpVectors, arrived: KINDA_SMALL_NUMBER };
const COLORS: Space<Color> = { gap: colorDistance, mix: lerpColors, arrived: KINDA_SMALL_NUMBER };
const QUATS: Space<Quat> = { gap: (a, b) => vectorLength(turnBetween(a, b)), mix: slerp, arrived: SMALL_NUMBER };

/** Covers the part `deltaTime × speed` of the gap. A speed of 0 or less arrives at once. */
function easingIn<T>({ gap, mix, arrived }: Space<T>): Interp<T> {
  return (current, target, deltaTime, speed) => {
    const alpha = saturate(deltaTime * speed);
    return speed <= 0 || alpha === 1 || gap(current, target) ** 2 < arrived ? target : mix(current, target, alpha);
  };
}

/** Covers the distance `deltaTime × speed`. A speed of 0 or less stays put. */
function steadyIn<T>({ gap, mix }: Space<T>): Interp<T> {
  return (current, target, deltaTime, speed) => {
    const step = Math.max(deltaTime * speed, 0);
    const left = gap(current, target);
    return left <= step ? target : mix(current, target, step / left);
  };
}

export const interpFloat = easingIn(FLOATS);
export const interpVector = easingIn(VECTORS);
export const interpColor = easingIn(COLORS);
export const interpQuat = easingIn(QUATS);
export const interpVectorConstant = steadyIn(VECTORS);
export const interpQuatConstant = steadyIn(QUATS);

/** Adds the step itself, where a lerp would leave rounding in a count of whole steps. */
export function interpFloatConstant(current: number, target: number, deltaTime: number, speed: number): number {
  const step = Math.max(deltaTime * speed, 0);
  return clamp(target, current - step, current + step);
}

function turnTowards(
  current: Rotator,
  target: Rotator,
  deltaTime: number,
  speed: number,
  turn: (gap: number) => number,
): Rotator {
  if (deltaTime === 0) return current;
  if (speed <= 0 || nearRotators(current, target, KINDA_SMALL_NUMBER)) return target;
  return normalizeRotator(mapRotator(deltaRotator(target, current), (gap, axis) => current[axis] + turn(gap)));
}

export function interpRotator(current: Rotator, target: Rotator, deltaTime: number, speed: number): Rotator {
  return turnTowards(current, target, deltaTime, speed, (gap) => gap * saturate(deltaTime * speed));
}

/** Unlike the other steady forms, it arrives at once at a speed of 0, as Unreal's does. */
export function interpRotatorConstant(current: Rotator, target: Rotator, deltaTime: number, speed: number): Rotator {
  return turnTowards(current, target, deltaTime, speed, (gap) => interpFloatConstant(0, gap, deltaTime, speed));
}

export function interpTransform(current: Transform, target: Transform, deltaTime: number, speed: number): Transform {
  return speed <= 0 ? target : blendTransforms(current, target, deltaTime * speed);
}

export function lerpRotators(a: Rotator, b: Rotator, alpha: number, shortestPath: boolean): Rotator {
  if (shortestPath) return quatToRotator(slerp(rotatorToQuat(a), rotatorToQuat(b), alpha));
  return mapRotator(a, (degrees, axis) => lerp(degrees, b[axis], alpha));
}
