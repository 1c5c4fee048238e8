import { STEPS_PER_SECOND } from '#runtime/world/clock.ts';

/** After a longer stall the game slows down, since catching up would stall it again. */
export const MAX_STEPS_PER_FRAME = 8;

/** Turns the uneven times of a screen's frames into whole steps. */
export class StepClock {
  /** How far time has run into the next step, from 0 to 1. */
  alpha = 0;
  #last: number | undefined;

  /** The number of steps that are due by this time, in milliseconds. */
  advanceTo(now: number): number {
    const owed = this.alpha + (Math.max(now - (this.#last ?? now), 0) * STEPS_PER_SECOND) / 1000;
    this.#last = now;
    this.alpha = owed % 1;
    return Math.min(Math.floor(owed), MAX_STEPS_PER_FRAME);
  }

  /** The time until the next `advanceTo` does not count. */
  suspend(): void {
    this.#last = undefined;
  }
}
