import { DEGREES_PER_RADIAN, normalizeAxis, RADIANS_PER_DEGREE } from './angle.ts';
import { IDENTITY_QUAT, invertQuat, multiplyQuats, rotateByQuat } from './quat.ts';
import { isNear } from './scalar.ts';
import type { Quat, Rotator, Vector } from './types.ts';
import { FORWARD, RIGHT, UP } from './vector.ts';

export const ZERO_ROTATOR: Rotator = { Roll: 0, Pitch: 0, Yaw: 0 };

const HALF_ANGLE = RADIANS_PER_DEGREE / 2;
/** Nearer to straight up or down than this, yaw and roll are the same turn, and it is all given to yaw. */
const POLE = 1e-9;

export function isZeroRotator(r: Rotator): boolean {
  return r.Yaw === 0 && r.Pitch === 0 && r.Roll === 0;
}

/** Yaw about Z, then minus pitch about the new Y, then minus roll about the new X. */
export function rotatorToQuat(r: Rotator): Quat {
  if (isZeroRotator(r)) return IDENTITY_QUAT;
  const sy = Math.sin(r.Yaw * HALF_ANGLE);
  const cy = Math.cos(r.Yaw * HALF_ANGLE);
  const sp = Math.sin(r.Pitch * HALF_ANGLE);
  const cp = Math.cos(r.Pitch * HALF_ANGLE);
  const sr = Math.sin(r.Roll * HALF_ANGLE);
  const cr = Math.cos(r.Roll * HALF_ANGLE);
  return {
    X: sy * sp * cr - cy * cp * sr,
    Y: 0 - cy * sp * cr - sy * cp * sr,
    Z: sy * cp * cr - cy * sp * sr,
    W: cy * cp * cr + sy * sp * sr,
  };
}

/** Works from the half sum and half difference of yaw and roll: the usual arcsine loses digits near pitch 90. */
export function quatToRotator({ X, Y, Z, W }: Quat): Rotator {
  const down = Math.sqrt((W + Y) ** 2 + (Z - X) ** 2);
  const up = Math.sqrt((W - Y) ** 2 + (Z + X) ** 2);
  const halfSum = Math.atan2(Z - X, W + Y) * DEGREES_PER_RADIAN;
  const halfDifference = Math.atan2(Z + X, W - Y) * DEGREES_PER_RADIAN;
  if (down < POLE) return { Roll: 0, Pitch: 90, Yaw: normalizeAxis(2 * halfDifference) };
  if (up < POLE) return { Roll: 0, Pitch: -90, Yaw: normalizeAxis(2 * halfSum) };
  return {
    Roll: normalizeAxis(halfSum - halfDifference),
    Pitch: Math.atan2(2 * (Z * X - W * Y), up * down) * DEGREES_PER_RADIAN + 0,
    Yaw: normalizeAxis(halfSum + halfDifference),
  };
}

/** Each axis in (-180, 180]. */
export function normalizeRotator(r: Rotator): Rotator {
  return { Roll: normalizeAxis(r.Roll), Pitch: normalizeAxis(r.Pitch), Yaw: normalizeAxis(r.Yaw) };
}

/** The one spelling of a rotation that a quaternion would give back, with pitch in [-90, 90]. */
export function canonicalRotator(r: Rotator): Rotator {
  return Math.abs(r.Pitch) <= 90 ? normalizeRotator(r) : quatToRotator(rotatorToQuat(r));
}

/** The rotation that applies `a` first, then `b`. */
export function combineRotators(a: Rotator, b: Rotator): Rotator {
  // A last turn about Z only adds to yaw, and adding keeps whole degrees whole.
  if (b.Pitch === 0 && b.Roll === 0) return canonicalRotator({ Roll: a.Roll, Pitch: a.Pitch, Yaw: a.Yaw + b.Yaw });
  if (isZeroRotator(a)) return canonicalRotator(b);
  return quatToRotator(multiplyQuats(rotatorToQuat(b), rotatorToQuat(a)));
}

export function invertRotator(r: Rotator): Rotator {
  if (r.Pitch === 0 && r.Roll === 0) return { Roll: 0, Pitch: 0, Yaw: normalizeAxis(0 - r.Yaw) };
  return quatToRotator(invertQuat(rotatorToQuat(r)));
}

export function rotateVector(r: Rotator, v: Vector): Vector {
  return isZeroRotator(r) ? v : rotateByQuat(rotatorToQuat(r), v);
}

export function unrotateVector(r: Rotator, v: Vector): Vector {
  return isZeroRotator(r) ? v : rotateByQuat(invertQuat(rotatorToQuat(r)), v);
}

export function forwardOf(r: Rotator): Vector {
  return rotateVector(r, FORWARD);
}

export function rightOf(r: Rotator): Vector {
  return rotateVector(r, RIGHT);
}

export function upOf(r: Rotator): Vector {
  return rotateVector(r, UP);
}

/** The rotation, without roll, whose forward vector points along `direction`. */
export function rotatorFromDirection({ X, Y, Z }: Vector): Rotator {
  return {
    Roll: 0,
    Pitch: Math.atan2(Z, Math.sqrt(X * X + Y * Y)) * DEGREES_PER_RADIAN,
    Yaw: Math.atan2(Y, X) * DEGREES_PER_RADIAN,
  };
}

export function mapRotator(r: Rotator, change: (degrees: number, axis: keyof Rotator) => number): Rotator {
  return { Roll: change(r.Roll, 'Roll'), Pitch: change(r.Pitch, 'Pitch'), Yaw: change(r.Yaw, 'Yaw') };
}

/** A minus B on each axis, the shorter way round. */
export function deltaRotator(a: Rotator, b: Rotator): Rotator {
  return mapRotator(a, (degrees, axis) => normalizeAxis(degrees - b[axis]));
}

/** Whether each axis is within `tolerance`, whole turns aside. */
export function nearRotators(a: Rotator, b: Rotator, tolerance: number): boolean {
  return Object.values(deltaRotator(a, b)).every((gap) => isNear(gap, 0, tolerance));
}

/** The other spelling of an orientation: over the top, facing back and upside down. */
export function equivalentRotator(r: Rotator): Rotator {
  return normalizeRotator({ Roll: r.Roll + 180, Pitch: 180 - r.Pitch, Yaw: r.Yaw + 180 });
}

export function manhattanDistance(a: Rotator, b: Rotator): number {
  return Math.abs(a.Roll - b.Roll) + Math.abs(a.Pitch - b.Pitch) + Math.abs(a.Yaw - b.Yaw);
}

/** Whichever of `r` and its equivalent has angles nearer to those of `reference`. */
export function closestRotator(r: Rotator, reference: Rotator): Rotator {
  const other = equivalentRotator(r);
  return manhattanDistance(other, reference) < manhattanDistance(r, reference) ? other : r;
}
