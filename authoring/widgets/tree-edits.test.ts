import { expect, test } from 'vitest';
import { problemsOf } from '#nodes/testing.ts';
import { CANVAS, part, placed, widgetBlueprint, widgetProject } from '#nodes/widget/testing.ts';
import { applyEdit, edited } from '../edit.ts';
import { ownerIn } from './testing.ts';
import {
  copyControls,
  deleteControls,
  insertControls,
  moveControls,
  replaceControl,
  replaceWithChild,
  wrapControls,
} from './tree-edits.ts';

const track = (control, property) => ({ control, property, keys: [{ time: 0, value: 1 }] });
const project = widgetProject(
  widgetBlueprint({
    variables: [{ name: 'Score', type: 'int' }],
    components: [
      CANVAS,
      part('List', 'VerticalBox', 'Canvas', placed(10, 20, 300, 400)),
      part('Play', 'Button', 'List', { SlotPadding: { Top: 8 } }),
      { ...part('Label', 'TextBlock', 'Play', { Text: 'Go', RenderOpacity: 0.5 }), bindings: { Text: 'Score' } },
      part('Icon', 'Image', 'List'),
      {
        name: 'Pop',
        type: 'WidgetAnimation',
        animates: [track('Label', 'Font.Size'), track('Label', 'RenderOpacity')],
      },
    ],
  }),
  {
    WBP_Outer: widgetBlueprint({ components: [part('Inner', 'WBP_Test')] }),
    WBP_Child: widgetBlueprint({ parent: 'WBP_Test' }),
    WBP_Empty: widgetBlueprint({}),
  },
);
const owner = ownerIn(project);
const W = 'WBP_Test';

function after(edit, asset = W) {
  const result = edited(project, edit);
  expect(problemsOf(result).filter(({ severity }) => severity === 'error')).toEqual([]);
  const parts = result.assets[asset].components;
  const below = (parent) =>
    parts
      .filter((it) => it.parent === parent && it.name !== 'Pop')
      .map(({ name }) => (below(name) ? `${name}(${below(name)})` : name))
      .join(' ');
  return { outline: below(undefined), ...Object.fromEntries(parts.map((it) => [it.name, it])) };
}

test('a move reorders, takes contents along, and drops the slot values that no longer apply', () => {
  expect(after(moveControls(W, ['Icon'], { parent: 'List', before: 'Play' })).outline).toBe(
    'Canvas(List(Icon Play(Label)))',
  );
  const moved = after(
    moveControls(W, ['Label', 'Play'], { parent: 'Canvas', before: 'List', slot: placed(1, 2, 3, 4) }),
  );
  expect(moved.outline).toBe('Canvas(Play(Label) List(Icon))');
  expect(moved.Play.values).toEqual(placed(1, 2, 3, 4));
});

test('a move to where it is changes nothing', () => {
  for (const before of ['Play', 'Icon'])
    expect(edited(project, moveControls(W, ['Play'], { parent: 'List', before }))).toBe(project);
});

test.each([
  [moveControls(W, ['Icon'], { parent: 'Play' }), 'Play can hold only one child.'],
  [moveControls(W, ['List'], { parent: 'Play' }), 'List cannot be put inside itself.'],
  [moveControls(W, ['Label'], { parent: 'Icon' }), 'Icon is not a panel, so it cannot hold a widget.'],
  [moveControls(W, ['Icon'], {}), 'WBP_Test has one root. Put the others in a panel.'],
  [moveControls('WBP_Child', ['Icon'], { parent: 'Canvas' }), 'Icon is inherited. Change it in WBP_Test.'],
  [
    insertControls(W, [part('A', 'WBP_Outer')], { parent: 'List' }),
    'WBP_Outer cannot go in WBP_Test, which would then contain itself.',
  ],
  [insertControls(W, [part('A', 'Actor')], { parent: 'List' }), 'There is no widget class called Actor.'],
  [wrapControls(W, ['Play', 'Icon'], 'Border'), 'Border can hold only one child.'],
  [wrapControls(W, ['Label', 'Icon'], 'Overlay'), 'Only widgets in one panel can be wrapped together.'],
  [replaceControl(W, 'Play', 'Image'), 'Image is not a panel, so it cannot hold a widget.'],
  [replaceWithChild(W, 'List'), 'List does not hold exactly one child.'],
])('refusal %#', (edit, reason) => expect(applyEdit(project, edit).refusal).toBe(reason));

test('copies get free names, and keep only the bindings that hold where they land', () => {
  const copied = copyControls(owner, ['Play']);
  const here = after(insertControls(W, copied, { parent: 'List', before: 'Icon' }));
  expect(here.outline).toBe('Canvas(List(Play(Label) Play_1(Label_1) Icon))');
  expect(here.Label_1.bindings).toEqual({ Text: 'Score' });
  const there = after(insertControls('WBP_Empty', copied, {}), 'WBP_Empty');
  expect(there.Play).toEqual(part('Play', 'Button'));
  expect(there.Label).toEqual(part('Label', 'TextBlock', 'Play', { Text: 'Go', RenderOpacity: 0.5 }));
});

test('deleting a panel deletes its contents and their tracks', () => {
  expect(after(deleteControls(owner, ['List']))).toEqual({
    outline: 'Canvas',
    Canvas: CANVAS,
    Pop: part('Pop', 'WidgetAnimation'),
  });
});

test('a wrapper takes the place and the slot, and Replace With Child gives them back', () => {
  const wrap = wrapControls(W, ['List'], 'Border');
  expect(after(wrap)).toMatchObject({
    outline: 'Canvas(Border(List(Play(Label) Icon)))',
    Border: { values: placed(10, 20, 300, 400) },
  });
  expect(edited(project, wrap, replaceWithChild(W, 'Border'))).toEqual(project);
  expect(after(wrapControls(W, ['Canvas'], 'SizeBox')).outline).toMatch(/^SizeBox\(Canvas/);
});

test('a replacement keeps the values and the tracks that it has too', () => {
  const { Label, Pop } = after(replaceControl(W, 'Label', 'Image'));
  expect(Label).toEqual(part('Label', 'Image', 'Play', { RenderOpacity: 0.5 }));
  expect(Pop.animates).toEqual([track('Label', 'RenderOpacity')]);
  expect(after(replaceControl(W, 'List', 'UniformGridPanel')).Play.values).toBeUndefined();
});
