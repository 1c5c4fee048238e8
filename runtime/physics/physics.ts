// Keeps Rapier in step with the components, as late as it can.
//
// Rapier's queries see only what its index held at its last step. So a component that is new or has moved is only
// marked stale. A query asks the index about the others and tests the stale ones itself, and the index is brought
// up to date once that testing has cost as much as an update would. Moves cost nothing while nobody asks.
import type { Collider, RayIntersection, World as RapierWorld } from '@dimforge/rapier3d-deterministic-compat';
import type { Vector } from '../math/types.ts';
import { dot, isFiniteVector, subtractVectors } from '../math/vector.ts';
import type { PrimitiveComponent } from '../world/primitives.ts';
import type { World } from '../world/world.ts';
import { rapier } from './rapier.ts';
import { colliderRotation, colliderShape, isInWorld, scaledExtent, toRapier } from './shapes.ts';

export interface PhysicsState {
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

const CENTIMETRES_PER_METRE = 100;
const GRAVITY = { x: 0, y: 0, z: -980 };
/** What the work in Rapier costs, in the units of `debt`. */
const COST = { update: 500, eachCollider: 1, eachChange: 10 };

export function emptyPhysicsState(): PhysicsState {
  return { stale: new Set(), colliders: new Map(), byHandle: new Map(), debt: 0 };
}

export class Physics {
  readonly #world: World;
  #rapierWorld: RapierWorld | undefined;

  constructor(world: World) {
    this.#world = world;
  }

  get #state(): PhysicsState {
    return this.#world.state.physics;
  }

  get #engine(): RapierWorld {
    if (!this.#rapierWorld) {
      this.#rapierWorld = new (rapier().World)(GRAVITY);
      this.#rapierWorld.lengthUnit = CENTIMETRES_PER_METRE;
    }
    return this.#rapierWorld;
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
  castRay(
    start: Vector,
    direction: Vector,
    length: number,
    accepts: (primitive: PrimitiveComponent) => boolean,
  ): RayHit | undefined {
    const state = this.#state;
    state.debt += state.stale.size;
    const updateCost = COST.update + COST.eachCollider * state.colliders.size + COST.eachChange * state.stale.size;
    if (state.debt > updateCost) this.#updateIndex();

    const ray = new (rapier().Ray)(toRapier(start), toRapier(direction));
    const filter = ({ handle }: Collider): boolean => {
      const primitive = state.byHandle.get(handle)!;
      return primitive.indexed && accepts(primitive);
    };
    const none = undefined;
    const found = this.#engine.castRayAndGetNormal(ray, length, true, none, none, none, none, filter);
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

  snapshot(): Uint8Array | null {
    return this.#rapierWorld?.takeSnapshot() ?? null;
  }

  restore(snapshot: Uint8Array | null): void {
    this.dispose();
    if (snapshot) this.#rapierWorld = rapier().World.restoreSnapshot(snapshot);
  }

  dispose(): void {
    this.#rapierWorld?.free();
    this.#rapierWorld = undefined;
  }

  #updateIndex(): void {
    const state = this.#state;
    for (const primitive of state.stale) {
      this.#syncCollider(primitive);
      primitive.indexed = true;
    }
    state.stale.clear();
    state.debt = 0;
    // Nothing is simulated, so a step only updates the index. `World.step` would also walk every collider's wrapper.
    const engine = this.#engine;
    engine.physicsPipeline.step(
      engine.gravity,
      engine.integrationParameters,
      engine.islands,
      engine.broadPhase,
      engine.narrowPhase,
      engine.bodies,
      engine.colliders,
      engine.softBodies,
      engine.impulseJoints,
      engine.multibodyJoints,
      engine.ccdSolver,
    );
  }

  /** Gives the component's collider its present shape and place. One that has left the world has none. */
  #syncCollider(primitive: PrimitiveComponent): Collider | undefined {
    const { colliders, byHandle } = this.#state;
    const extent = scaledExtent(primitive);
    const rotation = colliderRotation(primitive);
    const placeable = isInWorld(primitive.worldLocation) && isInWorld(extent) && isFiniteVector(rotation);
    const form = `${primitive.shape} ${extent.X} ${extent.Y} ${extent.Z}`;
    if (!placeable || colliders.get(primitive)?.form !== form) this.#removeCollider(primitive);
    if (!placeable) return undefined;

    if (!colliders.has(primitive)) {
      const { handle } = this.#engine.createCollider(
        new (rapier().ColliderDesc)(colliderShape(primitive.shape, extent)),
      );
      colliders.set(primitive, { handle, form });
      byHandle.set(handle, primitive);
    }
    const collider = this.#engine.getCollider(colliders.get(primitive)!.handle);
    collider.setTranslation(toRapier(primitive.worldLocation));
    collider.setRotation({ ...toRapier(rotation), w: rotation.W });
    return collider;
  }

  #removeCollider(primitive: PrimitiveComponent): void {
    const state = this.#state;
    const entry = state.colliders.get(primitive);
    if (!entry) return;
    this.#engine.removeCollider(this.#engine.getCollider(entry.handle), false);
    state.colliders.delete(primitive);
    state.byHandle.delete(entry.handle);
    // Rapier remembers a removal until its next step.
    state.debt += COST.eachChange;
  }
}

function rayHit(primitive: PrimitiveComponent, { timeOfImpact, normal }: RayIntersection): RayHit {
  return { primitive, distance: timeOfImpact, normal: { X: normal.x + 0, Y: normal.y + 0, Z: normal.z + 0 } };
}

/** Whether the ray touches a sphere that holds the whole component. */
function mayHit(primitive: PrimitiveComponent, start: Vector, direction: Vector, length: number): boolean {
  const extent = scaledExtent(primitive);
  const toCentre = subtractVectors(primitive.worldLocation, start);
  const ahead = dot(toCentre, direction);
  const along = Math.min(Math.max(ahead, 0), length);
  return dot(toCentre, toCentre) - along * (2 * ahead - along) <= dot(extent, extent) + 1;
}
