// Each specifier is set in Details, and then seen where it should have its effect.
import type { Variable } from '#runtime/project/schema.ts';
import { expect, test, type Wirework } from './fixture.ts';
import { openGraph } from './pages/graph-project.ts';
import { readSaved } from './pages/saved-files.ts';
import { Scene } from './pages/scene.ts';

test.use({ viewport: { width: 1920, height: 1080 } });

const E_Side = { kind: 'enum', bitmask: true, entries: [{ name: 'Left' }, { name: 'Right' }] } as const;
const float = (name: string): Variable => ({ name, type: 'float' });

async function openVariables(wirework: Wirework, variables: Variable[], nodes = {}) {
  const Main = { kind: 'level', actors: [{ name: 'Door', class: 'BP_Door' }] } as const;
  const opened = await openGraph(wirework, nodes, { variables }, { Main, E_Side });
  const { details, myBlueprint } = opened.editor;
  const edit = async (variable: string): Promise<void> => {
    await myBlueprint.row(variable).click();
    await details.button('Advanced').click();
  };
  return { ...opened, details, edit };
}

test('Class Defaults and placed actors obey the specifiers of variables', async ({ wirework }) => {
  const variables = [
    ...['Speed', 'Serial', 'Secret', 'Tuning', 'Cache'].map(float),
    { name: 'Locked', type: 'bool' },
    { name: 'Sides', type: 'int' },
  ];
  const { page, editor, details, edit } = await openVariables(wirework, variables);
  await edit('Speed');
  await details.type('Category', 'Motion|Sliding');
  await details.type('Tooltip', 'How fast it slides.');
  await details.checkbox('Instance Editable').click();
  await details.type('Clamp Min', '1');
  await details.type('Clamp Max', '10');
  await details.pick('Edit Condition', 'Not Locked');
  await edit('Locked');
  await expect(details.field('Clamp Min')).toHaveCount(0);
  await details.pick('On Instances', 'Editable');
  await edit('Serial');
  await details.pick('On Defaults', 'Visible');
  await details.pick('On Instances', 'Visible');
  await edit('Secret');
  await details.pick('On Defaults', 'Hidden');
  await edit('Tuning');
  await details.checkbox('Instance Editable').click();
  await details.checkbox('Advanced Display').click();
  await edit('Cache');
  await details.checkbox('Transient').click();
  await expect(details.field('Default Value')).toHaveCount(0);
  await edit('Sides');
  await details.checkbox('Instance Editable').click();
  await details.pick('Bitmask', 'E_Side');

  async function expectObeyed(typed: string, clamped: string): Promise<void> {
    const sliding = details.group('Motion').group('Sliding');
    await sliding.type('Speed', typed);
    await expect(sliding.field('Speed')).toHaveValue(clamped);
    await sliding.panel.getByText('Speed').hover();
    await expect(page.getByRole('tooltip')).toHaveText('How fast it slides.');
    await details.checkbox('Locked').click();
    await expect(sliding.field('Speed')).toBeDisabled();
    await details.checkbox('Locked').click();
    await expect(details.field('Serial')).toBeDisabled();
    await expect(details.button('Sides')).toHaveText('No Flags');
    for (const hidden of ['Secret', 'Cache', 'Tuning']) await expect(details.field(hidden)).toHaveCount(0);
    await details.group('Default').button('Advanced').click();
    await expect(details.field('Tuning')).toBeEnabled();
  }
  await editor.press('Class Defaults');
  await expectObeyed('99', '10.0');
  await editor.content.open('Main');
  await new Scene(page).actor('Door').click();
  await expectObeyed('-5', '1.0');
});

test('graphs obey the specifiers of variables', async ({ wirework }) => {
  const { editor, graph, folder, details, edit } = await openVariables(
    wirework,
    [float('Speed'), { name: 'Goal', type: 'vector' }],
    {
      tick: { type: 'Event.Tick', at: [0, 0], next: { Then: 'set' } },
      set: { type: 'Variable.Set', at: [280, 0], with: { variable: 'Speed' } },
      spawn: { type: 'Actor.Spawn', at: [0, 160], with: { class: 'BP_Door' } },
    },
  );
  await edit('Speed');
  await details.checkbox('Expose on Spawn').click();
  await expect(graph.byId('spawn').input('Speed')).toBeVisible();
  await details.checkbox('Read Only').click();
  await editor.press('Compile');
  await expect(editor.problems.first()).toContainText('Speed is read-only');
  await details.checkbox('Read Only').click();
  for (const accessor of ['Getter', 'Setter']) await details.button(`Create ${accessor}`).click();
  await details.pick('Getter', 'None');
  await details.pick('Getter', 'GetSpeed');
  for (const flag of ['Private', 'Save Game', 'Instance Editable']) await details.checkbox(flag).click();
  await expect(details.checkbox('Show 3D Widget')).toHaveCount(0);
  await edit('Goal');
  for (const flag of ['Instance Editable', 'Show 3D Widget']) await details.checkbox(flag).click();
  await editor.save();
  expect((await readSaved(folder, 'content/BP_Door.blueprint.json')).variables).toMatchObject([
    { private: true, saveGame: true, getter: 'GetSpeed', setter: 'SetSpeed' },
    { viewportHandle: true },
  ]);
  await expect(editor.problems).toHaveCount(0);
});

test('calls obey the specifiers of functions, parameters and macros', async ({ wirework }) => {
  const Swing = {
    kind: 'function',
    inputs: [float('Force'), { name: 'Sides', type: 'int' }, { name: 'Tally', type: 'int' }],
    outputs: [{ name: 'Side', type: 'E_Side' }],
    nodes: { entry: { type: 'Function.Entry' } },
  } as const;
  const Reset = { kind: 'function', nodes: Swing.nodes } as const;
  const { page, editor, graph, folder } = await openGraph(
    wirework,
    {
      tick: { type: 'Event.Tick', at: [0, 0], next: { Then: 'call' } },
      call: { type: 'Function.Call', at: [280, 0], with: { function: 'Swing' } },
    },
    { graphs: { Swing, Reset, Twice: { kind: 'macro', inputs: [float('A')] } } },
    { E_Side },
  );
  const { details, myBlueprint } = editor;
  const call = graph.byId('call');
  const options = async (parameter: string) => (
    await details.button(`Options of ${parameter}`).click(),
    details.group(parameter)
  );
  await myBlueprint.row('Swing').click();
  await expect(details.checkbox('Call In Editor')).toHaveCount(0);
  await details.type('Force Default', '7');
  await expect(call.field('Force')).toHaveValue('7.0');
  await (await options('Force')).checkbox('Advanced Pin').click();
  await expect(call.input('Force')).toHaveCount(0);
  await (await options('Sides')).pick('Bitmask', 'E_Side');
  await expect(call.locator.getByRole('button', { name: 'Sides' })).toHaveText('No Flags');
  await details.group('Sides').type('Tooltip', 'Which way.');
  await call.input('Sides').hover();
  await expect(page.getByRole('tooltip')).toContainText('Which way.');
  await (await options('Tally')).checkbox('By Reference').click();
  await (await options('Side')).checkbox('As Exec Pins').click();
  await expect(call.output('Right')).toBeVisible();

  await myBlueprint.row('Reset').click();
  await details.button('Advanced').click();
  await details.pick('Access', 'Protected');
  for (const flag of ['Call In Editor', 'Exec', 'Development Only', 'Sealed']) await details.checkbox(flag).click();
  await editor.save();
  const { graphs } = await readSaved(folder, 'content/BP_Door.blueprint.json');
  expect(graphs.Reset).toMatchObject({
    access: 'protected',
    callInEditor: true,
    exec: true,
    developmentOnly: true,
    sealed: true,
  });
  expect(graphs.Swing.inputs[2]).toMatchObject({ byRef: true });
  await details.checkbox('Pure').click();
  await expect(details.checkbox('Development Only')).toHaveCount(0);

  for (const [name, keyword, y] of [
    ['Reset', 'zzfresh', 520],
    ['Twice', 'zzagain', 620],
  ] as const) {
    await myBlueprint.row('Swing').click();
    await myBlueprint.row(name).click();
    await details.button('Advanced').click();
    await details.type('Keywords', keyword);
    await details.type('Compact Title', 'X2');
    await details.checkbox('Deprecated').click();
    await details.type('Message', 'Use Swing.');
    const added = await graph.add(keyword, { x: 60, y });
    await expect(added.locator).toContainText('X2');
    await editor.press('Compile');
    await expect(editor.problems.filter({ hasText: `${name} is deprecated. Use Swing.` })).toBeVisible();
  }
});
