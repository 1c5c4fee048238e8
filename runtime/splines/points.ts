// The points of a spline, and the tangents that their types give them.
import { nativeEnum, nativeStruct } from '../declare/data-types.ts';
import { rotator, vector, type ValueOf } from '../declare/pins.ts';
import { forwardOf, ZERO_ROTATOR } from '../math/rotator.ts';
import type { Rotator, Vector } from '../math/types.ts';
import { mapVector, ONE_VECTOR, scaleVector, subtractVectors, vectorLength, ZERO_VECTOR } from '../math/vector.ts';

export const splinePointType = nativeEnum('SplinePointType', {
  description: 'How a spline goes on from a point to the next.',
  unreal: 'ESplinePointType',
  entries: ['Linear', 'Curve', 'Constant', 'CurveClamped', 'CurveCustomTangent'],
});

export const POINT_FIELDS = [
  vector('Position'),
  vector('ArriveTangent', undefined, { tooltip: 'Counts where Type is Curve Custom Tangent.' }),
  vector('LeaveTangent', undefined, { tooltip: 'Counts where Type is Curve Custom Tangent.' }),
  rotator('Rotation', undefined, { tooltip: 'Turns the up vector here.' }),
  vector('Scale', ONE_VECTOR),
  splinePointType('Type', 'Curve'),
] as const;

export const controlPoint = nativeStruct('SplineControlPoint', {
  description: 'A point of a spline, in the space of its component.',
  fields: POINT_FIELDS,
});

export type ControlPoint = ValueOf<typeof controlPoint>;

export function pointAt(Position: Vector): ControlPoint {
  const [ArriveTangent, LeaveTangent] = [ZERO_VECTOR, ZERO_VECTOR];
  return { Position, ArriveTangent, LeaveTangent, Rotation: ZERO_ROTATOR, Scale: ONE_VECTOR, Type: 'Curve' };
}

/** A point with the tangents that are in force: its own where they are custom, and otherwise from its neighbours. */
export function resolvedPoint(points: readonly ControlPoint[], index: number, closed: boolean): ControlPoint {
  const point = points[index]!;
  if (point.Type === 'CurveCustomTangent') return point;
  const before = points[index - 1] ?? (closed ? points.at(-1) : undefined);
  const after = points[index + 1] ?? (closed ? points[0] : undefined);
  const tangent = autoTangent(before, point, after);
  return { ...point, ArriveTangent: tangent, LeaveTangent: tangent };
}

/** A resolved point that heads the way of a rotation. Its tangents keep their lengths, and become its own. */
export function turnedPoint(point: ControlPoint, Rotation: Rotator): ControlPoint {
  const along = (tangent: Vector): Vector => scaleVector(forwardOf(Rotation), vectorLength(tangent));
  const [ArriveTangent, LeaveTangent] = [along(point.ArriveTangent), along(point.LeaveTangent)];
  return { ...point, Rotation, ArriveTangent, LeaveTangent, Type: 'CurveCustomTangent' };
}

function autoTangent(before: ControlPoint | undefined, point: ControlPoint, after: ControlPoint | undefined): Vector {
  const arriving = subtractVectors(point.Position, (before ?? point).Position);
  const leaving = subtractVectors((after ?? point).Position, point.Position);
  if (point.Type === 'Constant') return ZERO_VECTOR;
  if (!after) return arriving;
  if (!before || point.Type === 'Linear') return leaving;
  // A curve that follows a straight part sets out along it, so that the joint is smooth.
  if (before.Type === 'Linear') return arriving;
  return mapVector(arriving, (rise, axis) => {
    const mean = (rise + leaving[axis]) / 2;
    if (point.Type === 'Curve') return mean;
    // Within three times the smaller rise, a cubic does not overshoot either neighbour.
    const limit = rise * leaving[axis] > 0 ? 3 * Math.min(Math.abs(rise), Math.abs(leaving[axis])) : 0;
    return limit === 0 ? 0 : Math.sign(mean) * Math.min(Math.abs(mean), limit);
  });
}
