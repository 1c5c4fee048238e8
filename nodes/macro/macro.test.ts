import { expect, test } from 'vitest';
import {
  beginPlay,
  blueprint,
  call,
  functionGraph,
  get,
  macroGraph,
  node,
  nodesOf,
  play,
  print,
  problemsOf,
  set,
  testProject,
} from '../testing.ts';

const [In, Out] = [
  { name: 'In', type: 'exec' },
  { name: 'Out', type: 'exec' },
];
const use = (macro, inputs, className) =>
  node('Macro.Instance', inputs, className ? { macro, class: className } : { macro });

test('a library macro takes the types of each use, and changes the variables that are wired to it', async () => {
  const Swap = macroGraph(
    {
      inputs: [In, { name: 'A', type: 'wildcard' }, { name: 'B', type: 'wildcard' }],
      outputs: [{ name: 'Then', type: 'exec' }],
      locals: [{ name: 'Held', type: 'wildcard' }],
    },
    (inputs, outputs) => {
      const assign = (pin, Value) => node('Variable.SetByRef', { Target: inputs.out(pin), Value });
      inputs.on('In', set('Held', inputs.out('A')), assign('A', inputs.out('B')), assign('B', get('Held')), outputs);
    },
  );
  const variables = Object.entries({ One: 1, Two: 2, Left: ['l'], Right: ['r'] }).map(([name, value]) => ({
    name,
    type: Array.isArray(value) ? 'string[]' : 'int',
    default: value,
  }));
  const steps = [
    use('Swap', { A: get('One'), B: get('Two') }, 'Tools'),
    use('Swap', { A: get('Left'), B: get('Right') }, 'Tools'),
    ...variables.map(({ name }) => print(get(name))),
  ];
  const project = testProject(blueprint({ variables }, beginPlay(...steps)), {
    Tools: { kind: 'macro-library', parent: 'Object', graphs: { Swap } },
  });
  expect((await play(project)).prints).toEqual(['2', '1', '(r)', '(l)']);
});

test('each use of a macro has its own locals: kept in an event graph, fresh in each call of a function', async () => {
  const Count = macroGraph(
    { inputs: [In], outputs: [{ name: 'Then', type: 'exec' }], locals: [{ name: 'N', type: 'int', default: 10 }] },
    (inputs, outputs) => inputs.on('In', node('Int.Increment', { Value: get('N') }), print(get('N')), outputs),
  );
  const graphs = { Count, Once: functionGraph({}, () => [use('Count')]) };
  const twice = node('Flow.ForLoop', { LastIndex: 1 }).on('LoopBody', use('Count'), use('Count'), call('Once'));
  expect((await play(testProject(blueprint({ graphs }, beginPlay(twice))))).prints).toEqual([
    '11',
    '11',
    '11',
    '12',
    '12',
    '11',
  ]);
});

test('a macro without exec pins is worked out for each reader, and never changes a literal', async () => {
  const Square = macroGraph(
    { inputs: [{ name: 'N', type: 'int' }], outputs: [{ name: 'ReturnValue', type: 'int' }] },
    (inputs, outputs) => {
      outputs.inputs.ReturnValue = node('Int.Multiply', { A: inputs.out('N'), B: inputs.out('N') });
    },
  );
  const Grow = macroGraph({ inputs: [In, { name: 'List', type: 'int[]' }] }, (inputs) => {
    const add = node('Array.Add', { Array: inputs.out('List'), Item: 1 });
    inputs.on('In', add, print(add));
  });
  const loop = node('Flow.ForLoop', { FirstIndex: 2, LastIndex: 3 });
  loop.on('LoopBody', print(use('Square', { N: use('Square', { N: loop.out('Index') }) })), use('Grow', { List: [7] }));
  expect((await play(testProject(blueprint({ graphs: { Square, Grow } }, beginPlay(loop))))).prints).toEqual([
    '16',
    '1',
    '81',
    '1',
  ]);
});

test("a collapsed graph holds events, and shares its function's locals and Return", async () => {
  const collapsed = (parent, graph) => ({ ...graph, kind: 'collapsed', parent });
  const graphs = {
    EventGraph: { kind: 'event', nodes: nodesOf(use('Start')) },
    Start: collapsed('EventGraph', { nodes: nodesOf(((work) => beginPlay(work, print(work)))(call('Work'))) }),
    Work: functionGraph(
      { outputs: [{ name: 'ReturnValue', type: 'int' }], locals: [{ name: 'N', type: 'int' }] },
      () => [set('N', 5), use('Finish')],
    ),
    Finish: collapsed(
      'Work',
      macroGraph({ inputs: [In] }, (inputs) => inputs.on('In', node('Function.Return', { ReturnValue: get('N') }))),
    ),
  };
  expect((await play(testProject(blueprint({ graphs })))).prints).toEqual(['5']);
});

test('what goes wrong inside a macro for one use is marked on that use', () => {
  const Wait = macroGraph({ inputs: [In], outputs: [Out] }, (inputs, outputs) =>
    inputs.on('In', node('Flow.Delay').on('Completed', outputs)),
  );
  const problems = problemsOf(
    testProject(blueprint({ graphs: { Wait, Work: functionGraph({}, () => [use('Wait')]) } }, beginPlay(use('Wait')))),
  );
  expect(problems).toMatchObject([
    { graph: 'Work', title: 'Wait', message: expect.stringMatching(/^In Wait > Delay: Delay is latent/) },
  ]);
});

test("a library's macros are only for its parent's kind", () => {
  const Tools = {
    kind: 'macro-library',
    parent: 'UserWidget',
    graphs: { Hide: macroGraph({ inputs: [In] }, () => {}) },
  };
  expect(problemsOf(testProject(blueprint({}, beginPlay(use('Hide', {}, 'Tools'))), { Tools }))).toMatchObject([
    { message: expect.stringMatching(/BP_Test cannot use the macros of Tools/) },
  ]);
});
