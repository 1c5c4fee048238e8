import { expect, test } from './fixture.ts';
import { openGraph } from './pages/graph-project.ts';

test('typing a formula and a pattern gives their nodes pins, which take wires without conversion', async ({
  wirework,
}) => {
  const { graph, saved } = await openGraph(wirework, {});
  const formula = await graph.add('math expression', { x: 40, y: 80 });
  await formula.type('Expression', '(1 + x) * y');
  await formula.type('x', '2');
  const format = await graph.add('format text', { x: 440, y: 80 });
  await format.type('Format', '{Who} scored {Points}');
  await format.type('Who', 'Ann');
  await graph.wire(formula.output('Return Value'), format.input('Points'));
  await expect(graph.wires).toHaveCount(1);

  const nodes = Object.values(await saved());
  expect(nodes.find(({ type }) => type === 'Math.Expression')).toMatchObject({
    with: { expression: '(1 + x) * y' },
    values: { x: 2 },
  });
  expect(nodes.find(({ type }) => type === 'Text.Format')).toMatchObject({
    with: { format: '{Who} scored {Points}' },
    values: { Who: 'Ann' },
    wires: { Points: expect.any(String) },
  });
});
