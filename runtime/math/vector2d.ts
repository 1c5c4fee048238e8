// A 2D vector is a 3D one with no height, and borrows its mathematics.
import type { Vector, Vector2D } from './types.ts';

export function toVector({ X, Y }: Vector2D, Z = 0): Vector {
  return { X, Y, Z };
}

export function toVector2D({ X, Y }: Vector): Vector2D {
  return { X, Y };
}

export function mapVector2D(v: Vector2D, change: (value: number, axis: keyof Vector2D) => number): Vector2D {
  return { X: change(v.X, 'X'), Y: change(v.Y, 'Y') };
}

/** Turns X towards Y. */
export function rotateVector2D({ X, Y }: Vector2D, radians: number): Vector2D {
  const [sine, cosine] = [Math.sin(radians), Math.cos(radians)];
  return { X: X * cosine - Y * sine, Y: X * sine + Y * cosine };
}
