import { describe, expect, test } from 'vitest';
import { collectLibrary } from '#runtime/declare/library.ts';
import { angleBetween } from '#runtime/math/geometry.ts';
import { vectorLength } from '#runtime/math/vector.ts';
import { beginPlay, blueprint, evaluate, functionGraph, get, node, play, print, testProject } from '../testing.ts';
import * as randomNodes from './random.ts';

const STREAM = { name: 'Stream', type: 'RandomStream', default: { InitialSeed: 5 } };
const UP = { X: 0, Y: 0, Z: 1 };

async function draws(type, inputs, valueType, seed = 0) {
  const subject = node(type, type.endsWith('FromStream') ? { ...inputs, Stream: get('Stream') } : inputs);
  const Draw = functionGraph({ outputs: [{ name: 'Out', type: valueType }] }, () => [
    node('Function.Return', { Out: subject }),
  ]);
  const { world } = await play(testProject(blueprint({ variables: [STREAM], graphs: { Draw } })), { seed });
  return Array.from({ length: 600 }, () => [...world.actors][0].call('Draw')[0]);
}

const spans = (values, min, max) => {
  const margin = (max - min) / 10;
  expect(Math.min(...values)).toSatisfy((lowest) => lowest >= min - 1e-9 && lowest < min + margin);
  expect(Math.max(...values)).toSatisfy((highest) => highest <= max + 1e-9 && highest > max - margin);
};
const takes =
  (...expected) =>
  (values) =>
    expect(new Set(values)).toEqual(new Set(expected));
const trueShare = (share) => (values) =>
  expect(Math.abs(values.filter(Boolean).length / values.length - share)).toBeLessThan(0.07);
const inCone = (values) =>
  spans(
    values.map((each) => angleBetween(each, UP) ** 2),
    0,
    30 ** 2,
  );
const inEllipse = (values) => {
  spans(
    values.map(({ X, Y }) => (Math.atan2(Y, X) * 180) / Math.PI),
    -40,
    40,
  );
  spans(
    values.map(({ Z }) => (Math.asin(Z) * 180) / Math.PI),
    -10,
    10,
  );
};

const KINDS = [
  ['Bool', {}, 'bool', trueShare(0.5)],
  ['BoolWithWeight', { Weight: 0.2 }, 'bool', trueShare(0.2)],
  ['Int', { Max: 3 }, 'int', takes(0, 1, 2)],
  ['IntInRange', { Min: -1, Max: 1 }, 'int', takes(-1, 0, 1)],
  ['Int64', { Max: 3 }, 'int64', takes(0n, 1n, 2n)],
  [
    'Int64InRange',
    { Min: '9223372036854775806', Max: '9223372036854775807' },
    'int64',
    takes(2n ** 63n - 2n, 2n ** 63n - 1n),
  ],
  ['Float', {}, 'float', (values) => spans(values, 0, 1)],
  ['FloatInRange', { Min: -5, Max: 15 }, 'float', (values) => spans(values, -5, 15)],
  [
    'UnitVector',
    {},
    'vector',
    (values) => {
      for (const each of values) expect(vectorLength(each)).toBeCloseTo(1, 9);
      // Evenly over a sphere, each axis is even from -1 to 1.
      for (const axis of 'XYZ') trueShare(0.25)(values.map((each) => each[axis] > 0.5));
    },
  ],
  [
    'PointInBoundingBox',
    { Center: { Y: 10 }, HalfSize: { X: 1, Y: 2, Z: 3 } },
    'vector',
    (values) =>
      spans(
        values.map(({ Y }) => Y),
        8,
        12,
      ),
  ],
  [
    'Rotator',
    {},
    'rotator',
    (values) => {
      spans(
        values.map(({ Yaw }) => Yaw),
        0,
        360,
      );
      takes(0)(values.map(({ Roll }) => Roll));
    },
  ],
  ['UnitVectorInConeInDegrees', { ConeDir: UP, ConeHalfAngleInDegrees: 30 }, 'vector', inCone],
  ['UnitVectorInConeInRadians', { ConeDir: UP, ConeHalfAngleInRadians: Math.PI / 6 }, 'vector', inCone],
  ['UnitVectorInEllipticalConeInDegrees', { MaxYawInDegrees: 40, MaxPitchInDegrees: 10 }, 'vector', inEllipse],
  [
    'UnitVectorInEllipticalConeInRadians',
    { MaxYawInRadians: Math.PI / 4.5, MaxPitchInRadians: Math.PI / 18 },
    'vector',
    inEllipse,
  ],
];

describe.each(KINDS)('Random.%s', (name, inputs, type, check) => {
  test("fills its range, and follows the world's seed", async () => {
    const values = await draws(`Random.${name}`, inputs, type);
    check(values);
    expect(await draws(`Random.${name}`, inputs, type)).toEqual(values);
    expect(await draws(`Random.${name}`, inputs, type, 1)).not.toEqual(values);
  });

  test("from a stream, fills its range whatever the world's seed", async () => {
    const values = await draws(`Random.${name}FromStream`, inputs, type);
    check(values);
    expect(await draws(`Random.${name}FromStream`, inputs, type, 1)).toEqual(values);
  });
});

test('every kind of random value is checked', () => {
  expect(collectLibrary([{ values: randomNodes.values }]).nodes.size).toBe(2 * KINDS.length);
});

test('an empty range gives its minimum', () => {
  expect([evaluate('Random.Int'), evaluate('Random.IntInRange', { Min: 5, Max: 1 }), evaluate('Random.Int64')]).toEqual(
    [0, 5, 0n],
  );
});

test('a stream can be reset, given a seed, and seeded at random', async () => {
  const on = (type, inputs = {}) => node(`Random.${type}`, { Stream: get('Stream'), ...inputs });
  const next = () => print(on('FloatFromStream'));
  const steps = [
    next(),
    next(),
    on('ResetStream'),
    next(),
    on('SetStreamSeed', { NewSeed: 6 }),
    next(),
    on('SeedStream'),
    next(),
    on('SetStreamSeed', { NewSeed: 5 }),
    next(),
  ];
  const { prints } = await play(testProject(blueprint({ variables: [STREAM] }, beginPlay(...steps))));
  expect(prints.map((line) => prints.indexOf(line))).toEqual([0, 1, 0, 3, 4, 0]);
});

test('noise is 0 at whole numbers, and changes little over a short way', () => {
  const noise = (Value) => evaluate('Random.PerlinNoise1D', { Value });
  expect(noise(3)).toBe(0);
  expect(Math.abs(noise(3.3))).toSatisfy((size) => size > 0 && size <= 1);
  expect(noise(3.301)).toBeCloseTo(noise(3.3), 2);
});
