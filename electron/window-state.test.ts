import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '#host/testing/scratch-folder.ts';
import { nextWindowState } from './window-state.ts';

const MAIN = { x: 0, y: 0, width: 1920, height: 1040 };
const LEFT = { x: -1280, y: 100, width: 1280, height: 720 };
const ON_LEFT = { x: -1200, y: 120, width: 1000, height: 650 };
const remembered = (bounds) => JSON.stringify({ bounds, maximized: false });

test.each([
  ['stays on a second screen', remembered(ON_LEFT), [MAIN, LEFT], 0, ON_LEFT],
  ['stands beside an open one', remembered(ON_LEFT), [MAIN, LEFT], 1, { ...ON_LEFT, x: -1172, y: 148 }],
  ['comes to the main screen when its own is gone', remembered(ON_LEFT), [MAIN], 0, { ...ON_LEFT, x: 460, y: 195 }],
  ['starts afresh from a damaged record', '{"bounds":', [MAIN], 0, { x: 240, y: 70, width: 1440, height: 900 }],
])('a window %s', (_, record, screens, open, bounds) => {
  expect(nextWindowState(scratchFolder({ 'window.json': record }), screens, open).bounds).toEqual(bounds);
});

test('wherever it was, a window lies wholly on one present screen', () => {
  const folder = scratchFolder();
  const [place, size] = [fc.integer({ min: -4000, max: 4000 }), fc.integer({ min: 1, max: 4000 })];
  const holds = (screen, { x, y, width, height }) =>
    x >= screen.x && y >= screen.y && x + width <= screen.x + screen.width && y + height <= screen.y + screen.height;
  const property = fc.property(
    fc.record({ x: place, y: place, width: size, height: size }),
    fc.nat(30),
    (was, open) => {
      writeFileSync(join(folder, 'window.json'), remembered(was));
      const { bounds } = nextWindowState(folder, [MAIN, LEFT], open);
      return holds(MAIN, bounds) || holds(LEFT, bounds);
    },
  );
  fc.assert(property, { seed: 1 });
});
