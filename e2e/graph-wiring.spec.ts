import type { GraphNode } from '#runtime/project/schema.ts';
import { expect, test } from './fixture.ts';
import { openGraph } from './pages/graph-project.ts';

const ofType = (nodes: Record<string, GraphNode>, type: string) =>
  Object.values(nodes).find((node) => node.type === type)!;

test('builds a graph from nothing by search, wires and literals', async ({ wirework }) => {
  const { graph, editor, saved } = await openGraph(wirework, {});
  await expect(graph.canvas).toContainText('Right-click to add a node');
  const tick = await graph.add('tick', { x: 30, y: 60 });
  const print = await graph.addFrom(tick.output('Then'), 'print', { x: 560, y: 100 });
  await print.type('In String', 'Hi there');
  const times = await graph.addFrom(tick.output('Delta Seconds'), '*', { x: 220, y: 200 });
  await times.type('B', '90');
  await graph.wire(times.output('Return Value'), print.input('In String'));
  await expect(graph.node('To String').locator).toBeVisible();
  await expect(graph.wires).toHaveCount(4);
  const nodes = await saved();
  expect(ofType(nodes, 'Float.Multiply').values).toEqual({ B: 90 });
  expect(ofType(nodes, 'Debug.PrintString').values).toEqual({ InString: 'Hi there' });
  await editor.undo();
  await expect(graph.nodes).toHaveCount(3);
  await expect(print.field('In String')).toHaveValue('Hi there');

  await graph.add('tick', { x: 30, y: 300 });
  await expect(tick.locator).toHaveAttribute('aria-current', 'true');
  await expect(graph.nodes).toHaveCount(3);
});

test('lights up fitting pins, says why a wire is refused, and breaks links', async ({ wirework }) => {
  const { page, graph } = await openGraph(wirework, {
    tick: { type: 'Event.Tick', at: [0, 0], next: { Then: 'branch' } },
    branch: { type: 'Flow.Branch', at: [280, 0], next: { True: 'delay' } },
    delay: { type: 'Flow.Delay', at: [520, 0] },
  });
  const [tick, branch, delay] = [graph.byId('tick'), graph.byId('branch'), graph.byId('delay')];
  await graph.hold(await graph.centreOf(tick.output('Delta Seconds')), await graph.centreOf(branch.input('Exec')));
  await expect(page.getByRole('alert').filter({ hasText: 'An exec pin does not fit Float.' })).toBeVisible();
  await expect(graph.canvas.locator('[data-fit=yes] [data-pin=Duration]')).toBeVisible();
  await expect(graph.canvas.locator('[data-fit=yes] [data-pin=Exec]')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(graph.wires).toHaveCount(2);

  await graph.drag(await graph.centreOf(tick.output('Delta Seconds')), await delay.grip());
  await expect(delay.input('Duration')).toHaveAttribute('data-wired', 'true');
  await delay.input('Duration').hover();
  await expect(page.getByRole('tooltip')).toContainText('Float');
  await delay.input('Duration').click({ modifiers: ['Alt'] });
  await expect(graph.wires).toHaveCount(2);
  await graph.menu(branch, 'Break Node Links');
  await expect(graph.wires).toHaveCount(0);
});

test('keeps wire ends on their pins as pins come and go', async ({ wirework }) => {
  const { page, graph, saved } = await openGraph(wirework, {
    tick: { type: 'Event.Tick', at: [0, 0], next: { Then: 'steps' } },
    steps: { type: 'Flow.Sequence', at: [200, 0], next: { Then1: 'move' } },
    move: { type: 'Actor.SetLocation', at: [400, 0] },
    print: { type: 'Debug.PrintString', at: [400, 200] },
  });
  const [tick, steps, move, print] = ['tick', 'steps', 'move', 'print'].map((id) => graph.byId(id));
  await steps.locator.getByRole('button', { name: 'Add pin' }).click();
  await graph.wire(steps.output('Then 2'), print.input('Exec'));
  await graph.menu(steps.output('Then 0'), 'Remove Pin');
  await expect(steps.output('Then 2')).toHaveCount(0);
  await graph.menu(move.input('New Location'), 'Split Struct Pin');
  await graph.wire(tick.output('Delta Seconds'), move.input('New Location Z'));
  await print.locator.getByRole('button', { name: 'Advanced pins' }).click();
  await graph.wire(tick.output('Delta Seconds'), print.input('Duration'));
  await print.locator.getByRole('button', { name: 'Advanced pins' }).click();
  await expect(graph.wires).toHaveCount(5);
  await expect.poll(() => graph.worstWireGap()).toBeLessThan(1);
  await page.mouse.wheel(0, 200);
  await expect(graph.canvas).not.toContainText('Zoom 100%');
  await expect.poll(() => graph.worstWireGap()).toBeLessThan(1);
  const nodes = await saved();
  expect(nodes.steps.next).toEqual({ Then0: 'move', Then1: 'print' });
  expect(nodes.move.wires).toEqual({ 'NewLocation.Z': 'tick.DeltaSeconds' });
});

test('browses the search by keyboard, and turns off Context Sensitive', async ({ wirework }) => {
  const { page, graph } = await openGraph(wirework, {});
  await graph.canvas.click();
  await page.keyboard.press('Space');
  const option = (name: string) => graph.search.getByRole('option', { name, exact: true });
  await expect(option('Actor')).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('ArrowRight');
  await expect(option('Destroy Actor')).toBeVisible();
  await page.keyboard.type('set percent');
  await expect(option('Destroy Actor')).toHaveCount(0);
  await expect(option('Set Percent')).toHaveCount(0);
  await graph.search.getByRole('checkbox', { name: 'Context Sensitive' }).click();
  await option('Set Percent').first().click();
  await expect(graph.node('Set Percent').locator).toBeVisible();
});

test('makes a Custom Event from a delegate pin, and edits it in Details', async ({ wirework }) => {
  const { graph, editor, saved } = await openGraph(wirework, { timer: { type: 'Timer.SetByEvent', at: [0, 0] } });
  await graph.move(graph.byId('timer'), { x: 320, y: 0 });
  await graph.addFrom(graph.byId('timer').input('Event'), 'custom');
  await editor.details.type('Event Name', 'Ring');
  await expect(graph.node('Ring').locator).toBeVisible();
  await editor.details.addParameter('Input', 'Times', 'Integer');
  await expect(graph.node('Ring').output('Times')).toBeVisible();
  expect(ofType(await saved(), 'Event.Custom').with).toEqual({
    name: 'Ring',
    inputs: [{ name: 'Times', type: 'int' }],
  });
});

test('marks placeholders and orphan pins, and goes to an error', async ({ wirework }) => {
  const { page, graph, editor, saved } = await openGraph(wirework, {
    begin: { type: 'Event.BeginPlay', at: [0, 0], next: { Then: 'odd', Gone: 'odd' } },
    odd: { type: 'Plugin.Missing', at: [280, 0], values: { Power: 3 } },
  });
  await expect(graph.byId('odd').locator.getByRole('note')).toHaveAccessibleName(/Unknown node type/);
  await graph.byId('begin').output('Gone').hover();
  await expect(page.getByRole('tooltip')).toContainText('no such pin');
  await graph.menu(graph.byId('begin').output('Gone'), 'Remove Pin');
  await expect(graph.byId('begin').locator.getByRole('note')).toHaveCount(0);
  await graph.drag(await graph.spot({ x: 700, y: 300 }), await graph.spot({ x: 10, y: 10 }), 'right');
  await expect(graph.nodes).toHaveCount(0);
  await editor.problems.filter({ hasText: 'Unknown node type' }).click();
  await expect(graph.byId('odd').locator).toHaveAttribute('aria-current', 'true');
  expect((await saved()).odd.values).toEqual({ Power: 3 });
});

test('bends a wire through a reroute, and breaks it with Alt on the wire', async ({ wirework }) => {
  const { page, graph, saved } = await openGraph(wirework, {
    begin: { type: 'Event.BeginPlay', at: [0, 0] },
    delay: { type: 'Flow.Delay', at: [520, 0] },
  });
  const knot = await graph.addFrom(graph.byId('begin').output('Then'), 'reroute');
  await graph.wire(knot.output('Out'), graph.byId('delay').input('Exec'));
  expect(ofType(await saved(), 'Flow.Reroute')).toMatchObject({ with: { type: 'exec' }, next: { Out: 'delay' } });
  const { x, y } = await graph.centreOf(graph.byId('delay').input('Exec'));
  await page.keyboard.down('Alt');
  await page.mouse.click(x - 60, y);
  await page.keyboard.up('Alt');
  await expect(graph.wires).toHaveCount(1);
});
