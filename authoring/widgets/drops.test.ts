import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { CANVAS, part, placed, widgetBlueprint, widgetProject } from '#nodes/widget/testing.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { dropAt } from './drops.ts';
import { Stage } from './stage.ts';
import { previewOf } from './testing.ts';

const size = { mode: 'screen', X: 1280, Y: 720 };
const fills = { SlotSize: { SizeRule: 'Fill' } };
const MENU = [
  CANVAS,
  part('List', 'VerticalBox', 'Canvas', placed(100, 100, 200, 200)),
  part('Full', 'Button', 'List', fills),
  part('Label', 'TextBlock', 'Full'),
  part('Empty', 'Button', 'List', fills),
  part('Grid', 'UniformGridPanel', 'Canvas', placed(500, 100, 200, 200)),
  part('Cell', 'Image', 'Grid', { SlotColumn: 1 }),
  part('Pages', 'WidgetSwitcher', 'Canvas', placed(900, 100, 200, 200)),
  part('First', 'Image', 'Pages'),
  part('Second', 'Image', 'Pages'),
  {
    name: 'Slide',
    type: 'WidgetAnimation',
    animates: [{ control: 'List', property: 'SlotOffsets.Left', keys: [{ time: 0, value: 7 }] }],
  },
];

async function staged(components) {
  const project = widgetProject(widgetBlueprint({ components }));
  const root = await previewOf(project);
  const drop = (X, Y, cargo = { types: ['Image'] }) =>
    dropAt(buildSymbols(project, library), new Stage(root, { size }), cargo, { X, Y }, 10);
  return { root, drop };
}

test('a drop goes to the innermost panel with room, at the place that it points to', async () => {
  const { drop } = await staged(MENU);
  expect(drop(33, 48)).toMatchObject({ parent: 'Canvas', slot: placed(30, 50, 128, 128) });
  expect(drop(200, 140)).toMatchObject({ parent: 'List', before: 'Full' });
  expect(drop(200, 160)).toMatchObject({ parent: 'List', before: 'Empty', mark: { at: { Y: 100 }, size: { Y: 0 } } });
  expect(drop(200, 250).parent).toBe('Empty');
  expect(drop(200, 295)).toMatchObject({ parent: 'List', before: undefined });
  expect(drop(520, 150)).toMatchObject({ parent: 'Grid', slot: { SlotColumn: 0, SlotRow: 0 } });
  expect(drop(695, 295).slot).toEqual({ SlotColumn: 2, SlotRow: 1 });
  expect(drop(200, 250, { names: ['List'] }).parent).toBe('Canvas');
});

test('with no room it gives the reason, and in an empty widget it makes the root', async () => {
  expect((await staged([part('Root', 'Border'), part('Only', 'Image', 'Root')])).drop(1, 1).fault).toBe(
    'Root can hold only one child.',
  );
  expect((await staged([])).drop(1, 1)).toMatchObject({ parent: undefined, fault: undefined });
});

test('a stage shows the selected page, the playhead and the size, and the next stage forgets them', async () => {
  const { root } = await staged(MENU);
  const look = (stage) => [stage.controlAt({ X: 950, Y: 150 }), stage.controls.get('List').placement.at.X, stage.size];
  const pose = {
    size: { mode: 'custom', X: 1200, Y: 400 },
    selected: 'Second',
    playhead: { animation: 'Slide', time: 0 },
  };
  expect(look(new Stage(root, pose))).toEqual(['Second', 7, { X: 1200, Y: 400 }]);
  expect(look(new Stage(root, { size }))).toEqual(['First', 100, { X: 1920, Y: 1080 }]);
  expect(new Stage(root, { size: { ...size, mode: 'desired' } }).size).toEqual({ X: 1100, Y: 300 });
});

test('a scroll box scrolls to the selected control', async () => {
  const rows = ['A', 'B', 'C'].map((name) => part(name, 'Spacer', 'Scroll', { Size: { X: 10, Y: 100 } }));
  const { root } = await staged([CANVAS, part('Scroll', 'ScrollBox', 'Canvas', placed(0, 0, 100, 100)), ...rows]);
  const stage = new Stage(root, { size, selected: 'C' });
  expect([50, -50].map((Y) => stage.controlAt({ X: 5, Y }))).toEqual(['C', undefined]);
});
