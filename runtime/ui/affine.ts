// Maps of the plane, for render transforms.
import { RADIANS_PER_DEGREE } from '../math/angle.ts';
import { clamp } from '../math/scalar.ts';
import type { Vector2D } from '../math/types.ts';
import type { Box } from './boxes.ts';
import type { Widget } from './widget.ts';

/** In the order of CSS's `matrix()`. */
export type Affine = readonly [a: number, b: number, c: number, d: number, x: number, y: number];

export const NO_MAPPING: Affine = [1, 0, 0, 1, 0, 0];
const MAX_SHEAR = 89;

export function mapPoint([a, b, c, d, x, y]: Affine, { X, Y }: Vector2D): Vector2D {
  return { X: a * X + c * Y + x, Y: b * X + d * Y + y };
}

/** A map that flattens the plane gives NaN or infinity, which lies in no box. */
export function unmapPoint([a, b, c, d, x, y]: Affine, { X, Y }: Vector2D): Vector2D {
  const determinant = a * d - b * c;
  return { X: (d * (X - x) - c * (Y - y)) / determinant, Y: (a * (Y - y) - b * (X - x)) / determinant };
}

export function composeAffine(outer: Affine, [e, f, g, h, X, Y]: Affine): Affine {
  const [a, b, c, d] = outer;
  const origin = mapPoint(outer, { X, Y });
  return [a * e + c * f, b * e + d * f, a * g + c * h, b * g + d * h, origin.X, origin.Y];
}

/** From a widget's own space to its parent's: scale, shear and turn about the pivot, then the move. */
export function mappingOf({ RenderTransform, RenderTransformPivot }: Widget, { at, size }: Box): Affine {
  const { Translation, Scale, Shear, Angle } = RenderTransform;
  const slope = (degrees: number): number => Math.tan(clamp(degrees, -MAX_SHEAR, MAX_SHEAR) * RADIANS_PER_DEGREE);
  const [cos, sin] = [Math.cos(Angle * RADIANS_PER_DEGREE), Math.sin(Angle * RADIANS_PER_DEGREE)];
  const [X, Y] = [RenderTransformPivot.X * size.X, RenderTransformPivot.Y * size.Y];
  const turn: Affine = [cos, sin, -sin, cos, at.X + X + Translation.X, at.Y + Y + Translation.Y];
  const stretch: Affine = [Scale.X, slope(Shear.Y) * Scale.X, slope(Shear.X) * Scale.Y, Scale.Y, 0, 0];
  return composeAffine(composeAffine(turn, stretch), [1, 0, 0, 1, -X, -Y]);
}
