import { combineRotators, invertRotator, rotateVector, unrotateVector, ZERO_ROTATOR } from './rotator.ts';
import type { Transform, Vector } from './types.ts';
import { addVectors, divideVectors, multiplyVectors, ONE_VECTOR, subtractVectors, ZERO_VECTOR } from './vector.ts';

export const IDENTITY_TRANSFORM: Transform = { Location: ZERO_VECTOR, Rotation: ZERO_ROTATOR, Scale: ONE_VECTOR };

export function transformLocation(t: Transform, location: Vector): Vector {
  return addVectors(rotateVector(t.Rotation, multiplyVectors(t.Scale, location)), t.Location);
}

export function inverseTransformLocation(t: Transform, location: Vector): Vector {
  return divideVectors(unrotateVector(t.Rotation, subtractVectors(location, t.Location)), t.Scale);
}

/** Applies `a` first, then `b`: a child's relative transform with its parent's gives the child's place in the world. */
export function composeTransforms(a: Transform, b: Transform): Transform {
  return {
    Location: transformLocation(b, a.Location),
    Rotation: combineRotators(a.Rotation, b.Rotation),
    Scale: multiplyVectors(a.Scale, b.Scale),
  };
}

/** The transform that, composed with `parent`, gives `t`. */
export function relativeTransform(t: Transform, parent: Transform): Transform {
  return {
    Location: inverseTransformLocation(parent, t.Location),
    Rotation: combineRotators(t.Rotation, invertRotator(parent.Rotation)),
    Scale: divideVectors(t.Scale, parent.Scale),
  };
}
