// Rectangles, in the units of `uiScale`, with Y downward.
import type { Vector2D } from '../math/types.ts';
import type { Margin } from './style-types.ts';

export type Axis = 'X' | 'Y';

export interface Box {
  readonly at: Vector2D;
  readonly size: Vector2D;
}

/** The extent of a box along one axis. */
export type Span = readonly [start: number, length: number];

export const ORIGIN: Vector2D = { X: 0, Y: 0 };
export const ACROSS = { X: 'Y', Y: 'X' } as const;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const largest = (values: readonly number[]): number => values.reduce((a, b) => (b > a ? b : a), 0);

export function boxOf(spanAlong: (axis: Axis) => Span): Box {
  const [[left, width], [top, height]] = [spanAlong('X'), spanAlong('Y')];
  return { at: { X: left, Y: top }, size: { X: Math.max(width, 0), Y: Math.max(height, 0) } };
}

export function sidesOf({ Left, Top, Right, Bottom }: Margin, axis: Axis): readonly [before: number, after: number] {
  return axis === 'X' ? [Left, Right] : [Top, Bottom];
}

export function contains({ at, size }: Box, { X, Y }: Vector2D): boolean {
  return X >= at.X && X < at.X + size.X && Y >= at.Y && Y < at.Y + size.Y;
}

/** The size that holds any one of these. */
export function enclosing(sizes: readonly Vector2D[]): Vector2D {
  return { X: largest(sizes.map(({ X }) => X)), Y: largest(sizes.map(({ Y }) => Y)) };
}
