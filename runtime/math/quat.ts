import type { Quat, Vector } from './types.ts';

export const IDENTITY_QUAT: Quat = { X: 0, Y: 0, Z: 0, W: 1 };

/** The rotation that applies `b` first, then `a`. */
export function multiplyQuats(a: Quat, b: Quat): Quat {
  return {
    X: a.W * b.X + a.X * b.W + a.Y * b.Z - a.Z * b.Y,
    Y: a.W * b.Y - a.X * b.Z + a.Y * b.W + a.Z * b.X,
    Z: a.W * b.Z + a.X * b.Y - a.Y * b.X + a.Z * b.W,
    W: a.W * b.W - a.X * b.X - a.Y * b.Y - a.Z * b.Z,
  };
}

/** For a quaternion of unit length. */
export function invertQuat(q: Quat): Quat {
  return { X: 0 - q.X, Y: 0 - q.Y, Z: 0 - q.Z, W: q.W };
}

export function rotateByQuat(q: Quat, v: Vector): Vector {
  const x = 2 * (q.Y * v.Z - q.Z * v.Y);
  const y = 2 * (q.Z * v.X - q.X * v.Z);
  const z = 2 * (q.X * v.Y - q.Y * v.X);
  return {
    X: v.X + q.W * x + q.Y * z - q.Z * y,
    Y: v.Y + q.W * y + q.Z * x - q.X * z,
    Z: v.Z + q.W * z + q.X * y - q.Y * x,
  };
}
