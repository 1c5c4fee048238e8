// Orientations from the directions of their axes.
import { DEGREES_PER_RADIAN } from './angle.ts';
import { rotatorFromDirection, unrotateVector } from './rotator.ts';
import type { Rotator, Vector } from './types.ts';
import { cross, dot, FORWARD, normalizeVector, RIGHT, UP } from './vector.ts';

export type Axis = keyof Vector;

export const AXES: readonly Axis[] = ['X', 'Y', 'Z'];
export const UNIT_AXES: Readonly<Record<Axis, Vector>> = { X: FORWARD, Y: RIGHT, Z: UP };

const nextAxis = (axis: Axis): Axis => AXES[(AXES.indexOf(axis) + 1) % 3]!;

/** Points one axis along `direction` exactly, and a second as near to `hint` as a right angle allows. */
export function rotatorFromAxes(axis: Axis, direction: Vector, secondAxis: Axis, hint: Vector): Rotator {
  const unit = normalizeVector(direction);
  const first = dot(unit, unit) === 0 ? UNIT_AXES[axis] : unit;
  // A hint along the first axis says nothing, so a world axis stands in for it.
  const normal =
    [hint, UP, FORWARD]
      .map((each) => normalizeVector(cross(first, normalizeVector(each))))
      .find((each) => dot(each, each) > 0) ?? UP;
  const axes = { ...UNIT_AXES, [axis]: first, [secondAxis]: cross(normal, first) };
  const third = AXES.find((each) => each !== axis && each !== secondAxis)!;
  axes[third] = cross(axes[nextAxis(third)], axes[nextAxis(nextAxis(third))]);
  const aim = rotatorFromDirection(axes.X);
  const right = unrotateVector(aim, axes.Y);
  return { Roll: Math.atan2(0 - right.Z, right.Y) * DEGREES_PER_RADIAN, Pitch: aim.Pitch, Yaw: aim.Yaw };
}

/** Points one axis along `direction`, and keeps the rest as level as it can. */
export function rotatorFromAxis(axis: Axis, direction: Vector): Rotator {
  return axis === 'X'
    ? rotatorFromDirection(direction)
    : rotatorFromAxes(
        axis,
        direction,
        axis === 'Y' ? 'Z' : 'X',
        axis === 'Y' || Math.abs(normalizeVector(direction).Z) < 0.9999 ? UP : FORWARD,
      );
}
