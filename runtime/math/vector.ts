import { clamp } from './scalar.ts';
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

export function uniformVector(value: number): Vector {
  return { X: value, Y: value, Z: value };
}

export function mapVector(v: Vector, change: (value: number, axis: keyof Vector) => number): Vector {
  return { X: change(v.X, 'X'), Y: change(v.Y, 'Y'), Z: change(v.Z, 'Z') };
}

export function negateVector(v: Vector): Vector {
  return subtractVectors(ZERO_VECTOR, v);
}

/** The vector without its height. */
export function flattenVector(v: Vector): Vector {
  return { X: v.X, Y: v.Y, Z: 0 };
}

export function largestAbsolute(v: Vector): number {
  return Math.max(Math.abs(v.X), Math.abs(v.Y), Math.abs(v.Z));
}

/** Whether no axis differs by more than `tolerance`. */
export function nearVectors(a: Vector, b: Vector, tolerance: number): boolean {
  return largestAbsolute(subtractVectors(a, b)) <= tolerance;
}

/** The zero vector has no direction, and stays as it is. */
export function clampLength(v: Vector, min: number, max: number): Vector {
  const length = vectorLength(v);
  return length === 0 ? v : scaleVector(v, Math.max(clamp(length, min, max), 0) / length);
}

/** Some unit vector at right angles to a unit vector: a level one, unless that is upright. */
export function perpendicularTo(unit: Vector): Vector {
  return normalizeVector(cross(Math.abs(unit.Z) < 0.9999 ? UP : FORWARD, unit));
}
