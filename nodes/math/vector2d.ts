import { bool, float, vector2d } from '#runtime/declare/pins.ts';
import { RADIANS_PER_DEGREE } from '#runtime/math/angle.ts';
import { clamp, KINDA_SMALL_NUMBER, SMALL_NUMBER } from '#runtime/math/scalar.ts';
import type { Vector2D } from '#runtime/math/types.ts';
import { nearVectors, normalizeVector } from '#runtime/math/vector.ts';
import { mapVector2D, rotateVector2D, toVector, toVector2D } from '#runtime/math/vector2d.ts';
import { nodeGroup } from './node-group.ts';
import { componentWiseNodes, toleranceNodes } from './operator-families.ts';

const vectors = { ...nodeGroup('Math|Vector 2D'), domain: 'Vector2D', type: vector2d, suffix: 'Vector2DVector2D' };
const { pure, operator } = vectors;
const A = vector2d('A');
const POINTS = [vector2d('V1'), vector2d('V2')] as const;
const ZERO: Vector2D = { X: 0, Y: 0 };
const ONE: Vector2D = { X: 1, Y: 1 };

const near = (a: Vector2D, b: Vector2D, tolerance: number): boolean => nearVectors(toVector(a), toVector(b), tolerance);
const squaredDistance = (a: Vector2D, b: Vector2D): number => (a.X - b.X) ** 2 + (a.Y - b.Y) ** 2;
const formsWith = (suffix: string): Record<string, string> =>
  Object.fromEntries(['Add', 'Subtract', 'Multiply', 'Divide'].map((name) => [name, `${name}_Vector2D${suffix}`]));

export const operators = [
  ...componentWiseNodes(vectors, {
    title: 'Vector 2D',
    part: 'axis',
    ones: ONE,
    map: mapVector2D,
    withSame: formsWith('Vector2D'),
    withFloat: formsWith('Float'),
  }),
  ...toleranceNodes(vectors, 'within Error Tolerance of each other on both axes', near),
  operator('Vector2D.EqualExactly', {
    title: 'Equal Exactly (Vector 2D)',
    description: 'Whether A and B are exactly the same.',
    unreal: 'EqualExactly_Vector2DVector2D',
    symbol: '===',
    a: vector2d,
    result: bool,
    run: (a, b) => near(a, b, 0),
  }),
  operator('Vector2D.NotEqualExactly', {
    title: 'Not Equal Exactly (Vector 2D)',
    description: 'Whether A and B differ at all.',
    unreal: 'NotEqualExactly_Vector2DVector2D',
    symbol: '!==',
    a: vector2d,
    result: bool,
    run: (a, b) => !near(a, b, 0),
  }),
  operator('Vector2D.Dot', {
    title: 'Dot Product (2D)',
    description: 'For unit vectors, the cosine of the angle between them.',
    unreal: 'DotProduct2D',
    symbol: 'dot',
    a: vector2d,
    result: float,
    run: (a, b) => a.X * b.X + a.Y * b.Y,
  }),
  operator('Vector2D.Cross', {
    title: 'Cross Product (2D)',
    description: 'For unit vectors, the sine of the angle from A to B.',
    unreal: 'CrossProduct2D',
    symbol: 'cross',
    a: vector2d,
    result: float,
    run: (a, b) => a.X * b.Y - a.Y * b.X,
  }),
];

export const functions = [
  pure('Vector2D.Zero', {
    title: 'Vector 2D Zero',
    description: 'The vector (0, 0).',
    unreal: 'Vector2D_Zero',
    output: vector2d(),
    run: () => ZERO,
  }),
  pure('Vector2D.One', {
    title: 'Vector 2D One',
    description: 'The vector (1, 1).',
    unreal: 'Vector2D_One',
    output: vector2d(),
    run: () => ONE,
  }),
  pure('Vector2D.Length', {
    title: 'Vector 2D Length',
    description: 'How long a vector is.',
    keywords: 'size magnitude',
    unreal: 'VSize2D',
    inputs: [A],
    output: float(),
    run: (a) => Math.sqrt(squaredDistance(a, ZERO)),
  }),
  pure('Vector2D.LengthSquared', {
    title: 'Vector 2D Length Squared',
    description: "The square of a vector's length.",
    unreal: 'VSize2DSquared',
    inputs: [A],
    output: float(),
    run: (a) => squaredDistance(a, ZERO),
  }),
  pure('Vector2D.Distance', {
    title: 'Distance 2D',
    description: 'How far apart two points are.',
    unreal: 'Distance2D',
    inputs: POINTS,
    output: float(),
    run: (a, b) => Math.sqrt(squaredDistance(a, b)),
  }),
  pure('Vector2D.DistanceSquared', {
    title: 'Distance Squared 2D',
    description: 'The square of the distance between two points.',
    unreal: 'DistanceSquared2D',
    inputs: POINTS,
    output: float(),
    run: squaredDistance,
  }),
  pure('Vector2D.Normalize', {
    title: 'Normalize 2D',
    description: 'The same direction with length 1. A squared length under Tolerance gives zero.',
    keywords: 'unit safe normal',
    unreal: ['Normal2D', 'NormalSafe2D'],
    inputs: [A, float('Tolerance', SMALL_NUMBER)],
    output: vector2d(),
    run: (a, tolerance) => toVector2D(normalizeVector(toVector(a), tolerance)),
  }),
  pure('Vector2D.Negate', {
    title: 'Negated 2D',
    description: 'The opposite vector.',
    keywords: '- minus',
    unreal: 'Negated2D',
    inputs: [A],
    output: vector2d(),
    run: (a) => mapVector2D(a, (value) => 0 - value),
  }),
  pure('Vector2D.Abs', {
    title: 'Get Abs 2D',
    description: 'Each axis without its sign.',
    unreal: 'GetAbs2D',
    inputs: [A],
    output: vector2d(),
    run: (a) => mapVector2D(a, (value) => Math.abs(value)),
  }),
  pure('Vector2D.GetMin', {
    title: 'Get Min 2D',
    description: 'The smaller of X and Y.',
    unreal: 'GetMin2D',
    inputs: [A],
    output: float(),
    run: ({ X, Y }) => Math.min(X, Y),
  }),
  pure('Vector2D.GetMax', {
    title: 'Get Max 2D',
    description: 'The larger of X and Y.',
    unreal: 'GetMax2D',
    inputs: [A],
    output: float(),
    run: ({ X, Y }) => Math.max(X, Y),
  }),
  pure('Vector2D.ClampAxes', {
    title: 'Clamp Axes 2D',
    description: 'Keeps X and Y between two values.',
    unreal: 'ClampAxes2D',
    inputs: [A, float('MinAxisVal'), float('MaxAxisVal')],
    output: vector2d(),
    run: (a, min, max) => mapVector2D(a, (value) => clamp(value, min, max)),
  }),
  pure('Vector2D.Rotate', {
    title: 'Get Rotated 2D',
    description: 'Turns a vector by an angle in degrees, from X towards Y.',
    unreal: 'GetRotated2D',
    inputs: [A, float('AngleDeg')],
    output: vector2d(),
    run: (a, angle) => rotateVector2D(a, angle * RADIANS_PER_DEGREE),
  }),
  pure('Vector2D.IsZero', {
    title: 'Is Zero 2D',
    description: 'Whether X and Y are exactly 0.',
    unreal: 'IsZero2D',
    inputs: [A],
    output: bool(),
    run: (a) => near(a, ZERO, 0),
  }),
  pure('Vector2D.IsNearlyZero', {
    title: 'Is Nearly Zero 2D',
    description: 'Whether X and Y are within Tolerance of 0.',
    unreal: 'IsNearlyZero2D',
    inputs: [A, float('Tolerance', KINDA_SMALL_NUMBER)],
    output: bool(),
    run: (a, tolerance) => near(a, ZERO, tolerance),
  }),
];
