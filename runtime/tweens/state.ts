import type { World } from '../world/world.ts';

export type TweenState = Record<string, never>;

export function emptyTweenState(): TweenState {
  return {};
}

/** Runs once in each frame, after timers, also while the game is paused. */
export function stepTweens(_world: World): void {}
