import { expect, test } from 'vitest';
import {
  beginPlay,
  blueprint,
  call,
  evaluate,
  functionGraph,
  get,
  node,
  play,
  print,
  problemsOf,
  set,
  testProject,
} from '../testing.ts';

const assets = {
  Item: blueprint({
    parent: 'Object',
    variables: [{ name: 'Price', type: 'int', default: 1, exposeOnSpawn: true }],
    graphs: { Greet: functionGraph({}, () => [print(get('Price'))]) },
  }),
  Sword: blueprint({ parent: 'Item', values: { Price: 50 } }),
};
const run = (spec, ...steps) => play(testProject(blueprint(spec, beginPlay(...steps)), assets));
const kinds = {
  variables: [
    { name: 'Kind', type: 'class<Item>', default: 'Sword' },
    { name: 'Nothing', type: 'class<Item>' },
  ],
};
const greet = (Target) => node('Function.Call', { Target }, { function: 'Greet', class: 'Item' });

test('a plain object takes the exposed values that are set, and otherwise the defaults of its own class', async () => {
  const [priced, plain] = [{ Price: 7 }, {}].map((inputs) =>
    node('Object.Construct', { Class: get('Kind'), ...inputs }, { class: 'Item' }),
  );
  const names = [
    node('Object.GetDisplayName', { Object: plain }),
    node('Object.GetClass', { Object: plain }),
    node('Object.GetOuter', { Object: plain }),
  ];
  expect((await run(kinds, priced, greet(priced), plain, greet(plain), ...names.map(print))).prints).toEqual([
    '7',
    '50',
    'Sword_C_1',
    'Sword',
    'Test',
  ]);
});

test('constructing None warns and gives None', async () => {
  const made = node('Object.Construct', { Class: get('Nothing') }, { class: 'Item' });
  const { prints, problems } = await run(kinds, made, print(made));
  expect([prints, problems[0].message]).toEqual([['None'], expect.stringMatching(/Nothing was made/)]);
});

test('Construct Object refuses an actor class', () => {
  expect(problemsOf(testProject(blueprint({}, node('Object.Construct', {}, { class: 'BP_Test' }))))).toMatchObject([
    { message: expect.stringMatching(/cannot make a BP_Test/) },
  ]);
});

test('class references are tested, cast and read without an instance', async () => {
  const cast = node('Class.Cast', { Class: get('Kind') }, { class: 'Sword', pure: true });
  const results = [
    cast.out('Success'),
    node('Class.IsChildOf', { TestClass: 'Item', ParentClass: 'Sword' }),
    node('Class.IsValid', { Class: get('Nothing') }),
    node('Class.GetDefaults', { Class: cast }, { class: 'Item' }).out('Price'),
  ];
  expect((await run(kinds, ...results.map(print))).prints).toEqual(['true', 'false', 'false', '50']);
});

test('a pure cast that fails gives None and no success', async () => {
  const cast = node('Object.Cast', { Object: node('Object.Self') }, { class: 'Item', pure: true });
  expect((await run({}, print(cast), print(cast.out('Success')))).prints).toEqual(['None', 'false']);
});

test('Create Event binds a function of another object, from inside a function', async () => {
  const made = node('Object.Construct', {}, { class: 'Sword' });
  const dispatcher = (type, inputs) => node(`Dispatcher.${type}`, inputs, { dispatcher: 'OnSale' });
  const listener = node('Event.Create', { Target: made }, { function: 'Greet', class: 'Item' }).out('Event');
  const Listen = functionGraph({}, () => [made, dispatcher('Bind', { Event: listener })]);
  const steps = [call('Listen'), call('Listen'), dispatcher('Call'), dispatcher('UnbindAll'), dispatcher('Call')];
  expect((await run({ dispatchers: [{ name: 'OnSale' }], graphs: { Listen } }, ...steps)).prints).toEqual(['50', '50']);
});

test('any two values of one type can be compared', () => {
  expect(evaluate('Value.Equal', { A: node('Object.Self'), B: node('Object.Self') })).toBe(true);
  expect(evaluate('Value.NotEqual', { A: 'Door', B: 'DOOR' }, { type: 'name' })).toBe(false);
  expect(evaluate('Value.Equal', { A: { Yaw: 1 }, B: { Yaw: 2 } }, { type: 'rotator' })).toBe(false);
});

test('Save Variables and Load Variables restore the Save Game variables, and no others', async () => {
  const variables = [
    { name: 'Bag', type: 'map<name,int64>', default: [['Gold', 3]], saveGame: true },
    { name: 'Friend', type: 'Actor', saveGame: true },
    { name: 'Mood', type: 'int' },
  ];
  const save = node('Object.SaveVariables');
  const load = node('Object.LoadVariables', { Data: save.out('Data') });
  const steps = [
    set('Friend', node('Object.Self')),
    save,
    set('Bag', []),
    set('Friend', null),
    set('Mood', 2),
    load,
    print(load),
  ];
  expect((await run({ variables }, ...steps, ...variables.map(({ name }) => print(get(name))))).prints).toEqual([
    'true',
    '((Gold, 3))',
    'Test',
    '2',
  ]);
});

test.each([
  ['{"Lives":"many","Gone":1}', /Lives keeps its value/],
  ['not a save', /nothing was loaded/],
])('loading %s warns and keeps the value', async (Data, warning) => {
  const load = node('Object.LoadVariables', { Data });
  const { prints, problems } = await run(
    { variables: [{ name: 'Lives', type: 'int', default: 3, saveGame: true }] },
    load,
    print(load),
    print(get('Lives')),
  );
  expect([prints, problems.map(({ message }) => message)]).toEqual([['false', '3'], [expect.stringMatching(warning)]]);
});
