import { beginPlay, get, node, nodesOf, print, set } from '#nodes/testing.ts';
import { expect, test } from './fixture.ts';
import { openGraph } from './pages/graph-project.ts';

test('collapses, expands, and copies nodes to another Blueprint', async ({ wirework }) => {
  const nodes = nodesOf(beginPlay(set('Count', 3), node('Flow.Delay').on('Completed', print(get('Count')))));
  const others = { BP_Other: { kind: 'blueprint', parent: 'Actor', graphs: { EventGraph: { kind: 'event' } } } };
  const { page, graph, editor } = await openGraph(
    wirework,
    nodes,
    { variables: [{ name: 'Count', type: 'int' }] },
    others,
  );
  const nameIt = async (name) => {
    await expect(page.getByRole('textbox', { name: 'New Name' })).toBeFocused();
    await page.keyboard.type(`${name}\n`);
    await expect(graph.node(name).locator).toBeVisible();
  };

  await graph.menu(graph.node('Delay'), 'Collapse to Function');
  await expect(editor.toasts).toContainText('Delay is latent');
  await graph.menu(graph.node('Set Count'), 'Collapse to Function');
  await nameIt('Prepare');
  await expect(editor.myBlueprint.row('Prepare')).toBeVisible();
  await editor.undo();
  await expect(graph.node('Set Count').locator).toBeVisible();
  await expect(editor.myBlueprint.row('Prepare')).toHaveCount(0);

  await graph.menu(graph.node('Delay'), 'Collapse to Macro');
  await nameIt('Wait');
  await graph.menu(graph.node('Wait'), 'Expand Node');
  await expect(graph.selected).toHaveAccessibleName('Delay');

  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+g');
  await nameIt('All');
  await expect(graph.nodes).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+x');
  await expect(graph.nodes).toHaveCount(0);

  await editor.content.open('BP_Other');
  await graph.canvas.click({ position: { x: 60, y: 120 } });
  await page.keyboard.press('ControlOrMeta+v');
  await expect(editor.toasts).toContainText('Added to BP_Other: Count.');
  await page.keyboard.press('ControlOrMeta+Shift+g');
  await expect(graph.node('Set Count').locator).toBeVisible();
  await expect(graph.selected).not.toHaveCount(0);
  await expect(editor.problems).toHaveCount(0);
});
