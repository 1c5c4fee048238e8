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
