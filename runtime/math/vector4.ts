import { lerp } from './scalar.ts';
import type { Vector4 } from './types.ts';

export const ZERO_VECTOR4: Vector4 = { X: 0, Y: 0, Z: 0, W: 0 };

export function mapVector4(v: Vector4, change: (value: number, axis: keyof Vector4) => number): Vector4 {
  return { X: change(v.X, 'X'), Y: change(v.Y, 'Y'), Z: change(v.Z, 'Z'), W: change(v.W, 'W') };
}

export function lerpVector4s(a: Vector4, b: Vector4, alpha: number): Vector4 {
  return mapVector4(a, (value, axis) => lerp(value, b[axis], alpha));
}
