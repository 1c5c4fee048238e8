import type { BlueprintAsset, Project } from '#runtime/project/schema.ts';
import { expect, test, type Wirework } from './fixture.ts';
import { Details } from './pages/details.ts';
import { readSaved } from './pages/saved-files.ts';
import { Workbench } from './pages/workbench.ts';

async function openDoor(wirework: Wirework, door: Partial<BlueprintAsset> = {}, others: Project['assets'] = {}) {
  const BP_Door: BlueprintAsset = {
    kind: 'blueprint',
    parent: 'Actor',
    graphs: { EventGraph: { kind: 'event' } },
    ...door,
  };
  const assets = { Main: { kind: 'level' as const }, BP_Door, ...others };
  const project = { format: 1, name: 'Doors', startLevel: 'Main', assets };
  const { page, folder } = await wirework.open({ project, asset: 'BP_Door' });
  const editor = new Workbench(page);
  const saved = async (asset = 'BP_Door') => {
    await editor.save();
    return readSaved(folder, `content/${asset}.blueprint.json`);
  };
  return { page, editor, details: editor.details, myBlueprint: editor.myBlueprint, saved };
}

test('adds a variable and fills in its details', async ({ wirework }) => {
  const { details, myBlueprint, saved } = await openDoor(wirework);
  await myBlueprint.add('Variable', 'Open Offset');
  await details.pick('Variable Type', 'Vector');
  await details.type('Default Value Z', '250');
  await details.type('Category', 'Motion');
  await details.type('Tooltip', 'How far it slides.');
  await details.checkbox('Instance Editable').click();
  await details.checkbox('Expose on Spawn').click();
  await expect(myBlueprint.row('Motion')).toBeVisible();
  expect((await saved()).variables).toEqual([
    {
      name: 'Open Offset',
      type: 'vector',
      default: { X: 0, Y: 0, Z: 250 },
      tooltip: 'How far it slides.',
      category: 'Motion',
      onInstances: 'edit',
      exposeOnSpawn: true,
    },
  ]);
});

test('gives a function parameters and a local, and a macro its exec pins', async ({ wirework }) => {
  const { editor, details, myBlueprint, saved } = await openDoor(wirework);
  await myBlueprint.add('Function', 'Damage');
  await expect(editor.tab('BP_Door > Damage')).toBeVisible();
  await details.addParameter('Input', 'Amount', 'Float');
  await details.addParameter('Input', 'Cause', 'Actor');
  await details.addParameter('Input', 'Spare', 'Name');
  await details.addParameter('Output', 'Broke', 'Boolean');
  await details.type('Amount Default', '10');
  await details.menu('Actions for Cause', 'Move Up');
  await details.menu('Actions for Spare', 'Remove');
  await details.checkbox('Pure').click();
  await myBlueprint.add('Local Variable', 'Left');
  await myBlueprint.add('Macro', 'Twice');
  await details.addParameter('Input', 'Go', 'Exec');

  const { graphs } = await saved();
  expect(graphs.Damage).toMatchObject({
    pure: true,
    inputs: [
      { name: 'Cause', type: 'Actor' },
      { name: 'Amount', type: 'float', default: 10 },
    ],
    outputs: [{ name: 'Broke', type: 'bool' }],
    locals: [{ name: 'Left' }],
  });
  expect(Object.values(graphs.Damage.nodes)).toContainEqual(expect.objectContaining({ type: 'Function.Return' }));
  expect(graphs.Twice.inputs).toEqual([{ name: 'Go', type: 'exec' }]);
  await expect(editor.problems).toHaveCount(0);
});

test('adds an event dispatcher with an input, and deletes it', async ({ wirework }) => {
  const { details, myBlueprint, saved } = await openDoor(wirework);
  await myBlueprint.add('Event Dispatcher', 'OnOpened');
  await details.addParameter('Input', 'By', 'Actor');
  expect((await saved()).dispatchers).toEqual([{ name: 'OnOpened', inputs: [{ name: 'By', type: 'Actor' }] }]);
  await myBlueprint.row('OnOpened').press('Delete');
  expect(await saved()).not.toHaveProperty('dispatchers');
});

const READS_SPEED: Partial<BlueprintAsset> = {
  variables: [
    { name: 'Speed', type: 'float' },
    { name: 'Locked', type: 'bool' },
  ],
  graphs: {
    EventGraph: { kind: 'event' },
    Motion: {
      kind: 'event',
      nodes: {
        tick: { type: 'Event.Tick', at: [0, 0], next: { Then: 'set' } },
        set: { type: 'Variable.Set', at: [300, 0], with: { variable: 'Speed' } },
      },
    },
  },
};

test('renames a variable with its uses as one undo step, and refuses a taken name', async ({ wirework }) => {
  const { editor, details, myBlueprint, saved } = await openDoor(wirework, READS_SPEED);
  await myBlueprint.rename('Speed', 'Pace');
  await expect(details.field('Variable Name')).toHaveValue('Pace');
  expect((await saved()).graphs.Motion.nodes.set.with).toEqual({ variable: 'Pace' });
  await details.type('Variable Name', 'Locked');
  await expect(editor.toasts).toContainText('Locked');
  await editor.undo();
  await expect(details.field('Variable Name')).toHaveValue('Speed');
  expect(await saved()).toMatchObject(READS_SPEED);
});

test('loses neither a click nor the focus to a rename', async ({ wirework }) => {
  const { details, myBlueprint } = await openDoor(wirework, READS_SPEED);
  await myBlueprint.rename('Locked', 'Barred');
  await expect(myBlueprint.row('Barred')).toBeFocused();
  await details.field('Variable Name').fill('Shut');
  await details.checkbox('Instance Editable').click();
  await expect(details.checkbox('Instance Editable')).toBeChecked();
  await expect(myBlueprint.row('Shut')).toBeVisible();
});

test('renames an asset, and its tab and children follow', async ({ wirework }) => {
  const { page, editor, saved } = await openDoor(wirework, {}, { BP_Gate: { kind: 'blueprint', parent: 'BP_Door' } });
  await editor.content.contextMenu('BP_Door', 'Rename');
  await expect(editor.content.panel.getByRole('textbox', { name: 'New name' })).toBeFocused();
  await page.keyboard.type('BP_Hatch');
  await page.keyboard.press('Enter');
  await expect(editor.panel('BP_Hatch > EventGraph')).toBeVisible();
  expect(await saved('BP_Gate')).toMatchObject({ parent: 'BP_Hatch' });
  await editor.undo();
  await expect(editor.panel('BP_Door > EventGraph')).toBeVisible();
});

test('goes from a compile error to its graph', async ({ wirework }) => {
  const { editor, myBlueprint } = await openDoor(wirework, READS_SPEED);
  await myBlueprint.row('Speed').press('Delete');
  await editor.dialog('Delete Speed?').getByRole('button', { name: 'Delete' }).click();
  await editor.press('Compile');
  await expect(myBlueprint.row('Motion').getByRole('img', { name: 'error' })).toBeVisible();
  await editor.problems.filter({ hasText: 'Speed' }).first().click();
  await expect(editor.panel('BP_Door > Motion')).toBeVisible();
});

test('scrubs a number as one undo step, and Escape or bad text changes nothing', async ({ wirework }) => {
  const { page, editor, details, myBlueprint } = await openDoor(wirework, READS_SPEED);
  const field = details.field('Default Value');
  await myBlueprint.row('Speed').click();
  await field.fill('12');
  await field.press('Escape');
  await details.type('Default Value', 'fast');
  await expect(editor.toasts).toContainText('takes a number');
  await expect(field).toHaveValue('0.0');

  const { x, y } = (await field.boundingBox())!;
  await page.mouse.move(x + 10, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 10, { steps: 5 });
  await page.mouse.up();
  await expect(field).toHaveValue('5.0');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field).toHaveValue('0.0');
  await expect(editor.saveStatus).toHaveText('All Saved');
});

test('edits a literal of every type in Class Defaults', async ({ wirework }) => {
  const types = {
    Flag: 'bool',
    Small: 'byte',
    Large: 'int64',
    Label: 'text',
    Turn: 'rotator',
    Pose: 'transform',
    Tint: 'color',
    Mood: 'E_Mood',
    Kind: 'class<Actor>',
    Item: 'S_Item',
    Scores: 'int[]',
    Keys: 'set<string>',
    Prices: 'map<string,float>',
  };
  const variables = [
    ...Object.entries(types).map(([name, type]) => ({ name, type })),
    { name: 'Moods', type: 'int', bitmask: 'E_Mood' },
  ];
  const { page, editor, details, saved } = await openDoor(
    wirework,
    { variables },
    {
      E_Mood: { kind: 'enum', bitmask: true, entries: [{ name: 'Calm' }, { name: 'Angry' }] },
      S_Item: {
        kind: 'struct',
        fields: [
          { name: 'Count', type: 'int', default: 3 },
          { name: 'Title', type: 'name' },
        ],
      },
    },
  );
  await editor.press('Class Defaults');
  await details.checkbox('Flag').click();
  await details.type('Small', '300');
  await details.type('Large', '9007199254740993');
  await details.type('Label', '<b>Hi</b>');
  await details.type('Turn Yaw', '22,5');
  await details.type('Pose Scale X', '2');
  await details.button('Tint').click();
  await new Details(editor.dialog('Tint')).type('Tint Hex', '#FF0000');
  await page.keyboard.press('Escape');
  await details.pick('Mood', 'Angry');
  await details.pick('Kind', 'BP_Door');
  await details.type('Item Title', 'Key');
  for (const list of ['Scores', 'Scores', 'Keys', 'Keys', 'Prices']) await details.button(`Add to ${list}`).click();
  await details.type('Scores 0', '7');
  await details.menu('Actions for Scores 0', 'Move Down');
  await details.type('Keys 0', 'Key1');
  await expect(editor.toasts).toContainText('cannot hold it twice');
  await editor.toasts.getByRole('button', { name: 'Dismiss' }).click();
  await details.type('Prices 0 Key', 'Apple');
  await details.type('Prices 0 Value', '1.5');
  await details.button('Moods').click();
  await page.getByRole('checkbox', { name: 'Angry' }).click();
  await page.keyboard.press('Escape');

  const defaults = (await saved()).variables.map((variable) => [variable.name, variable.default]);
  expect(Object.fromEntries(defaults)).toMatchObject({
    Flag: true,
    Small: 255,
    Large: '9007199254740993',
    Label: '<b>Hi</b>',
    Turn: { Yaw: 22.5 },
    Pose: { Scale: { X: 2, Y: 1, Z: 1 } },
    Tint: { R: 1, G: 0, B: 0, A: 1 },
    Mood: 'Angry',
    Kind: 'BP_Door',
    Item: { Count: 3, Title: 'Key' },
    Scores: [0, 7],
    Keys: ['', 'Key1'],
    Prices: [['Apple', 1.5]],
    Moods: 2,
  });
  await expect(editor.problems).toHaveCount(0);
});

test("changes a class's parent, overrides an inherited default, and resets it", async ({ wirework }) => {
  const BP_Base: BlueprintAsset = {
    kind: 'blueprint',
    parent: 'Actor',
    variables: [{ name: 'Health', type: 'int', default: 100 }],
  };
  const { editor, details, saved } = await openDoor(wirework, {}, { BP_Base });
  await editor.press('Class Settings');
  await details.pick('Parent Class', 'BP_Base');
  await editor.press('Class Defaults');
  await details.type('Health', '40');
  expect(await saved()).toMatchObject({ parent: 'BP_Base', values: { Health: 40 } });
  await details.button('Reset Health to Default').click();
  await expect(details.field('Health')).toHaveValue('100');
  expect(await saved()).not.toHaveProperty('values');
});

test("opens the level's Blueprint", async ({ wirework }) => {
  const { editor, myBlueprint } = await openDoor(wirework);
  await editor.press('Level Blueprint');
  await expect(editor.panel('Main > EventGraph')).toBeVisible();
  await expect(myBlueprint.panel.getByRole('heading')).toHaveText('Main');
});
