import fc from 'fast-check';
import { expect, test } from 'vitest';
import { combineRotators, forwardOf, quatToRotator, rotateVector, rotatorToQuat } from './rotator.ts';
import { composeTransforms, relativeTransform, transformLocation } from './transform.ts';

const near = (value, digits = 4) =>
  Object.fromEntries(Object.entries(value).map(([key, number]) => [key, expect.closeTo(number, digits)]));
const angle = fc.double({ min: -720, max: 720, noNaN: true });
const rotators = fc.record({ Roll: angle, Pitch: angle, Yaw: angle });
const point = { X: 3, Y: -5, Z: 7 };

test.each([
  [0, 90, 0, [0, 0, 0.70711, 0.70711], [0, 1, 0]],
  [90, 0, 0, [0, -0.70711, 0, 0.70711], [0, 0, 1]],
  [0, 0, 90, [-0.70711, 0, 0, 0.70711], [1, 0, 0]],
  [30, 45, 0, [0.09905, -0.23912, 0.36964, 0.8924], [0.61237, 0.61237, 0.5]],
  [10, 20, 30, [-0.2393, -0.12768, 0.14488, 0.95155], [0.92542, 0.33682, 0.17365]],
])('pitch %d, yaw %d, roll %d follows the conventions of Unreal', (Pitch, Yaw, Roll, q, forward) => {
  const rotator = { Roll, Pitch, Yaw };
  expect(rotatorToQuat(rotator)).toEqual(near({ X: q[0], Y: q[1], Z: q[2], W: q[3] }));
  expect(forwardOf(rotator)).toEqual(near({ X: forward[0], Y: forward[1], Z: forward[2] }));
  expect(quatToRotator(rotatorToQuat(rotator))).toEqual(near(rotator, 9));
});

test.each([89.9, 89.9999, -89.9999])('a rotator at pitch %d survives a quaternion', (Pitch) => {
  const rotator = { Roll: 30, Pitch, Yaw: 20 };
  expect(quatToRotator(rotatorToQuat(rotator))).toEqual(near(rotator, 6));
});

test('combined rotators turn a vector as one after the other does', () => {
  const property = fc.property(rotators, rotators, (a, b) => {
    expect(rotateVector(combineRotators(a, b), point)).toEqual(near(rotateVector(b, rotateVector(a, point)), 6));
  });
  fc.assert(property, { seed: 1 });
});

test('a relative transform undoes a composition', () => {
  const property = fc.property(rotators, rotators, (a, b) => {
    const child = { Location: point, Rotation: a, Scale: { X: 1, Y: 2, Z: 3 } };
    const parent = { Location: { X: 100, Y: 0, Z: 9 }, Rotation: b, Scale: { X: 2, Y: 4, Z: 0.5 } };
    const again = relativeTransform(composeTransforms(child, parent), parent);
    expect(transformLocation(again, point)).toEqual(near(transformLocation(child, point), 5));
  });
  fc.assert(property, { seed: 1 });
});
