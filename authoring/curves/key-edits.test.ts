import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluateKeys } from '#runtime/curves/keys.ts';
import {
  addKeys,
  allKeys,
  deleteKeys,
  keyAt,
  modeOf,
  moveKeys,
  setKeyMode,
  setSlope,
  tangentSides,
} from './key-edits.ts';

const ramp = [[0, 1, 2].map((time) => ({ time, value: time * time, interp: 'cubic' }))];
const middle = { channel: 0, index: 1 };
const picked = (curve) => ({ curve, selected: [middle] });

test('moved keys stay in order and stay selected', () => {
  const times = fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 6 });
  fc.assert(
    fc.property(fc.tuple(times, times), fc.integer({ min: -9, max: 9 }), (channels, by) => {
      const curve = channels.map((list) => list.toSorted((a, b) => a - b).map((time, value) => ({ time, value })));
      const selected = allKeys(curve).filter(({ index }) => index % 2 === 0);
      const moved = moveKeys({ curve, selected }, by, 0);
      for (const keys of moved.curve) expect(keys).toEqual(keys.toSorted((a, b) => a.time - b.time));
      expect(moved.selected.map((ref) => keyAt(moved.curve, ref))).toEqual(
        selected.map((ref) => ({ time: keyAt(curve, ref).time + by, value: ref.index })),
      );
      expect(deleteKeys(moved).curve).toEqual(deleteKeys({ curve, selected }).curve);
    }),
    { seed: 3, numRuns: 50 },
  );
});

test('a new key lies on the curve and goes on as its neighbour does, and none is doubled', () => {
  const added = addKeys(ramp, [{ channel: 0, time: 0.5 }]);
  expect(keyAt(added.curve, added.selected[0])).toEqual({
    time: 0.5,
    value: evaluateKeys(ramp[0], 0.5),
    interp: 'cubic',
  });
  expect(addKeys(ramp, [{ channel: 0, time: 1, value: 7 }]).curve[0].map(({ value }) => value)).toEqual([0, 7, 4]);
});

test('User and Break keep the shape, and only a broken key has tangents that move apart', () => {
  for (const mode of ['Auto', 'User', 'Break']) {
    const { curve } = setKeyMode(picked(ramp), mode);
    expect([modeOf(curve[0][1]), evaluateKeys(curve[0], 0.7)]).toEqual([mode, evaluateKeys(ramp[0], 0.7)]);
    const turned = setSlope(curve, middle, 'leave', -5)[0][1];
    expect([turned.arrive, turned.leave]).toEqual([mode === 'Break' ? 2 : -5, -5]);
  }
  const { curve } = setKeyMode(setKeyMode(picked(ramp), 'Break'), 'Linear');
  expect([curve[0][1], tangentSides(curve, middle)]).toEqual([{ time: 1, value: 1 }, ['arrive']]);
});
