import { expect, test } from 'vitest';
import type { GraphNode } from '#runtime/project/schema.ts';
import { connect, planConnection } from './connect.ts';
import type { PinRef } from './links.ts';
import { getter, input, output, TestGraph } from './testing.ts';

function wired(nodes: Record<string, GraphNode>, ...pairs: [PinRef, PinRef][]) {
  const sources = {
    count: getter('Count'),
    speed: getter('Speed'),
    place: getter('Place'),
    friend: getter('Friend'),
    counts: getter('Counts'),
    kind: getter('Kind'),
  };
  const graph = new TestGraph({ ...sources, ...nodes });
  for (const [a, b] of pairs) graph.apply(connect(graph.scope, a, b));
  expect(graph.analysis.problems).toEqual([]);
  return graph.nodes;
}

test('an exec wire names its pin unless that is the first', () => {
  const nodes = wired(
    { a: { type: 'Flow.Branch' }, b: { type: 'Flow.DoOnce' } },
    [output('a', 'True'), input('b', 'Exec')],
    [input('b', 'Reset'), output('a', 'False')],
  );
  expect(nodes.a.next).toEqual({ True: 'b', False: 'b.Reset' });
});

test('anything reaches a string through To String', () => {
  const nodes = wired({ print: { type: 'Debug.PrintString' } }, [output('place'), input('print', 'InString')]);
  expect(nodes[nodes.print.wires!.InString.split('.')[0]]).toEqual({
    type: 'String.From',
    wires: { Value: 'place.Value' },
  });
});

test.each([
  ['Float.Add', 'count', 'count', 'Int.Add'],
  ['Int.Add', 'count', 'speed', 'Float.Add'],
  ['Float.Add', 'speed', 'count', 'Float.Add'],
  ['Float.Add', 'place', 'place', 'Vector.Add'],
  ['Float.Multiply', 'place', 'speed', 'Vector.MultiplyFloat'],
  ['Float.Equal', 'friend', 'friend', 'Value.Equal'],
  ['Value.NotEqual', 'count', 'count', 'Int.NotEqual'],
])('%s wired to %s and %s becomes %s', (type, a, b, expected) => {
  const { op } = wired({ op: { type } }, [output(a), input('op', 'A')], [output(b), input('op', 'B')]);
  expect(op).toEqual({ type: expected, wires: { A: `${a}.Value`, B: `${b}.Value` } });
});

test('a float times a vector changes places', () => {
  const { op } = wired(
    { op: { type: 'Float.Multiply' } },
    [output('speed'), input('op', 'A')],
    [output('place'), input('op', 'B')],
  );
  expect(op).toEqual({ type: 'Vector.MultiplyFloat', wires: { A: 'place.Value', B: 'speed.Value' } });
});

test('an operator keeps a literal rather than become an integer one', () => {
  const { op } = wired({ op: { type: 'Float.Multiply', values: { B: 0.5 } } }, [output('count'), input('op', 'A')]);
  expect(op).toMatchObject({ type: 'Float.Multiply', values: { B: 0.5 } });
});

test('an operator takes the form that its reader needs', () => {
  const { op } = wired({ op: { type: 'Float.Add' }, loop: { type: 'Flow.ForLoop' } }, [
    output('op', 'ReturnValue'),
    input('loop', 'LastIndex'),
  ]);
  expect(op.type).toBe('Int.Add');
});

test('a wildcard takes a wire of another type in place of its only one', () => {
  const { text } = wired({ text: { type: 'String.From', wires: { Value: 'count.Value' } } }, [
    output('place'),
    input('text', 'Value'),
  ]);
  expect(text.wires).toEqual({ Value: 'place.Value' });
});

test('a class wire retypes Spawn Actor, and an exec wire a reroute', () => {
  const nodes = wired(
    { spawn: { type: 'Actor.Spawn' }, knot: { type: 'Flow.Reroute' } },
    [output('kind'), input('spawn', 'Class')],
    [output('spawn', 'Then'), input('knot', 'In')],
  );
  expect(nodes.spawn).toMatchObject({ with: { class: 'BP_Test' }, next: { Then: 'knot' } });
  expect(nodes.knot.with).toEqual({ type: 'exec' });
});

test.each([
  [output('friend'), input('a', 'B'), /Actor Object Reference does not fit Float/],
  [output('a', 'ReturnValue'), input('a', 'B'), /same node/],
  [output('b', 'ReturnValue'), input('a', 'B'), /its own result/],
  [input('b', 'B'), input('a', 'B'), /Both pins are inputs/],
  [output('counts'), input('list', 'Item0'), /container cannot hold/],
])('a refusal gives its reason: %#', (from, to, reason) => {
  const { analysis } = new TestGraph({
    friend: getter('Friend'),
    counts: getter('Counts'),
    list: { type: 'Array.Make' },
    a: { type: 'Float.Add' },
    b: { type: 'Float.Add', wires: { A: 'a.ReturnValue' } },
  });
  expect(planConnection(analysis, from, to)).toEqual({ kind: 'refused', reason: expect.stringMatching(reason) });
});
