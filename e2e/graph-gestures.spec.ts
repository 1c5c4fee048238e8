import type { GraphNode } from '#runtime/project/schema.ts';
import { expect, test } from './fixture.ts';
import { openGraph } from './pages/graph-project.ts';
import type { GraphCanvas, Spot } from './pages/graph.ts';

const VARIABLES = [
  { name: 'Speed', type: 'float' },
  { name: 'Wait', type: 'float' },
];
const get = (variable: string, x: number, y: number): GraphNode => ({
  type: 'Variable.Get',
  with: { variable },
  at: [x, y],
});

function middleOfWire(graph: GraphCanvas, key: string): Promise<Spot> {
  return graph.canvas
    .locator(`[data-wire="${key}"] path`)
    .first()
    .evaluate((path: SVGPathElement) => {
      const { x, y } = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM()!);
      return { x, y };
    });
}

test('wires are moved, rerouted and spliced, and pins become variables and parameters', async ({ wirework }) => {
  const { page, editor, graph, saved } = await openGraph(
    wirework,
    {
      go: { type: 'Event.Custom', with: { name: 'Go' }, at: [0, 0], next: { Then: 'delay' } },
      delay: { type: 'Flow.Delay', at: [520, 0], wires: { Duration: 'speed.Value' } },
      speed: get('Speed', 300, 160),
      wait: get('Wait', 300, 240),
      branch: { type: 'Flow.Branch', at: [40, 200] },
      other: { type: 'Flow.Delay', at: [520, 300], values: { Duration: 3 } },
    },
    { variables: VARIABLES },
  );
  const { keyboard, mouse } = page;
  const [go, branch, other] = ['go', 'branch', 'other'].map((id) => graph.byId(id));
  const note = page.getByRole('alert').filter({ hasText: /./ });
  const nameField = editor.dialog('Type a Name').getByRole('textbox');
  const pinOf = (id: string) => graph.byId(id).locator.locator('[data-pin]');

  await test.step("Ctrl-drag moves a pin's links", async () => {
    await keyboard.down('Control');
    await graph.hold(await graph.centreOf(pinOf('speed')), await graph.centreOf(pinOf('wait')));
    await expect(note).toHaveText('Move Link');
    await mouse.up();
    await keyboard.up('Control');
    expect((await saved()).delay.wires).toEqual({ Duration: 'wait.Value' });
  });

  await test.step('a double click makes a reroute, and deleting it joins the wire', async () => {
    const { x, y } = await middleOfWire(graph, 'go.Then>delay.Exec');
    await mouse.dblclick(x, y);
    await expect(graph.node('Reroute').locator).toBeVisible();
    await expect(graph.wires).toHaveCount(3);
    await keyboard.press('Delete');
    expect((await saved()).go.next).toEqual({ Then: 'delay' });
  });

  await test.step('a node dropped on a wire is spliced in, as one step that undo shows', async () => {
    const { x, y } = await middleOfWire(graph, 'go.Then>delay.Exec');
    await graph.hold(await branch.grip(), { x, y: y - 36 });
    await expect(graph.canvas.locator('[data-splice]')).toHaveAttribute('data-wire', 'go.Then>delay.Exec');
    await mouse.up();
    expect(await saved()).toMatchObject({ go: { next: { Then: 'branch' } }, branch: { next: { True: 'delay' } } });
    await editor.undo();
    await expect(graph.selected).toHaveCount(2);
    expect(await saved()).toMatchObject({ go: { next: { Then: 'delay' } }, branch: { at: [40, 200] } });
    await editor.redo();
  });

  await test.step('promoting and naming are one step', async () => {
    await graph.menu(other.input('Duration'), 'Promote to Variable');
    await expect(nameField).toBeFocused();
    await keyboard.type('Pause');
    await keyboard.press('Enter');
    await expect(editor.myBlueprint.row('Pause')).toBeVisible();
    await expect(other.input('Duration')).toHaveAttribute('data-wired');
    await editor.undo();
    await expect(editor.myBlueprint.row('Pause')).toHaveCount(0);
    await expect(other.field('Duration')).toHaveValue(/^3/);

    await graph.drag(await graph.centreOf(pinOf('speed')), await graph.spot({ x: 520, y: 250 }));
    await graph.search.getByRole('option', { name: 'Promote to Variable' }).click();
    await expect(nameField).toBeFocused();
    await keyboard.press('Escape');
    await expect(editor.myBlueprint.row('NewVar')).toBeVisible();
    await editor.undo();
  });

  await test.step('a variable dropped on a pin is wired to it, and F2 renames it', async () => {
    await editor.myBlueprint.row('Speed').dragTo(other.input('Duration'));
    await expect(other.input('Duration')).toHaveAttribute('data-wired');
    await keyboard.press('F2');
    await expect(nameField).toBeFocused();
    await keyboard.type('Pace');
    await keyboard.press('Enter');
    expect((await saved()).speed.with).toEqual({ variable: 'Pace' });
  });

  await test.step('a wire dropped on an event adds a parameter, and wires follow pins that change', async () => {
    for (const pin of [branch.input('Condition'), other.input('Duration')]) {
      await graph.hold(await graph.centreOf(pin), await go.grip());
      await expect(note).toHaveText('Add Parameter');
      await mouse.up();
      await expect.poll(() => graph.worstWireGap()).toBeLessThan(1);
    }
    await go.click();
    const height = async () => (await go.output('Duration').boundingBox())!.y;
    const below = await height();
    await editor.panel('Details').getByRole('button', { name: 'Actions for Duration' }).click();
    await page.getByRole('menuitem', { name: 'Move Up' }).click();
    await expect.poll(height).toBeLessThan(below);
    await expect.poll(() => graph.worstWireGap()).toBeLessThan(1);
    await graph.wire(go.output('Duration'), graph.byId('delay').input('Duration'));
    expect((await saved()).delay.wires).toEqual({ Duration: 'go.Duration' });
    await graph.menu(go.output('Condition'), 'Break Link');
    await editor.panel('Details').getByRole('button', { name: 'Actions for Condition' }).click();
    await page.getByRole('menuitem', { name: 'Remove' }).click();
    await expect(go.output('Condition')).toHaveCount(0);
    await expect.poll(() => graph.worstWireGap()).toBeLessThan(1);
  });
});

test('nodes are placed, tidied and found again, and no key sticks', async ({ wirework }) => {
  const { page, editor, graph, saved } = await openGraph(wirework, {
    a: { type: 'Flow.Branch', at: [0, 0], next: { True: 'b' } },
    b: { type: 'Flow.Branch', at: [224, 96], next: { True: 'c' } },
    c: { type: 'Flow.Branch', at: [560, 200] },
  });
  const { keyboard, mouse } = page;
  const places = async () => Object.values(await saved()).map(({ at }) => at!);
  const boxOfA = async () => (await graph.byId('a').locator.boundingBox())!;
  const empty = { x: 80, y: 380 };
  const clickEmpty = () => graph.canvas.click({ position: empty });
  const start = await places();

  await test.step('each way to arrange is one step', async () => {
    for (const [key, axis, expected] of [
      ['Shift+W', 1, [0, 0, 0]],
      ['Shift+S', 1, [200, 200, 200]],
      ['Alt+Shift+W', 1, [100, 100, 100]],
      ['Shift+A', 0, [0, 0, 0]],
      ['Shift+D', 0, [560, 560, 560]],
      ['Alt+Shift+S', 0, [280, 280, 280]],
      ['Shift+H', 0, [0, 280, 560]],
      ['Shift+V', 1, [0, 100, 200]],
      ['q', 1, [0, 0, 0]],
      ['ArrowDown', 1, [8, 104, 208]],
    ] as const) {
      await graph.canvas.press('ControlOrMeta+a');
      await keyboard.press(key);
      expect(
        (await places()).map((at) => at[axis]),
        key,
      ).toEqual(expected);
      await editor.undo();
    }
    await editor.save();
    await graph.canvas.press('l');
    // The layout comes later than the key, and must not land in the middle of a save.
    await expect(editor.saveStatus).not.toHaveText('All Saved');
    expect((await places()).map(([, y]) => y)).toEqual([0, 0, 0]);
    await clickEmpty();
    await editor.undo();
    await expect(graph.selected).toHaveCount(3);
    await graph.move(graph.byId('a'), { x: 40, y: 40 });
    expect(await places()).toEqual(start.map(([x, y]) => [x + 40, y + 40]));
    await editor.undo();
    expect(await places()).toEqual(start);
  });

  await test.step('snapping can be turned off', async () => {
    await graph.canvas.getByRole('button', { name: 'Graph Options' }).click();
    await page.getByRole('menuitemcheckbox', { name: 'Snap Nodes to Grid' }).click();
    await expect(graph.canvas).toBeFocused();
    await graph.move(graph.byId('a'), { x: 13, y: 0 });
    expect((await places())[0][0] % 8).not.toBe(0);
    await editor.undo();
  });

  await test.step('a held letter places a node, until the window loses the focus', async () => {
    const titles = {
      b: 'Branch',
      s: 'Sequence',
      d: 'Delay',
      g: 'Gate',
      f: 'For Each',
      m: 'Multi',
      n: 'Do N',
      o: 'Do Once',
      p: 'BeginPlay',
    };
    for (const [letter, title] of Object.entries(titles)) {
      await keyboard.down(letter);
      await clickEmpty();
      await keyboard.up(letter);
      await expect(graph.selected).toHaveAttribute('aria-label', new RegExp(title));
      await editor.undo();
    }
    await keyboard.down('b');
    await page.evaluate(() => dispatchEvent(new Event('blur')));
    await clickEmpty();
    await keyboard.up('b');
    await expect(graph.nodes).toHaveCount(3);
  });

  await test.step('a modifier that is released in the search does not stick', async () => {
    await graph.byId('a').click();
    await keyboard.down('Shift');
    await graph.canvas.click({ button: 'right', position: empty });
    await expect(graph.search.getByRole('searchbox')).toBeFocused();
    await keyboard.up('Shift');
    await keyboard.press('Escape');
    await graph.byId('b').click();
    await expect(graph.selected).toHaveAttribute('data-node', 'b');
  });

  await test.step('shortcuts follow the letter, or the position where there is no Latin one', async () => {
    const devtools = await page.context().newCDPSession(page);
    const send = (type: 'keyDown' | 'keyUp', key: string, code: string) =>
      devtools.send('Input.dispatchKeyEvent', { type, key, code });
    for (const [key, code, count] of [
      ['b', 'KeyN', 4], // Dvorak
      ['m', 'Semicolon', 5], // AZERTY
      ['и', 'KeyB', 6], // Cyrillic
      ['x', 'KeyB', 6], // Dvorak
    ] as const) {
      await send('keyDown', key, code);
      await graph.canvas.click({ position: { x: 700 - count * 90 + (key === 'x' ? -100 : 0), y: 400 } });
      await send('keyUp', key, code);
      await expect(graph.nodes).toHaveCount(count);
    }
    await expect(graph.node('Branch').locator).toHaveCount(5);
  });

  await test.step('a wheel zooms, a trackpad pans and pinches, and a bookmark brings the view back', async () => {
    const home = await boxOfA();
    await keyboard.press('ControlOrMeta+Digit1');
    await mouse.wheel(0, 200);
    await expect.poll(async () => (await boxOfA()).width).toBeLessThan(home.width);
    await keyboard.press('Shift+Digit1');
    await expect.poll(boxOfA).toEqual(home);

    await editor.menu('Edit', 'Trackpad Mode');
    await clickEmpty();
    await mouse.wheel(-30, -20);
    await expect.poll(boxOfA).toEqual({ ...home, x: home.x + 30, y: home.y + 20 });
    await keyboard.down('Control');
    await mouse.wheel(0, 10);
    await keyboard.up('Control');
    await expect.poll(async () => (await boxOfA()).width).toBeLessThan(home.width);

    const pinched = await boxOfA();
    const bookmarks = async (item: string) => {
      await graph.canvas.getByRole('button', { name: 'Bookmarks' }).click();
      await page.getByRole('menuitem', { name: item, exact: true }).click();
    };
    await bookmarks('Add Bookmark');
    await page.getByRole('textbox', { name: 'Bookmark Name' }).fill('Overview');
    await keyboard.press('Enter');
    await bookmarks('Bookmark 1');
    await expect.poll(boxOfA).toEqual(home);
    await bookmarks('Overview');
    await expect.poll(async () => (await boxOfA()).width).toBeCloseTo(pinched.width);
  });

  await test.step('a paste lands at the pointer when zoomed out, as one step', async () => {
    await graph.canvas.press('ControlOrMeta+a');
    await keyboard.press('ControlOrMeta+c');
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('Flow.Branch');
    const { x, y } = await graph.spot({ x: 100, y: 100 });
    await mouse.move(x, y);
    await keyboard.press('ControlOrMeta+v');
    await expect(graph.nodes).not.toHaveCount(6);
    const boxes = await graph.selected.evaluateAll((nodes) =>
      nodes.map((node) => node.getBoundingClientRect().toJSON()),
    );
    expect(Math.min(...boxes.map((box) => Math.hypot(box.x - x, box.y - y)))).toBeLessThan(8);
    await editor.undo();
    await expect(graph.nodes).toHaveCount(6);
  });
});

test('a graph is built by keyboard alone', async ({ wirework }) => {
  const { page, graph, saved } = await openGraph(wirework, { tick: { type: 'Event.Tick', at: [0, 0] } });
  const { keyboard } = page;
  const said = graph.canvas.locator('[aria-live=polite]').last();
  const press = async (keys: string, announcement: string | RegExp) => {
    for (const key of keys.split(' ')) await keyboard.press(key);
    await expect(said).toContainText(announcement);
  };

  await graph.canvas.focus();
  await press('ControlOrMeta+ArrowRight', 'Event Tick node');
  await press('Enter', 'Then output of Event Tick');
  await keyboard.press('Space');
  const delay = await graph.pickFirst('delay');
  await expect(said).toContainText('Completed output of Delay');
  await press('ArrowLeft', 'wired to Then output of Event Tick');
  await press('ArrowDown', /Duration input of Delay.*not wired/);
  await keyboard.press('F2');
  await keyboard.type('2');
  await keyboard.press('Enter');
  await expect(delay.field('Duration')).toHaveValue(/^2/);

  await press('Enter', 'Wiring from Duration');
  await press('ArrowLeft', /Delta Seconds output.*Enter connects it/);
  await press('ArrowUp Enter', 'Not connected');
  await press('ArrowDown Enter', 'Connected');
  await expect(graph.wires).toHaveCount(2);
  await press('ArrowUp Delete', 'not wired');
  const { tick, ...added } = await saved();
  expect(tick.next).toBeUndefined();
  expect(Object.values(added)).toMatchObject([{ values: { Duration: 2 }, wires: { Duration: 'tick.DeltaSeconds' } }]);

  await keyboard.press('Space');
  await expect(graph.search.getByRole('option').nth(0)).toHaveText('Recent');
  await expect(graph.search.getByRole('option').nth(1)).toHaveText('Delay');
  await keyboard.press('Escape');
  await press('Escape', 'Event Tick node');
  await keyboard.press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Alignment' })).toBeVisible();
});

test('a literal of every type is edited on its node', async ({ wirework }) => {
  const types = {
    Flag: 'bool',
    Small: 'byte',
    Count: 'int',
    Large: 'int64',
    Speed: 'float',
    Words: 'string',
    Tag: 'name',
    Line: 'text',
    Mood: 'E_Mood',
    Kind: 'class<Actor>',
    Place: 'vector',
    Turn: 'rotator',
    Flat: 'vector2d',
    Tint: 'color',
    Pose: 'transform',
    Item: 'S_Item',
    List: 'int[]',
    Bag: 'set<int>',
    Table: 'map<int,float>',
  };
  const inputs = Object.entries(types).map(([name, type]) => ({ name, type }));
  const { page, graph, saved } = await openGraph(
    wirework,
    { call: { type: 'Function.Call', with: { function: 'Take' }, at: [0, 0] } },
    { graphs: { Take: { kind: 'function', inputs, nodes: { entry: { type: 'Function.Entry' } } } } },
    {
      E_Mood: { kind: 'enum', entries: [{ name: 'Calm' }, { name: 'Angry' }] },
      S_Item: { kind: 'struct', fields: [{ name: 'Weight', type: 'float' }] },
    },
  );
  const call = graph.byId('call');
  await call.locator.getByRole('checkbox', { name: 'Flag' }).click();
  for (const label of ['Small', 'Count', 'Large', 'Speed', 'Words', 'Tag', 'Line', 'Place X', 'Flat Y'])
    await call.type(label, '7');
  await call.type(
    (await call.locator.getByRole('textbox', { name: /^Turn/ }).first().getAttribute('aria-label'))!,
    '7',
  );
  await call.pick('Mood', 'Angry');
  await call.pick('Kind', 'BP_Door');
  for (const label of ['Tint', 'Pose', 'Item', 'List', 'Bag', 'Table']) {
    await call.locator.getByRole('button', { name: label }).click();
    const popup = page.getByRole('dialog');
    if (['List', 'Bag', 'Table'].includes(label)) await popup.getByRole('button', { name: /^Add/ }).click();
    await popup.getByRole('textbox').last().click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(label === 'Tint' ? '0.5' : '7');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Escape');
    await expect(popup).toHaveCount(0);
  }
  const { values } = (await saved()).call;
  expect(Object.keys(values!).sort()).toEqual(Object.keys(types).sort());
  expect(values).toMatchObject({ Words: '7', Pose: { Scale: { Z: 7 } }, Item: { Weight: 7 }, List: [7], Bag: [7] });
});
