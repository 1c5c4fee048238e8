import { blueprint, functionGraph, get, node, testProject } from '#nodes/testing.ts';
import { expect, test } from './fixture.ts';
import { CurveEditor } from './pages/curve.ts';
import { Game } from './pages/game.ts';
import { openGraph } from './pages/graph-project.ts';
import { readSaved } from './pages/saved-files.ts';
import { Scene } from './pages/scene.ts';
import { Workbench } from './pages/workbench.ts';

test('a timeline is added, its curve is drawn by mouse, and it plays', async ({ wirework }) => {
  const Main = { kind: 'level' as const, actors: [{ name: 'Door', class: 'BP_Door' }] };
  const nodes = {
    text: { type: 'String.From', at: [420, 200] },
    print: { type: 'Debug.PrintString', at: [480, 0], wires: { InString: 'text.ReturnValue' } },
    begin: { type: 'Event.BeginPlay', at: [-160, 0] },
  };
  const { page, editor, graph, saved } = await openGraph(wirework, nodes, {}, { Main });
  await graph.zoomToFit();
  await (await graph.addFrom(graph.node('Event BeginPlay').output('Then'), 'add timeline')).click({ clickCount: 2 });
  await expect(editor.panel('BP_Door > Timeline')).toBeVisible();
  await editor.details.type('Timeline Name', 'Swing');
  const curve = new CurveEditor(editor.panel('BP_Door > Swing'));
  await curve.panel.getByRole('button', { name: 'Add Track' }).click();
  await page.getByRole('menuitem', { name: 'Add Float Track' }).click();
  await curve.field('New name').fill('Angle');
  await page.keyboard.press('Enter');
  await curve.type('Timeline Length', '0.25');

  for (const x of [0.1, 0.4, 0.6]) await curve.addKey({ x, y: 0.8 });
  await curve.drag(curve.key(2), { x: 0.9, y: 0.25 });
  await expect(curve.key(3)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Control+z');
  await curve.key(2).click();
  await expect(curve.field('Key Time')).toHaveValue(/^0\.(09|1)/);
  await page.keyboard.press('Delete');
  await curve.drag({ x: 0.03, y: 0.5 }, { x: 0.97, y: 0.97 });
  await page.keyboard.press('1');
  await curve.drag(curve.plot.getByRole('img', { name: 'Leave Tangent' }), { x: 0.3, y: 0.3 });
  await curve.key(2).click();
  await curve.type('Key Value', '90');
  const timeline = Object.values(await saved()).find(({ type }) => type === 'Timeline.Timeline')!;
  const [first, last] = timeline.with!.tracks![0].keys.Value;
  expect(first).toMatchObject({ interp: 'cubic', arrive: first.leave });
  expect(first.leave).toBeGreaterThan(1);
  expect(last).toEqual({ time: expect.closeTo(0.15, 1), value: 90, interp: 'cubic' });

  await page.getByRole('tab', { name: /EventGraph/ }).click();
  await graph.wire(graph.node('Swing').output('Angle'), graph.canvas.getByRole('img', { name: 'Value input' }));
  await graph.wire(graph.node('Swing').output('Finished'), graph.node('Print String').input('Exec'));
  const game = new Game(page);
  await game.play();
  await expect(game.logged('90.0')).toBeVisible();
});

test('a spline is shaped in the level, and its construction script follows', async ({ wirework }) => {
  const end = node('Spline.GetLocationAtTime', { Target: get('Path'), Time: 1 });
  const ConstructionScript = functionGraph({}, () => [
    node('Component.SetRelativeLocation', { Target: get('Flag'), NewLocation: end }),
  ]);
  const components = [
    { name: 'Path', type: 'Spline', values: { Points: [{ Position: { Y: 300, Z: 100 } }] } },
    { name: 'Flag', type: 'StaticMesh', values: { Color: { R: 0, G: 1, B: 0, A: 1 } } },
  ];
  const { page, folder } = await wirework.open({
    project: testProject(blueprint({ components, graphs: { ConstructionScript } })),
  });
  const [scene, editor] = [new Scene(page), new Workbench(page)];
  const bar = page.getByRole('group', { name: 'Spline Point' });
  const savedPoints = async () => {
    await editor.save();
    return (await readSaved(folder, 'content/Main.level.json')).actors[0].values['Path.Points'];
  };
  await scene.actor('Test').click();
  const point = await scene.viewport.find('violet');
  const flag = await scene.viewport.find('green');
  await scene.viewport.click(point);
  await expect(bar).toContainText('Point 0');

  await page.keyboard.down('Alt');
  await scene.viewport.drag({ x: point.x, y: point.y - 45 }, { x: 0, y: -60 });
  await page.keyboard.up('Alt');
  await expect(bar).toContainText('Point 1');
  await expect.poll(async () => (await scene.viewport.patch('green')).y).toBeLessThan(flag.y - 30);

  const tangent = await scene.viewport.find('cyan');
  await scene.viewport.click({ x: tangent.x, y: tangent.y + tangent.height / 2 - 5 });
  await scene.viewport.drag({ x: tangent.x, y: tangent.y + tangent.height / 2 - 50 }, { x: 0, y: 40 });
  await expect(bar).toContainText('Curve Custom Tangent');
  const [, added] = await savedPoints();
  expect(added.Position.Z).toBeGreaterThan(120);

  await bar.getByRole('button', { name: 'Previous Point' }).click();
  await page.keyboard.press('Delete');
  expect(await savedPoints()).toEqual([added]);
});
