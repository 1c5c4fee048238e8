export const STEPS_PER_SECOND = 60;
export const STEP_SECONDS = 1 / STEPS_PER_SECOND;

/** Far above the rounding in a sum of times, and far below a step: a 1 s wait is 60 steps, never 61. */
export const TIME_TOLERANCE = 1e-6;

export function isDue(due: number, now: number): boolean {
  return due <= now + TIME_TOLERANCE;
}

/** Just too long to be due in this frame, however time is dilated. */
export const SHORTEST_WAIT = 2 * TIME_TOLERANCE;

export const MIN_TIME_DILATION = 0.0001;
export const MAX_TIME_DILATION = 20;

export interface GameClock {
  /** Game time in undilated steps, which adds up exactly while time runs at its usual rate. */
  steps: number;
  dilation: number;
  paused: boolean;
}
