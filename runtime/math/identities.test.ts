import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compressAxis, decompressAxis, normalizeAxis } from './angle.ts';
import { AXES, rotatorFromAxes, rotatorFromAxis, UNIT_AXES } from './basis.ts';
import { colorFromHex, colorFromHsv, colorToHex, colorToHsv } from './color.ts';
import { breakDate, formatTimespan, LAST_DATE, makeDate, parseTimespan, TICKS_PER } from './date-time.ts';
import { ease, EASINGS } from './easing.ts';
import { closestBetweenSegments } from './geometry.ts';
import {
  interpFloat,
  interpFloatConstant,
  interpRotator,
  interpRotatorConstant,
  interpVector,
  interpVectorConstant,
} from './interpolation.ts';
import { perlinNoise } from './noise.ts';
import { fromRotationVector, nearQuats, quatBetween, rotateByQuat, slerp, toRotationVector } from './quat.ts';
import { deltaRotator, equivalentRotator, quatToRotator, rotateVector, rotatorToQuat } from './rotator.ts';
import { stepSpring } from './spring.ts';
import {
  composeTransforms,
  IDENTITY_TRANSFORM,
  inverseTransformLocation,
  invertTransform,
  mirrorTransform,
  nearOrientations,
  nearTransforms,
  relativeTransform,
  transformLocation,
} from './transform.ts';
import {
  distance,
  lerpVectors,
  nearVectors,
  negateVector,
  normalizeVector,
  uniformVector,
  vectorLength,
} from './vector.ts';

/** Spread evenly, where `fc.double` crowds round zero. */
const between = (min, max) => fc.integer({ min: 0, max: 100_000 }).map((step) => min + ((max - min) * step) / 100_000);
const angle = fc.oneof(between(-720, 720), fc.constantFrom(0, 90, -90, 180));
const rotator = fc.record({ Roll: angle, Pitch: angle, Yaw: angle });
const vectorOf = (part) => fc.record({ X: part, Y: part, Z: part });
const vector = vectorOf(between(-500, 500));
const direction = vector.filter((each) => vectorLength(each) > 1);
const transformWith = (Scale) => fc.record({ Location: vector, Rotation: rotator, Scale });
const transform = transformWith(vectorOf(between(0.1, 5)));
const axis = fc.constantFrom(...AXES);
const [unit, speed] = [between(0, 1), between(0, 200)];
const TINY = 1e-6;

const holds = (name, arbitraries, predicate) =>
  test(name, () => fc.assert(fc.property(...arbitraries, predicate), { seed: 1, numRuns: 300 }));

holds('a rotator survives a quaternion', [rotator], (r) => nearOrientations(quatToRotator(rotatorToQuat(r)), r, TINY));
holds('an equivalent rotator is the same orientation', [rotator], (r) =>
  nearOrientations(equivalentRotator(r), r, TINY),
);
holds('a quaternion survives a rotation vector', [rotator.map(rotatorToQuat)], (q) =>
  nearQuats(fromRotationVector(toRotationVector(q)), q, TINY),
);
holds('slerp ends at B', [rotator.map(rotatorToQuat), rotator.map(rotatorToQuat)], (a, b) =>
  nearQuats(slerp(a, b, 1), b, TINY),
);
holds('the rotation between two directions joins them, opposite ones too', [direction, direction], (a, b) =>
  [b, negateVector(a)].every((to) =>
    nearVectors(rotateByQuat(quatBetween(a, to), normalizeVector(a)), normalizeVector(to), TINY),
  ),
);

holds('any two axes of a rotator give it back', [rotator, axis, axis], (r, first, second) => {
  fc.pre(first !== second);
  return nearOrientations(
    rotatorFromAxes(first, rotateVector(r, UNIT_AXES[first]), second, rotateVector(r, UNIT_AXES[second])),
    r,
    TINY,
  );
});

holds('a rotator made from one axis points it there', [axis, direction], (own, to) =>
  nearVectors(rotateVector(rotatorFromAxis(own, to), UNIT_AXES[own]), normalizeVector(to), TINY),
);

holds(
  'a compressed angle is within half a step, and compresses to itself',
  [angle, fc.constantFrom(256, 65_536)],
  (degrees, steps) => {
    const step = compressAxis(degrees, steps);
    expect(Math.abs(normalizeAxis(decompressAxis(step, steps) - degrees))).toBeLessThanOrEqual(180 / steps + TINY);
    expect(compressAxis(decompressAxis(step, steps), steps)).toBe(step);
  },
);

holds(
  'a transform of uniform scale and its inverse cancel, in either order',
  [transformWith(between(0.1, 5).map(uniformVector))],
  (t) =>
    [composeTransforms(t, invertTransform(t)), composeTransforms(invertTransform(t), t)].every((both) =>
      nearTransforms(both, IDENTITY_TRANSFORM, TINY),
    ),
);
holds('a point comes back from any transform', [transform, vector], (t, point) =>
  nearVectors(inverseTransformLocation(t, transformLocation(t, point)), point, TINY),
);
holds('a relative transform composes back with its parent', [transform, transform], (t, parent) =>
  nearTransforms(composeTransforms(relativeTransform(t, parent), parent), t, TINY),
);
holds('mirroring twice changes nothing', [transform, axis, axis], (t, along, flip) =>
  nearTransforms(mirrorTransform(mirrorTransform(t, along, flip), along, flip), t, TINY),
);

holds('a float never passes its target', [between(-99, 99), between(-99, 99), unit, speed], (from, to, ...step) =>
  [interpFloat, interpFloatConstant]
    .map((interp) => interp(from, to, ...step))
    .every((next) => next >= Math.min(from, to) && next <= Math.max(from, to)),
);
holds('a vector stays on the way to its target', [vector, vector, unit, speed], (from, to, ...step) =>
  [interpVector, interpVectorConstant]
    .map((interp) => interp(from, to, ...step))
    .every((next) => distance(from, next) + distance(next, to) <= distance(from, to) + TINY),
);

holds('no axis of a rotator moves away from its target', [rotator, rotator, unit, speed], (from, to, ...step) => {
  for (const interp of [interpRotator, interpRotatorConstant]) {
    const [before, after] = [deltaRotator(to, from), deltaRotator(to, interp(from, to, ...step))];
    for (const key in before) expect(Math.abs(after[key])).toBeLessThanOrEqual(Math.abs(before[key]) + TINY);
  }
});

holds('every easing rises from 0 to 1', [fc.constantFrom(...EASINGS), unit, unit], (easing, a, b) => {
  expect([ease(easing, 0), ease(easing, 1)]).toEqual([expect.closeTo(0, 9), expect.closeTo(1, 9)]);
  expect(ease(easing, Math.min(a, b))).toBeLessThanOrEqual(ease(easing, Math.max(a, b)));
});

const spring = (damping) => fc.record({ stiffness: between(1, 1e6), damping, mass: between(0.1, 10) });

holds(
  'a spring gets as far in two half steps as in one',
  [spring(fc.oneof(between(0, 3), fc.constant(1))), unit],
  (tuning, seconds) => {
    const halfway = stepSpring(tuning, 5, -3, 2, seconds / 2);
    expect(stepSpring(tuning, ...halfway, 2, seconds / 2)).toEqual(
      stepSpring(tuning, 5, -3, 2, seconds).map((part) => expect.closeTo(part, 4)),
    );
  },
);

holds('a spring damped to 1 or more never swings', [spring(between(1, 50)), unit], (tuning, seconds) => {
  expect(stepSpring(tuning, 1, 0, 0, seconds)[0]).toSatisfy((offset) => offset >= 0 && offset <= 1 + TINY);
});

test('an undamped spring swings to the other side in half its period', () => {
  expect(stepSpring({ stiffness: 8, damping: 0, mass: 2 }, 1, 0, 0, Math.PI / 2)[0]).toBeCloseTo(-1, 9);
});

holds(
  'no two points of two segments are nearer than the nearest',
  [vector, vector, vector, vector, unit, unit],
  (a, b, c, d, s, t) =>
    distance(...closestBetweenSegments(a, b, c, d)) <= distance(lerpVectors(a, b, s), lerpVectors(c, d, t)) + TINY,
);

holds('a colour survives HSV', [unit, unit, unit], (R, G, B) => {
  expect(colorFromHsv(...colorToHsv({ R, G, B, A: 1 }))).toEqual({
    R: expect.closeTo(R, 9),
    G: expect.closeTo(G, 9),
    B: expect.closeTo(B, 9),
    A: 1,
  });
});

holds(
  'hex digits survive a colour',
  [fc.stringMatching(/^[\dA-F]{8}$/)],
  (hex) => colorToHex(colorFromHex(hex)) === hex,
);
holds('noise stays between -1 and 1', [between(-300, 300)], (x) => Math.abs(perlinNoise(x)) <= 1);

const wholeMilliseconds = (min, max) => fc.bigInt({ min, max }).map((ticks) => ticks - (ticks % TICKS_PER.Millisecond));

holds('a date survives its parts', [wholeMilliseconds(0n, LAST_DATE)], (ticks) => makeDate(breakDate(ticks)) === ticks);
holds(
  'a span survives its text',
  [wholeMilliseconds(-(2n ** 63n), 2n ** 63n - 1n)],
  (ticks) => parseTimespan(formatTimespan(ticks)) === ticks,
);
