import { expect, test } from 'vitest';
import { placeOnCanvas } from '#runtime/ui/canvas-panel.ts';
import { aligned, anchored, draggedAnchors, movedBy, resized, snappedMove } from './canvas-slot.ts';

const xy = (X, Y) => ({ X, Y });
const anchors = (left, top, right = left, bottom = top) => ({ Minimum: xy(left, top), Maximum: xy(right, bottom) });
const canvas = xy(1000, 800);
const childWith = (place) => ({
  name: 'A',
  place,
  canvas,
  box: placeOnCanvas({ desiredSize: () => xy(50, 10) }, place, canvas),
});
const boxOf = (place) =>
  Object.values({ ...childWith(place).box, widget: undefined }).flatMap((part) => Object.values(part ?? {}));
const plain = childWith({
  SlotAnchors: anchors(0, 0),
  SlotOffsets: { Left: 100, Top: 50, Right: 200, Bottom: 80 },
  SlotAlignment: xy(0, 0),
  SlotAutoSize: false,
});
const ANCHORS = [anchors(0, 0), anchors(0.5, 1), anchors(0, 0, 1, 1), anchors(0.25, 1, 0.75, 1)];

test.each(ANCHORS)('with any anchors it stays put, moves and resizes as the pointer says: %#', (to) => {
  const child = childWith(anchored(plain, to, { aligns: true }));
  expect(boxOf(child.place)).toEqual([100, 50, 200, 80]);
  expect(boxOf(movedBy(child, xy(5, -7)))).toEqual([105, 43, 200, 80]);
  expect(boxOf(resized(child, xy(0, 0), xy(21, 9), 10))).toEqual([120, 60, 180, 70]);
  expect(boxOf(resized(child, xy(1, 0.5), xy(-900, 30), 1))).toEqual([100, 50, 1, 80]);
});

test('with Shift and Ctrl it goes to the anchors', () => {
  expect(boxOf(anchored(plain, anchors(0.5, 0.5), { aligns: true, moves: true }))).toEqual([400, 360, 200, 80]);
  expect(boxOf(anchored(plain, anchors(0, 1, 1, 1), { aligns: true, moves: true }))).toEqual([0, 720, 1000, 80]);
});

test('a resize turns Size To Content off, and starts from the size that shows', () => {
  const sized = childWith({ ...plain.place, SlotAutoSize: true });
  expect(boxOf(resized(sized, xy(1, 0.5), xy(10, 0), 1))).toEqual([100, 50, 60, 10]);
});

test('a move lands on the grid, along the axes on which it moves', () => {
  expect(snappedMove(plain, xy(17, 0), 20)).toEqual(xy(20, 0));
});

test('anchors are drawn to the middle and the edges, and never cross', () => {
  expect(draggedAnchors(anchors(0, 0), xy(0.5, 0.5), xy(0.51, 3))).toEqual(anchors(0.5, 1));
  expect(draggedAnchors(anchors(0.5, 0.5), xy(1, 0), xy(0.2, 0.304))).toEqual(anchors(0.5, 0.3, 0.5, 0.5));
});

test('several align with each other, and one with its canvas', () => {
  const other = childWith(movedBy(plain, xy(300, 5)));
  expect(aligned([plain, other], 'X', 1).map(boxOf)).toEqual([
    [400, 50, 200, 80],
    [400, 55, 200, 80],
  ]);
  expect(aligned([plain], 'Y', 0.5).map(boxOf)).toEqual([[100, 360, 200, 80]]);
});
