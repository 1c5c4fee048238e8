// The geometry of a spline. An input key counts its points: 1.5 lies between the second and the third.
import type { Vector } from '../math/types.ts';
import { AXES } from '../math/basis.ts';
import { multiplyVectors, ZERO_VECTOR } from '../math/vector.ts';
import { resolvedPoint, type ControlPoint } from './points.ts';

/** Each segment is measured in this many steps, which are short enough for three samples to be exact in practice. */
const STEPS = 32;
/** Four coefficients for each axis. */
const STRIDE = 12;
const GAUSS_OFFSET = Math.sqrt(3 / 5);
/** Centimetres. */
const DISTANCE_TOLERANCE = 1e-4;
const MAX_REFINEMENTS = 40;

export class SplinePath {
  readonly segments: number;
  private readonly cubics: Float64Array;
  /** The distance from the start to each step, in centimetres of the world. */
  private readonly distances: Float64Array;

  /** Locations are in the component's space. Its `scale` counts only in distances. */
  constructor(
    private readonly points: readonly ControlPoint[],
    private readonly closed: boolean,
    readonly scale: Vector,
  ) {
    this.segments = Math.max(0, closed ? points.length : points.length - 1);
    this.cubics = new Float64Array(this.segments * STRIDE);
    this.distances = new Float64Array(this.segments * STEPS + 1);
    for (let segment = 0; segment < this.segments; segment++) {
      this.cubics.set(this.coefficientsOf(segment), segment * STRIDE);
      for (let step = 0, i = segment * STEPS; step < STEPS; step++, i++)
        this.distances[i + 1] = this.distances[i]! + this.arc(segment, step / STEPS, (step + 1) / STEPS);
    }
  }

  get length(): number {
    return this.distances[this.distances.length - 1]!;
  }

  /** Anything past an end, or not a number, comes to lie on the spline. */
  clampKey(key: number): number {
    return key > 0 ? Math.min(key, this.segments) : 0;
  }

  /** The segment that holds a clamped key. The last holds the end too. */
  segmentOf(key: number): number {
    return Math.min(Math.floor(key), this.segments - 1);
  }

  locationAt(inputKey: number): Vector {
    const key = this.clampKey(inputKey);
    if (key === this.segments) return this.points[this.closed ? 0 : key]?.Position ?? ZERO_VECTOR;
    const segment = Math.floor(key);
    const [at, t] = [segment * STRIDE, key - segment];
    return { X: this.value(at, t), Y: this.value(at + 4, t), Z: this.value(at + 8, t) };
  }

  tangentAt(inputKey: number): Vector {
    if (this.segments === 0) return ZERO_VECTOR;
    const key = this.clampKey(inputKey);
    const segment = this.segmentOf(key);
    const [at, t] = [segment * STRIDE, key - segment];
    return { X: this.slope(at, t), Y: this.slope(at + 4, t), Z: this.slope(at + 8, t) };
  }

  distanceAt(inputKey: number): number {
    const key = this.clampKey(inputKey);
    if (key === this.segments) return this.length;
    const [segment, step] = [Math.floor(key), Math.floor(key * STEPS)];
    return this.distances[step]! + this.arc(segment, step / STEPS - segment, key - segment);
  }

  keyAtDistance(distance: number): number {
    if (!(distance > 0)) return 0;
    if (!(distance < this.length)) return this.segments;
    const step = this.stepAt(distance);
    const segment = Math.floor(step / STEPS);
    const start = step / STEPS - segment;
    const wanted = distance - this.distances[step]!;
    let low = start;
    let high = start + 1 / STEPS;
    let t = start + wanted / (this.distances[step + 1]! - this.distances[step]!) / STEPS;
    // Newton's method, which halves the step instead where the spline all but stands still.
    for (let round = 0; round < MAX_REFINEMENTS; round++) {
      const excess = this.arc(segment, start, t) - wanted;
      if (Math.abs(excess) < DISTANCE_TOLERANCE) break;
      if (excess > 0) high = t;
      else low = t;
      const next = t - excess / this.speed(segment, t);
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return segment + t;
  }

  /** `location` is in the component's space, and nearness is judged in the world. */
  keyClosestTo(location: Vector): number {
    const goal = multiplyVectors(location, this.scale);
    const gapAt = (key: number): number => {
      const { X, Y, Z } = this.locationAt(key);
      const { scale } = this;
      return Math.sqrt((X * scale.X - goal.X) ** 2 + (Y * scale.Y - goal.Y) ** 2 + (Z * scale.Z - goal.Z) ** 2);
    };
    const gaps = this.distances.map((_, step) => gapAt(step / STEPS));
    let least = gaps.reduce((a, b) => Math.min(a, b));
    let best = Math.max(0, gaps.indexOf(least)) / STEPS;
    for (let step = 0; step < gaps.length - 1; step++) {
      // No part of a step is nearer than this, so few steps need a search.
      const bound = (gaps[step]! + gaps[step + 1]! - (this.distances[step + 1]! - this.distances[step]!)) / 2;
      if (!(bound < least)) continue;
      const key = lowestBetween(step / STEPS, (step + 1) / STEPS, gapAt);
      if (gapAt(key) < least) [best, least] = [key, gapAt(key)];
    }
    return best;
  }

  private stepAt(distance: number): number {
    let low = 0;
    let high = this.distances.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.distances[middle]! <= distance) low = middle;
      else high = middle;
    }
    return low;
  }

  private coefficientsOf(segment: number): number[] {
    const { points, closed } = this;
    const next = (segment + 1) % points.length;
    const { Position, Type } = points[segment]!;
    const { LeaveTangent } = resolvedPoint(points, segment, closed);
    const { ArriveTangent } = resolvedPoint(points, next, closed);
    return AXES.flatMap((axis) => {
      const rise = Type === 'Constant' ? 0 : points[next]!.Position[axis] - Position[axis];
      if (Type === 'Constant' || Type === 'Linear') return [Position[axis], rise, 0, 0];
      const [leave, arrive] = [LeaveTangent[axis], ArriveTangent[axis]];
      return [Position[axis], leave, 3 * rise - 2 * leave - arrive, leave + arrive - 2 * rise];
    });
  }

  private value(at: number, t: number): number {
    const { cubics } = this;
    return cubics[at]! + t * (cubics[at + 1]! + t * (cubics[at + 2]! + t * cubics[at + 3]!));
  }

  private slope(at: number, t: number): number {
    const { cubics } = this;
    return cubics[at + 1]! + t * (2 * cubics[at + 2]! + 3 * t * cubics[at + 3]!);
  }

  private speed(segment: number, t: number): number {
    const at = segment * STRIDE;
    const x = this.slope(at, t) * this.scale.X;
    const y = this.slope(at + 4, t) * this.scale.Y;
    const z = this.slope(at + 8, t) * this.scale.Z;
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The length of a part of one step, by Gauss-Legendre quadrature. */
  private arc(segment: number, from: number, to: number): number {
    const half = (to - from) / 2;
    const middle = from + half;
    const sides = this.speed(segment, middle - half * GAUSS_OFFSET) + this.speed(segment, middle + half * GAUSS_OFFSET);
    return (half * (5 * sides + 8 * this.speed(segment, middle))) / 9;
  }
}

/** Ternary search, for a function with one dip between the bounds. */
function lowestBetween(from: number, to: number, valueAt: (key: number) => number): number {
  let [low, high] = [from, to];
  for (let round = 0; round < MAX_REFINEMENTS; round++) {
    const third = (high - low) / 3;
    if (valueAt(low + third) < valueAt(high - third)) high -= third;
    else low += third;
  }
  return (low + high) / 2;
}
