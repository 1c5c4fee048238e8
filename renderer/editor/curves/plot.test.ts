import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fittedView, Plot } from './plot.ts';

test('a fitted view shows every key, with a handful of grid lines that snapping lands on', () => {
  const number = fc.double({ min: -1e12, max: 1e12, noNaN: true });
  fc.assert(
    fc.property(fc.array(fc.record({ time: number, value: number }), { maxLength: 4 }), (keys) => {
      const plot = new Plot(fittedView([keys]), 600, 300);
      for (const { x, y } of keys.map((key) => plot.pixelOf(key)))
        expect([x > 0 && x < 600, y > 0 && y < 300]).toEqual([true, true]);
      for (const axis of [plot.time, plot.value]) {
        expect(axis.gridLines.length).toBeLessThan(16);
        for (const line of axis.gridLines)
          expect(axis.toPixel(axis.round(line, true))).toBeCloseTo(axis.toPixel(line), 1);
      }
    }),
    { seed: 4, numRuns: 200 },
  );
});

test('zooming keeps what is under the pointer in place', () => {
  const plot = new Plot({ time: [0, 6], value: [0, 3] }, 600, 300);
  expect([plot.time.zoomed(200, 0.5), plot.value.zoomed(100, 0.5)]).toEqual([
    [1, 4],
    [1, 2.5],
  ]);
});
