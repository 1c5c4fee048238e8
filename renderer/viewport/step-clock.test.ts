import { expect, test } from 'vitest';
import { MAX_STEPS_PER_FRAME, StepClock } from './step-clock.ts';

test.each([30, 60, 144])('a screen of %i Hz gets 60 steps a second', (rate) => {
  const clock = new StepClock();
  let steps = 0;
  for (let frame = 0; frame <= 10 * rate; frame++) steps += clock.advanceTo((1000 * frame) / rate);
  expect(steps + clock.alpha).toBeCloseTo(600);
});

test('a stall is not made up for, and a pause does not count', () => {
  const clock = new StepClock();
  clock.advanceTo(0);
  expect(clock.advanceTo(60_000)).toBe(MAX_STEPS_PER_FRAME);
  expect(clock.advanceTo(60_020)).toBe(1);
  clock.suspend();
  expect(clock.advanceTo(90_000)).toBe(0);
});
