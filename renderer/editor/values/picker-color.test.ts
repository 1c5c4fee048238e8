import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromHex, fromHsv, toHex, toHsv } from './picker-color.ts';

it('reads hex codes as sRGB, and stores linear light', () => {
  expect(fromHex('#FF8000', 0.5)).toEqual({ R: 1, G: 0.2159, B: 0, A: 0.5 });
  expect(fromHex('00000000', 1)?.A).toBe(0);
  expect(fromHex('orange', 1)).toBeUndefined();
});

it('keeps every hex code through the picker and back', () => {
  const property = fc.property(fc.nat(0xffffff), (number) => {
    const hex = `#${number.toString(16).padStart(6, '0').toUpperCase()}`;
    expect(toHex(fromHsv(toHsv(fromHex(hex, 1)!), 1))).toBe(hex);
  });
  fc.assert(property, { seed: 1 });
});
