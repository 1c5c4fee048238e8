// The time of day is input, like a key press: the simulation never asks the machine for it.
import { STEPS_PER_SECOND } from './clock.ts';
import type { WorldState } from './state.ts';

export interface WallClock {
  /** Milliseconds since 1970 began in UTC. */
  readonly utc: number;
  /** The minutes by which local time is ahead of UTC. */
  readonly zoneOffset: number;
}

/** The latest clock that the world was given, and when. */
export interface WallClockState extends WallClock {
  readonly frame: number;
}

/** For a world that is given no clock. */
export const DEFAULT_WALL_CLOCK: WallClock = { utc: Date.UTC(2000, 0, 1), zoneOffset: 0 };

/** For whoever drives a world: `wallClockOf(new Date())`. */
export function wallClockOf(date: Date): WallClock {
  return { utc: date.getTime(), zoneOffset: 0 - date.getTimezoneOffset() };
}

export function setWallClock(state: WorldState, { utc, zoneOffset }: WallClock): void {
  state.wallClock = { utc, zoneOffset, frame: state.frame };
}

/** Between one given clock and the next, it runs on with game time. */
export function readWallClock({ wallClock, frame }: WorldState): WallClock {
  const elapsed = Math.floor(((frame - wallClock.frame) * 1000) / STEPS_PER_SECOND);
  return { utc: wallClock.utc + elapsed, zoneOffset: wallClock.zoneOffset };
}
