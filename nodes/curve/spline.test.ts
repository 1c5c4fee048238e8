import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance } from '#runtime/math/vector.ts';
import { SplinePath } from '#runtime/splines/path.ts';
import { pointAt } from '#runtime/splines/points.ts';
import { World } from '#runtime/world/world.ts';
import { beginPlay, blueprint, get, node, outputsOf, play, testProject } from '../testing.ts';

const v = (X = 0, Y = 0, Z = 0) => ({ X, Y, Z });
const near = (value) =>
  typeof value === 'number'
    ? expect.closeTo(value, 2)
    : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, near(part)]));
const on = (id, inputs?) => node(`Spline.${id}`, { Target: get('Path'), ...inputs });
const holding = (values) => ({ components: [{ name: 'Path', type: 'Spline', values }] });
const corner = [v(), v(100), v(100, 300)].map((Position) => ({ Position, Type: 'Linear' }));
const placed = { RelativeLocation: v(0, 0, 50), RelativeRotation: { Yaw: 90 }, RelativeScale3D: v(2, 2, 2) };
const WORLD = { CoordinateSpace: 'World' };
const pathOf = (world) => [...world.actors].find(({ name }) => name === 'Test').get('Path');

test.each([
  ['GetSplineLength', {}, {}, 400],
  ['GetSplineLength', {}, placed, 800],
  ['GetSplineLength', {}, { ClosedLoop: true }, 400 + Math.hypot(100, 300)],
  ['GetLocationAtDistanceAlongSpline', { Distance: 250 }, {}, v(100, 150)],
  ['GetLocationAtDistanceAlongSpline', { Distance: 9999 }, {}, v(100, 300)],
  ['GetLocationAtDistanceAlongSpline', { Distance: 100, ...WORLD }, placed, v(0, 100, 50)],
  ['GetLocationAtDistanceAlongSpline', { Distance: 5 }, { Points: [] }, v()],
  ['GetLocationAtTime', { Time: 1 }, { Duration: 2 }, v(100)],
  ['GetLocationAtTime', { Time: 0.5, UseConstantVelocity: true }, {}, v(100, 100)],
  ['GetLocationAtSplinePoint', { PointIndex: 3 }, { ClosedLoop: true }, v()],
  ['GetTangentAtSplineInputKey', { InKey: 1.5, ...WORLD }, placed, v(-600)],
  ['GetDirectionAtSplinePoint', { PointIndex: 2 }, {}, v(0, 1)],
  ['GetRightVectorAtSplinePoint', {}, {}, v(0, 1)],
  ['GetRollAtSplinePoint', {}, { Points: [{ Rotation: { Roll: 30 } }, { Position: v(9) }] }, 30],
  [
    'GetTransformAtTime',
    { Time: 0.5, UseScale: true, ...WORLD },
    { ...placed, Points: [{}, { Position: v(100), Scale: v(3, 3, 3) }] },
    { Location: v(0, 100, 50), Rotation: { Roll: 0, Pitch: 0, Yaw: 90 }, Scale: v(4, 4, 4) },
  ],
  ['FindLocationClosestToWorldLocation', { WorldLocation: v(150, 77, 9) }, {}, v(100, 77)],
  ['FindInputKeyClosestToWorldLocation', { WorldLocation: v(30, 50) }, placed, 0.25],
  ['GetDistanceAlongSplineAtSplinePoint', { PointIndex: 1 }, {}, 100],
  [
    'GetLeaveTangentAtSplinePoint',
    { PointIndex: 1 },
    { Points: corner.map(({ Position }) => ({ Position })) },
    v(50, 150),
  ],
])('%s with %j', (id, inputs, values, expected) => {
  const { outputs } = outputsOf(on(id, inputs), holding({ Points: corner, ...values }));
  expect(outputs.ReturnValue).toEqual(near(expected));
});

test('length, distance and the closest point agree with a fine polyline', () => {
  const coordinate = fc.integer({ min: -1000, max: 1000 });
  const vector = fc.record({ X: coordinate, Y: coordinate, Z: coordinate });
  const points = fc.array(vector, { minLength: 2, maxLength: 5 });
  fc.assert(
    fc.property(points, fc.boolean(), vector, (locations, closed, goal) => {
      const path = new SplinePath(locations.map(pointAt), closed, v(1, 1, 1));
      const fine = Array.from({ length: 4001 }, (_, i) => path.locationAt((i / 4000) * path.segments));
      const length = fine.reduce((sum, here, i) => sum + distance(here, fine[i - 1] ?? here), 0);
      expect(Math.abs(path.length - length)).toBeLessThanOrEqual(length * 1e-4);
      expect(path.distanceAt(path.keyAtDistance(length * 0.37))).toBeCloseTo(length * 0.37, 2);
      const least = Math.min(...fine.map((here) => distance(here, goal)));
      expect(distance(path.locationAt(path.keyClosestTo(goal)), goal)).toBeLessThan(least + 1e-3);
    }),
    { seed: 2, numRuns: 40 },
  );
});

test('points change during play for one actor only, and a snapshot holds them', async () => {
  const steps = [
    on('AddSplinePoint', { Position: v(-200, 200, 50), ...WORLD }),
    on('AddSplinePointAtIndex', { Position: v(-50), Index: 0 }),
    on('AddPoint', { Point: { InputKey: 0.5, Position: v(-20) } }),
    on('RemoveSplinePoint', { Index: 2 }),
    on('SetTangentAtSplinePoint', { PointIndex: 0, InTangent: v(0, 20), ...WORLD }),
    on('SetLocationAtSplinePoint', { PointIndex: 9 }),
  ];
  const { world, problems } = await play(testProject(blueprint(holding(placed), beginPlay(...steps))));
  const path = pathOf(world);
  expect(path.Points.map(({ Position }) => Position)).toEqual([v(-50), v(-20), v(100), v(100, 100)].map(near));
  expect(path.tangentAt(0, 'Local')).toEqual(near(v(10)));
  expect(problems.map(({ message }) => message)).toEqual(['Path has 4 points, so 9 is not a valid index.']);
  expect(world.classNamed('Spline').properties.get('Points')).toHaveLength(2);

  const hash = world.hash();
  const { length } = path.path;
  expect(world.hash()).toBe(hash);
  const other = new World(world.program);
  other.restore(structuredClone(world.snapshot()));
  expect([other.hash(), pathOf(other).path.length]).toEqual([hash, length]);
  path.setProperty('ClosedLoop', true);
  expect(path.path.length).toBeGreaterThan(length);
});
