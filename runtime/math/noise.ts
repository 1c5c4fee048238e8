import { randomAt } from './random.ts';
import { lerp } from './scalar.ts';

/** Gradient noise between -1 and 1: smooth, 0 at whole numbers, and the same in every run. */
export function perlinNoise(x: number): number {
  const cell = Math.floor(x);
  const t = x - cell;
  const slopeAt = (corner: number): number => 4 * randomAt(0, corner) - 2;
  return lerp(slopeAt(cell) * t, slopeAt(cell + 1) * (t - 1), t ** 3 * (t * (6 * t - 15) + 10)) + 0;
}
