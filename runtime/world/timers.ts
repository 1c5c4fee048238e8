import type { Delegate } from '../types/value.ts';
import { ScriptError } from '../vm/script-error.ts';
import { SHORTEST_WAIT } from './clock.ts';
import {
  emptySchedule,
  firstDue,
  schedule,
  unschedule,
  UNSCHEDULED,
  type Schedule,
  type Scheduled,
} from './schedule.ts';
import type { WorldObject } from './world-object.ts';
import type { World } from './world.ts';

export interface TimerOptions {
  readonly period: number;
  readonly looping: boolean;
  /** A looping timer otherwise fires once for each period that fits the frame. */
  readonly oncePerFrame: boolean;
}

export interface Timer extends Scheduled, Delegate {
  /** Never 0, which is the id in an unset handle. */
  readonly id: number;
  options: TimerOptions;
  /** The seconds that were left when it was paused, or null while it runs. */
  pausedWith: number | null;
}

export interface TimerState {
  readonly schedule: Schedule<Timer>;
  readonly byId: Map<number, Timer>;
  readonly byObject: Map<WorldObject, Timer[]>;
  nextId: number;
}

export function emptyTimerState(): TimerState {
  return { schedule: emptySchedule(), byId: new Map(), byObject: new Map(), nextId: 1 };
}

/** An event has at most one timer. */
export function timerOf({ object, method }: Delegate): Timer | undefined {
  return object.world.state.timers.byObject.get(object)?.find((timer) => timer.method === method);
}

/** Starts the event's timer, or starts it again. */
export function setTimer(event: Delegate, options: TimerOptions, firstWait: number): Timer {
  const timer = timerOf(event) ?? addTimer(event, options);
  timer.options = options;
  run(timer, firstWait);
  return timer;
}

export function clearTimer(timer: Timer): void {
  const { timers } = timer.object.world.state;
  unschedule(timers.schedule, timer);
  timers.byId.delete(timer.id);
  const others = timers.byObject.get(timer.object)!.filter((other) => other !== timer);
  if (others.length > 0) timers.byObject.set(timer.object, others);
  else timers.byObject.delete(timer.object);
}

export function clearTimersOf(object: WorldObject): void {
  object.world.state.timers.byObject.get(object)?.forEach(clearTimer);
}

export function pauseTimer(timer: Timer): void {
  timer.pausedWith = remainingTime(timer);
  unschedule(timer.object.world.state.timers.schedule, timer);
}

export function unpauseTimer(timer: Timer): void {
  if (timer.pausedWith !== null) run(timer, timer.pausedWith);
}

export function remainingTime(timer: Timer): number {
  return timer.pausedWith ?? Math.max(timer.due - timer.object.world.time, 0);
}

export function fireTimers(world: World): void {
  const { timers } = world.state;
  for (let timer; (timer = firstDue(timers.schedule, world.time));) {
    if (world.machine.budget < 1) throw runaway(timer);
    world.machine.spend(1);
    const { period, looping, oncePerFrame } = timer.options;
    if (!looping) clearTimer(timer);
    else if (oncePerFrame) run(timer, timer.due + period - world.time);
    // Counting from when it was due, and not from now, keeps the rate exact.
    else schedule(timers.schedule, timer, timer.due + period);
    timer.object.call(timer.method);
  }
}

function runaway({ object, method, options }: Timer): ScriptError {
  const message = `Infinite loop: a timer with a Time of ${options.period} fires ${method} more often than one frame allows. Give it a longer Time, or turn on Max Once Per Frame.`;
  const event = object.class.info.functions.get(method);
  const place = { asset: event?.owner.name, graph: event?.graph, node: event?.node };
  return new ScriptError({ severity: 'error', ...place, message });
}

function addTimer({ object, method }: Delegate, options: TimerOptions): Timer {
  const { timers } = object.world.state;
  const timer = { due: 0, order: 0, slot: UNSCHEDULED, object, method, id: timers.nextId++, options, pausedWith: null };
  timers.byId.set(timer.id, timer);
  timers.byObject.set(object, [...(timers.byObject.get(object) ?? []), timer]);
  return timer;
}

function run(timer: Timer, wait: number): void {
  const { state, time } = timer.object.world;
  timer.pausedWith = null;
  schedule(state.timers.schedule, timer, time + (wait > SHORTEST_WAIT ? wait : SHORTEST_WAIT));
}
