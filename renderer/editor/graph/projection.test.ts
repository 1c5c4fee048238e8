import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphEdit } from '#authoring/graph/graph-draft.ts';
import { getter, TestGraph } from '#authoring/graph/testing.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { cropped, Projector } from './projection.ts';

const VIEW = { laidOut: new Map(), expanded: new Set(), problems: [] };

const nodes = () => ({
  begin: { type: 'Event.BeginPlay', at: [0, 0], next: { Then: 'print' } },
  print: { type: 'Debug.PrintString', at: [200, 0] },
  count: { ...getter('Count'), at: [0, 2000] },
  add: { type: 'Int.Add', at: [200, 2000], wires: { A: 'count.Value' } },
  array: { type: 'Array.Make', at: [0, 400] },
  length: { type: 'Array.Length', at: [200, 400], wires: { TargetArray: 'array.Array' } },
});

const change = (graph, id, apply) =>
  graph.apply(graphEdit(graph.scope, 'Change', id, (draft) => apply(draft.node(id), draft)));

const edit = fc.record({
  id: fc.constantFrom(...Object.keys(nodes())),
  key: fc.constantFrom('at', 'comment', 'disabled', 'values', 'values', 'values'),
  pin: fc.nat(2),
  value: fc.constantFrom(1, 2, 0.5, 'text', undefined),
});

const summary = ({ nodes: entries, problems }) => ({
  problems,
  nodes: [...entries.values()].map(({ id, node, shape }) => [
    id,
    node,
    [...shape.inputs, ...shape.outputs].map((pin) => `${pin.name} ${pin.type.id}`),
  ]),
});

test('after any edits, the revised analysis and projection equal those made from nothing', () => {
  let revisions = 0;
  const property = fc.property(fc.array(edit, { minLength: 8 }), (edits) => {
    const [graph, projector] = [new TestGraph(nodes()), new Projector()];
    for (const { id, key, pin, value } of edits) {
      const before = graph.analysis;
      projector.project({ ...VIEW, analysis: before });
      const name = before.nodes.get(id).shape.inputs[pin]?.name ?? 'Gone';
      change(graph, id, (node, draft) => {
        if (key === 'values') draft.put(id, 'values', name, value);
        else node[key] = { at: [pin * 8, 16], comment: String(value), disabled: pin > 0 }[key];
      });
      const { analysis, scope } = graph;
      if (analysis !== before && analysis.wiring === before.wiring) revisions++;
      expect(summary(analysis)).toEqual(summary(analyzeGraph({ kind: 'event', nodes: graph.nodes }, { ...scope })));
      const drawn = ({ nodes: faces, wires }) => [
        wires,
        faces.map(({ position, data: { shape, geometry, ...rest } }) => [position, geometry.width, rest]),
      ];
      const sources = { ...VIEW, analysis };
      expect(drawn(projector.project(sources))).toEqual(drawn(new Projector().project(sources)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
  expect(revisions).toBeGreaterThan(100);
});

test('a literal edit changes one node, and neither the wires nor what the minimap draws', () => {
  const [graph, projector] = [new TestGraph(nodes()), new Projector()];
  const before = projector.project({ ...VIEW, analysis: graph.analysis });
  change(graph, 'add', (node) => (node.values = { B: 7 }));
  const after = projector.project({ ...VIEW, analysis: graph.analysis });
  expect(after.nodes.filter((node) => !before.nodes.includes(node)).map(({ id }) => id)).toEqual(['add']);
  expect(after.wires).toBe(before.wires);
  expect(after.layout).toBe(before.layout);
});

test('only what touches an area is drawn there, with the wires that cross it', () => {
  const projection = new Projector().project({ ...VIEW, analysis: new TestGraph(nodes()).analysis });
  const { nodes: drawn, wires } = cropped(projection, { x: 160, y: 0, width: 100, height: 100 });
  expect([drawn.map(({ id }) => id), wires.map(({ key }) => key)]).toEqual([['print'], ['begin.Then>print.Exec']]);
});
