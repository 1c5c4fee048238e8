import { expect, test } from 'vitest';
import { CANVAS, part, placed, widgetBlueprint, widgetProject } from '#nodes/widget/testing.ts';
import { applyEdit, edited } from '../edit.ts';
import {
  animatableProperties,
  controlValue,
  endOf,
  keyTracks,
  removeTracks,
  setControlValues,
  setTrackKeys,
  tracksFor,
  tracksOf,
} from './animation-edits.ts';
import { ownerIn } from './testing.ts';

const W = 'WBP_Test';
const project = widgetProject(
  widgetBlueprint({
    components: [CANVAS, part('Title', 'TextBlock', 'Canvas', placed(10, 20, 30, 40)), part('Pop', 'WidgetAnimation')],
  }),
);
const owner = ownerIn(project);
const at = (time) => ({ animation: 'Pop', time });
const key = (property, time, value?) => keyTracks(W, at(time), [{ control: 'Title', property, value }]);
const keysIn = (result) =>
  tracksOf(ownerIn(result), 'Pop').map(({ keys }) => keys.map(({ time, value }) => `${time}:${value}`).join(' '));

test('offers what can be keyed, and the slot that the control has', () => {
  const offered = animatableProperties(owner, 'Title');
  expect(offered).toEqual(
    expect.arrayContaining(['RenderOpacity', 'Visibility', 'RenderTransform.Scale', 'Font.Size', 'SlotOffsets']),
  );
  expect(offered.filter((path) => ['Text', 'SlotPadding', 'Slot'].includes(path))).toEqual([]);
  expect(tracksFor(owner, { property: 'RenderTransform.Scale' })).toEqual([
    { property: 'RenderTransform.Scale.X' },
    { property: 'RenderTransform.Scale.Y' },
  ]);
  expect(applyEdit(project, key('Text', 0)).refusal).toBe('Text is not a number, a bool or an enum.');
});

test('a key takes the value at the playhead, and replaces one that is there', () => {
  const result = edited(
    project,
    key('RenderOpacity', 0),
    key('RenderOpacity', 2, 0.5),
    key('RenderOpacity', 2, 0),
    key('RenderOpacity', 1),
    key('Visibility', 1, 'Hidden'),
    key('IsEnabled', 0),
  );
  expect(keysIn(result)).toEqual(['0:1 1:0.5 2:0', '1:2', '0:1']);
  expect(controlValue(ownerIn(result), 'Title', 'Visibility', at(1))).toBe('Hidden');
  expect(endOf(ownerIn(result), 'Pop')).toBe(2);
});

test('a change keys the fields that have tracks, and designs the others', () => {
  const tracked = edited(project, key('SlotOffsets.Left', 0));
  const result = edited(
    tracked,
    setControlValues(ownerIn(tracked), 'Move', new Map([['Title', placed(99, 55, 30, 40)]]), at(1)),
  );
  expect(keysIn(result)).toEqual(['0:10 1:99']);
  expect(result.assets[W].components[1].values).toEqual(placed(10, 55, 30, 40));
});

test('keys stay at or after the start, and removing the last track leaves no trace', () => {
  const result = edited(
    project,
    key('RenderOpacity', 0),
    key('IsEnabled', 0),
    setTrackKeys(W, 'Pop', [1], [[{ time: -1, value: 0 }]], 'Move'),
  );
  expect(keysIn(result)).toEqual(['0:1', '0:0']);
  expect(edited(result, removeTracks(W, 'Pop', [0, 1]))).toEqual(project);
});
