// Random values of each kind, from any source of numbers.
import { rotatorFromDirection, rotateVector } from './rotator.ts';
import { clamp, lerp } from './scalar.ts';
import type { Rotator, Vector } from './types.ts';
import { FORWARD, mapVector } from './vector.ts';

/** Gives the next number in [0, 1). */
export type Draw = () => number;

/** Both ends can come up. A range that runs backwards gives `min`. */
export function randomInt(draw: Draw, min: number, max: number): number {
  return min + Math.floor(draw() * Math.max(max - min + 1, 0));
}

export function randomInt64(draw: Draw, min: bigint, max: bigint): bigint {
  // Half as many bits again as the widest range has, so that the remainder favours nothing measurably.
  const bits = [draw(), draw(), draw()].reduce((all, part) => (all << 32n) | BigInt(Math.floor(part * 2 ** 32)), 0n);
  return max > min ? min + (bits % (max - min + 1n)) : min;
}

/** A unit vector in a cone. The half angles are in radians; a round cone is filled evenly. */
export function randomInCone(draw: Draw, direction: Vector, halfYaw: number, halfPitch: number): Vector {
  const around = draw() * 2 * Math.PI;
  const [wide, high] = [clamp(halfYaw, 0, Math.PI), clamp(halfPitch, 0, Math.PI)];
  // A point in a round cone is squeezed to the ellipse, which also serves a cone that is flat.
  const widest = Math.max(wide, high);
  const part = widest === 0 ? 0 : Math.acos(lerp(1, Math.cos(widest), draw())) / widest;
  const [across, up] = [part * wide * Math.cos(around), part * high * Math.sin(around)];
  const angle = Math.hypot(across, up);
  const scale = angle === 0 ? 0 : Math.sin(angle) / angle;
  return rotateVector(rotatorFromDirection(direction), { X: Math.cos(angle), Y: across * scale, Z: up * scale });
}

export function randomUnitVector(draw: Draw): Vector {
  return randomInCone(draw, FORWARD, Math.PI, Math.PI);
}

export function randomInBox(draw: Draw, center: Vector, halfSize: Vector): Vector {
  return mapVector(center, (middle, axis) => middle + lerp(-halfSize[axis], halfSize[axis], draw()));
}

export function randomRotator(draw: Draw, withRoll: boolean): Rotator {
  return { Roll: withRoll ? draw() * 360 : 0, Pitch: draw() * 360, Yaw: draw() * 360 };
}
