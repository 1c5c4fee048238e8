import type { EventQueue, World as RapierWorld } from '@dimforge/rapier3d-deterministic-compat';
import { rapier } from './rapier.ts';

const CENTIMETRES_PER_METRE = 100;

/** A Rapier world, made when it is first needed. */
export class Engine {
  #world: RapierWorld | undefined;

  get world(): RapierWorld {
    if (!this.#world) {
      this.#world = new (rapier().World)({ x: 0, y: 0, z: 0 });
      this.#world.lengthUnit = CENTIMETRES_PER_METRE;
    }
    return this.#world;
  }

  /** `World.step` would also walk the wrapper of every collider. */
  step(events?: EventQueue): void {
    const { world } = this;
    world.physicsPipeline.step(
      world.gravity,
      world.integrationParameters,
      world.islands,
      world.broadPhase,
      world.narrowPhase,
      world.bodies,
      world.colliders,
      world.softBodies,
      world.impulseJoints,
      world.multibodyJoints,
      world.ccdSolver,
      events,
    );
  }

  /** Empty before anything has needed it. */
  snapshot(): Uint8Array {
    return this.#world?.takeSnapshot() ?? new Uint8Array();
  }

  restore(snapshot: Uint8Array): void {
    this.dispose();
    if (snapshot.length > 0) this.#world = rapier().World.restoreSnapshot(snapshot);
  }

  dispose(): void {
    this.#world?.free();
    this.#world = undefined;
  }
}
