import { describe, expect, test } from 'vitest';
import { beginPlay, blueprint, get, node, play, print, set, testProject } from '../testing.ts';

const SPRINGS = [
  { domain: 'Float', state: 'FloatSpringState', type: 'float', Target: 1, settled: '1.0' },
  {
    domain: 'Vector',
    state: 'VectorSpringState',
    type: 'vector',
    Target: { X: 1, Z: -2 },
    settled: 'X=1.000 Y=0.000 Z=-2.000',
  },
  {
    domain: 'Quat',
    state: 'QuaternionSpringState',
    type: 'quat',
    Target: { Z: 0.6, W: 0.8 },
    settled: 'X=0.000000000 Y=0.000000000 Z=0.600000000 W=0.800000000',
  },
];

/** The value after each of so many steps of a twentieth of a second. */
async function follow({ domain, state, type, Target }, steps, inputs = {}, ...eachStep) {
  const spring = node(`${domain}.SpringInterp`, {
    Current: get('Value'),
    Target,
    SpringState: get('State'),
    DeltaTime: 0.05,
    ...inputs,
  });
  const loop = node('Flow.ForLoop', { FirstIndex: 1, LastIndex: steps }).on(
    'LoopBody',
    ...eachStep,
    spring,
    set('Value', spring),
    print(get('Value')),
  );
  const variables = [
    { name: 'Value', type },
    { name: 'State', type: state },
    { name: 'Goal', type },
  ];
  return (await play(testProject(blueprint({ variables }, beginPlay(loop))))).prints;
}

describe.each(SPRINGS)('a $domain spring', (spring) => {
  test('settles on its target', async () => {
    const values = await follow(spring, 100);
    expect(values[0]).not.toBe(spring.settled);
    expect(values.at(-1)).toBe(spring.settled);
  });

  test('can start at its target', async () => {
    expect(await follow(spring, 1, { InitializeFromTarget: true })).toEqual([spring.settled]);
  });

  test('loses its speed when its state is reset', async () => {
    const free = await follow(spring, 2);
    const reset = await follow(spring, 2, {}, node(`${spring.domain}.ResetSpringState`, { SpringState: get('State') }));
    expect(reset[0]).toBe(free[0]);
    expect(reset[1]).not.toBe(free[1]);
  });
});

test('a lightly damped spring swings past its target, unless it is clamped', async () => {
  const highest = async (inputs) =>
    Math.max(...(await follow(SPRINGS[0], 20, { CriticalDampingFactor: 0.1, ...inputs })).map(Number));
  expect(await highest({})).toBeGreaterThan(1.5);
  expect(await highest({ Clamp: true, MaxValue: 1.2 })).toBe(1.2);
});

test('a spring with no mass is at its target at once, and one given no time stays put', async () => {
  expect(await follow(SPRINGS[0], 1, { Mass: 0 })).toEqual(['1.0']);
  expect(await follow(SPRINGS[0], 1, { DeltaTime: 0 })).toEqual(['0.0']);
});

test('Target Velocity Amount keeps a spring up with a moving target', async () => {
  const lag = async (TargetVelocityAmount) =>
    60 -
    Number(
      (
        await follow(
          SPRINGS[0],
          60,
          { Target: get('Goal'), TargetVelocityAmount },
          set('Goal', node('Float.Add', { A: get('Goal'), B: 1 })),
        )
      ).at(-1),
    );
  expect(Math.abs(await lag(1))).toBeLessThan(1);
  expect(await lag(0)).toBeGreaterThan(3);
});
