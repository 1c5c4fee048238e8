import type { Vector } from './types.ts';

export const ZERO_VECTOR: Vector = { X: 0, Y: 0, Z: 0 };
export const ONE_VECTOR: Vector = { X: 1, Y: 1, Z: 1 };
export const FORWARD: Vector = { X: 1, Y: 0, Z: 0 };
export const RIGHT: Vector = { X: 0, Y: 1, Z: 0 };
export const UP: Vector = { X: 0, Y: 0, Z: 1 };

export function addVectors(a: Vector, b: Vector): Vector {
  return { X: a.X + b.X, Y: a.Y + b.Y, Z: a.Z + b.Z };
}

export function subtractVectors(a: Vector, b: Vector): Vector {
  return { X: a.X - b.X, Y: a.Y - b.Y, Z: a.Z - b.Z };
}

/** Axis by axis. */
export function multiplyVectors(a: Vector, b: Vector): Vector {
  return { X: a.X * b.X, Y: a.Y * b.Y, Z: a.Z * b.Z };
}

/** Axis by axis. A zero divisor gives zero. */
export function divideVectors(a: Vector, b: Vector): Vector {
  return { X: b.X === 0 ? 0 : a.X / b.X, Y: b.Y === 0 ? 0 : a.Y / b.Y, Z: b.Z === 0 ? 0 : a.Z / b.Z };
}

export function scaleVector(v: Vector, factor: number): Vector {
  return { X: v.X * factor, Y: v.Y * factor, Z: v.Z * factor };
}

export function dot(a: Vector, b: Vector): number {
  return a.X * b.X + a.Y * b.Y + a.Z * b.Z;
}

export function cross(a: Vector, b: Vector): Vector {
  return { X: a.Y * b.Z - a.Z * b.Y, Y: a.Z * b.X - a.X * b.Z, Z: a.X * b.Y - a.Y * b.X };
}

export function vectorLength(v: Vector): number {
  return Math.sqrt(dot(v, v));
}

export function distance(a: Vector, b: Vector): number {
  return vectorLength(subtractVectors(a, b));
}

/** Gives the zero vector when the squared length is under `tolerance`. */
export function normalizeVector(v: Vector, tolerance = 1e-8): Vector {
  const squared = dot(v, v);
  return squared < tolerance || squared === 0 ? ZERO_VECTOR : scaleVector(v, 1 / Math.sqrt(squared));
}

export function lerpVectors(a: Vector, b: Vector, alpha: number): Vector {
  return { X: a.X + (b.X - a.X) * alpha, Y: a.Y + (b.Y - a.Y) * alpha, Z: a.Z + (b.Z - a.Z) * alpha };
}

export function sameVector(a: Vector, b: Vector): boolean {
  return a.X === b.X && a.Y === b.Y && a.Z === b.Z;
}

export function isFiniteVector(v: Vector): boolean {
  return Number.isFinite(v.X + v.Y + v.Z);
}
