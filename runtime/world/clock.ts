export const STEPS_PER_SECOND = 60;
export const STEP_SECONDS = 1 / STEPS_PER_SECOND;

/** Far above the rounding in a sum of times, and far below a step: a 1 s wait is 60 steps, never 61. */
export const TIME_TOLERANCE = 1e-6;

export function isDue(due: number, now: number): boolean {
  return due <= now + TIME_TOLERANCE;
}
