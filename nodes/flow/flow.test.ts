import { describe, expect, test } from 'vitest';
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
  printsOf,
  sequence,
  set,
  testProject,
} from '../testing.ts';

const list = (...items) =>
  node('Array.Make', Object.fromEntries(items.map((item, i) => [`Item${i}`, item])), { count: items.length });
const times = (count) => node('Flow.ForLoop', { FirstIndex: 1, LastIndex: count });
const E_Door = { kind: 'enum', entries: [{ name: 'Shut' }, { name: 'Ajar' }, { name: 'Open' }] };
const playWith = async (spec, ...steps) => play(testProject(blueprint(spec, beginPlay(...steps)), { E_Door }));

describe('loops', () => {
  test('a reverse loop lets its body remove items', async () => {
    const loop = node('Flow.ReverseForEachLoop', { Array: get('Items') });
    const isEven = node('Int.Equal', { A: node('Int.Modulo', { A: loop.out('ArrayElement'), B: 2 }), B: 0 });
    const remove = node('Array.RemoveIndex', { Array: get('Items'), Index: loop.out('ArrayIndex') });
    loop
      .on('LoopBody', node('Flow.Branch', { Condition: isEven }).on('True', remove))
      .on('Completed', print(get('Items')));
    const { prints, problems } = await playWith(
      { variables: [{ name: 'Items', type: 'int[]', default: [1, 2, 4, 5, 6] }] },
      loop,
    );
    expect([prints, problems]).toEqual([['(1,5)'], []]);
  });

  test('after Break, a For Each Loop still gives the item that it stopped at', async () => {
    const loop = node('Flow.ForEachLoopWithBreak', { Array: list(5, 6, 7) });
    loop.on(
      'LoopBody',
      node('Flow.Branch', { Condition: node('Int.Equal', { A: loop.out('ArrayElement'), B: 6 }) }).on(
        'True',
        loop.in('Break'),
      ),
    );
    expect(
      await printsOf(loop.on('Completed', print(loop.out('ArrayElement')), print(loop.out('ArrayIndex')))),
    ).toEqual(['6', '1']);
  });

  test('a pure array is worked out 2n + 1 times', async () => {
    const Items = functionGraph({ pure: true, outputs: [{ name: 'ReturnValue', type: 'int[]' }] }, () => [
      node('Int.Increment', { Value: get('Calls') }),
      node('Function.Return', { ReturnValue: [1, 2, 3] }),
    ]);
    const loop = node('Flow.ForEachLoop', { Array: call('Items') });
    loop.on('LoopBody', set('Last', loop.out('ArrayElement'))).on('Completed', print(get('Calls')));
    const variables = ['Calls', 'Last'].map((name) => ({ name, type: 'int' }));
    expect((await playWith({ variables, graphs: { Items } }, loop)).prints).toEqual(['7']);
  });

  test('a loop that was broken runs whole the next time', async () => {
    const [outer, inner] = [times(2), node('Flow.ForLoopWithBreak', { FirstIndex: 1, LastIndex: 2 })];
    const first = node('Flow.Branch', { Condition: node('Int.Equal', { A: outer.out('Index'), B: 1 }) });
    inner.on('LoopBody', print(inner.out('Index')), first.on('True', inner.in('Break')));
    expect(await printsOf(outer.on('LoopBody', inner))).toEqual(['1', '1', '2']);
  });

  test('a While Loop tests before every pass', async () => {
    const loop = node('Flow.WhileLoop', { Condition: node('Int.Greater', { A: get('Left'), B: 0 }) });
    const step = node('Int.Decrement', { Value: get('Left') });
    loop.on('LoopBody', step, print(step.out('Result'))).on('Completed', print('done'));
    expect((await playWith({ variables: [{ name: 'Left', type: 'int', default: 2 }] }, loop)).prints).toEqual([
      '1',
      '0',
      'done',
    ]);
  });

  test('For Each over an enum gives each entry in order', async () => {
    const loop = node('Enum.ForEach', {}, { enum: 'E_Door' });
    expect((await playWith({}, loop.on('LoopBody', print(loop.out('EnumValue'))))).prints).toEqual([
      'Shut',
      'Ajar',
      'Open',
    ]);
  });

  test('a wire that loops back through a Sequence leaves its later pins waiting', async () => {
    const again = node('Flow.Branch', { Condition: node('Int.Less', { A: get('Count'), B: 50_000 }) });
    again.on(
      'True',
      sequence(
        node('Int.Increment', { Value: get('Count') }).on('Then', again),
        node('Int.Increment', { Value: get('After') }),
      ),
    );
    const variables = ['Count', 'After'].map((name) => ({ name, type: 'int' }));
    expect((await playWith({ variables }, sequence(again, print(get('After'))))).prints).toEqual(['50000']);
  });
});

describe('gates', () => {
  const multiGate = (inputs, triggers) => {
    const gate = node('Flow.MultiGate', inputs, { count: 3 });
    for (const i of [0, 1, 2]) gate.on(`Out${i}`, print(String(i)));
    return printsOf(times(triggers).on('LoopBody', gate));
  };

  test('a MultiGate starts at Start Index, and goes round with Loop', async () => {
    expect((await multiGate({ StartIndex: 1 }, 5)).join('')).toBe('120');
    expect((await multiGate({ StartIndex: 1, Loop: true }, 7)).join('')).toBe('1201201');
  });

  test('a random MultiGate repeats nothing within a round', async () => {
    const rounds = (await multiGate({ IsRandom: true, Loop: true }, 30)).join('').match(/.../g);
    expect(rounds.map((round) => [...round].toSorted().join(''))).toEqual(Array(10).fill('012'));
    expect(new Set(rounds).size).toBeGreaterThan(3);
  });

  test('a DoOnce that starts closed needs a Reset first', async () => {
    const once = node('Flow.DoOnce', { StartClosed: true }).on('Completed', print('through'));
    expect(await printsOf(sequence(once, print('reset'), once.in('Reset'), once, once))).toEqual(['reset', 'through']);
  });

  test('a Gate that starts open lets through until Close', async () => {
    const gate = node('Flow.Gate', { StartClosed: false }).on('Exit', print('through'));
    expect(await printsOf(sequence(gate, gate.in('Close'), gate))).toEqual(['through']);
  });
});

describe('branching', () => {
  const routes = async (subject, ...pins) => {
    for (const pin of pins) subject.on(pin, print(pin));
    return (await playWith({ variables: [{ name: 'Nobody', type: 'Actor' }] }, subject)).prints.join();
  };

  test.each([
    ['Flow.CompareInt', 3, 2, 'Greater'],
    ['Flow.CompareInt', 2, 2, 'Equal'],
    ['Flow.CompareFloat', 1.5, 2, 'Less'],
  ])('%s of %d with %d goes on at %s', async (type, Input, CompareWith, pin) => {
    expect(await routes(node(type, { Input, CompareWith }), 'Greater', 'Equal', 'Less')).toBe(pin);
  });

  test.each([
    ['Flow.SwitchOnInt', 6, { startIndex: 5 }, 'Case1'],
    ['Flow.SwitchOnInt', 0, { startIndex: 5 }, 'Default'],
    ['Flow.SwitchOnName', 'b', { cases: ['A', 'B'] }, 'Case1'],
    ['Flow.SwitchOnString', 'b', { cases: ['B', 'b'], caseSensitive: true }, 'Case1'],
  ])('%s of %j with %j goes on at %s', async (type, Selection, settings, pin) => {
    expect(await routes(node(type, { Selection }, settings), 'Case0', 'Case1', 'Default')).toBe(pin);
  });

  test('a switch without Default stops when nothing matches', async () => {
    expect(await routes(node('Flow.SwitchOnInt', { Selection: 9 }, { hasDefault: false }), 'Case0', 'Case1')).toBe('');
  });

  test('Switch on Enum goes on at the entry', async () => {
    expect(
      await routes(node('Flow.SwitchOnEnum', { Selection: 'Ajar' }, { enum: 'E_Door' }), 'Shut', 'Ajar', 'Open'),
    ).toBe('Ajar');
  });

  test('Is Valid and a validated Get tell None from an object', async () => {
    expect(await routes(node('Flow.IsValid', { InputObject: node('Object.Self') }), 'IsValid', 'IsNotValid')).toBe(
      'IsValid',
    );
    expect(await routes(node('Flow.IsValid', { InputObject: get('Nobody') }), 'IsValid', 'IsNotValid')).toBe(
      'IsNotValid',
    );
    expect(await routes(node('Variable.ValidatedGet', {}, { variable: 'Nobody' }), 'IsValid', 'IsNotValid')).toBe(
      'IsNotValid',
    );
  });
});

describe('Select', () => {
  test('gives the option that Index names, or the zero value', () => {
    expect(evaluate('Flow.Select', { False: 'no', True: 'yes', Index: true })).toBe('yes');
    expect(evaluate('Flow.SelectByInt', { Option0: 1, Option1: 2.5, Index: 1 })).toBe(2.5);
    expect(evaluate('Flow.SelectByInt', { Option0: 1, Option1: 2, Index: 7 })).toBe(0);
  });

  test('works out every option, chosen or not', async () => {
    const chosen = node(
      'Flow.SelectByEnum',
      { Shut: node('Int.Divide', { A: 1, B: 0 }), Open: 4, Index: 'Open' },
      { enum: 'E_Door' },
    );
    const { prints, problems } = await playWith({}, print(chosen));
    expect([prints, problems.map(({ title }) => title)]).toEqual([['4'], ['Divide']]);
  });
});

test('reroutes carry execution, values and variables', async () => {
  const knot = (In) => node('Flow.Reroute', { In }).out('Out');
  const steps = [node('Array.Add', { Array: knot(knot(get('Items'))), Item: 3 }), print(knot(get('Items')))];
  const start = node('Flow.Reroute', {}, { type: 'exec' }).on('Out', ...steps);
  expect((await playWith({ variables: [{ name: 'Items', type: 'int[]' }] }, start)).prints).toEqual(['(3)']);
});

test('execution passes over disabled nodes, whose outputs are zero and whose errors do not count', async () => {
  const sum = node('Int.Add', { A: 1, B: 2 });
  const loop = node('Flow.ForLoop', { LastIndex: 1 }).on('LoopBody', print('body'));
  const event = node('Event.Custom', {}, { name: 'Ping' }).on('Then', print('ping'));
  const tick = node('Event.Tick').on('Then', print('tick'));
  const start = beginPlay(node('Gone.Node'), call('Ping'), loop.on('Completed', print(sum)));
  const project = testProject(blueprint({}, start, event, tick));
  for (const stored of Object.values(project.assets.BP_Test.graphs.EventGraph.nodes)) {
    stored.disabled = ['Gone.Node', 'Int.Add', 'Flow.ForLoop', 'Event.Custom', 'Event.Tick'].includes(stored.type);
  }
  expect((await play(project, { frames: 1 })).prints).toEqual(['0']);
});
