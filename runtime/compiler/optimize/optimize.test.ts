// The optimizer must not change what a graph does, so random graphs are also run by walking them.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { beginPlay, blueprint, call, functionGraph, get, node, play, print, set, testProject } from '#nodes/testing.ts';
import { compileProject } from '../compile.ts';

const STEPS = 10;
const NAMES = ['A', 'B', 'C'];
const variable = fc.constantFrom(...NAMES);
const OPERATORS = { Add: (a, b) => (a + b) | 0, Subtract: (a, b) => (a - b) | 0, Multiply: Math.imul };
const TESTS = {
  Less: (a, b) => a < b,
  LessEqual: (a, b) => a <= b,
  Greater: (a, b) => a > b,
  GreaterEqual: (a, b) => a >= b,
  Equal: (a, b) => a === b,
  NotEqual: (a, b) => a !== b,
};

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    variable,
    fc.integer({ min: -1, max: 3 }),
    fc.tuple(fc.constantFrom(...Object.keys(OPERATORS)), tie('value'), tie('value')),
  ),
}));
const step = fc.record({
  kind: fc.constantFrom('set', 'set', 'print', 'print', 'branch', 'sequence', 'loop', 'flipFlop', 'bump'),
  name: variable,
  a: value,
  b: value,
  test: fc.constantFrom(...Object.keys(TESTS)),
  // Mostly forwards, so that most programs end. Past the last step means unwired.
  jumps: fc.array(fc.oneof({ weight: 9, arbitrary: fc.integer({ min: 1, max: 3 }) }, fc.integer({ min: -4, max: 0 })), {
    minLength: 2,
    maxLength: 2,
  }),
});
const EXITS = {
  branch: ['True', 'False'],
  sequence: ['Then0', 'Then1'],
  loop: ['LoopBody', 'Completed'],
  flipFlop: ['A', 'B'],
};

function wire(steps) {
  const inputOf = (given) =>
    Array.isArray(given)
      ? node(`Int.${given[0]}`, { A: inputOf(given[1]), B: inputOf(given[2]) })
      : typeof given === 'string'
        ? get(given)
        : given;
  const nodes = steps.map(({ kind, name, a, b, test: comparison }) => {
    if (kind === 'set') return set(name, inputOf(a));
    if (kind === 'print') return print(get(name));
    if (kind === 'bump') return call('Bump', { N: get(name) });
    if (kind === 'branch')
      return node('Flow.Branch', { Condition: node(`Int.${comparison}`, { A: inputOf(a), B: inputOf(b) }) });
    return kind === 'loop'
      ? node('Flow.ForLoop', { LastIndex: inputOf(a) })
      : node(kind === 'sequence' ? 'Flow.Sequence' : 'Flow.FlipFlop');
  });
  steps.forEach(({ kind, jumps }, i) =>
    (EXITS[kind] ?? ['Then']).forEach(
      (pin, exit) => nodes[i + jumps[exit]] && nodes[i].on(pin, nodes[i + jumps[exit]]),
    ),
  );
  return nodes[0];
}

/** What the steps print, or nothing if they go on for too long. */
function walk(steps) {
  const [values, memory, prints] = [{ A: 0, B: 1, C: 2 }, [], []];
  const valueOf = (given) =>
    Array.isArray(given) ? OPERATORS[given[0]](valueOf(given[1]), valueOf(given[2])) : (values[given] ?? given);
  let fuel = 300;
  function run(i) {
    if (!steps[i] || fuel-- < 0) return;
    const { kind, name, a, b, test: comparison, jumps } = steps[i];
    let exit = 0;
    if (kind === 'set') values[name] = valueOf(a);
    if (kind === 'bump') values[name] = (values[name] + 1) | 0;
    if (kind === 'print') prints.push(String(values[name]));
    if (kind === 'branch') exit = TESTS[comparison](valueOf(a), valueOf(b)) ? 0 : 1;
    if (kind === 'flipFlop') [exit, memory[i]] = memory[i] ? [1, false] : [0, true];
    if (kind === 'sequence') run(i + jumps[0]);
    if (kind === 'loop') for (memory[i] = 0; memory[i] <= valueOf(a) && fuel-- > 0; memory[i]++) run(i + jumps[0]);
    run(i + jumps[kind === 'sequence' || kind === 'loop' ? 1 : exit]);
  }
  run(0);
  return fuel > 0 ? [...prints, ...NAMES.map((name) => String(values[name]))] : undefined;
}

test('compiled graphs print what walking them prints, with variables and with locals', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(step, { minLength: STEPS, maxLength: STEPS }),
      fc.boolean(),
      async (steps, inFunction) => {
        const expected = walk(steps);
        fc.pre(expected !== undefined);
        const variables = NAMES.map((name, i) => ({ name, type: 'int', default: i }));
        const body = node('Flow.Sequence')
          .on('Then0', wire(steps))
          .on('Then1', ...NAMES.map((name) => print(get(name))));
        const Bump = functionGraph({ inputs: [{ name: 'N', type: 'int', byRef: true }] }, () => [
          node('Int.Increment', { Value: get('N') }),
        ]);
        const graphs = inFunction ? { Bump, Run: functionGraph({ locals: variables }, () => [body]) } : { Bump };
        const project = testProject(blueprint({ variables, graphs }, beginPlay(inFunction ? call('Run') : body)));
        expect((await play(project)).prints).toEqual(expected);
      },
    ),
    { seed: 1, numRuns: Number(process.env.WIREWORK_FUZZ_RUNS ?? 400) },
  ));

test('an object keeps no field for an output that nothing reads', () => {
  const fieldsOf = (event) =>
    [
      ...compileProject(testProject(blueprint({}, event)), library)
        .program.classes.get('BP_Test')
        .fields.keys(),
    ].filter((name) => name.includes('.'));
  const tick = node('Event.Tick');
  expect(fieldsOf(tick.on('Then', print('tick')))).toEqual([]);
  expect(fieldsOf(tick.on('Then', print(tick.out('DeltaSeconds'))))).toEqual(['BP_Test.EventGraph.n0.DeltaSeconds']);
});
