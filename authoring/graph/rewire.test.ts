import { expect, test } from 'vitest';
import { connect } from './connect.ts';
import { allLinks } from './links.ts';
import { deleteNodes } from './node-edits.ts';
import { canBeSpliced, insertReroute, moveLinks, planSplice, spliceNode } from './rewire.ts';
import { getter, input, output, TestGraph } from './testing.ts';

test("a pin's links all move, or none does", () => {
  const graph = new TestGraph({
    speed: getter('Speed'),
    count: getter('Count'),
    friend: getter('Friend'),
    a: { type: 'Flow.Delay', wires: { Duration: 'speed.Value' } },
    b: { type: 'Flow.Delay', wires: { Duration: 'speed.Value' } },
  });
  expect(() => graph.apply(moveLinks(graph.analysis, output('speed'), output('friend')))).toThrow();
  const { a, b } = graph.apply(moveLinks(graph.analysis, output('speed'), output('count')));
  expect([a.wires, b.wires]).toEqual([{ Duration: 'count.Value' }, { Duration: 'count.Value' }]);
});

test('reroutes go into exec and data wires, and deleting them joins the wires again', () => {
  const start = {
    tick: { type: 'Event.Tick', next: { Then: 'wait' } },
    wait: { type: 'Flow.Delay', wires: { Duration: 'tick.DeltaSeconds' } },
  };
  const graph = new TestGraph(start);
  const ids = [];
  for (const round of ['a', 'b'])
    for (const [index, link] of allLinks(graph.analysis).entries()) {
      ids.push(round + index);
      graph.apply(insertReroute(graph.scope, link, round + index, [0, 0]));
    }
  expect([allLinks(graph.analysis).length, graph.analysis.problems]).toEqual([8, []]);
  expect(graph.apply(deleteNodes(graph.scope, ids))).toEqual(start);
});

test('a free node is spliced into a wire that it fits', () => {
  const graph = new TestGraph({
    tick: { type: 'Event.Tick', next: { Then: 'wait' } },
    wait: { type: 'Flow.Delay', wires: { Duration: 'tick.DeltaSeconds' } },
    branch: { type: 'Flow.Branch' },
    add: { type: 'Int.Add' },
    not: { type: 'Bool.Not' },
  });
  const [exec, data] = allLinks(graph.analysis);
  expect(planSplice(graph.analysis, 'not', data)).toBeUndefined();
  expect(planSplice(graph.analysis, 'add', exec)).toBeUndefined();
  graph.apply(spliceNode(graph.scope, planSplice(graph.analysis, 'branch', exec)!));
  expect(graph.apply(spliceNode(graph.scope, planSplice(graph.analysis, 'add', data)!))).toMatchObject({
    tick: { next: { Then: 'branch' } },
    branch: { next: { True: 'wait' } },
    add: { type: 'Float.Add', wires: { A: 'tick.DeltaSeconds' } },
    wait: { wires: { Duration: 'add.ReturnValue' } },
  });
  expect(['branch', 'add'].map((id) => canBeSpliced(graph.analysis, id))).toEqual([false, false]);
});

test('Equal becomes the vector form, and loses its tolerance on the way back', () => {
  const graph = new TestGraph({ place: getter('Place'), count: getter('Count'), equal: { type: 'Float.Equal' } });
  expect(graph.apply(connect(graph.scope, output('place'), input('equal', 'A'))).equal.type).toBe('Vector.Equal');
  const tolerant = new TestGraph({ ...graph.nodes, equal: { ...graph.nodes.equal, values: { ErrorTolerance: 2 } } });
  expect(tolerant.apply(connect(tolerant.scope, output('count'), input('equal', 'A'))).equal).toEqual({
    type: 'Int.Equal',
    wires: { A: 'count.Value' },
  });
});

function selectGraph(select: object) {
  const index = (type: string) => ({
    type: 'Event.Custom',
    with: { name: `On${type}`, inputs: [{ name: 'I', type }] },
  });
  const graph = new TestGraph({
    ...Object.fromEntries(['bool', 'int', 'E_Mood', 'E_Side'].map((type) => [type, index(type)])),
    speed: getter('Speed'),
    select: { type: 'Flow.Select', ...select },
  });
  const enumOf = (...names: string[]) => ({ kind: 'enum' as const, entries: names.map((name) => ({ name })) });
  const enums = { E_Mood: enumOf('Calm', 'Angry', 'Sad'), E_Side: enumOf('Left', 'Right') };
  graph.project = { ...graph.project, assets: { ...graph.project.assets, ...enums } };
  return (from: string) => graph.apply(connect(graph.scope, output(from, 'I'), input('select', 'Index'))).select;
}

test('Select follows the wire into Index, and its options keep their order', () => {
  const wireIndex = selectGraph({ wires: { True: 'speed.Value' }, values: { False: 3 } });
  expect(wireIndex('E_Mood')).toEqual({
    type: 'Flow.SelectByEnum',
    with: { enum: 'E_Mood' },
    values: { Calm: 3 },
    wires: { Angry: 'speed.Value', Index: 'E_Mood.I' },
  });
  expect(wireIndex('int')).toMatchObject({ with: { count: 3 }, wires: { Option1: 'speed.Value' } });
  expect(wireIndex('E_Mood').type).toBe('Flow.SelectByEnum');
  expect(wireIndex('E_Side')).toMatchObject({ with: { enum: 'E_Side' }, wires: { Right: 'speed.Value' } });
  expect(wireIndex('bool')).toMatchObject({ type: 'Flow.Select', values: { False: 3 } });
});

test('Select keeps a form whose wired option would be lost', () => {
  const wireIndex = selectGraph({ type: 'Flow.SelectByInt', with: { count: 3 }, wires: { Option2: 'speed.Value' } });
  expect(wireIndex('bool')).toMatchObject({ type: 'Flow.SelectByInt', wires: { Option2: 'speed.Value' } });
});
