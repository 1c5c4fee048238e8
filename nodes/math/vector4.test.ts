import { expect, test } from 'vitest';
import { node, outputsOf } from '../testing.ts';
import { testKnownValues } from './known-values.ts';
import * as vector4Nodes from './vector4.ts';

const v = (X, Y, Z, W) => ({ X, Y, Z, W });
const [A, B] = [v(1, 2, 2, 4), v(2, 4, 8, 16)];

testKnownValues(
  [vector4Nodes],
  [
    ['Vector4.Add', [A, B], v(3, 6, 10, 20)],
    ['Vector4.Subtract', [B, A], v(1, 2, 6, 12)],
    ['Vector4.Multiply', [A, B], v(2, 8, 16, 64)],
    ['Vector4.Divide', [B, A], v(2, 2, 4, 4)],
    ['Vector4.AddFloat', [A, 2], v(3, 4, 4, 6)],
    ['Vector4.SubtractFloat', [A, 1], v(0, 1, 1, 3)],
    ['Vector4.MultiplyFloat', [A, 2], v(2, 4, 4, 8)],
    ['Vector4.DivideFloat', [B, 2], v(1, 2, 4, 8)],
    ['Vector4.Equal', [A, { ...A, W: 4.00001 }], true],
    ['Vector4.NotEqual', [A, { ...A, W: 5 }], true],
    ['Vector4.Dot', [A, B], 90],
    ['Vector4.Length', [A], 5],
    ['Vector4.Negate', [A], v(-1, -2, -2, -4)],
    ['Vector4.Normalize', [A], v(0.2, 0.4, 0.4, 0.8)],
    ['Vector4.Normalize', [], v(0, 0, 0, 0)],
    ['Vector4.Lerp', [A, B, 0.5], v(1.5, 3, 5, 10)],
  ],
);

test('a vector4 is made, written and broken', () => {
  const made = node('Struct.Make', B, { struct: 'vector4' });
  expect(outputsOf(node('String.From', { Value: made })).outputs.ReturnValue).toBe('X=2.000 Y=4.000 Z=8.000 W=16.000');
  expect(outputsOf(node('Struct.Break', { Struct: made }, { struct: 'vector4' })).outputs).toEqual(B);
});
