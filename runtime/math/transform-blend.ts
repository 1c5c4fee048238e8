// Mixing transforms, as animation mixes poses.
import { addQuats, alignQuat, normalizeQuat, scaleQuat } from './quat.ts';
import { combineRotators, quatToRotator, rotatorToQuat, ZERO_ROTATOR } from './rotator.ts';
import { IDENTITY_TRANSFORM } from './transform.ts';
import type { Rotator, Transform } from './types.ts';
import { addVectors, lerpVectors, multiplyVectors, ONE_VECTOR, scaleVector } from './vector.ts';

/** The weighted sum of two rotations as quaternions, on the same side so that it takes the shorter way. */
function mixRotations(a: Rotator, weightA: number, b: Rotator, weightB: number): Rotator {
  const first = rotatorToQuat(a);
  return quatToRotator(
    normalizeQuat(addQuats(scaleQuat(first, weightA), scaleQuat(alignQuat(rotatorToQuat(b), first), weightB))),
  );
}

/** Alpha is kept between 0 and 1. */
export function blendTransforms(a: Transform, b: Transform, alpha: number): Transform {
  if (alpha <= 0) return a;
  if (alpha >= 1) return b;
  return {
    Location: lerpVectors(a.Location, b.Location, alpha),
    Rotation: mixRotations(a.Rotation, 1 - alpha, b.Rotation, alpha),
    Scale: lerpVectors(a.Scale, b.Scale, alpha),
  };
}

/** Adds the location, turns by the rotation and multiplies by the scale of `delta`, blended from the identity. */
export function accumulate(base: Transform, delta: Transform, weight: number): Transform {
  const { Location, Rotation, Scale } = blendTransforms(IDENTITY_TRANSFORM, delta, weight);
  return {
    Location: addVectors(base.Location, Location),
    Rotation: combineRotators(base.Rotation, Rotation),
    Scale: multiplyVectors(base.Scale, Scale),
  };
}

/** The scale of `delta` is growth: 0 changes nothing, and 0.5 makes half as large again. */
export function accumulateAdditiveScale(base: Transform, delta: Transform, weight: number): Transform {
  return {
    Location: addVectors(base.Location, scaleVector(delta.Location, weight)),
    Rotation: combineRotators(base.Rotation, mixRotations(ZERO_ROTATOR, 1 - weight, delta.Rotation, weight)),
    Scale: multiplyVectors(base.Scale, addVectors(ONE_VECTOR, scaleVector(delta.Scale, weight))),
  };
}

/** Adds `delta` times `weight` to every part, as a weighted average of poses is built up. */
export function accumulateShortest(base: Transform, delta: Transform, weight: number): Transform {
  return {
    Location: addVectors(base.Location, scaleVector(delta.Location, weight)),
    Rotation: mixRotations(base.Rotation, 1, delta.Rotation, weight),
    Scale: addVectors(base.Scale, scaleVector(delta.Scale, weight)),
  };
}
