import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { CANVAS, part, placed, widgetBlueprint, widgetProject } from '#nodes/widget/testing.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { edited } from '../edit.ts';
import { controlValue } from './animation-edits.ts';
import { setSharedControlValue } from './shared-values.ts';

const [first, last] = [placed(1, 2, 3, 4), placed(5, 6, 7, 8)];
const components = [CANVAS, part('A', 'Image', 'Canvas', first), part('B', 'Button', 'Canvas', last)];
const project = widgetProject(widgetBlueprint({ components }));
const ownerIn = (one) => buildSymbols(one, library).classes.get('WBP_Test');

function offsetsAfter(change) {
  const after = edited(project, setSharedControlValue(ownerIn(project), ['A', 'B'], { key: 'SlotOffsets', ...change }));
  return ['A', 'B'].map((name) => controlValue(ownerIn(after), name, 'SlotOffsets'));
}

test('typing one field for several controls leaves each its others', () => {
  const shown = last.SlotOffsets;
  expect(offsetsAfter({ value: { ...shown, Top: 50 }, shown })).toEqual([
    placed(1, 50, 3, 4).SlotOffsets,
    placed(5, 50, 7, 8).SlotOffsets,
  ]);
});

test('a whole value, or a reset, goes to them all', () => {
  expect(offsetsAfter({ value: last.SlotOffsets })).toEqual([last.SlotOffsets, last.SlotOffsets]);
  const initial = controlValue(ownerIn(project), 'Canvas', 'SlotOffsets');
  expect(offsetsAfter({ value: undefined })).toEqual([initial, initial]);
});
