import { describe, expect, test } from 'vitest';
import {
  beginPlay,
  blueprint,
  call,
  eventGraph,
  functionGraph,
  get,
  node,
  play,
  print,
  problemsOf,
  set,
  testProject,
} from '../testing.ts';

const project = (spec, ...steps) => testProject(blueprint(spec, beginPlay(...steps)));
const messages = (given) =>
  problemsOf(given)
    .map(({ message }) => message)
    .join('\n');

test.each([
  ['byte', 200, '200'],
  ['int64', '9223372036854775807', '9223372036854775807'],
  ['name', undefined, 'None'],
  ['vector2d', { Y: 2 }, 'X=0.000 Y=2.000'],
  ['quat', undefined, 'X=0.000000000 Y=0.000000000 Z=0.000000000 W=1.000000000'],
  ['color', { R: 1, G: 0.5 }, '(R=1.000000,G=0.500000,B=0.000000,A=1.000000)'],
  [
    'transform',
    { Scale: { X: 2 } },
    'Translation: X=0.000 Y=0.000 Z=0.000 Rotation: P=0.000000 Y=0.000000 R=0.000000 Scale: X=2.000 Y=1.000 Z=1.000',
  ],
  ['class<Actor>', 'BP_Test', 'BP_Test'],
  ['Actor', null, 'None'],
  ['set<name>', ['a', 'A', 'b'], '(A,b)'],
  ['map<string,int>', { a: 1 }, '((a, 1))'],
  ['map<int,bool>', [[2, true]], '((2, true))'],
])('a %s variable with the default %j reads as %s', async (type, initial, text) => {
  expect((await play(project({ variables: [{ name: 'V', type, default: initial }] }, print(get('V'))))).prints).toEqual(
    [text],
  );
});

test("a Set's output reads the variable as it is now", async () => {
  const first = set('N', 1);
  expect(
    (await play(project({ variables: [{ name: 'N', type: 'int' }] }, first, set('N', 2), print(first)))).prints,
  ).toEqual(['2']);
});

test('instances do not share a default container', async () => {
  const given = project(
    { variables: [{ name: 'Items', type: 'int[]', default: [1] }] },
    node('Array.Add', { Array: get('Items'), Item: 2 }),
    print(get('Items')),
  );
  given.assets.Main.actors.push({ name: 'Other', class: 'BP_Test' });
  expect((await play(given)).prints).toEqual(['(1,2)', '(1,2)']);
});

test('Set By-Ref Var writes a field of a split variable', async () => {
  const where = get('Where').splitPins({ outputs: ['Value'] });
  const steps = [node('Variable.SetByRef', { Target: where.out('Value.Y'), Value: 4 }), print(get('Where'))];
  expect(
    (await play(project({ variables: [{ name: 'Where', type: 'vector', default: { X: 1 } }] }, ...steps))).prints,
  ).toEqual(['X=1.000 Y=4.000 Z=0.000']);
});

test('a variable may take the name of a built-in property, which goes on working', async () => {
  const builtIn = (type, inputs) => node(type, inputs, { variable: 'Intensity', class: 'PointLight' });
  const steps = [builtIn('Variable.Set', { Value: 2 }), print(builtIn('Variable.Get')), print(get('Intensity'))];
  const BP_Lamp = blueprint(
    { parent: 'PointLight', variables: [{ name: 'Intensity', type: 'int[]', default: [1] }] },
    beginPlay(...steps),
  );
  const { prints } = await play(
    testProject(blueprint({ components: [{ name: 'Lamp', type: 'BP_Lamp' }] }), { BP_Lamp }),
  );
  expect(prints).toEqual(['2.0', '(1)']);
});

describe('specifiers', () => {
  test('a read-only variable can be neither set nor changed in place', () => {
    const variables = [{ name: 'Items', type: 'int[]', readOnly: true }];
    expect(messages(project({ variables }, set('Items', [1])))).toMatch(/Items is read-only/);
    expect(messages(project({ variables }, node('Array.Add', { Array: get('Items') })))).toMatch(
      /Items is read-only, and this node would change it/,
    );
  });

  test('a private variable is hidden from children', () => {
    const BP_Base = blueprint(
      { variables: [{ name: 'Secret', type: 'int', private: true }] },
      beginPlay(print(get('Secret'))),
    );
    expect(
      problemsOf(testProject(blueprint({ parent: 'BP_Base' }, beginPlay(print(get('Secret')))), { BP_Base })),
    ).toMatchObject([{ asset: 'BP_Test', message: expect.stringMatching(/private to BP_Base/) }]);
  });

  test('a transient variable starts at zero, whatever is stored for it', async () => {
    const given = project(
      { variables: [{ name: 'Cache', type: 'int', default: 3, transient: true }] },
      print(get('Cache')),
    );
    given.assets.Main.actors[0].values = { Cache: 4 };
    expect(messages(given)).toMatch(/Cache is transient/);
    expect((await play(given)).prints).toEqual(['0']);
  });

  test('Get and Set go through the getter and the setter, which reach the variable directly', async () => {
    const graphs = {
      Read: functionGraph({ pure: true, outputs: [{ name: 'Out', type: 'int' }] }, () => [
        node('Function.Return', { Out: node('Int.Add', { A: get('N'), B: 100 }) }),
      ]),
      Write: functionGraph({ inputs: [{ name: 'In', type: 'int' }] }, () => [
        set('N', node('Int.Multiply', { A: get('In'), B: 2 })),
      ]),
    };
    const variables = [{ name: 'N', type: 'int', getter: 'Read', setter: 'Write' }];
    expect((await play(project({ variables, graphs }, set('N', 3), print(get('N'))))).prints).toEqual(['106']);
    expect(messages(project({ variables: [{ name: 'N', type: 'int', getter: 'Write' }], graphs }))).toMatch(
      /getter Write must be a function with no inputs/,
    );
  });

  test('nodes and functions that change a variable in place go through its setter', async () => {
    const graphs = {
      Write: functionGraph({ inputs: [{ name: 'In', type: 'int[]' }] }, () => [
        print(get('Items')),
        set('Items', get('In')),
      ]),
      Bump: functionGraph({ inputs: [{ name: 'N', type: 'int', byRef: true }] }, () => [
        node('Int.Increment', { Value: get('N') }),
      ]),
    };
    const first = node('Array.GetRef', { Array: get('Items') });
    const steps = [
      node('Array.Add', { Array: get('Items'), Item: 1 }),
      node('Int.Increment', { Value: first }),
      call('Bump', { N: first }),
      print(get('Items')),
    ];
    const given = project({ variables: [{ name: 'Items', type: 'int[]', setter: 'Write' }], graphs }, ...steps);
    expect((await play(given)).prints).toEqual(['()', '(1)', '(2)', '(3)']);
  });
});

test('the level Blueprint reaches placed actors, and hears their dispatchers', async () => {
  const ring = node('Event.Custom', {}, { name: 'Ring' }).on(
    'Then',
    node('Dispatcher.Call', {}, { dispatcher: 'OnRing' }),
  );
  const given = testProject(blueprint({ dispatchers: [{ name: 'OnRing' }] }, ring));
  const heard = node('Event.Bound', {}, { variable: 'Test', dispatcher: 'OnRing' }).on('Then', print(get('Test')));
  given.assets.Main.graphs = {
    First: eventGraph(
      beginPlay(node('Function.Call', { Target: get('Test') }, { function: 'Ring', class: 'BP_Test' })),
    ),
    Second: eventGraph(heard),
  };
  expect((await play(given)).prints).toEqual(['Test']);
});
