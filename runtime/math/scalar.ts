/** Unreal's two usual tolerances. */
export const SMALL_NUMBER = 1e-8;
export const KINDA_SMALL_NUMBER = 1e-4;

/** As in Unreal, `min` is tested first, which decides the result when the bounds are the wrong way round. */
export function clamp<T extends number | bigint>(value: T, min: T, max: T): T {
  return value < min ? min : value < max ? value : max;
}

export function saturate(value: number): number {
  return clamp(value, 0, 1);
}

export function lerp(a: number, b: number, alpha: number): number {
  return a + (b - a) * alpha;
}

export function isNear(a: number, b: number, tolerance: number): boolean {
  return Math.abs(a - b) <= tolerance;
}

/** The part after the point, with the sign of the value. */
export function fraction(value: number): number {
  return value - Math.trunc(value);
}

/** Where `value` lies between 0 at `min` and 1 at `max`. An empty range is a step. */
export function rangeFraction(value: number, min: number, max: number): number {
  if (isNear(min, max, SMALL_NUMBER)) return value >= max ? 1 : 0;
  return (value - min) / (max - min);
}

export function smoothStep(min: number, max: number, value: number): number {
  const alpha = saturate(rangeFraction(value, min, max));
  return alpha * alpha * (3 - 2 * alpha);
}

/** Adds or takes away whole ranges until the value is within the range, whose ends both belong to it. */
export function wrap(value: number, min: number, max: number): number {
  const size = max - min;
  if (size <= 0) return max;
  if (value < min) return value + Math.ceil((min - value) / size) * size;
  return value > max ? value - Math.ceil((value - max) / size) * size : value;
}

/** The nearest multiple of `grid`. A grid of 0 changes nothing. */
export function snapToGrid(value: number, grid: number): number {
  return grid === 0 ? value : Math.floor(value / grid + 0.5) * grid + 0;
}

/** Drops the fraction and wraps at 64 bits. What is not finite gives 0. */
export function toInt64(value: number): bigint {
  return Number.isFinite(value) ? BigInt.asIntN(64, BigInt(Math.trunc(value))) : 0n;
}
