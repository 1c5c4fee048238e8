// Finds the components near a ray or in a box. It keeps a Rapier world of its own in step with them, as late as it can.
//
// Rapier's queries see only what its index held at its last step. So a component that is new or has moved is only
// marked stale. A query asks the index about the others and tests the stale ones itself, and the index is brought
// up to date once that testing has cost as much as an update would. Moves cost nothing while nobody asks.
import type { Collider, RayIntersection } from '@dimforge/rapier3d-deterministic-compat';
import type { Vector } from '../math/types.ts';
import { addVectors, dot, mapVector, scaleVector, subtractVectors, vectorLength } from '../math/vector.ts';
import type { PrimitiveComponent } from '../world/primitives.ts';
import type { World } from '../world/world.ts';
import { Engine } from './engine.ts';
import { rapier } from './rapier.ts';
import { colliderRotation, colliderShape, formOf, fromRapier, isSound, toRapier, type Solid } from './shapes.ts';

export type Filter = (primitive: PrimitiveComponent) => boolean;

export interface IndexState {
  readonly stale: Set<PrimitiveComponent>;
  /** `form` names the shape and size that the collider was made with. */
  readonly colliders: Map<PrimitiveComponent, { readonly handle: number; readonly form: string }>;
  readonly byHandle: Map<number, PrimitiveComponent>;
  /** What the index being out of date has cost so far, counted in tests of one stale component. */
  debt: number;
}

export interface RayHit {
  readonly primitive: PrimitiveComponent;
  /** 0 when the ray starts inside. */
  readonly distance: number;
  readonly normal: Vector;
}

/** What the work in Rapier costs, in the units of `debt`. */
const COST = { update: 500, eachCollider: 1, eachChange: 10 };

export function emptyIndexState(): IndexState {
  return { stale: new Set(), colliders: new Map(), byHandle: new Map(), debt: 0 };
}

export class SpatialIndex {
  readonly #world: World;
  readonly engine = new Engine();

  constructor(world: World) {
    this.#world = world;
  }

  get #state(): IndexState {
    return this.#world.state.physics.index;
  }

  markStale(primitive: PrimitiveComponent): void {
    primitive.indexed = false;
    this.#state.stale.add(primitive);
  }

  remove(primitive: PrimitiveComponent): void {
    primitive.indexed = false;
    this.#state.stale.delete(primitive);
    this.#removeCollider(primitive);
  }

  /** The nearest accepted component on a ray. `direction` has length 1. */
  castRay(start: Vector, direction: Vector, length: number, accepts: Filter): RayHit | undefined {
    const state = this.#payDebt();
    const ray = new (rapier().Ray)(toRapier(start), toRapier(direction));
    const filter = ({ handle }: Collider): boolean => {
      const primitive = state.byHandle.get(handle)!;
      return primitive.indexed && accepts(primitive);
    };
    const none = undefined;
    const found = this.engine.world.castRayAndGetNormal(ray, length, true, none, none, none, none, filter);
    let nearest = found ? rayHit(state.byHandle.get(found.collider.handle)!, found) : undefined;

    for (const primitive of state.stale) {
      const reach = nearest?.distance ?? length;
      if (!mayHit(primitive, start, direction, reach) || !accepts(primitive)) continue;
      state.debt += COST.eachChange;
      const hit = this.#syncCollider(primitive)?.castRayAndGetNormal(ray, reach, true);
      if (hit && (!nearest || hit.timeOfImpact < reach)) nearest = rayHit(primitive, hit);
    }
    return nearest;
  }

  /** The accepted components that a solid may touch on its way, oldest first. */
  near(solid: Solid, direction: Vector, length: number, accepts: Filter): PrimitiveComponent[] {
    const state = this.#payDebt();
    const radius = vectorLength(solid.extent);
    const half = scaleVector(direction, length / 2);
    const found: PrimitiveComponent[] = [];
    const consider = (primitive: PrimitiveComponent): void => {
      if (mayHit(primitive, solid.location, direction, length, radius) && accepts(primitive)) found.push(primitive);
    };
    const [centre, reach] = [addVectors(solid.location, half), mapVector(half, (part) => Math.abs(part) + radius)];
    this.engine.world.collidersWithAabbIntersectingAabb(toRapier(centre), toRapier(reach), (collider) => {
      // The index lists a removed collider until its next update.
      const primitive = collider && state.byHandle.get(collider.handle);
      if (primitive?.indexed) consider(primitive);
      return true;
    });
    for (const primitive of state.stale) consider(primitive);
    return found.filter((primitive) => isSound(primitive.solid)).toSorted((a, b) => a.id - b.id);
  }

  #payDebt(): IndexState {
    const state = this.#state;
    state.debt += state.stale.size;
    const updateCost = COST.update + COST.eachCollider * state.colliders.size + COST.eachChange * state.stale.size;
    if (state.debt > updateCost) this.#updateIndex();
    return state;
  }

  #updateIndex(): void {
    const state = this.#state;
    for (const primitive of state.stale) {
      this.#syncCollider(primitive);
      primitive.indexed = true;
      primitive.watchMoves();
    }
    state.stale.clear();
    state.debt = 0;
    // It has no bodies, so a step only updates the index.
    this.engine.step();
  }

  /** Gives the component's collider its present shape and place. One that has left the world has none. */
  #syncCollider(primitive: PrimitiveComponent): Collider | undefined {
    const { colliders, byHandle } = this.#state;
    const { solid } = primitive;
    const placeable = isSound(solid);
    const form = formOf(solid);
    if (!placeable || colliders.get(primitive)?.form !== form) this.#removeCollider(primitive);
    if (!placeable) return undefined;

    if (!colliders.has(primitive)) {
      const { handle } = this.engine.world.createCollider(new (rapier().ColliderDesc)(colliderShape(solid)));
      colliders.set(primitive, { handle, form });
      byHandle.set(handle, primitive);
    }
    const collider = this.engine.world.getCollider(colliders.get(primitive)!.handle);
    collider.setTranslation(toRapier(primitive.worldLocation));
    collider.setRotation(colliderRotation(solid));
    return collider;
  }

  #removeCollider(primitive: PrimitiveComponent): void {
    const state = this.#state;
    const entry = state.colliders.get(primitive);
    if (!entry) return;
    this.engine.world.removeCollider(this.engine.world.getCollider(entry.handle), false);
    state.colliders.delete(primitive);
    state.byHandle.delete(entry.handle);
    // Rapier remembers a removal until its next step.
    state.debt += COST.eachChange;
  }
}

function rayHit(primitive: PrimitiveComponent, { timeOfImpact, normal }: RayIntersection): RayHit {
  return { primitive, distance: timeOfImpact, normal: fromRapier(normal) };
}

/** Whether a ray of some thickness touches a sphere that holds the whole component. */
export function mayHit(
  primitive: PrimitiveComponent,
  start: Vector,
  direction: Vector,
  length: number,
  radius = 0,
): boolean {
  const toCentre = subtractVectors(primitive.worldLocation, start);
  const ahead = dot(toCentre, direction);
  const along = Math.min(Math.max(ahead, 0), length);
  const reach = primitive.boundingRadius + radius + 1;
  return dot(toCentre, toCentre) - along * (2 * ahead - along) <= reach * reach;
}
