// Points, lines, planes and boxes.
import { DEGREES_PER_RADIAN } from './angle.ts';
import { saturate, SMALL_NUMBER } from './scalar.ts';
import type { Vector } from './types.ts';
import {
  addVectors,
  cross,
  dot,
  normalizeVector,
  scaleVector,
  subtractVectors,
  vectorLength,
  ZERO_VECTOR,
} from './vector.ts';

/** How many times `onto` the projection of `v` is. */
function projectionScale(v: Vector, onto: Vector): number {
  const squared = dot(onto, onto);
  return squared < SMALL_NUMBER ? 0 : dot(v, onto) / squared;
}

export function projectOnVector(v: Vector, onto: Vector): Vector {
  return scaleVector(onto, projectionScale(v, onto));
}

export function projectOnPlane(v: Vector, normal: Vector): Vector {
  return subtractVectors(v, projectOnVector(v, normal));
}

export function reflect(v: Vector, normal: Vector): Vector {
  return subtractVectors(v, scaleVector(projectOnVector(v, normal), 2));
}

/** In degrees, from 0 to 180. */
export function angleBetween(a: Vector, b: Vector): number {
  return Math.atan2(vectorLength(cross(a, b)), dot(a, b) + 0) * DEGREES_PER_RADIAN;
}

export function directionBetween(from: Vector, to: Vector): Vector {
  return normalizeVector(subtractVectors(to, from));
}

export function closestOnLine(point: Vector, origin: Vector, direction: Vector): Vector {
  return addVectors(origin, projectOnVector(subtractVectors(point, origin), direction));
}

export function closestOnSegment(point: Vector, start: Vector, end: Vector): Vector {
  const along = subtractVectors(end, start);
  return addVectors(start, scaleVector(along, saturate(projectionScale(subtractVectors(point, start), along))));
}

/** The point on each segment that is nearest to the other segment. */
export function closestBetweenSegments(startA: Vector, endA: Vector, startB: Vector, endB: Vector): [Vector, Vector] {
  const alongB = subtractVectors(endB, startB);
  const alongA = subtractVectors(endA, startA);
  // Seen along B, that line is a point, and the nearest place on A is a plain projection.
  const part = projectionScale(projectOnPlane(subtractVectors(startB, startA), alongB), projectOnPlane(alongA, alongB));
  const onB = closestOnSegment(addVectors(startA, scaleVector(alongA, saturate(part))), startB, endB);
  return [closestOnSegment(onB, startA, endA), onB];
}

/** Where a segment crosses a plane: how far along it, the point, and whether it does. */
export function crossPlane(start: Vector, end: Vector, origin: Vector, normal: Vector): [number, Vector, boolean] {
  const along = subtractVectors(end, start);
  const part = dot(subtractVectors(origin, start), normal) / dot(along, normal) + 0;
  return part >= 0 && part <= 1 ? [part, addVectors(start, scaleVector(along, part)), true] : [-1, ZERO_VECTOR, false];
}

/** `extent` is half the size. A point on a face is inside. */
export function isInBox(offset: Vector, extent: Vector): boolean {
  return (
    Math.abs(offset.X) <= Math.abs(extent.X) &&
    Math.abs(offset.Y) <= Math.abs(extent.Y) &&
    Math.abs(offset.Z) <= Math.abs(extent.Z)
  );
}
