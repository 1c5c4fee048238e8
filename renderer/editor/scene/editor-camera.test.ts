import { expect, test } from 'vitest';
import { distance } from '#runtime/math/vector.ts';
import { project } from '#runtime/world/view.ts';
import {
  dollied,
  framing,
  groundAlong,
  LEVEL_CAMERA,
  orbited,
  pivotOf,
  viewpointOf,
  walked,
  overview,
} from './editor-camera.ts';

test('orbiting and dollying keep the pivot, and never go over the top', () => {
  const camera = dollied(orbited(LEVEL_CAMERA, 120, -500), 0.5);
  expect(distance(pivotOf(camera), pivotOf(LEVEL_CAMERA))).toBeCloseTo(0);
  expect(camera.pitch).toBe(-89);
  expect(camera.reach).toBeLessThan(LEVEL_CAMERA.reach);
});

test('walking keeps the height', () => {
  const { location } = walked(LEVEL_CAMERA, 100);
  expect(location.Z).toBeCloseTo(LEVEL_CAMERA.location.Z);
  expect(distance(location, LEVEL_CAMERA.location)).toBeCloseTo(100);
});

test('framing brings every point into a wide view', () => {
  const points = [-2000, 2000].map((Z) => ({ X: 9000, Y: -300, Z }));
  const view = { ...viewpointOf(framing(LEVEL_CAMERA, points, 3)), camera: null };
  for (const point of points) expect(Math.abs(project(view, { X: 900, Y: 300 }, point).Y - 150)).toBeLessThan(150);
});

test('a ray that misses the ground gives a point ahead', () => {
  const eye = { X: 0, Y: 0, Z: 300 };
  expect(groundAlong(eye, { X: 0.8, Y: 0, Z: -0.6 }, 1000)).toEqual({ X: 400, Y: 0, Z: 0 });
  expect(groundAlong(eye, { X: 1, Y: 0, Z: 0 }, 1000)).toEqual({ X: 1000, Y: 0, Z: 300 });
});

test('a level is first seen about the middle of its floor, and a huge one about its start', () => {
  const floor = (half) => [-1, 1].map((side) => ({ X: 9000 + side * half, Y: side * half, Z: 490 + side * 10 }));
  const start = { X: 1, Y: 2, Z: 3 };
  const near = ({ X, Y, Z }) => ({ X: expect.closeTo(X), Y: expect.closeTo(Y), Z: expect.closeTo(Z) });
  expect(pivotOf(overview([floor(1000)], start))).toEqual(near({ X: 9000, Y: 0, Z: 500 }));
  expect(pivotOf(overview([floor(50_000)], start))).toEqual(near(start));
});
