import { SMALL_NUMBER } from './scalar.ts';
import type { Quat, Vector } from './types.ts';
import { cross, dot, normalizeVector, perpendicularTo, scaleVector, vectorLength } from './vector.ts';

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

export function addQuats(a: Quat, b: Quat): Quat {
  return { X: a.X + b.X, Y: a.Y + b.Y, Z: a.Z + b.Z, W: a.W + b.W };
}

export function scaleQuat(q: Quat, factor: number): Quat {
  return { X: q.X * factor, Y: q.Y * factor, Z: q.Z * factor, W: q.W * factor };
}

export function dotQuats(a: Quat, b: Quat): number {
  return a.X * b.X + a.Y * b.Y + a.Z * b.Z + a.W * b.W;
}

/** Gives the identity when the squared size is under `tolerance`. */
export function normalizeQuat(q: Quat, tolerance = SMALL_NUMBER): Quat {
  const squared = dotQuats(q, q);
  return squared < tolerance || squared === 0 ? IDENTITY_QUAT : scaleQuat(q, 1 / Math.sqrt(squared));
}

/** A quaternion and its negative are one rotation. This gives whichever of the two is nearer to `other`. */
export function alignQuat(q: Quat, other: Quat): Quat {
  return dotQuats(q, other) < 0 ? scaleQuat(q, -1) : q;
}

/** Whether they are the same rotation, with no component off by more than `tolerance`. */
export function nearQuats(a: Quat, b: Quat, tolerance: number): boolean {
  return Object.values(addQuats(a, scaleQuat(alignQuat(b, a), -1))).every((gap) => Math.abs(gap) <= tolerance);
}

/** An axis of no length gives the identity. */
export function quatFromAxisAngle(axis: Vector, radians: number): Quat {
  const length = vectorLength(axis);
  if (length === 0) return IDENTITY_QUAT;
  const { X, Y, Z } = scaleVector(axis, Math.sin(radians / 2) / length);
  return { X, Y, Z, W: Math.cos(radians / 2) };
}

/** In radians, from 0 to 2π. */
export function angleOfQuat(q: Quat): number {
  return 2 * Math.atan2(vectorLength(q), q.W);
}

/** The axis, as long as the angle of the shorter way round in radians. */
export function toRotationVector(q: Quat): Vector {
  const shorter = alignQuat(q, IDENTITY_QUAT);
  return scaleVector(normalizeVector(shorter, 0), angleOfQuat(shorter));
}

export function fromRotationVector(v: Vector): Quat {
  return quatFromAxisAngle(v, vectorLength(v));
}

/** The shortest turn that takes `from` to `to`, as a rotation vector. */
export function turnBetween(from: Quat, to: Quat): Vector {
  return toRotationVector(multiplyQuats(to, invertQuat(from)));
}

/** Turns at a steady rate, the shorter way round. */
export function slerp(a: Quat, b: Quat, alpha: number): Quat {
  return normalizeQuat(multiplyQuats(fromRotationVector(scaleVector(turnBetween(a, b), alpha)), a));
}

/** The smallest rotation that turns one direction into another. */
export function quatBetween(from: Vector, to: Vector): Quat {
  const [a, b] = [normalizeVector(from), normalizeVector(to)];
  const axis = cross(a, b);
  const sine = vectorLength(axis);
  return quatFromAxisAngle(sine > SMALL_NUMBER ? axis : perpendicularTo(a), Math.atan2(sine, dot(a, b) + 0));
}
