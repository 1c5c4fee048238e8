// The timing options that every tween and sequence is made with.
import { bool, float, int, name, objectOf, type PinOptions, type RecordOf } from '#runtime/declare/pins.ts';
import { addTween } from '#runtime/tweens/state.ts';
import type { Handlers, Tween } from '#runtime/tweens/tween.ts';
import type { Call } from '#runtime/vm/call.ts';

const MAX_TIME_SCALE = 1e6;

export const rare = (tooltip: string): PinOptions => ({ advanced: true, tooltip });

export const TIMING_PINS = [
  float('Delay', 0, rare('Seconds before it starts.')),
  int('Loops', 1, rare('How many times it plays, with the way back if Yoyo is on. -1 is for ever.')),
  float('LoopDelay', 0, rare('Seconds between loops.')),
  bool('Yoyo', false, rare('Plays back to the start after reaching the end.')),
  float('YoyoDelay', 0, rare('Seconds at the end before the way back.')),
  float('TimeScale', 1, rare('2 plays it twice as fast, delays included.')),
  bool('PlayWhilePaused', false, rare('Goes on while the game is paused.')),
  bool('IgnoreTimeDilation', false, rare('Keeps its speed in slow motion.')),
  bool('AutoPlay', true, rare('When off, it waits for Resume Tween.')),
  bool('AutoDestroy', true, rare('When off, it is kept after it completes, so that it can be restarted.')),
  name('Tag', undefined, rare('A name to find and control it by. Many tweens can share one.')),
  objectOf('Object')(
    'Owner',
    undefined,
    rare('It ends when this is destroyed or, for a widget, removed. None stands for Self.'),
  ),
] as const;

export type Timing = RecordOf<typeof TIMING_PINS>;

/** What is below 0 or not a number counts as 0. */
export const secondsOf = (given: number): number => (given > 0 ? given : 0);

export const timeScaleOf = (given: number): number => Math.min(secondsOf(given), MAX_TIME_SCALE);

/** Makes a tween of a class, which plays from the next time that tweens are stepped. */
export function startTween<T extends Tween>(className: string, timing: Timing, handlers: Handlers, call: Call): T {
  const tween = call.world.create(className, { owner: timing.Owner ?? call.self }) as T;
  tween.maker = call.self;
  tween.handlers = handlers;
  tween.delay = secondsOf(timing.Delay);
  tween.loops = timing.Loops || 1;
  tween.loopDelay = secondsOf(timing.LoopDelay);
  tween.yoyo = timing.Yoyo;
  tween.yoyoDelay = secondsOf(timing.YoyoDelay);
  tween.timeScale = timeScaleOf(timing.TimeScale);
  tween.playsWhilePaused = timing.PlayWhilePaused;
  tween.ignoresDilation = timing.IgnoreTimeDilation;
  tween.paused = !timing.AutoPlay;
  tween.autoDestroy = timing.AutoDestroy;
  tween.tag = timing.Tag;
  tween.watchOwner();
  addTween(tween);
  return tween;
}

/** The values of these pins, by name. */
export function recordOf<T>(names: readonly string[], values: readonly unknown[]): T {
  return Object.fromEntries(names.map((pin, i) => [pin, values[i]])) as T;
}
