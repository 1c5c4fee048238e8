import { encode } from 'jpeg-js';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { appIcon, icnsOf } from './app-icon.ts';

const [RED, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 0, 0],
];
const image = (width, pixels) => ({ width, height: pixels.length / width, data: Buffer.from(pixels.flat()) });
const pixelsOf = (png) => [...PNG.sync.read(png).data];

test('a wide picture is centred on a clear square', () => {
  const icon = appIcon(PNG.sync.write(image(3, [RED, RED, RED])));
  expect(pixelsOf(icon(3))).toEqual([CLEAR, RED, CLEAR].flatMap((row) => [row, row, row].flat()));
});

test('shrinking does not darken an edge', () => {
  expect(pixelsOf(appIcon(PNG.sync.write(image(2, [RED, CLEAR, RED, CLEAR])))(1))).toEqual([255, 0, 0, 127]);
});

test("a JPEG grows to each size of macOS's icon file", () => {
  const icns = icnsOf(appIcon(encode(image(1, [RED]), 100).data));
  expect([icns.toString('latin1', 0, 4), icns.readUInt32BE(4)]).toEqual(['icns', icns.length]);
  const sizes = {};
  for (let at = 8; at < icns.length; at += icns.readUInt32BE(at + 4)) {
    const { width, data } = PNG.sync.read(icns.subarray(at + 8, at + icns.readUInt32BE(at + 4)));
    sizes[icns.toString('latin1', at, at + 4)] = width;
    expect(data.at(-4)).toBeGreaterThan(250);
  }
  expect(sizes).toEqual({ ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512 });
});
