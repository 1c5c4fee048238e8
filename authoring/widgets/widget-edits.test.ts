import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { play, problemsOf } from '#nodes/testing.ts';
import { CANVAS, part, placed, widgetBlueprint, widgetProject } from '#nodes/widget/testing.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { addComponent, attachComponent, deleteComponent, setComponentValue } from '../components/component-edits.ts';
import { edited } from '../edit.ts';
import { renameSymbol } from '../refactor/rename.ts';
import { bindingSources, bindProperty, createBinding } from './binding-edits.ts';

const project = widgetProject(
  widgetBlueprint({
    variables: [
      { name: 'Score', type: 'int' },
      { name: 'Item', type: 'S_Item' },
    ],
    components: [
      CANVAS,
      part('Frame', 'Overlay', 'Canvas'),
      part('Words', 'TextBlock', 'Canvas', { ...placed(5, 5, 5, 5), Text: 'Hello' }),
      { name: 'Fade', type: 'WidgetAnimation', animates: [{ control: 'Words', property: 'RenderOpacity', keys: [] }] },
    ],
  }),
  {
    S_Item: {
      kind: 'struct',
      fields: [
        { name: 'Title', type: 'text' },
        { name: 'Place', type: 'vector' },
      ],
    },
    WBP_Outer: widgetBlueprint({ components: [part('Inner', 'WBP_Test')] }),
  },
);
const after = (...edits) => edits.reduce((changed, edit) => edited(changed, edit), project);
const partIn = (changed, name) => changed.assets.WBP_Test.components.find((other) => other.name === name);

test('a property is offered the sources that fit it, and refuses others', () => {
  const owner = buildSymbols(project, library).classes.get('WBP_Test');
  expect(bindingSources(owner, owner.components.get('Words'), 'Text')).toEqual(['Score', 'Item.Title']);
  expect(() => after(bindProperty('WBP_Test', 'Words', 'Text', 'Item'))).toThrow('takes Text');
  expect(after(...['Score', undefined].map((source) => bindProperty('WBP_Test', 'Words', 'Text', source)))).toEqual(
    project,
  );
});

test('a new binding is a pure function that gives the present value', async () => {
  const changed = after(
    createBinding('WBP_Test', 'Words', 'Text', 'GetWords'),
    setComponentValue('WBP_Test', 'Words', 'Text', 'Unused'),
  );
  const { world } = await play(changed, { frames: 1 });
  expect([world.widgets[0].get('Words').Text, changed.assets.WBP_Test.graphs.GetWords.pure]).toEqual(['Hello', true]);
});

test('bindings and tracks follow renames', () => {
  const rename = (kind, name, to, asset = 'WBP_Test') => renameSymbol({ kind, asset, name }, to);
  const changed = after(
    bindProperty('WBP_Test', 'Words', 'Text', 'Item.Title'),
    createBinding('WBP_Test', 'Words', 'IsEnabled', 'GetOn'),
    rename('variable', 'Item', 'Prize'),
    rename('field', 'Title', 'Label', 'S_Item'),
    rename('function', 'GetOn', 'IsOn'),
    rename('component', 'Words', 'Caption'),
  );
  expect(partIn(changed, 'Caption').bindings).toEqual({ Text: 'Prize.Label', IsEnabled: 'IsOn' });
  expect([partIn(changed, 'Fade').animates[0].control, problemsOf(changed)]).toEqual(['Caption', []]);
});

test('a deleted control takes its tracks with it', () => {
  expect(partIn(after(deleteComponent('WBP_Test', 'Words')), 'Fade')).toEqual({
    name: 'Fade',
    type: 'WidgetAnimation',
  });
});

test('a control that moves to another panel takes on the slot of that, with its defaults', () => {
  const align = (side) => setComponentValue('WBP_Test', 'Words', 'SlotHorizontalAlignment', side);
  const moved = attachComponent('WBP_Test', 'Words', 'Frame');
  expect(partIn(after(moved, align('Left')), 'Words').values).toEqual({ Text: 'Hello' });
  expect(partIn(after(moved, align('Fill')), 'Words').values).toEqual({
    Text: 'Hello',
    SlotHorizontalAlignment: 'Fill',
  });
});

test('a widget cannot go in a control, nor in itself', () => {
  expect(() => after(attachComponent('WBP_Test', 'Frame', 'Words'))).toThrow('not a panel');
  expect(() => after(addComponent('WBP_Test', part('Loop', 'WBP_Outer')))).toThrow('cannot hold');
});
