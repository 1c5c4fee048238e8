import { expect, test } from './fixture.ts';
import { openGraph } from './pages/graph-project.ts';

test('the easing picker draws each curve, on a pin and in Details', async ({ wirework }) => {
  const { page, graph, saved } = await openGraph(
    wirework,
    { move: { type: 'Tween.ActorLocation', at: [0, 0] } },
    { variables: [{ name: 'Feel', type: 'TweenEasing', default: 'OutBounce' }] },
  );
  const field = graph.byId('move').locator.getByRole('combobox', { name: 'Easing' });
  await field.click();
  const curves = page.getByRole('option').locator('polyline');
  await expect(curves).toHaveCount(33);
  const shapes = await curves.evaluateAll((lines) => lines.map((line) => line.getAttribute('points')));
  expect(new Set(shapes).size).toBe(33);

  const bounce = page.getByRole('option', { name: 'Out Bounce', exact: true });
  const points = (await bounce.locator('polyline').getAttribute('points'))!;
  await bounce.click();
  await expect(field.locator('polyline')).toHaveAttribute('points', points);
  await field.click();
  await expect(bounce).toBeInViewport();
  await page.keyboard.press('Escape');
  expect((await saved()).move!.values).toEqual({ Easing: 'OutBounce' });

  await page.getByRole('treeitem', { name: 'Feel' }).click();
  await expect(page.getByRole('combobox', { name: 'Default Value' }).locator('polyline')).toHaveAttribute(
    'points',
    points,
  );
});
