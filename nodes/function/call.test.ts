import { describe, expect, test } from 'vitest';
import {
  beginPlay,
  blueprint,
  call,
  functionGraph,
  get,
  node,
  play,
  print,
  problemsOf,
  sequence,
  set,
  testProject,
} from '../testing.ts';

const messages = (project) =>
  problemsOf(project)
    .map(({ severity, message }) => `${severity}: ${message}`)
    .join('\n');
const S_Item = {
  kind: 'struct',
  fields: [
    { name: 'Count', type: 'int' },
    { name: 'Tags', type: 'name[]' },
  ],
};

describe('inputs', () => {
  const Bump = functionGraph({ inputs: [{ name: 'N', type: 'int', byRef: true }] }, (entry) => [
    node('Int.Increment', { Value: entry.out('N') }),
    print(get('Count')),
  ]);
  const variables = [
    { name: 'Count', type: 'int' },
    { name: 'Items', type: 'S_Item[]', default: [{}, { Count: 5 }] },
    { name: 'Nobody', type: 'BP_Test' },
  ];
  const run = (graphs, ...steps) =>
    play(testProject(blueprint({ variables, graphs: { Bump, ...graphs } }, beginPlay(...steps)), { S_Item }));

  test('one by reference is the variable itself, also while the call runs', async () => {
    expect((await run({}, call('Bump', { N: get('Count') }), print(get('Count')))).prints).toEqual(['1', '1']);
  });

  test('a reference reaches a field of an item of an array', async () => {
    const field = node(
      'Struct.Break',
      { Struct: node('Array.GetRef', { Array: get('Items'), Index: 1 }) },
      { struct: 'S_Item' },
    );
    expect((await run({}, call('Bump', { N: field.out('Count') }), print(get('Items')))).prints[1]).toBe(
      '((Count=0,Tags=()),(Count=6,Tags=()))',
    );
  });

  test('a reference to a local survives recursion, and can be passed on', async () => {
    const inputs = [
      { name: 'Depth', type: 'int' },
      { name: 'Total', type: 'int', byRef: true },
    ];
    const Sum = functionGraph({ inputs, locals: [{ name: 'Inner', type: 'int', default: 10 }] }, () => [
      node('Flow.Branch', { Condition: node('Int.Greater', { A: get('Depth'), B: 0 }) }).on(
        'True',
        call('Sum', { Depth: node('Int.Subtract', { A: get('Depth'), B: 1 }), Total: get('Inner') }),
        set('Total', node('Int.Add', { A: get('Total'), B: get('Inner') })),
        call('Bump', { N: get('Total') }),
      ),
    ]);
    expect((await run({ Sum }, call('Sum', { Depth: 3, Total: get('Count') }))).prints.at(-1)).toBe('33');
  });

  test('a reference through None warns, and changes nothing', async () => {
    const lost = node('Variable.Get', { Target: get('Nobody') }, { variable: 'Count', class: 'BP_Test' });
    const { prints, problems } = await run({}, call('Bump', { N: lost }));
    expect([prints, problems[0].message]).toEqual([
      ['0'],
      expect.stringMatching(/Accessed None trying to pass Count: Nobody is None/),
    ]);
  });

  test('an array by value is a copy, and so is one that is returned', async () => {
    const Wipe = functionGraph(
      { inputs: [{ name: 'List', type: 'S_Item[]' }], outputs: [{ name: 'Own', type: 'S_Item[]' }] },
      (entry) => [node('Array.Clear', { Array: entry.out('List') }), node('Function.Return', { Own: get('Items') })],
    );
    const wipe = call('Wipe', { List: get('Items') });
    const steps = [
      wipe,
      node('Array.Clear', { Array: wipe.out('Own') }),
      print(node('Array.Length', { Array: get('Items') })),
    ];
    expect((await run({ Wipe }, ...steps)).prints).toEqual(['2']);
  });

  test('a function that ends without a Return gives its defaults', async () => {
    const Empty = functionGraph({ outputs: [{ name: 'ReturnValue', type: 'string', default: 'nothing' }] }, () => []);
    const empty = call('Empty');
    expect((await run({ Empty }, empty, print(empty))).prints).toEqual(['nothing']);
  });
});

describe('specifiers', () => {
  const withBase = (spec, test = {}, ...steps) =>
    testProject(blueprint({ parent: 'BP_Base', ...test }, beginPlay(...steps)), {
      BP_Base: blueprint({ graphs: { Act: functionGraph(spec, () => [print('act')]) } }),
    });

  test('a private function cannot be called by a child, and a protected one only by a child', () => {
    const stranger = (access) =>
      testProject(
        blueprint(
          {},
          beginPlay(
            node(
              'Function.Call',
              { Target: node('Object.Cast', { Object: node('Object.Self') }, { class: 'BP_Base', pure: true }) },
              { function: 'Act', class: 'BP_Base' },
            ),
          ),
        ),
        { BP_Base: withBase({ access }).assets.BP_Base },
      );
    expect(messages(withBase({ access: 'private' }, {}, call('Act')))).toMatch(/error: Act is private to BP_Base/);
    expect(messages(withBase({ access: 'protected' }, {}, call('Act')))).toBe('');
    expect(messages(stranger('protected'))).toMatch(/error: Act is protected/);
    expect(messages(stranger('public'))).toBe('');
  });

  test('a sealed function cannot be overridden', () => {
    expect(messages(withBase({ sealed: true }, { graphs: { Act: functionGraph({}, () => []) } }))).toMatch(
      /error: BP_Base's Act is sealed/,
    );
  });

  test('an override cannot change the parameters', () => {
    const Act = functionGraph({ inputs: [{ name: 'How', type: 'int' }] }, () => []);
    expect(messages(withBase({}, { graphs: { Act } }))).toMatch(/error: It overrides BP_Base's Act, which takes \(\)/);
  });

  test('a call of a deprecated function warns with its message, and still runs', async () => {
    const project = withBase({ deprecated: 'Use Do.' }, {}, call('Act'));
    expect(messages(project)).toBe('warning: Act is deprecated. Use Do.');
    expect((await play(project)).prints).toEqual(['act']);
  });

  test('a shipping build skips a development-only call, and goes on after it', async () => {
    const variables = ['Checked', 'Ended'].map((name) => ({ name, type: 'bool' }));
    const Check = functionGraph({ developmentOnly: true }, () => [set('Checked', true)]);
    const project = testProject(
      blueprint({ variables, graphs: { Check } }, beginPlay(call('Check'), set('Ended', true))),
    );
    const flags = async (shipping) => {
      const [actor] = (await play(project, { shipping })).world.actors;
      return [actor.get('Checked'), actor.get('Ended')];
    };
    expect([await flags(false), await flags(true)]).toEqual([
      [true, true],
      [false, true],
    ]);
  });

  test('enum and bool parameters expand as exec pins', async () => {
    const Try = functionGraph(
      {
        inputs: [{ name: 'Way', type: 'E_Way', expandAsExec: true }],
        outputs: [{ name: 'Won', type: 'bool', expandAsExec: true }],
      },
      (entry) => [node('Function.Return', { Won: node('Value.Equal', { A: entry.out('Way'), B: 'Right' }) })],
    );
    const attempt = call('Try').on('True', print('won')).on('False', print('lost'));
    const E_Way = { kind: 'enum', entries: [{ name: 'Left' }, { name: 'Right' }] };
    const project = testProject(
      blueprint({ graphs: { Try } }, beginPlay(sequence(attempt.in('Left'), attempt.in('Right')))),
      { E_Way },
    );
    expect((await play(project)).prints).toEqual(['lost', 'won']);
  });
});

describe('overrides', () => {
  test("an event replaces its parent's, and Call Parent reaches that through a class without one", async () => {
    const parentCall = (name, inputs) => node('Function.CallParent', inputs, { function: name });
    const tick = node('Event.Tick');
    const project = testProject(
      blueprint(
        { parent: 'BP_Middle' },
        beginPlay(print('child'), parentCall('Event.BeginPlay')),
        tick.on('Then', parentCall('Event.Tick', { DeltaSeconds: 2 }), print('ticked')),
      ),
      {
        BP_Middle: blueprint({ parent: 'BP_Base' }),
        BP_Base: blueprint({}, beginPlay(print('base'))),
      },
    );
    expect((await play(project, { frames: 1 })).prints).toEqual(['child', 'base', 'ticked']);
  });

  test("an override event takes an interface's inputs, and an unimplemented function gives defaults", async () => {
    const I_Use = {
      kind: 'interface',
      functions: [
        { name: 'Use', inputs: [{ name: 'Force', type: 'int' }] },
        { name: 'Price', outputs: [{ name: 'ReturnValue', type: 'int', default: 3 }] },
      ],
    };
    const used = node('Event.Override', {}, { function: 'Use' });
    const price = node('Function.Call', {}, { function: 'Price', class: 'I_Use' });
    const message = node('Function.Call', { Force: 4 }, { function: 'Use', class: 'I_Use' });
    const implemented = node('Object.DoesImplementInterface', { TestObject: node('Object.Self') }, { class: 'I_Use' });
    const project = testProject(
      blueprint(
        { interfaces: ['I_Use'] },
        beginPlay(message, price, print(price), print(implemented)),
        used.on('Then', print(used.out('Force'))),
      ),
      { I_Use },
    );
    expect((await play(project)).prints).toEqual(['4', '3', 'true']);
  });

  test('a message to None is silent', async () => {
    const I_Use = { kind: 'interface', functions: [{ name: 'Use' }] };
    const message = node('Function.Call', { Target: get('Nobody') }, { function: 'Use', class: 'I_Use' });
    const { prints, problems } = await play(
      testProject(blueprint({ variables: [{ name: 'Nobody', type: 'Actor' }] }, beginPlay(message, print('after'))), {
        I_Use,
      }),
    );
    expect([prints, problems]).toEqual([['after'], []]);
  });
});

test("a library's functions need no target, and call each other", async () => {
  const signature = {
    pure: true,
    inputs: [{ name: 'N', type: 'int' }],
    outputs: [{ name: 'ReturnValue', type: 'int' }],
  };
  const Double = functionGraph(signature, () => [
    node('Function.Return', { ReturnValue: node('Int.Add', { A: get('N'), B: get('N') }) }),
  ]);
  const Quadruple = functionGraph(signature, () => [
    node('Function.Return', { ReturnValue: call('Double', { N: call('Double', { N: get('N') }) }) }),
  ]);
  const use = print(node('Function.Call', { N: 3 }, { function: 'Quadruple', class: 'Sums' }));
  expect(
    (
      await play(
        testProject(blueprint({}, beginPlay(use)), {
          Sums: { kind: 'function-library', graphs: { Double, Quadruple } },
        }),
      )
    ).prints,
  ).toEqual(['12']);
});

test('names that JavaScript objects already have are ordinary names', async () => {
  const graphs = {
    constructor: functionGraph({ inputs: [{ name: 'toString', type: 'int', default: 2 }] }, () => [
      set('valueOf', get('toString')),
    ]),
  };
  const project = testProject(
    blueprint(
      { variables: [{ name: 'valueOf', type: 'int' }], graphs },
      beginPlay(call('constructor'), print(get('valueOf'))),
    ),
  );
  expect((await play(project)).prints).toEqual(['2']);
});
