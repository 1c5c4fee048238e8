// Nodes that change a vector's direction or its length.
import { float, rotator, vector } from '#runtime/declare/pins.ts';
import { RADIANS_PER_DEGREE } from '#runtime/math/angle.ts';
import { directionBetween } from '#runtime/math/geometry.ts';
import { quatFromAxisAngle, rotateByQuat } from '#runtime/math/quat.ts';
import { rotateVector, unrotateVector } from '#runtime/math/rotator.ts';
import { KINDA_SMALL_NUMBER } from '#runtime/math/scalar.ts';
import type { Vector } from '#runtime/math/types.ts';
import {
  clampLength,
  flattenVector,
  FORWARD,
  normalizeVector,
  scaleVector,
  vectorLength,
} from '#runtime/math/vector.ts';
import { nodeGroup } from './node-group.ts';

const { pure, operator } = nodeGroup('Math|Vector');
const A = vector('A');
const TOLERANCE = float('Tolerance', KINDA_SMALL_NUMBER);

function clampLength2D(v: Vector, min: number, max: number): Vector {
  const { X, Y } = clampLength(flattenVector(v), min, max);
  return { X, Y, Z: v.Z };
}

export const directions = [
  pure('Vector.Normalize', {
    description: 'The same direction with length 1. A squared length under Tolerance gives zero.',
    keywords: 'unit safe normal',
    unreal: ['Normal', 'Vector_NormalUnsafe'],
    inputs: [A, TOLERANCE],
    output: vector(),
    run: normalizeVector,
  }),
  pure('Vector.Normalize2D', {
    title: 'Normalize 2D (Vector)',
    description: 'The same direction seen from above, with length 1 and no height.',
    unreal: 'Vector_Normal2D',
    inputs: [A, TOLERANCE],
    output: vector(),
    run: (a, tolerance) => normalizeVector(flattenVector(a), tolerance),
  }),
  pure('Vector.GetUnitDirection', {
    title: 'Get Unit Direction (Vector)',
    description: 'The direction from one point to another, with length 1.',
    unreal: 'GetDirectionUnitVector',
    inputs: [vector('From'), vector('To')],
    output: vector(),
    run: directionBetween,
  }),
  pure('Vector.ToDirectionAndLength', {
    description: 'Splits a vector into a direction of length 1 and a length.',
    inputs: [A],
    outputs: [vector('Direction'), float('Length')],
    run: (a) => [normalizeVector(a), vectorLength(a)],
  }),
  pure('Vector.ClampSize', {
    title: 'Clamp Vector Size',
    description: 'The same direction, with a length between Min and Max.',
    keywords: 'length limit',
    unreal: 'ClampVectorSize',
    inputs: [A, float('Min'), float('Max')],
    output: vector(),
    run: clampLength,
  }),
  pure('Vector.ClampSizeMax', {
    description: 'The same direction, no longer than Max.',
    unreal: 'Vector_ClampSizeMax',
    inputs: [A, float('Max')],
    output: vector(),
    run: (a, max) => clampLength(a, 0, max),
  }),
  pure('Vector.ClampSize2D', {
    title: 'Clamp Size 2D',
    description: 'Keeps the length seen from above between Min and Max. The height is unchanged.',
    unreal: 'Vector_ClampSize2D',
    inputs: [A, float('Min'), float('Max')],
    output: vector(),
    run: clampLength2D,
  }),
  pure('Vector.ClampSizeMax2D', {
    title: 'Clamp Size Max 2D',
    description: 'Keeps the length seen from above under Max. The height is unchanged.',
    unreal: 'Vector_ClampSizeMax2D',
    inputs: [A, float('Max')],
    output: vector(),
    run: (a, max) => clampLength2D(a, 0, max),
  }),
  operator('Vector.Rotate', {
    title: 'Rotate Vector',
    description: 'Turns A by the rotator B.',
    keywords: '>>',
    unreal: 'GreaterGreater_VectorRotator',
    a: vector,
    b: rotator,
    run: (a, b) => rotateVector(b, a),
  }),
  operator('Vector.Unrotate', {
    title: 'Unrotate Vector',
    description: 'Turns A by the opposite of the rotator B.',
    keywords: '<<',
    unreal: 'LessLess_VectorRotator',
    a: vector,
    b: rotator,
    run: (a, b) => unrotateVector(b, a),
  }),
  pure('Vector.RotateAroundAxis', {
    title: 'Rotate Vector Around Axis',
    description: 'Turns a vector about an axis. About Z, a positive angle turns forward towards right.',
    unreal: 'RotateAngleAxis',
    inputs: [vector('InVect'), float('AngleDeg'), vector('Axis')],
    output: vector(),
    run: (a, angle, axis) => rotateByQuat(quatFromAxisAngle(axis, angle * RADIANS_PER_DEGREE), a),
  }),
  pure('Vector.FromYawPitch', {
    title: 'Create Vector from Yaw Pitch',
    description: 'The vector of a length that points along a yaw and a pitch.',
    unreal: 'CreateVectorFromYawPitch',
    inputs: [float('Yaw'), float('Pitch'), float('Length', 1)],
    output: vector(),
    run: (Yaw, Pitch, length) => rotateVector({ Roll: 0, Pitch, Yaw }, scaleVector(FORWARD, length)),
  }),
];
