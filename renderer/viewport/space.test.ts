import fc from 'fast-check';
import { Matrix4, Object3D, PerspectiveCamera } from 'three';
import { expect, test } from 'vitest';
import { ZERO_ROTATOR } from '#runtime/math/rotator.ts';
import { IDENTITY_TRANSFORM, transformLocation } from '#runtime/math/transform.ts';
import { distance, ZERO_VECTOR } from '#runtime/math/vector.ts';
import { project } from '#runtime/world/view.ts';
import { aimCamera, fromSceneVector, placeObject, toSceneMatrix, toSceneVector, transformOfObject } from './space.ts';

const AHEAD = { location: { X: -500, Y: 0, Z: 0 }, rotation: ZERO_ROTATOR, fieldOfView: 90 };

/** From -1 to 1, with x to the right and y up. */
function onScreen(point, turn = {}, view = AHEAD) {
  const camera = new PerspectiveCamera();
  aimCamera(camera, view, 2);
  const matrix = toSceneMatrix({ ...IDENTITY_TRANSFORM, Rotation: { ...ZERO_ROTATOR, ...turn } }, new Matrix4());
  return toSceneVector({ ...ZERO_VECTOR, ...point })
    .applyMatrix4(matrix)
    .project(camera);
}

const whole = (min, max) => fc.integer({ min, max });
const vectors = (min, max) => fc.record({ X: whole(min, max), Y: whole(min, max), Z: whole(min, max) });
const rotators = fc.record({ Roll: whole(-180, 180), Pitch: whole(-90, 90), Yaw: whole(-180, 180) });
const transforms = fc.record({ Location: vectors(-900, 900), Rotation: rotators, Scale: vectors(1, 4) });

test('+Y is on the right and +Z at the top, and the field of view is horizontal', () => {
  expect(onScreen({ Y: 500 }).x).toBeCloseTo(1);
  expect(onScreen({ Z: 250 }).y).toBeCloseTo(1);
});

test('yaw turns the nose right, pitch lifts it, and roll drops the right wing', () => {
  expect(onScreen({ X: 100 }, { Yaw: 30 }).x).toBeGreaterThan(0.05);
  expect(onScreen({ X: 100 }, { Pitch: 30 }).y).toBeGreaterThan(0.05);
  expect(onScreen({ Y: 100 }, { Roll: 30 }).y).toBeLessThan(-0.05);
});

test('a transform moves a point as the world does, without a mirror, and converts back', () => {
  fc.assert(
    fc.property(transforms, vectors(-100, 100), (transform, point) => {
      const matrix = toSceneMatrix(transform, new Matrix4());
      const expected = transformLocation(transform, point);
      const object = new Object3D();
      placeObject(object, transform);
      expect(distance(fromSceneVector(toSceneVector(point).applyMatrix4(matrix)), expected)).toBeLessThan(1e-6);
      expect(distance(transformLocation(transformOfObject(object), point), expected)).toBeLessThan(1e-4);
      expect(matrix.determinant()).toBeGreaterThan(0);
    }),
    { seed: 1 },
  );
});

test('a point is drawn at the pixel at which the world traces for it', () => {
  fc.assert(
    fc.property(transforms, vectors(50, 400), whole(20, 150), (eye, ahead, fieldOfView) => {
      const view = { location: eye.Location, rotation: eye.Rotation, fieldOfView, camera: null };
      const point = transformLocation(eye, ahead);
      const { x, y } = onScreen(point, {}, view);
      const pixel = project(view, { X: 800, Y: 400 }, point)!;
      expect(400 * (1 + x)).toBeCloseTo(pixel.X, 3);
      expect(200 * (1 - y)).toBeCloseTo(pixel.Y, 3);
    }),
    { seed: 2 },
  );
});
