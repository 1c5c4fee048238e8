import { expect, test } from 'vitest';
import { evaluateKeys } from './keys.ts';

const ramp = (first, last = {}) => [
  { time: 1, value: 10, ...first },
  { time: 3, value: 30, ...last },
];

test.each([
  ['constant', [10, 10, 10, 10, 30, 30]],
  ['linear', [10, 10, 15, 20, 30, 30]],
  ['cubic', [10, 10, 13.125, 20, 30, 30]],
])('%s keys hold their values beyond the ends', (interp, values) => {
  expect([0, 1, 1.5, 2, 3, 4].map((time) => evaluateKeys(ramp({ interp }), time))).toEqual(values);
});

test('tangents are slopes, so those of the chord give a straight line', () => {
  expect(evaluateKeys(ramp({ interp: 'cubic', leave: 10 }, { arrive: 10 }), 1.5)).toBe(15);
});

test('automatic tangents do not overshoot a peak', () => {
  const keys = [0, 10, 9].map((value, time) => ({ time, value, interp: 'cubic' }));
  expect(Math.max(...Array.from({ length: 201 }, (_, i) => evaluateKeys(keys, i / 100)))).toBe(10);
});

test('no keys give the empty value', () => expect(evaluateKeys([], 1, 7)).toBe(7));
