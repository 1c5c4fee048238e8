import { expect, test } from 'vitest';
import { nextRandom, seedRandom } from './random.ts';

const draw = (state, count) => Array.from({ length: count }, () => nextRandom(state));

test('a copy of the state goes on as the original does, and another seed does not', () => {
  const state = seedRandom(7);
  const copy = structuredClone(state);
  const numbers = draw(state, 5);
  expect(draw(copy, 5)).toEqual(numbers);
  expect(draw(seedRandom(8), 5)).not.toEqual(numbers);
});

test('numbers spread evenly over [0, 1)', () => {
  const tenths = Array(10).fill(0);
  for (const number of draw(seedRandom(0), 20_000)) tenths[Math.floor(number * 10)]++;
  expect(tenths).toHaveLength(10);
  for (const count of tenths) expect(Math.abs(count - 2000)).toBeLessThan(150);
});
