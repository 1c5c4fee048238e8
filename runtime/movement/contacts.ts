// What movement asks of physics, and does to the bodies that it meets.
import type { Vector } from '../math/types.ts';
import { distance, dot, negateVector, normalizeVector, scaleVector, subtractVectors } from '../math/vector.ts';
import { carrierOf } from '../physics/bodies.ts';
import { capsuleSolid, isInWorld } from '../physics/shapes.ts';
import type { Filter } from '../physics/spatial-index.ts';
import { hitResultOf, traceSingle, type HitResult } from '../physics/trace.ts';
import type { Actor } from '../world/actor.ts';
import { PrimitiveComponent } from '../world/primitives.ts';
import type { SceneComponent } from '../world/scene-component.ts';
import { isValid } from '../world/world-object.ts';
import type { World } from '../world/world.ts';
import type { Capsule, Surroundings } from './character-move.ts';

function surroundings(world: World, blocks: Filter): Surroundings {
  const { physics } = world;
  return {
    sweep({ radius, halfHeight }, from, to) {
      const delta = subtractVectors(to, from);
      const hits = physics.castShapeAll(capsuleSolid(from, radius, halfHeight), delta, blocks);
      // What it is already inside must not keep it from moving along or out.
      const hit = hits.find(({ depth, normal }) => depth === 0 || dot(normal, delta) < 0);
      return hit && hitResultOf(hit, from, to);
    },
    ray(start, end) {
      const hit = traceSingle(world, { start, end, responseOf: (other) => (blocks(other) ? 'Block' : 'Ignore') });
      return hit.BlockingHit ? hit : undefined;
    },
    penetrations: ({ radius, halfHeight }, at) =>
      physics
        .penetrations(capsuleSolid(at, radius, halfHeight), blocks)
        .map(({ normal, depth }) => scaleVector(normal, depth)),
  };
}

export function surroundingsOf(mover: PrimitiveComponent): Surroundings {
  return surroundings(mover.world, (other) => mover.isBlockedBy(other));
}

/** What a path must go round: whatever blocks the mover, or any pawn, apart from pawns, loose bodies and the goal. */
export function levelSurroundings(world: World, mover?: SceneComponent, goal?: Actor): Surroundings {
  return surroundings(world, (other) => {
    if (other.actor === goal || other.actor!.isA('Pawn') || carrierOf(other)) return false;
    return mover instanceof PrimitiveComponent ? mover.isBlockedBy(other) : other.responseTo('Pawn') === 'Block';
  });
}

/** The upright cylinder round an actor's root, if that blocks pawns. Anything else is a point. */
export function sizeOf({ root }: Actor): Capsule {
  if (!(root instanceof PrimitiveComponent) || root.responseTo('Pawn') !== 'Block') return { radius: 0, halfHeight: 0 };
  const { X, Y, Z } = root.solid.extent;
  return { radius: Math.max(X, Y), halfHeight: Z };
}

/** A root without a shape goes through everything. */
export function sweepRoot(root: SceneComponent, to: Vector): HitResult | undefined {
  if (!isInWorld(to) || distance(root.worldLocation, to) === 0) return undefined;
  if (root instanceof PrimitiveComponent) return root.sweepTo(to);
  root.setWorldLocation(to);
  return undefined;
}

function bodyAt({ HitComponent }: HitResult): PrimitiveComponent | undefined {
  return isValid(HitComponent) ? carrierOf(HitComponent) : undefined;
}

/** Brings a simulated body up to a speed in one direction, as far as the impulse allows. */
export function pushBody(hit: HitResult, direction: Vector, speed: number, mostImpulse: number): void {
  const body = bodyAt(hit);
  if (!body) return;
  const impulse = Math.min((speed - dot(body.linearVelocity, direction)) * body.mass, mostImpulse);
  if (impulse > 0) body.addImpulse(scaleVector(direction, impulse));
}

/** Gives a simulated body the impulse of a collision with this mass, after which the two would move together. */
export function strikeBody(hit: HitResult, velocity: Vector, mass: number): void {
  const body = bodyAt(hit);
  if (!body || !(mass > 0)) return;
  const inwards = normalizeVector(negateVector(hit.Normal));
  const closing = dot(subtractVectors(velocity, body.linearVelocity), inwards);
  const impulse = closing / (1 / mass + 1 / body.mass);
  if (impulse > 0) body.addImpulseAtLocation(scaleVector(inwards, impulse), hit.ImpactPoint);
}
