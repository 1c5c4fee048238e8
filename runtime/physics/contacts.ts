// The hits of simulated bodies: one when two shapes begin to press on each other.
import type { World as RapierWorld } from '@dimforge/rapier3d-deterministic-compat';
import { rotateByQuat } from '../math/quat.ts';
import type { Vector } from '../math/types.ts';
import { addVectors, negateVector, scaleVector, ZERO_VECTOR } from '../math/vector.ts';
import type { PrimitiveComponent } from '../world/primitives.ts';
import type { Engine } from './engine.ts';
import { raiseHit } from './events.ts';
import { rapier } from './rapier.ts';
import { fromRapier } from './shapes.ts';
import type { SimulationState } from './simulation.ts';
import { hitResultOf, reversedHit } from './trace.ts';

/** The older one first. */
export type Pair = readonly [PrimitiveComponent, PrimitiveComponent];

export interface Contact {
  readonly pair: Pair;
  readonly point: Vector;
  /** The way in which the first is pushed. */
  readonly normal: Vector;
  readonly impulse: number;
}

/** Takes the steps, and gives the new contacts in the order of their components' ages. */
export function stepForContacts(engine: Engine, state: SimulationState, steps: number): Contact[] {
  const { world } = engine;
  const rests = (primitive: PrimitiveComponent): boolean => {
    const entry = state.entries.get(primitive);
    return entry !== undefined && (entry.motion === 'fixed' || world.getRigidBody(entry.body).isSleeping());
  };
  // Rapier says nothing about bodies that sleep.
  const pressing = new Map([...state.pressing].filter(([, pair]) => pair.every(rests)));
  const contacts: Contact[] = [];
  const events = new (rapier().EventQueue)(true);
  for (let step = 0; step < steps; step++) {
    engine.step(events);
    const forces: { pair: Pair; force: number }[] = [];
    events.drainContactForceEvents((event) => {
      const [a, b] = [state.byCollider.get(event.collider1())!, state.byCollider.get(event.collider2())!];
      forces.push({ pair: a.id < b.id ? [a, b] : [b, a], force: event.totalForceMagnitude() });
    });
    for (const { pair, force } of forces) {
      const key = `${pair[0].id} ${pair[1].id}`;
      const isNew = !state.pressing.has(key) && !pressing.has(key);
      if (isNew) contacts.push({ pair, impulse: force * world.timestep, ...locate(world, state, pair) });
      pressing.set(key, pair);
    }
  }
  events.free();
  state.pressing = pressing;
  return contacts.toSorted((a, b) => a.pair[0].id - b.pair[0].id || a.pair[1].id - b.pair[1].id);
}

function locate(world: RapierWorld, state: SimulationState, pair: Pair): Pick<Contact, 'point' | 'normal'> {
  const [first, second] = pair.map((primitive) => world.getCollider(state.entries.get(primitive)!.collider));
  let [sum, count, normal] = [ZERO_VECTOR, 0, ZERO_VECTOR];
  world.contactPair(first!, second!, (manifold, flipped) => {
    if (manifold.numContacts() === 0) return;
    normal = flipped
      ? fromRapier(manifold.normal())
      : addVectors(ZERO_VECTOR, negateVector(fromRapier(manifold.normal())));
    const nearest = Math.min(...Array.from({ length: manifold.numContacts() }, (_, i) => manifold.contactDist(i)));
    for (let i = 0; i < manifold.numContacts(); i++) {
      if (manifold.contactDist(i) > nearest + 1) continue;
      sum = addVectors(sum, fromRapier((flipped ? manifold.localContactPoint2(i) : manifold.localContactPoint1(i))!));
      count++;
    }
  });
  const { x, y, z, w } = first!.rotation();
  const offset = rotateByQuat({ X: x, Y: y, Z: z, W: w }, scaleVector(sum, 1 / Math.max(count, 1)));
  return { point: addVectors(fromRapier(first!.translation()), offset), normal };
}

/** Each side hears of a contact only if it asks to. */
export function raiseContacts(contacts: readonly Contact[]): void {
  for (const { pair, point, normal, impulse } of contacts) {
    const [first, second] = pair;
    if (first.destroyed || second.destroyed) continue;
    const found = { primitive: second, distance: 0, depth: 0, point, location: point, normal, impactNormal: normal };
    const hit = hitResultOf(found, ZERO_VECTOR, ZERO_VECTOR);
    for (const [own, seen] of [
      [first, hit],
      [second, reversedHit(hit, first)],
    ] as const) {
      if (own.SimulationGeneratesHitEvents) raiseHit(own, seen, own.SimulatePhysics, scaleVector(seen.Normal, impulse));
    }
  }
}
