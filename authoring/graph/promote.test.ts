import { expect, test } from 'vitest';
import { assetIn, graphIn } from '../drafts.ts';
import { addParameterFor } from './add-parameter.ts';
import type { PinRef } from './links.ts';
import { pinFor } from './place-node.ts';
import { promote, promotionsOf, type VariableKind } from './promote.ts';
import { getter, input, output, TestGraph } from './testing.ts';

const promoted = (graph: TestGraph, from: PinRef, kind: VariableKind = 'variable') =>
  graph.apply(promote(graph.project, graph.analysis, { kind, from, id: 'made', at: [0, 0] }).edit);
const stored = (graph: TestGraph) => graphIn(graph.project, 'BP_Test', 'Graph');

test("an input's literal becomes the variable's default", () => {
  const graph = new TestGraph({ wait: { type: 'Flow.Delay', values: { Duration: 3 } } });
  expect(promoted(graph, input('wait', 'Duration')).wait.wires).toEqual({ Duration: 'made.Value' });
  const { variables } = assetIn(graph.project, 'BP_Test', 'blueprint');
  expect(variables!.at(-1)).toEqual({ name: 'Duration', type: 'float', default: 3 });
});

test("an output gets a Set, which runs between its node and the node's successor", () => {
  const graph = new TestGraph({ tick: { type: 'Event.Tick', next: { Then: 'end' } }, end: { type: 'Flow.Branch' } });
  const { tick, made } = promoted(graph, output('tick', 'DeltaSeconds'));
  expect([tick.next, made.next]).toEqual([{ Then: 'made' }, { Then: 'end' }]);
  expect(Object.values(made.wires!)).toEqual(['tick.DeltaSeconds']);
  expect(graph.analysis.problems).toEqual([]);
});

test('only functions and macros have locals, and exec and wildcard pins have no variable', () => {
  const nodes = { branch: { type: 'Flow.Branch' }, select: { type: 'Flow.Select' } };
  const [event, inner] = [new TestGraph(nodes), new TestGraph(nodes, 'function')];
  const kinds = (graph: TestGraph, pin: PinRef) => promotionsOf(graph.project, graph.analysis, pin);
  expect(kinds(event, input('branch', 'Condition'))).toEqual(['variable']);
  expect(kinds(inner, input('branch', 'Condition'))).toEqual(['variable', 'local']);
  expect([kinds(event, input('branch', 'Exec')), kinds(event, input('select', 'True'))]).toEqual([[], []]);
  promoted(inner, input('branch', 'Condition'), 'local');
  expect(stored(inner).locals).toMatchObject([{ name: 'Condition', type: 'bool' }]);
});

test("a variable's node is tried against a pin", () => {
  const { project, analysis } = new TestGraph({ wait: { type: 'Flow.Delay' } });
  const pins = [getter('Speed'), getter('Friend')].map((form) =>
    pinFor(project, analysis, input('wait', 'Duration'), form),
  );
  expect(pins).toEqual(['Value', undefined]);
});

const dropOn = (graph: TestGraph, from: PinRef, id: string) => addParameterFor(graph.project, graph.analysis, from, id);

test("a wire dropped on a function's entry or return adds a parameter", () => {
  const graph = new TestGraph(
    {
      entry: { type: 'Function.Entry' },
      end: { type: 'Function.Return' },
      branch: { type: 'Flow.Branch' },
      count: getter('Count'),
    },
    'function',
  );
  expect([dropOn(graph, input('branch', 'Exec'), 'entry'), dropOn(graph, output('count'), 'entry')]).toEqual([
    undefined,
    undefined,
  ]);
  graph.apply(dropOn(graph, input('branch', 'Condition'), 'entry')!);
  graph.apply(dropOn(graph, output('count'), 'end')!);
  expect(stored(graph)).toMatchObject({
    inputs: [{ name: 'Condition', type: 'bool' }],
    outputs: [{ name: 'NewParam', type: 'int' }],
    nodes: { branch: { wires: { Condition: 'entry.Condition' } }, end: { wires: { NewParam: 'count.Value' } } },
  });
});

test('a macro takes exec parameters too, and a Custom Event takes inputs', () => {
  const macro = new TestGraph({ out: { type: 'Macro.Outputs' }, branch: { type: 'Flow.Branch' } }, 'macro');
  for (const pin of ['True', 'False']) macro.apply(dropOn(macro, output('branch', pin), 'out')!);
  expect(stored(macro).outputs).toEqual(['True', 'False'].map((name) => ({ name, type: 'exec' })));

  const graph = new TestGraph({ go: { type: 'Event.Custom', with: { name: 'Go' } }, wait: { type: 'Flow.Delay' } });
  const { go, wait } = graph.apply(dropOn(graph, input('wait', 'Duration'), 'go')!);
  expect([go.with!.inputs, wait.wires]).toEqual([[{ name: 'Duration', type: 'float' }], { Duration: 'go.Duration' }]);
});
