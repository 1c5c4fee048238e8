import { expect, test } from 'vitest';
import { align, distribute, straighten } from './arrange.ts';
import { autoLayout } from './auto-layout.ts';
import { changedNodes } from './changed-nodes.ts';
import { contains, nodeGeometry, overlap, type Box } from './geometry.ts';
import { input, output, TestGraph } from './testing.ts';

const boxes = new Map<string, Box>([
  ['a', { x: 0, y: 0, width: 100, height: 40 }],
  ['b', { x: 120, y: 100, width: 40, height: 20 }],
  ['c', { x: 300, y: 140, width: 100, height: 60 }],
]);

test.each([
  ['x', 0, [0, 0, 0]],
  ['x', 0.5, [150, 180, 150]],
  ['x', 1, [300, 360, 300]],
  ['y', 0, [0, 0, 0]],
  ['y', 0.5, [80, 90, 70]],
  ['y', 1, [160, 180, 140]],
] as const)('aligns along %s at %s', (axis, edge, expected) => {
  expect([...align(boxes, axis, edge).values()].map(([x, y]) => (axis === 'x' ? x : y))).toEqual(expected);
});

test('distributing makes the gaps equal and leaves the outer nodes', () => {
  expect([...distribute(boxes, 'x').values()].map(([x]) => x)).toEqual([0, 180, 300]);
});

test('straightening levels a chain from its first node', () => {
  const link = (from: string, to: string) => ({ from: output(from), to: input(to, 'In'), exec: true });
  const positions = straighten(boxes, [link('b', 'c'), link('a', 'b')], ({ node }) => {
    const { y, height } = boxes.get(node)!;
    return y + height / 2;
  });
  expect([...positions.values()].map(([, y]) => y)).toEqual([0, 10, -10]);
});

function boxesOf({ analysis, nodes }: TestGraph): Map<string, Box> {
  const boxOf = (id: string): Box => {
    const { width, height } = nodeGeometry(analysis, id);
    return { x: nodes[id].at![0], y: nodes[id].at![1], width, height };
  };
  return new Map(Object.keys(nodes).map((id) => [id, boxOf(id)]));
}

const tangle = () =>
  new TestGraph({
    tick: { type: 'Event.Tick', at: [900, 900], next: { Then: 'first' } },
    first: { type: 'Flow.Branch', at: [40, 300], next: { True: 'second' } },
    second: { type: 'Flow.Delay', at: [40, 80], next: { Completed: 'last' } },
    last: { type: 'Debug.PrintString', at: [-500, 0] },
    inner: { type: 'Graph.Comment', at: [16, 32], with: { width: 320, height: 200 } },
    outer: { type: 'Graph.Comment', at: [0, 0], with: { width: 400, height: 480 } },
  });

test('auto layout runs left to right, and comment boxes hold the nodes that they held and no others', async () => {
  const graph = tangle();
  graph.apply(await autoLayout(graph.analysis, boxesOf(graph), Object.keys(graph.nodes)));
  const { tick, first, second, last, inner, outer } = Object.fromEntries(boxesOf(graph));
  const flow = [tick, first, second, last];
  expect(flow.toSorted((a, b) => a.x - b.x)).toEqual(flow);
  expect([contains(inner, second), contains(outer, inner), contains(outer, first)]).toEqual([true, true, true]);
  expect([overlap(outer, tick), overlap(outer, last), overlap(inner, first)]).toEqual([false, false, false]);
});

test('laying out a selection moves nothing else, and a comment box grows with its nodes', async () => {
  const graph = tangle();
  const before = graph.nodes;
  graph.apply(await autoLayout(graph.analysis, boxesOf(graph), ['first', 'second']));
  const { first, second, inner, outer } = Object.fromEntries(boxesOf(graph));
  expect(changedNodes(before, graph.nodes)).toEqual(['first', 'second', 'inner', 'outer']);
  expect([contains(inner, second), contains(outer, inner), contains(outer, first)]).toEqual([true, true, true]);
});

test('storing an automatic position is no change of a node', () => {
  const branch = { type: 'Flow.Branch' };
  const after = { a: { ...branch, at: [0, 0] as [number, number] }, b: { ...branch, next: { True: 'a' } }, c: branch };
  expect(changedNodes({ a: branch, b: branch }, after)).toEqual(['b', 'c']);
});
