import { describe, expect, test } from 'vitest';
import {
  beginPlay,
  blueprint,
  call,
  functionGraph,
  get,
  macroGraph,
  node,
  play,
  print,
  problemsOf,
  set,
  testProject,
} from '#nodes/testing.ts';
import { formatProblem } from '../project/problem.ts';

const report = (project) => problemsOf(project).map(formatProblem).join('\n');
const actor = (spec, ...steps) => testProject(blueprint(spec, beginPlay(...steps)));
const withAssets = (assets) => testProject(blueprint({}), assets);
const range = (count) => Array.from({ length: count }, (_, i) => i);
const use = (macro) => node('Macro.Instance', {}, { macro });
const macroOf = (...inner) =>
  macroGraph({ inputs: [{ name: 'In', type: 'exec' }], outputs: [{ name: 'Then', type: 'exec' }] }, (inputs, outputs) =>
    inputs.on('In', ...inner.map(use), outputs),
  );
const struct = (...types) => ({ kind: 'struct', fields: types.map((type, i) => ({ name: `F${i}`, type })) });

describe('a compile error names the cause and the place', () => {
  test.each([
    [
      'a macro that contains itself',
      actor({ graphs: { A: macroOf('A') } }, use('A')),
      /^error: BP_Test > A > A \(n2\): The macro A contains itself\./,
    ],
    [
      'macros that contain each other',
      actor({ graphs: { A: macroOf('B'), B: macroOf('A') } }),
      /The macro B contains itself through A/,
    ],
    [
      'a macro that doubles 40 times',
      actor(
        {
          graphs: Object.fromEntries(
            range(40).map((i) => [`M${i}`, i ? macroOf(`M${i - 1}`, `M${i - 1}`) : macroOf()]),
          ),
        },
        use('M39'),
      ),
      /^error: BP_Test > M15: .* limit of 100,000 nodes[^\n]*$/,
    ],
    [
      'macros nested 5,000 deep',
      actor(
        { graphs: Object.fromEntries(range(5000).map((i) => [`M${i}`, i ? macroOf(`M${i - 1}`) : macroOf()])) },
        use('M4999'),
      ),
      /limit of 64 deep/,
    ],
    [
      'an inheritance cycle',
      withAssets({ A: blueprint({ parent: 'B' }), B: blueprint({ parent: 'A' }) }),
      /^error: B: It inherits from itself \(B > A > B\)/,
    ],
    [
      'a class that is its own parent',
      withAssets({ A: blueprint({ parent: 'A' }) }),
      /^error: A: It inherits from itself \(A > A\)/,
    ],
    [
      'a chain of 5,000 parents',
      withAssets(
        Object.fromEntries(
          range(5000).map((i) => [`C${i}`, { kind: 'blueprint', parent: i < 4999 ? `C${i + 1}` : 'Actor' }]),
        ),
      ),
      /at most 64 ancestors/,
    ],
    [
      'a missing parent',
      withAssets({ A: blueprint({ parent: 'Gone' }) }),
      /^error: A: Its parent class Gone does not exist/,
    ],
    [
      'a struct that contains itself',
      withAssets({ A: struct('B[]'), B: struct('A') }),
      /^error: B > F0: The struct A contains itself \(A > B > A\)/,
    ],
    [
      'a struct that doubles 30 times',
      withAssets(
        Object.fromEntries(range(30).map((i) => [`S${i}`, i ? struct(`S${i - 1}`, `S${i - 1}`) : struct('int')])),
      ),
      /at most 10000 fields/,
    ],
    [
      'structs nested 5,000 deep',
      withAssets(Object.fromEntries(range(5000).map((i) => [`S${i}`, struct(i < 4999 ? `S${i + 1}` : 'int')]))),
      /nest at most 32 deep/,
    ],
    [
      'a container of containers',
      actor({ variables: [{ name: 'Grid', type: 'int[][]' }] }),
      /BP_Test > Grid: A container cannot hold containers/,
    ],
    [
      'a default of the wrong type',
      actor({ variables: [{ name: 'N', type: 'int', default: 1.5 }] }),
      /BP_Test > N: Expected a whole number .* found 1.5/,
    ],
    [
      'a misspelt field',
      actor({}, node('Actor.SetLocation', { NewLocation: { x: 1 } })),
      /> NewLocation: vector has no field "x". Its fields are X, Y, Z/,
    ],
    [
      'an unknown node, once',
      actor({}, print(node('Gone.Node'))),
      /^error: BP_Test > EventGraph > Gone.Node \(n3\): Unknown node type[^\n]*$/,
    ],
    ['a missing variable', actor({}, set('Gone', 1)), /BP_Test has no variable named Gone/],
    [
      'a wire from a missing pin',
      actor({}, print(node('Object.Self').out('Gone'))),
      /Self \(n3\) > Gone: The node has no such pin/,
    ],
    ['a wrong setting', actor({}, node('Flow.Sequence', {}, { count: 1e9 })), /The setting "count" is not valid/],
    ['an unwired array', actor({}, node('Array.Add', { Item: 1 })), /Add \(n1\) > Array: Array must be wired/],
    [
      'a target that self is not',
      actor({}, node('Widget.RemoveFromParent')),
      /> Target: This Blueprint \(self\) is not a Widget/,
    ],
    [
      'two of one event',
      testProject(blueprint({}, beginPlay(), beginPlay())),
      /\(n1\): EventGraph already has this event/,
    ],
    [
      'an event in a function',
      actor({ graphs: { F: { kind: 'function', nodes: { a: { type: 'Event.Tick' } } } } }),
      /A function cannot hold events/,
    ],
    [
      'an asset with a built-in name',
      withAssets({ Actor: blueprint({}) }),
      /^error: Actor: Actor is the name of a built-in type/,
    ],
    [
      'a placed actor of a missing class',
      withAssets({ Main: { kind: 'level', actors: [{ name: 'Door', class: 'Gone' }] } }),
      /^error: Main > Door: There is no class named Gone/,
    ],
    [
      'components that attach to each other',
      actor({
        components: [
          { name: 'A', type: 'SceneComponent', parent: 'B' },
          { name: 'B', type: 'SceneComponent', parent: 'A' },
        ],
      }),
      /BP_Test > A: It cannot attach to B/,
    ],
  ])('%s', (_, project, expected) => {
    expect(report(project)).toMatch(expected);
  });

  test('a long pure chain that thousands of nodes read', () => {
    const value = range(2000).reduce((A) => node('Int.Add', { A }), get('N'));
    expect(
      report(actor({ variables: [{ name: 'N', type: 'int' }] }, ...range(2000).map(() => set('N', value)))),
    ).toMatch(/expands past 500,000 nodes/);
  });

  test('an unfinished node that execution never reaches stops nothing', () => {
    expect(
      report(
        testProject(
          blueprint({}, node('Array.Add'), node('Dispatcher.Bind', {}, { dispatcher: 'D' }).on('Then', print('x'))),
        ),
      ),
    ).toMatch(/^error: [^\n]*no dispatcher named D[^\n]*$/);
  });
});

describe('a chain of 20,000 nodes overflows no stack', () => {
  const variables = [
    { name: 'N', type: 'int' },
    { name: 'Next', type: 'BP_Test' },
  ];
  const chain = (start, link) => range(20_000).reduce(link, start);

  test.each([
    [
      'of exec wires',
      () => [
        range(20_000).reduce((next) => node('Int.Increment', { Value: get('N') }).on('Then', next), print(get('N'))),
      ],
      '20000',
    ],
    ['of pure nodes', () => [print(chain(get('N'), (A) => node('Int.Add', { A, B: 1 })))], '20000'],
    ['of reroutes', () => [print(chain(get('N'), (In) => node('Flow.Reroute', { In }).out('Out')))], '0'],
    [
      'of Sequences',
      () => [chain(print('end'), (next) => node('Flow.Sequence').on('Then0', next).on('Then1', set('N', 1)))],
      'end',
    ],
    [
      'of targets',
      () => [
        set('Next', node('Object.Self')),
        print(chain(get('Next'), (Target) => node('Variable.Get', { Target }, { variable: 'Next', class: 'BP_Test' }))),
      ],
      'Test',
    ],
  ])('%s', async (_, steps, expected) => {
    expect((await play(actor({ variables }, ...steps()))).prints).toEqual([expected]);
  });
});

describe('play stops, and names the node', () => {
  const variables = [
    { name: 'Items', type: 'int[]', default: [1] },
    { name: 'Copy', type: 'int[]' },
    { name: 'Text', type: 'string', default: 'x' },
  ];
  const forever = (...steps) => node('Flow.WhileLoop', { Condition: true }).on('LoopBody', ...steps);
  const circle = node('Flow.Branch');
  const Twice = functionGraph({ inputs: [{ name: 'N', type: 'int' }] }, () => [
    node('Flow.Branch', { Condition: node('Int.Greater', { A: get('N') }) }).on(
      'True',
      ...range(2).map(() => call('Twice', { N: node('Int.Subtract', { A: get('N'), B: 1 }) })),
    ),
  ]);

  test.each([
    ['an empty endless loop', [forever()], /While Loop.*Infinite loop/],
    ['a wire that loops back', [circle.on('True', circle)], /Branch.*Infinite loop/],
    ['recursion that doubles', [call('Twice', { N: 100 })], /Twice > Twice.*Infinite loop/],
    [
      'actors that spawn themselves',
      [node('Actor.Spawn', {}, { class: 'BP_Test' })],
      /Spawn Actor BP_Test.*Runaway recursion/,
    ],
    [
      'an array that doubles',
      [forever(node('Array.Append', { Array: get('Items'), SourceArray: get('Items') }))],
      /Append Array.*grew past 1,000,000 items/,
    ],
    ['a huge Resize', [node('Array.Resize', { Array: get('Items'), Size: 2e9 })], /Resize.*grew past/],
    [
      'a string that doubles',
      [forever(set('Text', node('String.Append', { A: get('Text'), B: get('Text') })))],
      /Append.*grew past 10,000,000 characters/,
    ],
    [
      'an endless loop that copies a large array',
      [node('Array.Resize', { Array: get('Items'), Size: 1e6 }), forever(set('Copy', get('Items')))],
      /Infinite loop/,
    ],
  ])('%s', async (_, steps, expected) => {
    const { world, problems } = await play(actor({ variables, graphs: { Twice } }, ...steps), { frames: 1 });
    expect(world.stopReason.kind).toBe('error');
    expect(problems.map(formatProblem)).toEqual([expect.stringMatching(expected)]);
  });
});
