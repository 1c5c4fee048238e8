// The two ways in which an actor is destroyed unasked: its life span ends, or it falls below Kill Z.
import { sameVector, ZERO_VECTOR } from '../math/vector.ts';
import type { Actor } from './actor.ts';
import { SHORTEST_WAIT } from './clock.ts';
import { destroyActor } from './lifecycle.ts';
import {
  emptySchedule,
  firstDue,
  schedule,
  unschedule,
  UNSCHEDULED,
  type Schedule,
  type Scheduled,
} from './schedule.ts';
import type { World } from './world.ts';

export interface LifeSpan extends Scheduled {
  readonly actor: Actor;
}

export interface ExpiryState {
  readonly lifeSpans: Schedule<LifeSpan>;
  /** The open level's. It is kept here because every move is compared with it. */
  killZ: number;
  /** Those that have moved below it in this frame. */
  readonly fallen: Set<Actor>;
}

export function emptyExpiryState(): ExpiryState {
  return { lifeSpans: emptySchedule(), killZ: -Infinity, fallen: new Set() };
}

/** Zero or less lets it live for ever. */
export function setLifeSpan(actor: Actor, seconds: number): void {
  const { state, time } = actor.world;
  actor.InitialLifeSpan = seconds;
  if (actor.lifeSpan) unschedule(state.expiry.lifeSpans, actor.lifeSpan);
  actor.lifeSpan = null;
  if (!(seconds > 0) || actor.stage !== 'playing' || actor.role !== 'Authority') return;
  actor.lifeSpan = { due: 0, order: 0, slot: UNSCHEDULED, actor };
  schedule(state.expiry.lifeSpans, actor.lifeSpan, time + Math.max(seconds, SHORTEST_WAIT));
}

export function expireActors(world: World): void {
  const { lifeSpans, fallen, killZ } = world.state.expiry;
  for (let ended; (ended = firstDue(lifeSpans, world.time));) {
    setLifeSpan(ended.actor, 0);
    destroyActor(ended.actor);
  }
  if (fallen.size === 0) return;
  const actors = [...fallen];
  fallen.clear();
  for (const actor of actors) {
    // Scenery that a graph moves about down there is left alone.
    const falls = actor.isA('Pawn') || !sameVector(actor.velocity, ZERO_VECTOR);
    if (falls && actor.root.worldLocation.Z < killZ) destroyActor(actor);
  }
}
