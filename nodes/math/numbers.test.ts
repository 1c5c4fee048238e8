import { expect, test } from 'vitest';
import * as conversions from '../convert/math-values.ts';
import { evaluate, node } from '../testing.ts';
import * as floats from './float.ts';
import * as integers from './integer.ts';
import { about, r, testKnownValues, v, type Row } from './known-values.ts';
import * as literals from './literals.ts';
import * as ordering from './ordering.ts';
import * as trigonometry from './trigonometry.ts';

const [MIN_INT, MAX_INT64] = [-(2 ** 31), '9223372036854775807'];
const { PI, SQRT1_2 } = Math;
const place = (Location, Rotation = r(0, 0, 0)) => ({ Location, Rotation, Scale: v(1, 1, 1) });

const roundings = Object.entries({
  Round: [-2, -2, 3, 0],
  Truncate: [-1, -2, 2, 0],
  Floor: [-2, -3, 2, -1],
  Ceil: [-1, -2, 3, 0],
}).flatMap(([name, results]) =>
  [-1.6, -2.5, 2.5, -0.2].flatMap((a, i): Row[] => [
    [`Float.${name}`, [a], results[i]],
    [`Float.${name}64`, [a], BigInt(results[i])],
  ]),
);

const comparisons = Object.entries({
  Less: '100',
  LessEqual: '110',
  Greater: '001',
  GreaterEqual: '011',
  Equal: '010',
  NotEqual: '101',
}).flatMap(([name, results]) =>
  ['Byte', 'Int64'].flatMap((domain) =>
    [1, 2, 3].map((a, i): Row => [`${domain}.${name}`, [a, 2], results[i] === '1']),
  ),
);

const orderings = Object.entries({ Byte: Number, Int: Number, Int64: BigInt, Float: Number }).flatMap(
  ([domain, as]): Row[] => [
    [`${domain}.Min`, [3, 2], as(2)],
    [`${domain}.Max`, [3, 2], as(3)],
    [`${domain}.MinOfArray`, [[4, 1, 9, 1]], [1, as(1)]],
    [`${domain}.MaxOfArray`, [[4, 9, 9]], [1, as(9)]],
    [`${domain}.MaxOfArray`, [[]], [-1, as(0)]],
    [`${domain}.InRange`, [5, 1, 5], true],
    [`${domain}.InRange`, [5, 1, 5, true, false], false],
    [`${domain}.InRange`, [1, 1, 5, false], false],
  ],
);

const angles = Object.entries({ '': PI / 180, Degrees: 1 }).flatMap(([unit, degree]): Row[] => [
  [`Float.Sin${unit}`, [30 * degree], about(0.5)],
  [`Float.Cos${unit}`, [60 * degree], about(0.5)],
  [`Float.Tan${unit}`, [45 * degree], about(1)],
  [`Float.Asin${unit}`, [0.5], about(30 * degree)],
  [`Float.Asin${unit}`, [7], about(90 * degree)],
  [`Float.Acos${unit}`, [0.5], about(60 * degree)],
  [`Float.Atan${unit}`, [1], about(45 * degree)],
  [`Float.Atan2${unit}`, [1, -1], about(135 * degree)],
]);

const selects = Object.entries({
  Int: [1, 2],
  Float: [1.5, 2],
  String: ['a', 'b'],
  Name: ['a', 'b'],
  Text: ['a', 'b'],
  Vector: [v(1, 2, 3), v(0, 0, 0)],
  Rotator: [r(1, 2, 3), r(0, 0, 0)],
  Transform: [place(v(1, 2, 3)), place(v(0, 0, 0))],
  Color: [
    { R: 1, G: 0, B: 0, A: 1 },
    { R: 0, G: 1, B: 0, A: 1 },
  ],
  Class: ['Actor', null],
}).flatMap(([domain, [a, b]]): Row[] => [
  [`${domain}.Select`, [a, b, true], a],
  [`${domain}.Select`, [a, b, false], b],
]);

const madeLiterals = Object.entries({
  Bool: true,
  Byte: 7,
  Int: -7,
  Float: 0.5,
  String: 'a',
  Name: 'b',
  Text: 'c',
}).map(([domain, value]): Row => [`${domain}.MakeLiteral`, [value], value]);

testKnownValues(
  [floats, integers, ordering, trigonometry, literals, conversions],
  [
    ...roundings,
    ...comparisons,
    ...orderings,
    ...angles,
    ...selects,
    ...madeLiterals,
    ['Int64.MakeLiteral', [MAX_INT64], 2n ** 63n - 1n],
    ['Object.Select', [node('Object.Self'), null, true], expect.objectContaining({ name: 'Test' })],
    ['Object.Select', [node('Object.Self'), null, false], null],
    ['Float.Round', [2 ** 31], MIN_INT],
    ['Float.Round', [node('Float.Exp', { A: 1000 })], 0],
    ['Float.Round64', [node('Float.Exp', { A: 1000 })], 0n],
    ['Float.Abs', [-2.5], 2.5],
    ['Float.Negate', [2], -2],
    ['Float.Negate', [0], 0],
    ['Float.Sign', [-3], -1],
    ['Float.Fraction', [-1.25], -0.25],
    ['Float.Square', [-3], 9],
    ['Float.Sqrt', [9], 3],
    ['Float.Sqrt', [-1], 0, 'no square root'],
    ['Float.Power', [-2, 3], -8],
    ['Float.Power', [-2, 0.5], 0, 'cannot be raised'],
    ['Float.Power', [0, -1], 0, 'cannot be raised'],
    ['Float.Exp', [1], about(Math.E)],
    ['Float.Loge', [Math.E], 1],
    ['Float.Loge', [0], 0, 'no logarithm'],
    ['Float.Log', [1000], 3],
    ['Float.Log', [81, 3], about(4)],
    ['Float.Log', [8, 1], 0, 'base'],
    ['Float.Hypotenuse', [3, 4], 5],
    ['Float.MultiplyByPi', [2], 2 * PI],
    ['Float.Modulo', [-7.5, 2], -1.5],
    ['Float.Modulo', [1, 0], 0, 'zero'],
    ['Float.SafeDivide', [1, 0], 0],
    ['Float.SafeDivide', [1, 4], 0.25],
    ['Float.DivideWithRemainder', [-7.5, 2], [-1.5, -3]],
    ['Float.DivideWithRemainder', [1, 0], [0, 0], 'zero'],
    ['Float.Clamp', [5], 1],
    ['Float.Clamp', [-5, -2, 2], -2],
    ['Float.Wrap', [370, 0, 360], 10],
    ['Float.Wrap', [-730, 0, 360], 350],
    ['Float.Wrap', [360, 0, 360], 360],
    ['Float.Lerp', [10, 20, 1.5], 25],
    ['Float.NormalizeToRange', [15, 10, 30], 0.25],
    ['Float.MapRangeUnclamped', [20, 0, 10, 0, 100], 200],
    ['Float.MapRangeClamped', [20, 0, 10, 0, 100], 100],
    ['Float.MapRangeClamped', [2, 10, 0, 0, 100], 80],
    ['Float.MapRangeClamped', [5, 5, 5, 1, 2], 2],
    ['Float.MapRangeClamped', [4, 5, 5, 1, 2], 1],
    ['Float.SmoothStep', [0, 4, 1], 0.15625],
    ['Float.SnapToGrid', [26, 10], 30],
    ['Float.SnapToGrid', [26, 0], 26],
    ['Float.NearlyEqual', [1, 1.0000001], true],
    ['Float.NearlyEqual', [1, 1.1], false],
    ['Float.MakePulsatingValue', [0.25, 2], about(0)],
    ['Float.Pi', [], PI],
    ['Float.Tau', [], 2 * PI],
    ['Float.DegreesToRadians', [180], PI],
    ['Float.RadiansToDegrees', [PI], 180],
    ['Float.ClampAngle', [100, -45, 45], 45],
    ['Float.ClampAngle', [350, -45, 45], -10],
    ['Float.ClampAngle', [-10, 170, -170], -170],
    ['Rotator.ClampAxis', [-90], 270],
    ['Rotator.NormalizeAxis', [270], -90],
    ['Rotator.NormalizeAxis', [-180], 180],
    ...[
      [90, 64],
      [-90, 192],
      [360, 0],
      [359.999, 0],
    ].flatMap(([angle, step]): Row[] => [
      ['Rotator.CompressAxisToByte', [angle], step],
      ['Rotator.CompressAxisToShort', [angle], step * 256],
    ]),
    ['Rotator.DecompressAxisFromByte', [192], 270],
    ['Rotator.DecompressAxisFromShort', [16384], 90],
    ['Bool.Xor', [true, false], true],
    ['Bool.Xor', [true, true], false],
    ['Bool.Nand', [true, false], true],
    ['Bool.Nand', [true, true], false],
    ['Bool.Nor', [true, false], false],
    ['Bool.Nor', [false, false], true],
    ['Byte.Add', [200, 100], 44],
    ['Byte.Subtract', [1, 2], 255],
    ['Byte.Multiply', [16, 17], 16],
    ['Byte.Divide', [7, 2], 3],
    ['Byte.Divide', [7, 0], 0, 'zero'],
    ['Byte.Modulo', [7, 4], 3],
    ['Int64.Add', [MAX_INT64, 1], -(2n ** 63n)],
    ['Int64.Subtract', [1, 3], -2n],
    ['Int64.Multiply', [2 ** 32, 2 ** 30], 2n ** 62n],
    ['Int64.Divide', [-7, 2], -3n],
    ['Int64.Modulo', [-7, 2], -1n],
    ['Int64.Modulo', [1, 0], 0n, 'zero'],
    ...Object.entries({ And: 8, Or: 14, Xor: 6 }).flatMap(([name, bits]): Row[] => [
      [`Int.Bitwise${name}`, [12, 10], bits],
      [`Int64.Bitwise${name}`, [12, 10], BigInt(bits)],
    ]),
    ['Int.BitwiseNot', [0], -1],
    ['Int64.BitwiseNot', [5], -6n],
    ['Int.ShiftLeft', [1, 31], MIN_INT],
    ['Int.ShiftLeft', [1, 32], 0],
    ['Int.ShiftRight', [-8, 1], -4],
    ['Int.ShiftRight', [8, 32], 0],
    ['Int.Abs', [-4], 4],
    ['Int.Abs', [MIN_INT], MIN_INT],
    ['Int.Negate', [0], 0],
    ['Int.Negate', [4], -4],
    ['Int.Sign', [-9], -1],
    ['Int.Clamp', [9, 0, 5], 5],
    ['Int.Wrap', [12, 0, 10], 2],
    ['Int.MultiplyFloat', [3, 0.5], 1.5],
    ['Int64.Abs', [-4], 4n],
    ['Int64.Sign', [-9], -1n],
    ['Int64.Clamp', [9, 0, 5], 5n],
    ['Bool.ToByte', [true], 1],
    ['Bool.ToInt', [true], 1],
    ['Bool.ToFloat', [true], 1],
    ['Byte.ToInt', [200], 200],
    ['Byte.ToInt64', [200], 200n],
    ['Byte.ToFloat', [200], 200],
    ['Int.ToBool', [-3], true],
    ['Int.ToBool', [0], false],
    ['Int.ToByte', [-1], 255],
    ['Int.ToInt64', [-3], -3n],
    ['Int.ToFloat', [-3], -3],
    ['Int64.ToByte', [257], 1],
    ['Int64.ToInt', [2 ** 31], MIN_INT],
    ['Int64.ToFloat', [2 ** 40], 2 ** 40],
    ['Float.ToInt64', [-1e12 - 0.5], -(10n ** 12n)],
    ['Int.ToVector', [2], v(2, 2, 2)],
    ['Float.ToVector', [0.5], v(0.5, 0.5, 0.5)],
    ['Float.ToVector2D', [2], { X: 2, Y: 2 }],
    ['Float.ToColor', [0.5], { R: 0.5, G: 0.5, B: 0.5, A: 1 }],
    ['Vector.ToVector2D', [v(1, 2, 3)], { X: 1, Y: 2 }],
    ['Vector2D.ToVector', [{ X: 1, Y: 2 }, 3], v(1, 2, 3)],
    ['Vector.ToColor', [v(1, 2, 3)], { R: 1, G: 2, B: 3, A: 1 }],
    ['Color.ToVector', [{ R: 1, G: 2, B: 3 }], v(1, 2, 3)],
    ['Vector.ToTransform', [v(1, 2, 3)], place(v(1, 2, 3))],
    ['Rotator.ToTransform', [r(1, 2, 3)], place(v(0, 0, 0), r(1, 2, 3))],
    ['Vector.ToQuat', [v(0, 5, 0)], { X: 0, Y: 0, Z: SQRT1_2, W: SQRT1_2 }],
    ['Vector.ToRotator', [v(0, 1, 1)], r(45, 90, 0)],
    ['Rotator.ToVector', [r(10, 20, 30)], v(0.92542, 0.33682, 0.17365)],
    ['Rotator.ToQuat', [r(10, 20, 30)], { X: -0.2393, Y: -0.12768, Z: 0.14488, W: 0.95155 }],
    ['Quat.ToRotator', [{ X: -3, W: 3 }], r(0, 0, 90)],
  ],
);

test('Add Pin gives Max more operands', () => {
  expect(evaluate('Float.Max', { A: 1, B: 2, C: 7, D: 3 }, { count: 4 })).toBe(7);
});
