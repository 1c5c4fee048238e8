import type { GraphNode } from '#runtime/project/schema.ts';
import { expect, test } from './fixture.ts';
import { openGraph } from './pages/graph-project.ts';
import { Scene } from './pages/scene.ts';
import { Workbench } from './pages/workbench.ts';

const CHAIN: Record<string, GraphNode> = {
  begin: { type: 'Event.BeginPlay', at: [0, 0], next: { Then: 'delay' } },
  delay: { type: 'Flow.Delay', at: [216, 0], next: { Completed: 'print' } },
  print: { type: 'Debug.PrintString', at: [496, 0], values: { InString: 'Late' } },
};

test('selects, moves and deletes, each as one undo step', async ({ wirework }) => {
  const { page, graph, saved } = await openGraph(wirework, CHAIN);
  await graph.drag(await graph.spot({ x: 750, y: 250 }), await graph.spot({ x: 330, y: 20 }));
  await expect(graph.selected).toHaveCount(2);
  await test.step('nodes and their wires follow in mid-drag, and Escape brings them back', async () => {
    const grip = await graph.byId('delay').grip();
    const shown = async () => ({ ...(await graph.byId('delay').grip()), wired: (await graph.worstWireGap()) < 1 });
    await graph.hold(grip, { x: grip.x, y: grip.y + 96 });
    await expect.poll(shown).toEqual({ x: grip.x, y: grip.y + 96, wired: true });
    await page.keyboard.press('Escape');
    await expect.poll(shown).toEqual({ ...grip, wired: true });
    await page.mouse.up();
  });
  await graph.move(graph.byId('delay'), { x: 0, y: 96 });
  expect(await saved()).toMatchObject({ begin: { at: [0, 0] }, delay: { at: [216, 96] }, print: { at: [496, 96] } });
  await page.keyboard.press('ControlOrMeta+z');
  expect(await saved()).toEqual(CHAIN);

  await graph.byId('begin').click();
  await graph.byId('print').click({ modifiers: ['Shift'] });
  await graph.byId('begin').click({ modifiers: ['ControlOrMeta'] });
  await page.keyboard.press('Delete');
  expect(await saved()).toEqual({ begin: CHAIN.begin, delay: { type: 'Flow.Delay', at: [216, 0] } });
});

test('deleting an event that is called says where, and bookmarks follow renames', async ({ wirework }) => {
  const { page, graph, editor } = await openGraph(wirework, {
    ring: { type: 'Event.Custom', at: [0, 0], with: { name: 'Ring' } },
    call: { type: 'Function.Call', at: [320, 0], with: { function: 'Ring' } },
    begin: { type: 'Event.BeginPlay', at: [0, 160] },
  });
  await graph.byId('ring').click();
  await page.keyboard.press('Delete');
  await expect(editor.dialog('Delete Ring?')).toContainText('used by BP_Door, in 1 place');
  await editor.dialog('Delete Ring?').getByRole('button', { name: 'Cancel' }).click();
  await graph.byId('call').click({ modifiers: ['Shift'] });
  await page.keyboard.press('Delete');
  await expect(graph.nodes).toHaveCount(1);

  await page.keyboard.press('ControlOrMeta+Digit1');
  await editor.myBlueprint.rename('EventGraph', 'Bell');
  await new Scene(page).rename(editor.content.row('BP_Door'), 'BP_Gate');
  await editor.panel('BP_Gate > Bell').getByRole('button', { name: 'Bookmarks' }).click();
  await expect(page.getByRole('menuitem', { name: 'Bookmark 1', exact: true })).toBeVisible();
});

test('input events keep their names, and side panels their tabs, in a window that shrinks', async ({ wirework }) => {
  const { page } = await wirework.open({ sample: 'first-person', asset: 'BP_FirstPersonCharacter' });
  const editor = new Workbench(page);
  await expect(editor.myBlueprint.row('IA_Reload')).toBeVisible();
  await page.setViewportSize({ width: 1000, height: 720 });
  await expect.poll(async () => (await editor.panel('Details').boundingBox())!.x).toBeLessThan(900);
  for (const title of ['Outliner', 'Components']) await expect(editor.tab(title)).toBeInViewport({ ratio: 1 });
});

test('copies, pastes into another graph, duplicates and cuts', async ({ wirework }) => {
  const Open = {
    kind: 'function' as const,
    nodes: { entry: { type: 'Function.Entry', at: [0, 0] as [number, number] } },
  };
  const { page, graph, editor, saved } = await openGraph(wirework, CHAIN, { graphs: { Open } });
  await graph.canvas.click({ position: { x: 20, y: 300 } });
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  await editor.myBlueprint.row('Open').dblclick();
  await expect(graph.byId('entry').locator).toBeVisible();
  await graph.canvas.click({ position: { x: 128, y: 208 } });
  await page.keyboard.press('ControlOrMeta+v');
  await expect(editor.toasts).toContainText('A function cannot hold events');
  await expect(graph.selected).toHaveCount(2);
  expect(Object.values(await saved('Open')).find(({ type }) => type === 'Flow.Delay')!.at).toEqual([80, 160]);
  await page.keyboard.press('ControlOrMeta+d');
  await expect(graph.wires).toHaveCount(2);
  await page.keyboard.press('ControlOrMeta+x');
  await expect(graph.nodes).toHaveCount(3);

  await graph.byId('entry').click();
  await expect(editor.details.field('Function Name')).toHaveValue('Open');
  await page.keyboard.press('Delete');
  await expect(editor.toasts).toContainText('cannot be deleted');
  await page.evaluate(() => navigator.clipboard.writeText('a shopping list'));
  await page.keyboard.press('ControlOrMeta+v');
  await expect(editor.toasts).toContainText('The clipboard holds no nodes');
});

test('takes variables and dispatchers that are dragged in', async ({ wirework }) => {
  const members = { variables: [{ name: 'Key', type: 'Actor' }], dispatchers: [{ name: 'Opened' }] };
  const { page, graph, editor } = await openGraph(wirework, {}, members);
  const drop = (member: string, x: number, y: number) =>
    editor.myBlueprint.row(member).dragTo(graph.canvas, { targetPosition: { x, y } });
  await drop('Key', 40, 40);
  await page.getByRole('menuitem', { name: 'Get Key' }).click();
  await expect(editor.details.field('Variable Name')).toHaveValue('Key');
  await graph.menu(graph.node('Key'), 'Convert to Validated Get');
  await expect(graph.node('Get Key').output('Is Not Valid')).toBeVisible();
  await drop('Opened', 300, 40);
  await page.getByRole('menuitem', { name: 'Bind Opened', exact: true }).click();
  await expect(graph.node('Bind Event to Opened').locator).toBeVisible();
  await page.keyboard.down('Alt');
  await drop('Key', 40, 240);
  await page.keyboard.up('Alt');
  await expect(graph.node('Set Key').locator).toBeVisible();
});

test('edits settings in Details and in menus', async ({ wirework }) => {
  const { graph, editor, saved } = await openGraph(
    wirework,
    {
      begin: { type: 'Event.BeginPlay', at: [0, 0] },
      pick: { type: 'Flow.SwitchOnString', at: [280, 0], with: { cases: ['a', 'b'] }, next: { Case1: 'spawn' } },
      spawn: { type: 'Actor.Spawn', at: [280, 200] },
      list: { type: 'Array.Make', at: [0, 200] },
    },
    { parent: 'BP_Base' },
    { BP_Base: { kind: 'blueprint', parent: 'Actor' } },
  );
  await graph.byId('pick').click();
  await editor.details.type('Case 1', 'open');
  await editor.details.button('Remove Case 0').click();
  await editor.details.checkbox('Has Default').click();
  await graph.byId('spawn').pick('Class', 'BP_Door');
  await graph.byId('spawn').pick('Class', 'BP_Base');
  await graph.menu(graph.byId('list').output('Array'), 'Change Pin Type', 'Float');
  await graph.menu(graph.byId('begin'), 'Add Call to Parent Function');
  await expect(graph.node('Parent: BeginPlay').locator).toBeVisible();
  expect(await saved()).toMatchObject({
    pick: { with: { cases: ['open'], hasDefault: false }, next: { Case0: 'spawn' } },
    spawn: { with: { class: 'BP_Base' } },
    list: { with: { type: 'float' } },
  });
});

test('lays out a graph and remembers the view without changing the project', async ({ wirework }) => {
  const unplaced = Object.fromEntries(Object.entries(CHAIN).map(([id, node]) => [id, { ...node, at: undefined }]));
  const { page, graph, editor } = await openGraph(wirework, unplaced);
  const gripOf = (id: string) => graph.byId(id).grip();
  expect((await gripOf('begin')).x).toBeLessThan((await gripOf('delay')).x);
  const before = await gripOf('delay');
  const stored = page.waitForResponse((response) =>
    /graph-viewport[^}]*"y":148/.test(response.request().postData() ?? ''),
  );
  await graph.drag(await graph.spot({ x: 100, y: 250 }), await graph.spot({ x: 100, y: 350 }), 'right');
  await expect(graph.search).toHaveCount(0);
  await expect(editor.saveStatus).toHaveText('All Saved');
  await stored;
  await page.reload();
  await expect.poll(async () => (await gripOf('delay')).y).toBe(before.y + 100);
});

test('draws only what is in view, and a drag or a literal edit touches no other node', async ({ wirework }) => {
  const many = Array.from({ length: 2000 }, (_, i): [string, GraphNode] => [
    `n${i}`,
    {
      type: 'Flow.Delay',
      at: [(i % 40) * 320, Math.floor(i / 40) * 160],
      ...(i % 40 < 39 && { next: { Completed: `n${i + 1}` } }),
    },
  ]);
  const { page, graph } = await openGraph(wirework, Object.fromEntries(many));
  await expect(graph.byId('n0').field('Duration')).toBeVisible();
  expect(await graph.nodes.count()).toBeLessThan(40);
  const touched = await graph.canvas.evaluateHandle((canvas) => {
    const ids = new Set<string>();
    const note = ({ target }: MutationRecord) =>
      ids.add((target as Element).closest?.('[data-id]')?.getAttribute('data-id') ?? 'n0');
    new MutationObserver((records) => records.forEach(note)).observe(canvas, {
      subtree: true,
      attributes: true,
      childList: true,
    });
    return ids;
  });
  await graph.move(graph.byId('n0'), { x: 16, y: 24 });
  await graph.byId('n0').type('Duration', '3');
  expect(await touched.evaluate((ids) => [...ids])).toEqual(['n0']);
  await graph.zoomToFit();
  await expect(page.getByRole('textbox', { name: 'Duration' })).toHaveCount(0);
});

test('takes a component that is dragged in, and offers what acts on it', async ({ wirework }) => {
  const { graph, editor } = await openGraph(wirework, {}, { components: [{ name: 'Hinge', type: 'SceneComponent' }] });
  const row = editor.panel('Components').getByRole('treeitem', { name: 'Hinge' });
  await row.dragTo(graph.canvas, { targetPosition: { x: 60, y: 120 } });
  const turn = await graph.addFrom(graph.node('Hinge').output('Hinge'), 'set relative rot');
  await expect(turn.locator).toHaveAccessibleName('Set Relative Rotation');
  await expect(turn.input('Target')).toHaveAttribute('data-wired', 'true');
});
