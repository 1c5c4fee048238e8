// The types of value that can be tweened.
import {
  bool,
  color,
  float,
  quat,
  rotator,
  vector,
  vector2d,
  vector4,
  type Pin,
  type PinType,
} from '../declare/pins.ts';
import { lerpColors, lerpColorsByHsv, mapColor } from '../math/color.ts';
import { lerpRotators } from '../math/interpolation.ts';
import { normalizeQuat, slerp } from '../math/quat.ts';
import { combineRotators, mapRotator } from '../math/rotator.ts';
import { lerp } from '../math/scalar.ts';
import type { Color, Quat, Rotator, Vector, Vector2D, Vector4 } from '../math/types.ts';
import { addVectors, lerpVectors, scaleVector } from '../math/vector.ts';
import { mapVector2D } from '../math/vector2d.ts';
import { lerpVector4s, mapVector4 } from '../math/vector4.ts';

export interface Kind<T = unknown> {
  readonly pin: PinType<T>;
  /** A choice between two ways from one value to another, which `mix` gets as `variant`. */
  readonly variant?: Pin;
  mix(start: T, end: T, alpha: number, variant: boolean): T;
}

export interface AdditiveKind<T = unknown> extends Kind<T> {
  /** `start` with a part of `delta` added. */
  add(start: T, delta: T, alpha: number): T;
}

export const FLOATS: AdditiveKind<number> = {
  pin: float,
  mix: lerp,
  add: (start, delta, alpha) => start + delta * alpha,
};

export const VECTOR_2DS: AdditiveKind<Vector2D> = {
  pin: vector2d,
  mix: (start, end, alpha) => mapVector2D(start, (value, axis) => lerp(value, end[axis], alpha)),
  add: (start, delta, alpha) => mapVector2D(start, (value, axis) => value + delta[axis] * alpha),
};

export const VECTORS: AdditiveKind<Vector> = {
  pin: vector,
  mix: lerpVectors,
  add: (start, delta, alpha) => addVectors(start, scaleVector(delta, alpha)),
};

export const VECTOR_4S: AdditiveKind<Vector4> = {
  pin: vector4,
  mix: lerpVector4s,
  add: (start, delta, alpha) => mapVector4(start, (value, axis) => value + delta[axis] * alpha),
};

export const ROTATORS: AdditiveKind<Rotator> = {
  pin: rotator,
  variant: bool('ShortestPath', true, {
    advanced: true,
    tooltip: 'Turns the shorter way round. When off, each angle goes through all its degrees, so 0 to 720 spins twice.',
  }),
  mix: lerpRotators,
  add: (start, delta, alpha) =>
    combineRotators(
      start,
      mapRotator(delta, (degrees) => degrees * alpha),
    ),
};

export const QUATS: Kind<Quat> = {
  pin: quat,
  mix: (start, end, alpha) => slerp(normalizeQuat(start), normalizeQuat(end), alpha),
};

export const COLORS: AdditiveKind<Color> = {
  pin: color,
  variant: bool('UseHSV', false, { advanced: true, tooltip: 'Goes round the colour wheel, and not through grey.' }),
  mix: (start, end, alpha, byHue) => (byHue ? lerpColorsByHsv : lerpColors)(start, end, alpha),
  add: (start, delta, alpha) => mapColor(start, (value, channel) => value + delta[channel] * alpha),
};
