export const RADIANS_PER_DEGREE = Math.PI / 180;
export const DEGREES_PER_RADIAN = 180 / Math.PI;

/** The same angle in (-180, 180]. */
export function normalizeAxis(degrees: number): number {
  if (degrees > -180 && degrees <= 180) return degrees;
  const turned = clampAxis(degrees);
  return turned > 180 ? turned - 360 : turned;
}

/** The same angle in [0, 360). */
export function clampAxis(degrees: number): number {
  const rest = degrees % 360;
  return rest < 0 ? (rest + 360) % 360 : rest + 0;
}

/** Keeps an angle on the arc that runs clockwise from `min` to `max`, moving it to the nearer end. */
export function clampAngle(degrees: number, min: number, max: number): number {
  const halfArc = clampAxis(max - min) / 2;
  const middle = min + halfArc;
  const offset = normalizeAxis(degrees - middle);
  return normalizeAxis(Math.abs(offset) > halfArc ? middle + Math.sign(offset) * halfArc : degrees);
}

/** The nearest of `steps` equal parts of a turn, counted from 0. */
export function compressAxis(degrees: number, steps: number): number {
  return (Math.round((clampAxis(degrees) * steps) / 360) % steps) | 0;
}

export function decompressAxis(step: number, steps: number): number {
  return clampAxis((step * 360) / steps);
}
