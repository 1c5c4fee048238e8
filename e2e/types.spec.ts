import type { Project } from '#runtime/project/schema.ts';
import { expect, test } from './fixture.ts';
import { openGraph } from './pages/graph-project.ts';
import { readSaved } from './pages/saved-files.ts';

const TYPES: Project['assets'] = {
  E_Mood: { kind: 'enum', entries: [{ name: 'Calm' }, { name: 'Angry' }] },
  S_Item: {
    kind: 'struct',
    fields: [
      { name: 'Count', type: 'int' },
      { name: 'Mood', type: 'E_Mood' },
    ],
  },
  S_Bag: { kind: 'struct', fields: [{ name: 'Items', type: 'S_Item[]' }] },
};
const Item = { name: 'Item', type: 'S_Item', default: { Count: 3, Mood: 'Angry' } };

test("edits a struct's fields and an enum's entries, and their uses follow", async ({ wirework }) => {
  const { page, editor, folder } = await openGraph(wirework, {}, { variables: [Item] }, TYPES);
  const [mood, item] = [editor.typeEditor('E_Mood'), editor.typeEditor('S_Item')];
  await editor.content.open('E_Mood');
  await mood.group('Angry').type('Entry Name', 'Cross');
  await mood.group('Cross').type('Tooltip', 'Keep away.');
  await mood.checkbox('Bitmask Flags').click();

  await editor.content.open('S_Item');
  await item.group('Mood').picker('Default Value').click();
  await expect(page.getByRole('option', { name: 'Cross' })).toHaveAttribute('title', 'Keep away.');
  await page.keyboard.press('Escape');
  await item.add('Field', 'Spare');
  await editor.undo();
  await expect(item.field('Field Name')).toHaveCount(2);
  await editor.redo();
  await item.group('Spare').pick('Field Type', 'S_Bag');
  await expect(editor.toasts).toContainText('S_Item would contain itself');
  await item.menu('Actions for Spare', 'Remove');
  await item.group('Count').type('Field Name', 'Flags');
  await item.group('Flags').pick('Bitmask', 'E_Mood');
  await item.group('Flags').button('Default Value').click();
  await page.getByRole('checkbox', { name: 'Cross' }).click();
  await page.keyboard.press('Escape');
  await item.group('Flags').type('Tooltip', 'How it feels.');
  await item.menu('Actions for Flags', 'Move Down');

  await editor.save();
  const saved = (file: string) => readSaved(folder, `content/${file}.json`);
  expect(await saved('E_Mood.enum')).toMatchObject({
    bitmask: true,
    entries: [{}, { name: 'Cross', tooltip: 'Keep away.' }],
  });
  expect((await saved('S_Item.struct')).fields).toEqual([
    { name: 'Mood', type: 'E_Mood' },
    { name: 'Flags', type: 'int', default: 2, tooltip: 'How it feels.', bitmask: 'E_Mood' },
  ]);
  expect((await saved('BP_Door.blueprint')).variables[0].default).toEqual({ Flags: 3, Mood: 'Cross' });
});

test('repairs the literals that a removed entry leaves behind, and removes a stale value', async ({ wirework }) => {
  const { editor, graph } = await openGraph(
    wirework,
    { set: { type: 'Variable.Set', at: [0, 0], with: { variable: 'Item' }, values: { Value: { Mood: 'Angry' } } } },
    { variables: [Item, { name: 'Mood', type: 'E_Mood', default: 'Angry' }], values: { Gone: 1 } },
    TYPES,
  );
  const { details } = editor;
  await editor.content.open('E_Mood');
  await editor.typeEditor('E_Mood').menu('Actions for Angry', 'Remove');
  await editor.dialog('Delete Angry?').getByRole('button', { name: 'Delete' }).click();
  await editor.press('Compile');
  await expect(editor.problems).toHaveCount(4);
  await editor.content.open('BP_Door');
  await graph.canvas.getByRole('button', { name: 'Repair Item' }).click();
  await editor.press('Class Defaults');
  await expect(details.picker('Mood')).toHaveText('Angry');
  await details.pick('Mood', 'Calm');
  await details.button('Repair Item').click();
  await expect(details.field('Item Count')).toHaveValue('3');
  await details.button('Remove Gone').click();
  await expect(editor.problems).toHaveCount(0);
});

test('overrides a function, shows where its parameters come from, and lists inherited variables', async ({
  wirework,
}) => {
  const Price = {
    kind: 'function',
    inputs: [{ name: 'Count', type: 'int' }],
    outputs: [{ name: 'Total', type: 'float' }],
    nodes: { entry: { type: 'Function.Entry' } },
  } as const;
  const Ring = { ...Price, outputs: undefined };
  const BP_Base = { kind: 'blueprint', parent: 'Actor', variables: [Item], graphs: { Price, Ring } } as const;
  const { editor, graph } = await openGraph(wirework, {}, { parent: 'BP_Base' }, { ...TYPES, BP_Base });
  const { details, myBlueprint } = editor;
  for (const [name, node] of [
    ['Price', 'Parent: Price'],
    ['Ring', 'Event Ring'],
  ]) {
    await myBlueprint.override(name);
    await expect(graph.node(node).locator).toBeVisible();
    await expect(details.panel).toContainText('come from BP_Base');
    await expect(details.group('Inputs').panel).toContainText('CountInteger');
    await expect(details.button('Add Input')).toHaveCount(0);
  }
  await expect(myBlueprint.row('Event Ring')).toHaveAttribute('aria-level', '2');

  await expect(myBlueprint.row('Item')).toHaveCount(0);
  await myBlueprint.panel.getByRole('button', { name: 'Show Inherited Variables' }).click();
  await myBlueprint.row('Item').dblclick();
  await expect(editor.panel('BP_Base > Price')).toBeVisible();
});

test('renames a function that clashes with a sealed one, and leaves the parent alone', async ({ wirework }) => {
  const Lock = { kind: 'function', nodes: { entry: { type: 'Function.Entry' } } } as const;
  const BP_Base = { kind: 'blueprint', parent: 'Actor', graphs: { Lock: { ...Lock, sealed: true } } } as const;
  const { editor } = await openGraph(wirework, {}, { parent: 'BP_Base', graphs: { Lock } }, { BP_Base });
  await editor.press('Compile');
  await expect(editor.problems.first()).toContainText('is sealed');
  await editor.myBlueprint.rename('Lock', 'Bolt');
  await expect(editor.problems).toHaveCount(0);
});

test('adds a collapsed graph, names it in the same undo step, and deletes it with its parent', async ({ wirework }) => {
  const { editor, graph, saved } = await openGraph(wirework, {});
  const { details, myBlueprint } = editor;
  await myBlueprint.addCollapsedGraph('EventGraph', 'Setup');
  await editor.undo();
  await expect(editor.saveStatus).toHaveText('All Saved');
  await editor.redo();
  await expect(editor.panel('BP_Door > Setup')).toBeVisible();
  await myBlueprint.row('EventGraph').dblclick();
  await graph.node('Setup').click();
  await details.addParameter('Input', 'Speed', 'Float');
  await expect(graph.node('Setup').input('Speed')).toBeVisible();
  expect(Object.values(await saved())).toMatchObject([{ type: 'Macro.Instance', with: { macro: 'Setup' } }]);

  await myBlueprint.add('Macro', 'Twice');
  await myBlueprint.add('Local Variable', 'Count');
  await details.pick('Variable Type', 'Wildcard');
  await myBlueprint.row('EventGraph').press('Delete');
  await expect(myBlueprint.row('Setup')).toHaveCount(0);
  await editor.press('Compile');
  await expect(editor.problems).toHaveCount(0);
});
