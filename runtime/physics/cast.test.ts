import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { rotatorToQuat } from '../math/rotator.ts';
import { FORWARD, normalizeVector, UP } from '../math/vector.ts';
import { castSolid } from './cast.ts';
import { loadPhysics } from './rapier.ts';
import { separation } from './separation.ts';
import { boxSolid, capsuleSolid, colliderRotation, colliderShape, makeSolid, sphereSolid, toRapier } from './shapes.ts';

beforeAll(loadPhysics);

const at = (X, Y, Z) => ({ X, Y, Z });
const DOWN = at(0, 0, -1);
const floor = boxSolid(at(0, 0, -50), at(50_000, 50_000, 50));
const movers = {
  capsule: (place) => capsuleSolid(place, 34, 88),
  sphere: (place) => sphereSolid(place, 88),
  box: (place) => boxSolid(place, at(30, 30, 88)),
  cylinder: (place) => makeSolid('Cylinder', at(30, 30, 88), place),
};

test.each(Object.keys(movers))('a %s lands on a huge floor exactly, then slides, leaves or is stopped', (name) => {
  const landing = castSolid(movers[name](at(12_345.6, -777.7, 200)), DOWN, 500, floor);
  expect(landing.distance).toBeCloseTo(112, 5);
  expect(landing.normal.Z).toBeCloseTo(1, 9);
  expect(landing.impactNormal).toEqual(UP);

  const resting = movers[name](at(12_345.6, -777.7, 88));
  expect(castSolid(resting, FORWARD, 500, floor)).toBeUndefined();
  expect(castSolid(resting, UP, 500, floor)).toBeUndefined();
  expect(castSolid(resting, DOWN, 500, floor)).toMatchObject({ distance: 0, depth: 0 });
});

test.each(Object.keys(movers))('a %s does not catch on the next tile of a floor', (name) => {
  expect(
    castSolid(movers[name](at(0, 0, 88)), FORWARD, 900, boxSolid(at(400, 0, -50), at(100, 100, 50))),
  ).toBeUndefined();
});

test.each([5, 60, 100])('a start %d cm inside gives that depth and the way out', (depth) => {
  const impact = castSolid(movers.capsule(at(10, 20, 88 - depth)), FORWARD, 10, floor);
  expect(impact.depth).toBeCloseTo(depth, 1);
  expect(impact.normal.Z).toBeCloseTo(1, 3);
});

test('on the edge of a box, the impact normal is that of a face', () => {
  const step = boxSolid(at(100, 0, -50), at(50, 50, 50));
  const impact = castSolid(sphereSolid(at(40, 0, 100), 20), DOWN, 200, step);
  expect(impact.normal.X).toBeCloseTo(-0.5, 2);
  expect(impact.impactNormal).toEqual(UP);
});

test('gaps agree with Rapier for any two solids, and a cast ends touching', () => {
  const [size, angle] = [fc.integer({ min: 5, max: 90 }), fc.integer({ min: -180, max: 180 })];
  const solid = fc
    .tuple(fc.constantFrom('Cube', 'Sphere', 'Capsule', 'Cylinder', 'Cone'), size, size, angle, angle, angle)
    .map(([shape, radius, more, Roll, Pitch, Yaw]) => {
      const extent = at(radius, radius, shape === 'Sphere' ? radius : radius + more);
      return makeSolid(shape, extent, at(Roll, Pitch, Yaw), rotatorToQuat({ Roll, Pitch, Yaw }));
    });
  const pose = (one) => [toRapier(one.location), colliderRotation(one)] as const;
  const property = fc.property(solid, solid, (a, b) => {
    const { gap } = separation(a, b);
    const theirs = colliderShape(a).contactShape(...pose(a), colliderShape(b), ...pose(b), 1000);
    if (gap <= 0) return void expect(theirs?.distance ?? 0).toBeLessThan(0.1);
    expect(Math.abs(gap - theirs.distance)).toBeLessThan(0.5);
    const way = normalizeVector(
      at(b.location.X - a.location.X, b.location.Y - a.location.Y, b.location.Z - a.location.Z),
    );
    const { distance } = castSolid(a, way, 1000, b);
    const location = at(
      a.location.X + way.X * distance,
      a.location.Y + way.Y * distance,
      a.location.Z + way.Z * distance,
    );
    expect(Math.abs(separation({ ...a, location }, b).gap)).toBeLessThan(0.002);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
