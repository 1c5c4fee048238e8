import type { Locator } from '@playwright/test';
import { ASSET, largeProject } from '../bench/canvas/workload.ts';
import { expect, test } from './fixture.ts';
import { GraphCanvas } from './pages/graph.ts';

/** The ids of the nodes that React rendered during the action. It gives an element new props each time it does. */
async function renderedDuring(canvas: Locator, action: () => Promise<void>): Promise<string[]> {
  const changed = await canvas.evaluateHandle((element) => {
    const propsOf = (part) => part[Object.keys(part).find((key) => key.startsWith('__reactProps'))!];
    const parts = [...element.querySelectorAll('.react-flow__node, .react-flow__node *')];
    const before = parts.map((part) => [part, propsOf(part), part.closest('[data-id]')!.getAttribute('data-id')]);
    return () => before.filter(([part, props]) => !part.isConnected || propsOf(part) !== props).map(([, , id]) => id);
  });
  await action();
  return [...new Set<string>(await changed.evaluate((list) => list()))];
}

test('a graph of 5,000 nodes mounts few, renders only what changes, and has a minimap', async ({ wirework }) => {
  const { page } = await wirework.open({ project: largeProject(5000), asset: ASSET });
  const graph = new GraphCanvas(page);
  await graph.canvas.waitFor();

  await test.step('opening it mounts few nodes, even for a moment', async () => {
    await page.addInitScript(() => {
      const mounted = (window.mounted = new Set());
      new MutationObserver((records) => {
        for (const added of records.flatMap(({ addedNodes }) => [...addedNodes]))
          if (added instanceof Element)
            for (const node of added.querySelectorAll('[data-node]')) mounted.add(node.getAttribute('data-node'));
      }).observe(document, { childList: true, subtree: true });
    });
    await page.reload();
    await expect(graph.byId('branch-0-0').locator).toBeVisible();
    const mounted = await page.evaluate(() => window.mounted.size);
    expect(mounted).toBeGreaterThan(10);
    expect(mounted).toBeLessThan(100);
    expect(await graph.wires.count()).toBeLessThan(200);
  });

  await test.step('dragging a node renders no other', async () => {
    const branch = graph.byId('branch-0-0');
    const { x } = await branch.grip();
    const rendered = await renderedDuring(graph.canvas, async () => {
      await graph.move(branch, { x: 48, y: 16 });
      await expect.poll(async () => (await branch.grip()).x).toBe(x + 48);
    });
    expect(rendered).toEqual(['branch-0-0']);
  });

  await test.step('nor does editing a literal', async () => {
    const add = graph.byId('add-0-0').locator.locator('input');
    const rendered = await renderedDuring(graph.canvas, async () => {
      await add.click();
      await page.keyboard.type('7');
      await page.keyboard.press('Enter');
      await expect(add).toHaveValue('7');
    });
    expect(rendered).toEqual(['add-0-0']);
  });

  await test.step('a click or a drag on the minimap moves the view', async () => {
    const minimap = graph.canvas.getByRole('img', { name: 'Minimap' });
    await page.keyboard.press('Alt+m');
    await minimap.click();
    await expect(graph.byId('head-16-8').locator).toBeVisible();
    const { x, y, width, height } = (await minimap.boundingBox())!;
    await graph.drag({ x: x + width / 2, y: y + height / 2 }, { x: x + 6, y: y + 11 });
    await expect(graph.byId('branch-0-0').locator).toBeVisible();
    await graph.zoomToFit();
    await expect(graph.canvas.getByRole('img', { name: 'Nodes from afar' })).toBeVisible();
    await expect(graph.canvas.getByRole('group')).toHaveCount(0);
    await graph.canvas.getByRole('button', { name: 'Show Minimap' }).click();
    await expect(minimap).toHaveCount(0);
  });
});
