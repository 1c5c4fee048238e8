import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deltaBetween, withDelta } from './delta.ts';

const key = fc.constantFrom('a', 'b', 'constructor', '__proto__');
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(fc.nat(2), fc.constant(null), fc.array(fc.nat(2), { maxLength: 4 }), tie('record')),
  record: fc.array(fc.tuple(key, tie('json')), { maxLength: 3 }).map(Object.fromEntries),
}));
const entriesOf = (value) =>
  value?.constructor === Array || typeof value !== 'object' || value === null
    ? value
    : Object.fromEntries(Object.entries(value).map(([name, inner]) => [`key ${name}`, entriesOf(inner)]));

test('a delta that has crossed as JSON turns one version into the other, whatever the keys are called', () => {
  const property = fc.property(json, json, (before, after) => {
    const delta = JSON.parse(JSON.stringify(deltaBetween(before, after)));
    expect(entriesOf(withDelta(structuredClone(before), delta))).toEqual(entriesOf(after));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('what did not change is neither sent nor copied', () => {
  const before = { kept: { large: [1] }, edited: { value: 1 } };
  const delta = deltaBetween(before, { ...before, edited: { value: 2 } });
  expect(delta.entries.map(([name]) => name)).toEqual(['edited']);
  expect(withDelta(before, delta).kept).toBe(before.kept);
});

test('of a long list only the changed item is sent', () => {
  const rows = Array.from({ length: 100 }, (_, value) => ({ value }));
  const delta = deltaBetween(rows, rows.with(40, { value: -1 }));
  expect(delta).toEqual({ entries: [['40', { entries: [['value', { value: -1 }]] }]] });
  expect(deltaBetween(rows, rows.toSpliced(40, 1))).toEqual({ start: 40, removed: 1, items: [] });
  expect(withDelta(rows, delta)[99]).toBe(rows[99]);
});
