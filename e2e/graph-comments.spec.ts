import type { GraphNode } from '#runtime/project/schema.ts';
import { expect, test } from './fixture.ts';
import { openGraph } from './pages/graph-project.ts';

const NODES: Record<string, GraphNode> = {
  begin: { type: 'Event.BeginPlay', at: [0, 104], next: { Then: 'print' } },
  print: { type: 'Debug.PrintString', at: [240, 104] },
  branch: { type: 'Flow.Branch', at: [560, 360] },
  tick: { type: 'Event.Tick', at: [640, 0] },
};

test('comment boxes, node comments and disabled nodes', async ({ wirework }) => {
  const { page, graph, saved } = await openGraph(wirework, NODES);
  const { keyboard } = page;
  const title = graph.canvas.locator('[aria-roledescription=comment]');
  const boxOf = async (text: string) =>
    (await graph.canvas.locator('[data-comment]', { hasText: text }).boundingBox())!;
  const comments = async () => Object.values(await saved()).filter(({ type }) => type === 'Graph.Comment');
  const markup = '<b>Start</b> & go';

  await test.step('C wraps the selection, ready for its title', async () => {
    await graph.byId('begin').click();
    await graph.byId('print').click({ modifiers: ['Shift'] });
    await keyboard.press('c');
    await expect(title.getByRole('textbox')).toBeFocused();
    await keyboard.type(markup);
    await keyboard.press('Enter');
    await expect(title).toHaveText(markup);
    const [box, print] = [await boxOf(markup), (await graph.byId('print').locator.boundingBox())!];
    expect(box.x + box.width).toBeGreaterThan(print.x + print.width);
    expect(box.y + box.height).toBeGreaterThan(print.y + print.height);
  });

  await test.step('F2 and a double click edit the title, and Escape keeps the old one', async () => {
    await keyboard.press('F2');
    await keyboard.type('Lost');
    await keyboard.press('Escape');
    await expect(title).toHaveText(markup);
    await title.dblclick();
    await keyboard.type('Start');
    await keyboard.press('Enter');
    await expect(title).toHaveText('Start');
  });

  await test.step('a corner and an edge resize it, and move no node', async () => {
    const { x, y, width, height } = await boxOf('Start');
    await graph.drag({ x: x + width, y: y + height }, { x: x + width + 64, y: y + height + 240 });
    await graph.drag({ x, y: y + 100 }, { x: x - 16, y: y + 130 });
    expect(await boxOf('Start')).toEqual({ x: x - 16, y, width: width + 80, height: height + 240 });
    expect((await saved()).begin!.at).toEqual([0, 104]);
  });

  await test.step('inside it, a marquee, a right click and a wire work as anywhere', async () => {
    const { x, y, height } = await boxOf('Start');
    await graph.drag({ x: x + 16, y: y + 200 }, { x: x + 90, y: y + 90 });
    await expect(graph.selected).toHaveAccessibleName('Event BeginPlay');
    await page.mouse.click(x + 40, y + height - 40, { button: 'right' });
    await expect(graph.search).toBeVisible();
    await keyboard.press('Escape');
    for (const end of [y + height - 40, y + 16]) {
      await graph.drag(await graph.centreOf(graph.byId('print').output('Then')), { x: x + 200, y: end });
      await expect(graph.search).toBeVisible();
      await keyboard.press('Escape');
    }
  });

  await test.step('with nothing selected, C makes one at the pointer', async () => {
    const { x, y } = await boxOf('Start');
    await page.mouse.click(x + 32, y + 224);
    await keyboard.press('c');
    await keyboard.type('Inner');
    await keyboard.press('Enter');
    expect(await boxOf('Inner')).toMatchObject({ x: x + 32, y: y + 224, width: 400 });
  });

  await test.step('the title carries the nodes and comments inside, as one undo step', async () => {
    const before = await saved();
    const { x, y } = await boxOf('Start');
    await graph.drag({ x: x + 200, y: y + 16 }, { x: x + 232, y: y + 32 });
    const after = await saved();
    const stayed = Object.keys(before).filter((id) => after[id]!.at![0] === before[id]!.at![0]);
    expect(stayed.sort()).toEqual(['branch', 'tick']);
    expect(after.print!.at).toEqual([272, 120]);
    await keyboard.press('ControlOrMeta+z');
    expect(await saved()).toEqual(before);
  });

  await test.step('Details sets its colour and font size', async () => {
    await graph.node('Start').locator.click();
    await page.getByRole('button', { name: 'Color', exact: true }).click();
    await page.getByRole('textbox', { name: 'Color Hex' }).fill('#3A7BD5');
    await keyboard.press('Enter');
    await keyboard.press('Escape');
    await page.getByLabel('Font Size', { exact: true }).click();
    await keyboard.type('24');
    await keyboard.press('Enter');
    await expect(graph.node('Start').locator).toHaveCSS('font-size', '24px');
    expect((await comments()).map((node) => node.with?.color)).toContain('#3a7bd5');
  });

  await test.step('a node takes a comment in place and in Details', async () => {
    const bubble = graph.byId('branch').locator.getByRole('note', { name: 'Node Comment' });
    await graph.menu(graph.byId('branch'), 'Add Node Comment');
    await expect(bubble.getByRole('textbox')).toBeFocused();
    await keyboard.type(markup);
    await keyboard.press('Enter');
    await expect(bubble).toHaveText(markup);
    await bubble.dblclick();
    await keyboard.press('Delete');
    await keyboard.press('Enter');
    await expect(bubble).toHaveCount(0);
    expect((await saved()).branch).toEqual(NODES.branch);
    await page.getByRole('textbox', { name: 'Node Comment' }).fill('Is it open?');
    await keyboard.press('Enter');
    await expect(bubble).toHaveText('Is it open?');
  });

  await test.step('the menu disables a node, and enables it again', async () => {
    const print = graph.byId('print');
    await graph.menu(print, 'Disable');
    await expect(print.locator.getByText('Disabled')).toBeVisible();
    expect((await saved()).print!.disabled).toBe(true);
    await graph.menu(print, 'Enable');
    await expect(print.locator.getByText('Disabled')).toHaveCount(0);
    expect((await saved()).print).toEqual(NODES.print);
  });

  await test.step('from afar its title can be read, and a node can still be picked and moved', async () => {
    const middle = await graph.spot({ x: 400, y: 300 });
    await page.mouse.move(middle.x, middle.y);
    await expect(async () => {
      await page.mouse.wheel(0, 300);
      await expect(graph.canvas.getByRole('img', { name: 'Nodes from afar' })).toBeVisible({ timeout: 300 });
    }).toPass();
    expect((await graph.node('Start').locator.getByText('Start').boundingBox())!.height).toBeGreaterThan(11);
    const [box, outer] = [await boxOf('Start'), (await comments()).find((node) => node.with?.text === 'Start')!];
    const zoom = box.width / Number(outer.with!.width);
    const branch = { x: box.x + (660 - outer.at![0]) * zoom, y: box.y + (400 - outer.at![1]) * zoom };
    await graph.drag(branch, { x: branch.x + 50, y: branch.y });
    expect((await saved()).branch!.at![0]).toBeGreaterThan(700);
  });
});
