import { AXES, rotatorFromAxes, UNIT_AXES, type Axis } from './basis.ts';
import { nearQuats } from './quat.ts';
import {
  rotatorToQuat,
  combineRotators,
  invertRotator,
  rotateVector,
  unrotateVector,
  ZERO_ROTATOR,
} from './rotator.ts';
import type { Rotator, Transform, Vector } from './types.ts';
import {
  addVectors,
  divideVectors,
  mapVector,
  multiplyVectors,
  nearVectors,
  ONE_VECTOR,
  subtractVectors,
  ZERO_VECTOR,
} from './vector.ts';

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

/** Exact where the scale is uniform. Otherwise the true inverse would shear, which a transform cannot. */
export function invertTransform(t: Transform): Transform {
  const Rotation = invertRotator(t.Rotation);
  const Scale = divideVectors(ONE_VECTOR, t.Scale);
  return {
    Location: subtractVectors(ZERO_VECTOR, rotateVector(Rotation, multiplyVectors(Scale, t.Location))),
    Rotation,
    Scale,
  };
}

/** Whether they are one orientation, however it is spelled. */
export function nearOrientations(a: Rotator, b: Rotator, tolerance: number): boolean {
  return nearQuats(rotatorToQuat(a), rotatorToQuat(b), tolerance);
}

export function nearTransforms(
  a: Transform,
  b: Transform,
  location: number,
  rotation = location,
  scale = location,
): boolean {
  return (
    nearVectors(a.Location, b.Location, location) &&
    nearOrientations(a.Rotation, b.Rotation, rotation) &&
    nearVectors(a.Scale, b.Scale, scale)
  );
}

/** Reflects along a world axis. The transform's own `flip` axis is then turned round, which keeps it left-handed. */
export function mirrorTransform(t: Transform, axis: Axis, flip: Axis): Transform {
  const mirrored = (v: Vector): Vector => mapVector(v, (value, each) => (each === axis ? 0 - value : value));
  const [first, second] = AXES.filter((each) => each !== flip) as [Axis, Axis];
  const directionOf = (own: Axis): Vector => mirrored(rotateVector(t.Rotation, UNIT_AXES[own]));
  return {
    Location: mirrored(t.Location),
    Rotation: rotatorFromAxes(first, directionOf(first), second, directionOf(second)),
    Scale: t.Scale,
  };
}
