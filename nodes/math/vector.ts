import { arrayOf, bool, float, rotator, vector } from '#runtime/declare/pins.ts';
import { RADIANS_PER_DEGREE } from '#runtime/math/angle.ts';
import { angleBetween, directionBetween } from '#runtime/math/geometry.ts';
import { quatFromAxisAngle, rotateByQuat } from '#runtime/math/quat.ts';
import { rotateVector, rotatorFromDirection, unrotateVector } from '#runtime/math/rotator.ts';
import { clamp, isNear, KINDA_SMALL_NUMBER, snapToGrid } from '#runtime/math/scalar.ts';
import type { Vector } from '#runtime/math/types.ts';
import {
  addVectors,
  clampLength,
  distance,
  dot,
  flattenVector,
  FORWARD,
  isFiniteVector,
  largestAbsolute,
  mapVector,
  nearVectors,
  negateVector,
  normalizeVector,
  ONE_VECTOR,
  RIGHT,
  sameVector,
  scaleVector,
  subtractVectors,
  UP,
  vectorLength,
  ZERO_VECTOR,
} from '#runtime/math/vector.ts';
import { nodeGroup } from './node-group.ts';
import { toleranceNodes } from './operator-families.ts';

const vectors = { ...nodeGroup('Math|Vector'), domain: 'Vector', type: vector, suffix: 'VectorVector' };
const { pure, operator } = vectors;
const A = vector('A');
const TOLERANCE = float('Tolerance', KINDA_SMALL_NUMBER);

const CONSTANTS = {
  Zero: ZERO_VECTOR,
  One: ONE_VECTOR,
  Forward: FORWARD,
  Backward: negateVector(FORWARD),
  Right: RIGHT,
  Left: negateVector(RIGHT),
  Up: UP,
  Down: negateVector(UP),
};

export const constants = Object.entries(CONSTANTS).map(([name, value]) =>
  pure(`Vector.${name}`, {
    title: `Vector ${name}`,
    category: 'Math|Vector|Constants',
    description: `The vector (${value.X}, ${value.Y}, ${value.Z}).`,
    unreal: `Vector_${name}`,
    output: vector(),
    run: () => value,
  }),
);

export const tests = [
  ...toleranceNodes(vectors, 'within Error Tolerance of each other on every axis', nearVectors),
  operator('Vector.EqualExactly', {
    title: 'Equal Exactly (Vector)',
    description: 'Whether A and B are exactly the same.',
    unreal: 'EqualExactly_VectorVector',
    symbol: '===',
    a: vector,
    result: bool,
    run: sameVector,
  }),
  operator('Vector.NotEqualExactly', {
    title: 'Not Equal Exactly (Vector)',
    description: 'Whether A and B differ at all.',
    unreal: 'NotEqualExactly_VectorVector',
    symbol: '!==',
    a: vector,
    result: bool,
    run: (a, b) => !sameVector(a, b),
  }),
  pure('Vector.IsZero', {
    title: 'Vector Is Zero',
    description: 'Whether every axis is exactly 0.',
    unreal: 'Vector_IsZero',
    inputs: [A],
    output: bool(),
    run: (a) => sameVector(a, ZERO_VECTOR),
  }),
  pure('Vector.IsNearlyZero', {
    title: 'Vector Is Nearly Zero',
    description: 'Whether every axis is within Tolerance of 0.',
    unreal: 'Vector_IsNearlyZero',
    inputs: [A, TOLERANCE],
    output: bool(),
    run: (a, tolerance) => largestAbsolute(a) <= tolerance,
  }),
  pure('Vector.IsUnit', {
    title: 'Is Unit (Vector)',
    description: 'Whether the squared length is within the tolerance of 1.',
    keywords: 'normalized',
    unreal: ['Vector_IsUnit', 'Vector_IsNormal'],
    inputs: [A, float('SquaredLengthTolerance', KINDA_SMALL_NUMBER)],
    output: bool(),
    run: (a, tolerance) => isNear(dot(a, a), 1, tolerance),
  }),
  pure('Vector.IsUniform', {
    title: 'Is Uniform (Vector)',
    description: 'Whether X, Y and Z are within Tolerance of each other.',
    unreal: 'Vector_IsUniform',
    inputs: [A, TOLERANCE],
    output: bool(),
    run: ({ X, Y, Z }, tolerance) => Math.max(X, Y, Z) - Math.min(X, Y, Z) <= tolerance,
  }),
  pure('Vector.IsNaN', {
    title: 'Vector Is NaN',
    description: 'Whether any axis is infinite or not a number.',
    unreal: 'Vector_IsNAN',
    inputs: [A],
    output: bool(),
    run: (a) => !isFiniteVector(a),
  }),
];

const squared2D = ({ X, Y }: Vector): number => X * X + Y * Y;
const POINTS = [vector('V1'), vector('V2')] as const;

export const measures = [
  pure('Vector.LengthXY', {
    title: 'Vector Length XY',
    description: 'How long a vector is, leaving out its height.',
    keywords: 'size speed 2d',
    unreal: 'VSizeXY',
    inputs: [A],
    output: float(),
    run: (a) => Math.sqrt(squared2D(a)),
  }),
  pure('Vector.LengthXYSquared', {
    title: 'Vector Length XY Squared',
    description: 'The square of the length, leaving out the height.',
    unreal: 'VSizeXYSquared',
    inputs: [A],
    output: float(),
    run: squared2D,
  }),
  pure('Vector.Distance2D', {
    title: 'Distance 2D (Vector)',
    description: 'How far apart two points are, seen from above.',
    unreal: 'Vector_Distance2D',
    inputs: POINTS,
    output: float(),
    run: (a, b) => distance(flattenVector(a), flattenVector(b)),
  }),
  pure('Vector.Distance2DSquared', {
    title: 'Distance 2D Squared (Vector)',
    description: 'The square of the distance seen from above.',
    unreal: 'Vector_Distance2DSquared',
    inputs: POINTS,
    output: float(),
    run: (a, b) => squared2D(subtractVectors(a, b)),
  }),
  operator('Vector.AngleBetween', {
    title: 'Angle Between Vectors',
    description: 'The angle between two directions in degrees, from 0 to 180.',
    a: vector,
    result: float,
    run: angleBetween,
  }),
  operator('Vector.CosineAngle2D', {
    title: 'Cosine Angle 2D',
    description: 'The cosine of the angle between two directions, seen from above.',
    unreal: 'Vector_CosineAngle2D',
    a: vector,
    result: float,
    run: (a, b) => dot(normalizeVector(flattenVector(a)), normalizeVector(flattenVector(b))),
  }),
  pure('Vector.HeadingAngle', {
    description: 'The angle in radians from the X axis to a direction, seen from above.',
    unreal: 'Vector_HeadingAngle',
    inputs: [A],
    output: float(),
    run: ({ X, Y }) => Math.atan2(Y + 0, X + 0),
  }),
  pure('Vector.GetYawPitch', {
    title: 'Get Yaw Pitch from Vector',
    description: 'The yaw and pitch of a direction, in degrees.',
    keywords: 'azimuth elevation',
    unreal: 'GetYawPitchFromVector',
    inputs: [vector('InVec')],
    outputs: [float('Yaw'), float('Pitch')],
    run(direction) {
      const { Yaw, Pitch } = rotatorFromDirection(direction);
      return [Yaw, Pitch];
    },
  }),
];

const EXTREMES = [
  ['Min', 'smallest', Math.min],
  ['Max', 'largest', Math.max],
] as const;

export const components = [
  ...EXTREMES.flatMap(([name, word, pick]) => [
    pure(`Vector.Get${name}Element`, {
      description: `The ${word} of X, Y and Z.`,
      unreal: `Get${name}Element`,
      inputs: [A],
      output: float(),
      run: ({ X, Y, Z }) => pick(X, Y, Z),
    }),
    pure(`Vector.GetAbs${name}`, {
      description: `The ${word} of X, Y and Z without their signs.`,
      unreal: `Vector_GetAbs${name}`,
      inputs: [A],
      output: float(),
      run: ({ X, Y, Z }) => pick(...[X, Y, Z].map(Math.abs)),
    }),
    operator(`Vector.Component${name}`, {
      description: `The ${word} value on each axis.`,
      unreal: `Vector_Component${name}`,
      a: vector,
      run: (a, b) => mapVector(a, (value, axis) => pick(value, b[axis])),
    }),
  ]),
  pure('Vector.Negate', {
    title: 'Negate Vector',
    description: 'The opposite vector.',
    keywords: '- minus invert reverse',
    unreal: 'NegateVector',
    inputs: [A],
    output: vector(),
    run: negateVector,
  }),
  pure('Vector.Abs', {
    title: 'Absolute (Vector)',
    description: 'Each axis without its sign.',
    unreal: 'Vector_GetAbs',
    inputs: [A],
    output: vector(),
    run: (a) => mapVector(a, (value) => Math.abs(value)),
  }),
  pure('Vector.Sign', {
    title: 'Get Sign Vector',
    description: '-1 on each axis that is negative, and 1 on the others.',
    unreal: 'Vector_GetSignVector',
    inputs: [A],
    output: vector(),
    run: (a) => mapVector(a, (value) => (value < 0 ? -1 : 1)),
  }),
  pure('Vector.Reciprocal', {
    title: 'Reciprocal (Vector)',
    description: 'One over each axis. An axis of 0 stays 0.',
    keywords: 'inverse scale',
    unreal: 'Vector_Reciprocal',
    inputs: [A],
    output: vector(),
    run: (a) => mapVector(a, (value) => (value === 0 ? 0 : 1 / value)),
  }),
  pure('Vector.SnapToGrid', {
    title: 'Vector Snapped to Grid',
    description: 'The nearest multiple of the grid size on each axis.',
    unreal: 'Vector_SnappedToGrid',
    inputs: [vector('InVect'), float('InGridSize')],
    output: vector(),
    run: (a, grid) => mapVector(a, (value) => snapToGrid(value, grid)),
  }),
  pure('Vector.BoundedToBox', {
    description: 'Keeps each axis between those of two corners.',
    keywords: 'clamp',
    unreal: 'Vector_BoundedToBox',
    inputs: [vector('InVect'), vector('InBoxMin'), vector('InBoxMax')],
    output: vector(),
    run: (a, min, max) => mapVector(a, (value, axis) => clamp(value, min[axis], max[axis])),
  }),
  pure('Vector.BoundedToCube', {
    description: 'Keeps each axis within a radius of 0.',
    keywords: 'clamp',
    unreal: 'Vector_BoundedToCube',
    inputs: [vector('InVect'), float('InRadius')],
    output: vector(),
    run: (a, radius) => mapVector(a, (value) => clamp(value, -radius, radius)),
  }),
  pure('Vector.Average', {
    title: 'Get Vector Array Average',
    description: 'The middle of some points. An empty array gives zero.',
    keywords: 'center mean',
    unreal: 'GetVectorArrayAverage',
    inputs: [arrayOf(vector)('Vectors')],
    output: vector(),
    run(points, call) {
      call.spend(points.length);
      return scaleVector(points.reduce(addVectors, ZERO_VECTOR), 1 / Math.max(points.length, 1));
    },
  }),
];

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
