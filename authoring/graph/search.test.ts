import { expect, test } from 'vitest';
import { catalogRows } from './catalog.ts';
import type { PinRef } from './links.ts';
import { placeNode } from './place-node.ts';
import { searchRows } from './search.ts';
import { getter, input, output, TestGraph } from './testing.ts';

const rows = catalogRows(new TestGraph().analysis);

test.each(
  Object.entries({
    if: 'Flow.Branch',
    br: 'Flow.Branch',
    print: 'Debug.PrintString',
    prnt: 'Debug.PrintString',
    delay: 'Flow.Delay',
    seq: 'Flow.Sequence',
    tick: 'Event.Tick',
    begin: 'Event.BeginPlay',
    'begin play': 'Event.BeginPlay',
    custom: 'Event.Custom',
    for: 'Flow.ForLoop',
    foreach: 'Flow.ForEachLoop',
    '+': 'Float.Add',
    '-': 'Float.Subtract',
    '*': 'Float.Multiply',
    '/': 'Float.Divide',
    '>': 'Float.Greater',
    '<=': 'Float.LessEqual',
    '==': 'Float.Equal',
    add: 'Float.Add',
    and: 'Bool.And',
    or: 'Bool.Or',
    not: 'Bool.Not',
    spawn: 'Actor.Spawn',
    destroy: 'Actor.Destroy',
    'get location': 'Actor.GetLocation',
    'set timer': 'Timer.SetByEvent',
    'line trace': 'Trace.Line',
    self: 'Object.Self',
    speed: 'Variable.Get',
    'set speed': 'Variable.Set',
    'cast bp_test': 'Object.Cast',
    'make vector': 'Struct.Make',
    select: 'Flow.Select',
  }),
)('"%s" finds %s first', (query, type) => {
  expect(searchRows(rows, query)[0].form.type).toBe(type);
});

const wired = new TestGraph({
  count: getter('Count'),
  speed: getter('Speed'),
  place: getter('Place'),
  friend: getter('Friend'),
  counts: getter('Counts'),
  branch: { type: 'Flow.Branch' },
}).analysis;

test.each([
  [
    output('branch', 'True'),
    { if: 'Flow.Branch', print: 'Debug.PrintString', delay: 'Flow.Delay', seq: 'Flow.Sequence' },
  ],
  [
    output('branch', 'True'),
    { for: 'Flow.ForLoop', spawn: 'Actor.Spawn', destroy: 'Actor.Destroy', gate: 'Flow.Gate' },
  ],
  [input('branch', 'Exec'), { tick: 'Event.Tick', begin: 'Event.BeginPlay', custom: 'Event.Custom' }],
  [input('branch', 'Condition'), { and: 'Bool.And', not: 'Bool.Not', '>': 'Float.Greater', '==': 'Float.Equal' }],
  [
    output('count'),
    { '+': 'Int.Add', '==': 'Int.Equal', '<': 'Int.Less', clamp: 'Int.Clamp', switch: 'Flow.SwitchOnInt' },
  ],
  [output('speed'), { '*': 'Float.Multiply', lerp: 'Float.Lerp', abs: 'Float.Abs', clamp: 'Float.Clamp' }],
  [output('place'), { '+': 'Vector.Add', '==': 'Vector.Equal', break: 'Struct.Break', length: 'Vector.Length' }],
  [output('friend'), { destroy: 'Actor.Destroy', 'get location': 'Actor.GetLocation', 'is valid': 'Flow.IsValid' }],
  [output('counts'), { add: 'Array.Add', length: 'Array.Length', get: 'Array.Get', for: 'Flow.ForEachLoop' }],
])('a wire from %o finds the obvious node first', (from, expected) => {
  const fitting = catalogRows(wired, from);
  const found = Object.keys(expected).map((query) => [query, searchRows(fitting, query)[0]?.form.type]);
  expect(Object.fromEntries(found)).toEqual(expected);
});

test('every row has a tooltip', () => {
  const all = catalogRows(wired, undefined, false);
  expect(all.filter(({ tooltip }) => tooltip.trim() === '').map(({ title }) => title)).toEqual([]);
});

test('a function is offered no events and no latent nodes', () => {
  const types = catalogRows(new TestGraph({}, 'function').analysis).map(({ form }) => form.type);
  expect(types).toContain('Function.Return');
  expect(types.filter((type) => ['Event.Tick', 'Event.Custom', 'Flow.Delay'].includes(type))).toEqual([]);
});

test("another class's members show for a wire from one, or with Context Sensitive off", () => {
  const { analysis } = new TestGraph({ friend: getter('Friend'), self: { type: 'Object.Self' } });
  const speeds = (from?: PinRef, sensitive?: boolean) =>
    catalogRows(analysis, from, sensitive)
      .filter(({ title }) => title === 'Get Speed')
      .map(({ form }) => form.with!.class);
  expect(speeds()).toEqual([undefined]);
  expect(speeds(output('friend'))).toEqual([]);
  expect(speeds(output('self', analysis.nodes.get('self')!.shape.outputs[0].name))).toEqual(['BP_Test']);
  expect(speeds(undefined, false)).toEqual([undefined, 'BP_Test']);
});

function addFrom(graph: TestGraph, from: PinRef, query: string) {
  const { form, pin } = searchRows(catalogRows(graph.analysis, from), query)[0];
  return graph.apply(
    placeNode(graph.project, graph.analysis, { id: 'added', form, at: [0, 0], wire: { from, pin: pin! } }),
  );
}

test('a node added from a wired exec pin goes into the wire', () => {
  const nodes = addFrom(
    new TestGraph({ tick: { type: 'Event.Tick', next: { Then: 'end' } }, end: { type: 'Flow.Branch' } }),
    output('tick', 'Then'),
    'print',
  );
  expect([nodes.tick.next, nodes.added.next]).toEqual([{ Then: 'added' }, { Then: 'end' }]);
});

test('a delegate input gives a Custom Event with its inputs', () => {
  const graph = new TestGraph({ bind: { type: 'Dispatcher.Bind', with: { dispatcher: 'Hurt' } } });
  const { added, bind } = addFrom(graph, input('bind', 'Event'), 'custom');
  expect(added.with).toEqual({ name: 'Hurt_Event', inputs: [{ name: 'Damage', type: 'float' }] });
  expect(bind.wires).toEqual({ Event: 'added.Delegate' });
});

test.each([
  output('count'),
  output('place'),
  output('friend'),
  output('counts'),
  output('kind'),
  output('branch', 'True'),
  input('branch', 'Exec'),
  input('branch', 'Condition'),
])(
  'every row offered for the $pin pin of $node can be wired',
  (from) => {
    const start = new TestGraph({
      count: getter('Count'),
      place: getter('Place'),
      friend: getter('Friend'),
      counts: getter('Counts'),
      kind: getter('Kind'),
      branch: { type: 'Flow.Branch' },
    });
    const { project, analysis } = start;
    const faulty = catalogRows(analysis, from).filter(({ form, pin }) => {
      start.project = project;
      start.apply(placeNode(project, analysis, { id: 'added', form, at: [0, 0], wire: { from, pin: pin! } }));
      return start.analysis.problems.some((problem) => problem.pin !== undefined);
    });
    expect(faulty.map(({ title }) => title)).toEqual([]);
  },
  30_000,
);
