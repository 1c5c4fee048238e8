import { expect, test } from 'vitest';
import { evaluate, node, outputsOf } from '../testing.ts';

const v = (X, Y, Z) => ({ X, Y, Z });

test.each([
  ['Int.Subtract', { A: -2147483648, B: 1 }, 2147483647],
  ['Int.Divide', { A: -2147483648, B: -1 }, -2147483648],
  ['Int.Divide', { A: -1, B: 2 }, 0],
  ['Int.Modulo', { A: -4, B: 2 }, 0],
  ['Float.Subtract', { A: 1, B: 0.25 }, 0.75],
  ['Int.LessEqual', { A: 2, B: 2 }, true],
  ['Int.GreaterEqual', { A: 1, B: 2 }, false],
  ['Float.NotEqual', { A: 1, B: 1.5 }, true],
  ['Bool.And', { A: true, B: false }, false],
  ['Bool.Or', { A: true, B: false }, true],
  ['Bool.Not', { A: true }, false],
  ['Bool.Equal', {}, true],
  ['Vector.Add', { A: v(1, 2, 3), B: v(10, 20, 30) }, v(11, 22, 33)],
  ['Vector.SubtractFloat', { A: v(1, 2, 3), B: 1 }, v(0, 1, 2)],
  ['Vector.Multiply', { A: v(1, 2, 3), B: v(2, 3, 4) }, v(2, 6, 12)],
  ['Vector.DivideFloat', { A: v(2, 4, 6), B: 2 }, v(1, 2, 3)],
  ['Vector.Dot', { A: v(1, 2, 3), B: v(4, 5, 6) }, 32],
  ['Vector.Cross', { A: v(1, 2, 3), B: v(4, 5, 6) }, v(-3, 6, -3)],
  ['Vector.Length', { A: v(2, 3, 6) }, 7],
  ['Vector.LengthSquared', { A: v(2, 3, 6) }, 49],
  ['Vector.Distance', { V1: v(1, 1, 1), V2: v(3, 4, 7) }, 7],
  ['Vector.DistanceSquared', { V1: v(1, 1, 1), V2: v(3, 4, 7) }, 49],
])('%s of %j is %j', (type, inputs, expected) => {
  expect(evaluate(type, inputs)).toEqual(expected);
});

test('Add Pin works from left to right', () => {
  expect(evaluate('Int.Subtract', { A: 10, B: 3, C: 2, D: 1 }, { count: 4 })).toBe(4);
  expect(evaluate('Int.Add', { A: 1, AB: 2 }, { count: 28 })).toBe(3);
});

test('an int flows into a float pin as it is', () => {
  expect(evaluate('Float.Divide', { A: node('Int.Add', { A: 1 }), B: 2 })).toBe(0.5);
});

test("a split pin's fields start from the whole pin's default, at any depth", () => {
  const parts = node('Struct.Break', { 'Struct.Scale.Y': 3 }, { struct: 'transform' }).splitPins({
    inputs: ['Struct', 'Struct.Scale'],
  });
  expect(outputsOf(parts).outputs.Scale).toEqual(v(1, 3, 1));
});
