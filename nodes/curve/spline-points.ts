// Reading and changing the points of a spline.
import { nativeStruct } from '#runtime/declare/data-types.ts';
import { arrayOf, bool, float, int, rotator, vector, type ValueOf } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { quatBetween } from '#runtime/math/quat.ts';
import { quatToRotator } from '#runtime/math/rotator.ts';
import { clamp } from '#runtime/math/scalar.ts';
import type { Vector } from '#runtime/math/types.ts';
import { ONE_VECTOR, UP, ZERO_VECTOR } from '#runtime/math/vector.ts';
import {
  POINT_FIELDS,
  pointAt,
  splinePointType,
  resolvedPoint,
  turnedPoint,
  type ControlPoint,
} from '#runtime/splines/points.ts';
import { MAX_SPLINE_POINTS, type Spline, type SplineSpace } from '#runtime/splines/spline.ts';
import type { Call } from '#runtime/vm/call.ts';
import { aboutSpline, SPACE, SPLINE } from './spline-queries.ts';

const INDEX = int('PointIndex');

export const splinePoint = nativeStruct('SplinePoint', {
  description: "A point to add to a spline, in the component's space. Input Key says where among the others it goes.",
  unreal: 'SplinePoint',
  fields: [float('InputKey'), ...POINT_FIELDS],
});

function hasRoom(total: number, call: Call): boolean {
  if (total > MAX_SPLINE_POINTS) call.warn(`A spline has at most ${MAX_SPLINE_POINTS} points, so none were added.`);
  return total <= MAX_SPLINE_POINTS;
}

function hasIndex(spline: Spline, index: number, call: Call, count = spline.Points.length): boolean {
  const found = index >= 0 && index < count;
  if (!found) call.warn(`${spline.name} has ${spline.Points.length} points, so ${index} is not a valid index.`);
  return found;
}

function insert(spline: Spline, index: number, point: ControlPoint, call: Call): void {
  if (hasRoom(spline.Points.length + 1, call)) spline.splicePoints(index, 0, [point]);
}

function insertByKey(spline: Spline, { InputKey, ...point }: ValueOf<typeof splinePoint>, call: Call): void {
  insert(spline, clamp(Math.floor(InputKey) + 1, 0, spline.Points.length), point, call);
}

function change(spline: Spline, index: number, changes: Partial<ControlPoint>, call: Call): void {
  if (hasIndex(spline, index, call)) spline.splicePoints(index, 1, [{ ...spline.Points[index]!, ...changes }]);
}

function customTangents(spline: Spline, arrive: Vector, leave: Vector, space: SplineSpace): Partial<ControlPoint> {
  const [ArriveTangent, LeaveTangent] = [spline.localVector(arrive, space), spline.localVector(leave, space)];
  return { ArriveTangent, LeaveTangent, Type: 'CurveCustomTangent' };
}

/** The nearest point that exists, with the tangents that are in force. */
function resolved({ Points, ClosedLoop }: Spline, given: number): ControlPoint {
  const index = given === Points.length && ClosedLoop ? 0 : clamp(given, 0, Points.length - 1);
  return Points[index] ? resolvedPoint(Points, index, ClosedLoop) : pointAt(ZERO_VECTOR);
}

export const addSplinePoint = impureNode('Spline.AddSplinePoint', {
  ...aboutSpline('AddSplinePoint', 'Adds a point at the end of a spline.'),
  inputs: [SPLINE, vector('Position'), SPACE],
  run: (spline, position, space, call) =>
    insert(spline, spline.Points.length, pointAt(spline.localLocation(position, space)), call),
});

export const addSplinePointAtIndex = impureNode('Spline.AddSplinePointAtIndex', {
  ...aboutSpline('AddSplinePointAtIndex', 'Adds a point to a spline, before the one that has this index.'),
  inputs: [SPLINE, vector('Position'), int('Index'), SPACE],
  run(spline, position, index, space, call) {
    if (hasIndex(spline, index, call, spline.Points.length + 1))
      insert(spline, index, pointAt(spline.localLocation(position, space)), call);
  },
});

export const addPoint = impureNode('Spline.AddPoint', {
  ...aboutSpline('AddPoint', 'Adds a point with its tangents, rotation, scale and type.'),
  inputs: [SPLINE, splinePoint('Point')],
  run: insertByKey,
});

export const addPoints = impureNode('Spline.AddPoints', {
  ...aboutSpline('AddPoints', 'Adds points with their tangents, rotations, scales and types.'),
  inputs: [SPLINE, arrayOf(splinePoint)('Points')],
  run(spline, points, call) {
    if (!hasRoom(spline.Points.length + points.length, call)) return;
    call.spend(points.length);
    for (const point of points.toSorted((a, b) => a.InputKey - b.InputKey)) insertByKey(spline, point, call);
  },
});

export const removeSplinePoint = impureNode('Spline.RemoveSplinePoint', {
  ...aboutSpline('RemoveSplinePoint', 'Takes a point out of a spline.'),
  inputs: [SPLINE, int('Index')],
  run(spline, index, call) {
    if (hasIndex(spline, index, call)) spline.splicePoints(index, 1);
  },
});

export const clearSplinePoints = impureNode('Spline.ClearSplinePoints', {
  ...aboutSpline('ClearSplinePoints', 'Takes every point out of a spline.'),
  inputs: [SPLINE],
  run: (spline) => spline.splicePoints(0, Infinity),
});

export const setSplinePoints = impureNode('Spline.SetSplinePoints', {
  ...aboutSpline('SetSplinePoints', 'Replaces the points of a spline with a curve through these locations.'),
  inputs: [SPLINE, arrayOf(vector)('Points'), SPACE],
  run(spline, locations, space, call) {
    if (!hasRoom(locations.length, call)) return;
    call.spend(locations.length);
    const points = locations.map((location) => pointAt(spline.localLocation(location, space)));
    spline.splicePoints(0, Infinity, points);
  },
});

export const setLocation = impureNode('Spline.SetLocationAtSplinePoint', {
  ...aboutSpline('SetLocationAtSplinePoint', 'Moves a point of a spline.'),
  inputs: [SPLINE, INDEX, vector('InLocation'), SPACE],
  run: (spline, index, location, space, call) =>
    change(spline, index, { Position: spline.localLocation(location, space) }, call),
});

export const setTangent = impureNode('Spline.SetTangentAtSplinePoint', {
  ...aboutSpline('SetTangentAtSplinePoint', 'Gives a point of a spline a tangent of its own.'),
  inputs: [SPLINE, INDEX, vector('InTangent'), SPACE],
  run: (spline, index, tangent, space, call) =>
    change(spline, index, customTangents(spline, tangent, tangent, space), call),
});

export const setTangents = impureNode('Spline.SetTangentsAtSplinePoint', {
  ...aboutSpline('SetTangentsAtSplinePoint', 'Gives a point of a spline one tangent to arrive by and one to leave by.'),
  inputs: [SPLINE, INDEX, vector('InArriveTangent'), vector('InLeaveTangent'), SPACE],
  run: (spline, index, arrive, leave, space, call) =>
    change(spline, index, customTangents(spline, arrive, leave, space), call),
});

export const setRotation = impureNode('Spline.SetRotationAtSplinePoint', {
  ...aboutSpline('SetRotationAtSplinePoint', 'Turns a point of a spline: its up vector, and the way that it heads.'),
  inputs: [SPLINE, INDEX, rotator('InRotation'), SPACE],
  run(spline, index, rotation, space, call) {
    change(spline, index, turnedPoint(resolved(spline, index), spline.localRotation(rotation, space)), call);
  },
});

export const setUpVector = impureNode('Spline.SetUpVectorAtSplinePoint', {
  ...aboutSpline('SetUpVectorAtSplinePoint', 'Sets which way is up at a point of a spline.'),
  inputs: [SPLINE, INDEX, vector('InUpVector', UP), SPACE],
  run(spline, index, up, space, call) {
    const turn = quatBetween(spline.DefaultUpVector, spline.localVector(up, space));
    change(spline, index, { Rotation: quatToRotator(turn) }, call);
  },
});

export const setScale = impureNode('Spline.SetScaleAtSplinePoint', {
  ...aboutSpline('SetScaleAtSplinePoint', 'Sets the scale at a point of a spline.'),
  inputs: [SPLINE, INDEX, vector('InScaleVector', ONE_VECTOR)],
  run: (spline, index, Scale, call) => change(spline, index, { Scale }, call),
});

export const setPointType = impureNode('Spline.SetSplinePointType', {
  ...aboutSpline('SetSplinePointType', 'Sets how a spline goes on from one of its points.'),
  inputs: [SPLINE, INDEX, splinePointType('Type')],
  run: (spline, index, Type, call) => change(spline, index, { ...resolved(spline, index), Type }, call),
});

export const setClosedLoop = impureNode('Spline.SetClosedLoop', {
  ...aboutSpline('SetClosedLoop', 'Joins the last point of a spline to the first, or parts them.'),
  inputs: [SPLINE, bool('InClosedLoop')],
  run: (spline, closed) => spline.setProperty('ClosedLoop', closed),
});

export const setDefaultUpVector = impureNode('Spline.SetDefaultUpVector', {
  ...aboutSpline('SetDefaultUpVector', 'Sets which way is up at the points of a spline that are not rotated.'),
  inputs: [SPLINE, vector('UpVector', UP), SPACE],
  run: (spline, up, space) => spline.setProperty('DefaultUpVector', spline.localVector(up, space)),
});

export const getPointType = pureNode('Spline.GetSplinePointType', {
  ...aboutSpline('GetSplinePointType', 'How a spline goes on from one of its points.'),
  inputs: [SPLINE, INDEX],
  output: splinePointType(),
  run: (spline, index) => resolved(spline, index).Type,
});

export const getSideTangents = (['ArriveTangent', 'LeaveTangent'] as const).map((side) =>
  pureNode(`Spline.Get${side}AtSplinePoint`, {
    ...aboutSpline(
      `Get${side}AtSplinePoint`,
      `The tangent by which a spline ${side === 'LeaveTangent' ? 'leaves' : 'arrives at'} one of its points.`,
    ),
    inputs: [SPLINE, INDEX, SPACE],
    output: vector(),
    run: (spline, index, space) => spline.vectorIn(space, resolved(spline, index)[side]),
  }),
);

export const getLocationAndTangent = pureNode('Spline.GetLocationAndTangentAtSplinePoint', {
  ...aboutSpline('GetLocationAndTangentAtSplinePoint', 'The location of a point, and the tangent that it is left by.'),
  inputs: [SPLINE, INDEX, SPACE],
  outputs: [vector('Location'), vector('Tangent')],
  run: (spline, index, space) => [
    spline.locationAt(index, space),
    spline.vectorIn(space, resolved(spline, index).LeaveTangent),
  ],
});
