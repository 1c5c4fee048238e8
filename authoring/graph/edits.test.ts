import { expect, test } from 'vitest';
import { copyNodes, pasteNodes, type Paste } from './clipboard.ts';
import { changeForm, deleteNodes, otherForm, setSetting } from './node-edits.ts';
import { addPin, recombinePin, removePin, setLiteral, splitPin } from './pin-edits.ts';
import { getter, input, output, TestGraph } from './testing.ts';

test('deleting leaves no wire behind, and spares the entry node', () => {
  const graph = new TestGraph(
    { entry: { type: 'Function.Entry', next: { Then: 'a' } }, a: { type: 'Flow.Branch' } },
    'function',
  );
  expect(graph.apply(deleteNodes(graph.scope, ['entry', 'a']))).toEqual({ entry: { type: 'Function.Entry' } });
  expect(() => graph.apply(deleteNodes(graph.scope, ['entry']))).toThrow(/cannot be deleted/);
});

test('a literal that equals its default is left out, and a wrong one is refused', () => {
  const graph = new TestGraph({ a: { type: 'Float.Add' } });
  expect(graph.apply(setLiteral(graph.scope, 'a', 'B', 2)).a.values).toEqual({ B: 2 });
  expect(graph.apply(setLiteral(graph.scope, 'a', 'B', 0)).a).toEqual({ type: 'Float.Add' });
  expect(() => graph.apply(setLiteral(graph.scope, 'a', 'B', 'two'))).toThrow();
});

test('removing a case keeps each wire with its own case', () => {
  const graph = new TestGraph({
    pick: { type: 'Flow.SwitchOnString', with: { cases: ['a', 'b'] }, next: { Case0: 'a', Case1: 'b' } },
    a: { type: 'Flow.Branch' },
    b: { type: 'Flow.Branch' },
  });
  graph.apply(addPin(graph.scope, 'pick'));
  const { pick } = graph.apply(removePin(graph.scope, output('pick', 'Case0')));
  expect([pick.with, pick.next]).toEqual([{ cases: ['b', 'Case_2'] }, { Case0: 'b' }]);
});

test('a pair of a map goes as one', () => {
  const graph = new TestGraph({
    map: { type: 'Map.Make', with: { count: 2 }, values: { Key0: 1, Value0: 2, Key1: 3, Value1: 4 } },
  });
  expect(graph.apply(removePin(graph.scope, input('map', 'Value0'))).map).toEqual({
    type: 'Map.Make',
    values: { Key0: 3, Value0: 4 },
  });
});

test('a setting that takes a pin away leaves its wire on an orphan, which can be removed', () => {
  const graph = new TestGraph({
    steps: { type: 'Flow.Sequence', with: { count: 3 }, next: { Then2: 'a' } },
    a: { type: 'Flow.Branch' },
  });
  graph.apply(setSetting(graph.scope, 'steps', 'count', 2));
  expect(graph.analysis.problems).toMatchObject([{ node: 'steps', pin: 'Then2' }]);
  expect(graph.apply(removePin(graph.scope, output('steps', 'Then2'))).steps).toEqual({ type: 'Flow.Sequence' });
});

test('a literal survives splitting and recombining, at any depth', () => {
  const graph = new TestGraph({ a: { type: 'Actor.Spawn', values: { Transform: { Location: { Z: 5 } } } } });
  graph.apply(splitPin(graph.scope, input('a', 'Transform')));
  expect(graph.apply(splitPin(graph.scope, input('a', 'Transform.Location'))).a.values).toEqual({
    'Transform.Location.Z': 5,
  });
  const { a } = graph.apply(recombinePin(graph.scope, input('a', 'Transform.Scale')));
  expect(a.split).toBeUndefined();
  expect(a.values).toMatchObject({ Transform: { Location: { Z: 5 }, Scale: { X: 1 } } });
});

test('a cast that becomes pure hands its exec wire on', () => {
  const graph = new TestGraph({
    begin: { type: 'Event.BeginPlay', next: { Then: 'cast' } },
    cast: { type: 'Object.Cast', with: { class: 'BP_Test' }, next: { Then: 'end' } },
    end: { type: 'Flow.Branch' },
    speed: getter('Speed'),
  });
  const formOf = (id: string) => otherForm(graph.scope, graph.analysis.nodes.get(id)!)?.form;
  const nodes = graph.apply(changeForm(graph.scope, 'cast', formOf('cast')!));
  expect([nodes.begin.next, nodes.cast.next, nodes.cast.with!.pure]).toEqual([{ Then: 'end' }, undefined, true]);
  expect(formOf('speed')).toBeUndefined();
});

test('a paste has fresh ids and event names, and keeps only the wires inside it', () => {
  const graph = new TestGraph({
    ring: { type: 'Event.Custom', at: [100, 100], with: { name: 'Ring' }, next: { Then: 'call' } },
    call: { type: 'Function.Call', at: [300, 140], with: { function: 'Ring' }, next: { Then: 'end' } },
    end: { type: 'Flow.Branch' },
  });
  const { edit, ids } = pasteNodes(
    graph.project,
    graph.analysis,
    copyNodes(graph.project, graph.analysis, ['ring', 'call'])!,
    [0, 400],
  ) as Paste;
  const nodes = graph.apply(edit);
  expect(ids.map((id) => nodes[id])).toEqual([
    { type: 'Event.Custom', at: [0, 400], with: { name: 'Ring_1' }, next: { Then: ids[1] } },
    { type: 'Function.Call', at: [200, 440], with: { function: 'Ring_1' } },
  ]);
});

test.each([
  ['hello', /holds no nodes/],
  ['{"kind": "wirework-nodes", ', /damaged at line 1/],
  ['{"kind": "wirework-nodes", "format": 9}', /newer Wirework/],
  ['{"kind": "wirework-nodes", "format": 1, "nodes": {"a": {"at": 3}}}', /damaged at nodes\.a\.type/],
  ['{"kind": "wirework-nodes", "format": 1, "nodes": {"a": {"type": "Event.Tick"}}}', /already has Event Tick/],
])('pasting %s gives a message', (text, message) => {
  const graph = new TestGraph({ tick: { type: 'Event.Tick' } });
  expect(pasteNodes(graph.project, graph.analysis, text, [0, 0])).toMatch(message);
});
