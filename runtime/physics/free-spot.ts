// Finding room for an actor that is put inside something.
import type { Vector } from '../math/types.ts';
import { addVectors, scaleVector, ZERO_VECTOR } from '../math/vector.ts';
import type { Actor, SpawnCollisionHandling } from '../world/actor.ts';
import { primitivesOf } from '../world/primitives.ts';
import type { Penetration } from './physics.ts';

/** Enough for a corner of a floor and two walls. What is squeezed from both sides never gets free. */
const MAX_PUSHES = 4;
const MARGIN = 0.1;

/** A pawn moves by its root alone, so nothing else of it needs room. */
function deepestPenetration(actor: Actor, offset: Vector): Penetration | undefined {
  const { physics } = actor.world;
  return primitivesOf(actor)
    .filter((part) => part === actor.root || !actor.isA('Pawn'))
    .flatMap((part) => {
      const solid = { ...part.solid, location: addVectors(part.solid.location, offset) };
      return physics.penetrations(solid, (other) => part.isBlockedBy(other));
    })
    .toSorted((a, b) => b.depth - a.depth)[0];
}

/** A short move after which nothing blocks the actor, if there is one. */
function wayOut(actor: Actor): Vector | undefined {
  let offset = ZERO_VECTOR;
  for (let pushes = 0; pushes <= MAX_PUSHES; pushes++) {
    const inside = deepestPenetration(actor, offset);
    if (!inside) return offset;
    offset = addVectors(offset, scaleVector(inside.normal, inside.depth + MARGIN));
  }
  return undefined;
}

/** Moves a new actor clear if its handling says so, and tells whether it may stay. */
export function makeRoomFor(actor: Actor, override: SpawnCollisionHandling): boolean {
  const handling = override === 'Default' ? actor.SpawnCollisionHandlingMethod : override;
  if (handling === 'Default' || handling === 'AlwaysSpawn') return true;
  if (handling === 'DontSpawnIfColliding') return !deepestPenetration(actor, ZERO_VECTOR);
  const offset = wayOut(actor);
  if (offset) actor.root.addWorldOffset(offset);
  return offset !== undefined || handling === 'AdjustIfPossibleButAlwaysSpawn';
}
