import { expect, it } from 'vitest';
import { library } from '#nodes/library.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { completeLiteral, sameLiteral, unusedLiteral } from './literal-editing.ts';

const { type } = buildSymbols({ format: 1, name: 'Game', assets: {} }, library);

it('spells out the fields that a literal leaves out, each with its own default', () => {
  expect(completeLiteral(type('transform'), { Scale: { X: 2 } })).toEqual({
    Location: { X: 0, Y: 0, Z: 0 },
    Rotation: { Roll: 0, Pitch: 0, Yaw: 0 },
    Scale: { X: 2, Y: 1, Z: 1 },
  });
  expect(sameLiteral(type('color'), { A: 1 }, undefined)).toBe(true);
});

it('keeps the parts of a damaged literal that fit', () => {
  expect(completeLiteral(type('vector[]'), [{ X: 'far', Y: 2 }, 7])).toEqual([
    { X: 0, Y: 2, Z: 0 },
    { X: 0, Y: 0, Z: 0 },
  ]);
});

it("keeps placed actors' names, and reads both forms of a map", () => {
  expect(completeLiteral(type('Actor[]'), ['Door', null])).toEqual(['Door', null]);
  expect(completeLiteral(type('map<string,int>'), { a: 1 })).toEqual([['a', 1]]);
  expect(completeLiteral(type('map<string,Actor>'), [['a', 'Door']])).toEqual([['a', 'Door']]);
});

it('finds an unused key while there is an obvious one', () => {
  expect(unusedLiteral(type('int'), [0, 1])).toBe(2);
  expect(unusedLiteral(type('string'), [''])).toBe('Key1');
  expect(unusedLiteral(type('bool'), [false, true])).toBeUndefined();
  expect(unusedLiteral(type('Actor'), [null])).toBeUndefined();
});
