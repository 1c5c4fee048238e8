import { STEP_SECONDS } from '../world/clock.ts';
import type { World } from '../world/world.ts';
import type { Tween } from './tween.ts';

export interface TweenState {
  /** In the order in which they were made. Those that are destroyed or join a sequence leave in the next step. */
  tweens: Tween[];
}

export function emptyTweenState(): TweenState {
  return { tweens: [] };
}

const isOutermost = (tween: Tween): boolean => !tween.destroyed && !tween.parent;

export function addTween(tween: Tween): void {
  tween.world.state.tweens.tweens.push(tween);
}

/** Those that graphs can control: the ones that are in no sequence. */
export function outermostTweens(world: World): Tween[] {
  return world.state.tweens.tweens.filter(isOutermost);
}

/** For a change of level. No events fire. */
export function endAllTweens(world: World): void {
  for (const tween of world.state.tweens.tweens.splice(0)) tween.destroy();
}

/** Runs once in each frame, after timers, also while the game is paused. */
export function stepTweens(world: World): void {
  const { tweens } = world.state.tweens;
  const { deltaSeconds } = world;
  let untidy = false;
  // Those that events make on the way begin in the next frame.
  for (let i = 0, count = tweens.length; i < count; i++) {
    const tween = tweens[i]!;
    if (isOutermost(tween)) {
      if (tween.orphaned) tween.kill();
      else if (!tween.paused && (tween.playsWhilePaused || !world.paused))
        tween.playTo((tween.time += (tween.ignoresDilation ? STEP_SECONDS : deltaSeconds) * tween.timeScale));
    }
    untidy ||= !isOutermost(tween);
  }
  if (untidy) world.state.tweens.tweens = outermostTweens(world);
}
