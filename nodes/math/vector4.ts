import { float, vector4 } from '#runtime/declare/pins.ts';
import { dotQuats as dot } from '#runtime/math/quat.ts';
import { SMALL_NUMBER } from '#runtime/math/scalar.ts';
import type { Vector4 } from '#runtime/math/types.ts';
import { lerpVector4s, mapVector4, ZERO_VECTOR4 } from '#runtime/math/vector4.ts';
import { LERP } from './interpolation.ts';
import { nodeGroup } from './node-group.ts';
import { componentWiseNodes, toleranceNodes } from './operator-families.ts';

const vectors = { ...nodeGroup('Math|Vector 4'), domain: 'Vector4', type: vector4, suffix: 'Vector4Vector4' };
const { pure, operator } = vectors;
const A = vector4('A');

const near = (a: Vector4, b: Vector4, tolerance: number): boolean =>
  (['X', 'Y', 'Z', 'W'] as const).every((axis) => Math.abs(a[axis] - b[axis]) <= tolerance);

export const operators = [
  ...componentWiseNodes(vectors, {
    title: 'Vector 4',
    part: 'axis',
    ones: { X: 1, Y: 1, Z: 1, W: 1 },
    map: mapVector4,
    withSame: {
      Add: 'Add_Vector4Vector4',
      Subtract: 'Subtract_Vector4Vector4',
      Multiply: 'Multiply_Vector4Vector4',
      Divide: 'Divide_Vector4Vector4',
    },
    withFloat: { Add: [], Subtract: [], Multiply: [], Divide: [] },
  }),
  ...toleranceNodes(vectors, 'within Error Tolerance of each other on all four axes', near),
  operator('Vector4.Dot', {
    title: 'Dot Product (Vector 4)',
    description: 'The sum of the products of the four axes.',
    unreal: 'Vector4_DotProduct',
    symbol: 'dot',
    a: vector4,
    result: float,
    run: dot,
  }),
];

export const functions = [
  pure('Vector4.Length', {
    title: 'Vector 4 Length',
    description: 'How long a vector is, over all four axes.',
    keywords: 'size magnitude',
    unreal: 'Vector4_Size',
    inputs: [A],
    output: float(),
    run: (a) => Math.sqrt(dot(a, a)),
  }),
  pure('Vector4.Negate', {
    title: 'Negated (Vector 4)',
    description: 'The opposite vector.',
    keywords: '- minus',
    unreal: 'Vector4_Negated',
    inputs: [A],
    output: vector4(),
    run: (a) => mapVector4(a, (value) => 0 - value),
  }),
  pure('Vector4.Normalize', {
    title: 'Normalize (Vector 4)',
    description: 'The same direction with length 1. A squared length under Tolerance gives zero.',
    keywords: 'unit safe normal',
    inputs: [A, float('Tolerance', SMALL_NUMBER)],
    output: vector4(),
    run(a, tolerance) {
      const square = dot(a, a);
      return square > Math.max(tolerance, 0) ? mapVector4(a, (value) => value / Math.sqrt(square)) : ZERO_VECTOR4;
    },
  }),
  pure('Vector4.Lerp', {
    ...LERP,
    title: 'Lerp (Vector 4)',
    inputs: [A, vector4('B'), float('Alpha')],
    output: vector4(),
    run: lerpVector4s,
  }),
];
