// Latent nodes that wait for game time.
import type { Delegate } from '../types/value.ts';
import type { Actor } from './actor.ts';
import { isDue, SHORTEST_WAIT, STEP_SECONDS } from './clock.ts';
import {
  compareScheduled,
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

type Delay = Scheduled & Delegate;

export interface DelayState {
  readonly schedule: Schedule<Delay>;
  readonly byObject: Map<WorldObject, Delay[]>;
  /** Those that have had their turn in this frame. A Delay of 0 that loops back to itself must wait for the next. */
  readonly resumed: Set<WorldObject>;
}

export function emptyDelayState(): DelayState {
  return { schedule: emptySchedule(), byObject: new Map(), resumed: new Set() };
}

/** Calls `completed` after `seconds`. While it waits, another start is ignored unless `restart` is set. */
export function startDelay({ object, method }: Delegate, seconds: number, restart = false): void {
  if (object.destroyed) return;
  const { delays } = object.world.state;
  const pending = delays.byObject.get(object) ?? [];
  let delay = pending.find((other) => other.method === method);
  if (delay && !restart) return;
  if (!delay) {
    delay = { due: 0, order: 0, slot: UNSCHEDULED, object, method };
    delays.byObject.set(object, [...pending, delay]);
  }
  const shortest = delays.resumed.has(object) ? SHORTEST_WAIT : 0;
  schedule(delays.schedule, delay, object.world.time + (seconds > shortest ? seconds : shortest));
}

export function cancelDelaysOf(object: WorldObject): void {
  const { delays } = object.world.state;
  for (const delay of delays.byObject.get(object) ?? []) unschedule(delays.schedule, delay);
  delays.byObject.delete(object);
}

/** One object's turn. A ticking object has it straight after its Tick. */
export function resumeDelaysOf(object: WorldObject): void {
  const { time, state } = object.world;
  const { delays } = state;
  const pending = firstDue(delays.schedule, time) && delays.byObject.get(object);
  if (!pending) return;
  const due = pending.filter((delay) => isDue(delay.due, time)).sort(compareScheduled);
  if (due.length === 0) return;

  delays.resumed.add(object);
  for (const delay of due) unschedule(delays.schedule, delay);
  if (due.length === pending.length) delays.byObject.delete(object);
  else
    delays.byObject.set(
      object,
      pending.filter((delay) => delay.slot !== UNSCHEDULED),
    );
  for (const { method } of due) if (!object.destroyed) object.call(method);
}

/** Game time stands still during a pause, so the delays of a pause menu are brought nearer instead. */
export function advancePausedDelays(world: World): void {
  const { delays } = world.state;
  for (const [object, pending] of delays.byObject) {
    if (!object.isA('UserWidget') && !(object as Partial<Actor>).TickEvenWhenPaused) continue;
    for (const delay of pending) schedule(delays.schedule, delay, delay.due - STEP_SECONDS);
  }
}

/** The turn of every other object that has something due. */
export function resumeDelays(world: World): void {
  const { delays } = world.state;
  for (let delay; (delay = firstDue(delays.schedule, world.time));) {
    // Each resumption can spawn an actor that waits for no time at all.
    world.machine.spend(1);
    resumeDelaysOf(delay.object);
  }
  delays.resumed.clear();
}
