import { expect, test } from 'vitest';
import { outlinerRows } from './outliner-rows.ts';

const actor = (name, parent?) => ({ name, class: 'Thing', parent });
const house = [actor('Knob', 'Door'), actor('House'), actor('Door', 'House'), actor('Tree')];
const drawn = (actors, search = '', folded = []) =>
  outlinerRows(actors, search, new Set(folded)).map(({ actor, depth }) => '-'.repeat(depth) + actor.name);

test('lists each actor below its parent, unless that is folded', () => {
  expect(drawn(house)).toEqual(['House', '-Door', '--Knob', 'Tree']);
  expect(drawn(house, '', ['House'])).toEqual(['House', 'Tree']);
});

test('a search finds into folded rows, and keeps what a match hangs from', () => {
  expect(drawn(house, 'knob', ['House'])).toEqual(['House', '-Door', '--Knob']);
});

test('actors in a ring, or with a parent that is gone, still have a row each', () => {
  expect(drawn([actor('A', 'B'), actor('B', 'A'), actor('C', 'Gone')])).toEqual(['C', 'A', '-B']);
});
