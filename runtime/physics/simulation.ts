// Rigid bodies, in a Rapier world of their own. Until something simulates, changes are only noted, once.
import type { RigidBody } from '@dimforge/rapier3d-deterministic-compat';
import { quatToRotator } from '../math/rotator.ts';
import { distance } from '../math/vector.ts';
import type { PrimitiveComponent } from '../world/primitives.ts';
import type { World } from '../world/world.ts';
import { carrierOf, configureBody, describeCollider, placementOn } from './bodies.ts';
import { raiseContacts, stepForContacts, type Pair } from './contacts.ts';
import { Engine } from './engine.ts';
import { rapier } from './rapier.ts';
import { formOf, fromRapier, isSound, toRapier, toRapierRotation } from './shapes.ts';

/** `fixed` until it first moves, then `kinematic`. A `welded` shape is a part of the body that it is attached to. */
type Motion = 'fixed' | 'kinematic' | 'dynamic' | 'welded';

interface Entry {
  motion: Motion;
  readonly body: number;
  collider: number;
  /** What the collider was made from. Empty once its settings have changed. */
  form: string;
}

export interface SimulationState {
  readonly simulating: Set<PrimitiveComponent>;
  /** Those that Rapier has not seen as they are now. */
  readonly changed: Set<PrimitiveComponent>;
  /** Those whose latest move is to push nothing. */
  readonly teleported: Set<PrimitiveComponent>;
  readonly entries: Map<PrimitiveComponent, Entry>;
  readonly byCollider: Map<number, PrimitiveComponent>;
  /** Handles to free just before the next step. Rapier leaks a contact if a freed handle is used again before one. */
  readonly retired: { readonly colliders: number[]; readonly bodies: number[] };
  /** The pairs that pressed on each other in the last step, and so have had their hit. */
  pressing: Map<string, Pair>;
}

/** A longer move in one frame is a teleport, or it would fling whatever is near. */
const LONGEST_PUSH = 300;
/** Dilated time is cut into steps that the solver can take. */
const LONGEST_STEP = 1 / 50;

export function emptySimulationState(): SimulationState {
  return {
    simulating: new Set(),
    changed: new Set(),
    teleported: new Set(),
    entries: new Map(),
    byCollider: new Map(),
    retired: { colliders: [], bodies: [] },
    pressing: new Map(),
  };
}

export class Simulation {
  readonly engine = new Engine();
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  get #state(): SimulationState {
    return this.#world.state.physics.simulation;
  }

  markMoved(primitive: PrimitiveComponent): void {
    primitive.bodyCurrent = false;
    this.#state.changed.add(primitive);
  }

  markTeleported(primitive: PrimitiveComponent): void {
    if (this.#state.entries.has(primitive)) this.#state.teleported.add(primitive);
  }

  /** Takes note of a new component, or of new settings. */
  review(primitive: PrimitiveComponent): void {
    const { simulating, entries } = this.#state;
    if (primitive.SimulatePhysics) simulating.add(primitive);
    else simulating.delete(primitive);
    const entry = entries.get(primitive);
    if (entry) entry.form = '';
    this.markMoved(primitive);
  }

  remove(primitive: PrimitiveComponent): void {
    const { simulating, changed, teleported } = this.#state;
    this.#removeEntry(primitive);
    primitive.bodyCurrent = false;
    for (const set of [simulating, changed, teleported]) set.delete(primitive);
  }

  /** The body that moves a component, up to date: its own, or the one that it is welded to. */
  bodyOf(primitive: PrimitiveComponent): RigidBody | undefined {
    const carrier = primitive.registered ? carrierOf(primitive) : undefined;
    if (!carrier) return undefined;
    if (!carrier.bodyCurrent) this.#sync(carrier);
    const entry = this.#state.entries.get(carrier);
    return entry && this.engine.world.getRigidBody(entry.body);
  }

  step(seconds: number): void {
    const state = this.#state;
    if (state.simulating.size + state.retired.colliders.length === 0 || !(seconds > 0)) return;
    for (const primitive of state.changed) this.#sync(primitive);
    const { world } = this.engine;
    for (const handle of state.retired.colliders.splice(0)) world.removeCollider(world.getCollider(handle), true);
    for (const handle of state.retired.bodies.splice(0)) world.removeRigidBody(world.getRigidBody(handle));
    const steps = Math.ceil(seconds / LONGEST_STEP);
    world.gravity = { x: 0, y: 0, z: this.#world.gravity };
    world.timestep = seconds / steps;
    const contacts = stepForContacts(this.engine, state, steps);
    for (const primitive of state.simulating) this.#follow(primitive);
    raiseContacts(contacts);
  }

  /** Moves a component to where its body has gone. */
  #follow(primitive: PrimitiveComponent): void {
    const entry = this.#state.entries.get(primitive);
    const body = entry && this.engine.world.getRigidBody(entry.body);
    if (!body || body.isSleeping()) return;
    body.resetForces(false);
    body.resetTorques(false);
    const { x, y, z, w } = body.rotation();
    primitive.setWorldLocation(fromRapier(body.translation()));
    primitive.setWorldRotation(quatToRotator({ X: x, Y: y, Z: z, W: w }));
    if (!isSound(primitive.solid)) return;
    primitive.bodyCurrent = true;
    primitive.watchMoves();
    this.#state.changed.delete(primitive);
  }

  #sync(primitive: PrimitiveComponent): void {
    const state = this.#state;
    const carrier = carrierOf(primitive);
    if (carrier === primitive) primitive.leaveParent();
    const carrierBody = carrier && carrier !== primitive ? this.bodyOf(carrier) : undefined;
    const motion = carrier === primitive ? 'dynamic' : carrierBody ? 'welded' : 'fixed';
    const wanted = primitive.physical && isSound(primitive.solid);
    const old = state.entries.get(primitive);
    const fits = old?.motion === motion || (old?.motion === 'kinematic' && motion === 'fixed');
    if (!wanted || !fits || (carrierBody && old?.body !== carrierBody.handle)) this.#removeEntry(primitive);
    if (wanted) this.#update(primitive, motion, carrierBody, carrierBody && carrier);
    else if (primitive.SimulatePhysics && primitive.actor?.EnableCollision) {
      const cure = primitive.physical ? 'Its place or size is out of range.' : 'Give it a preset such as PhysicsActor.';
      primitive.warn(`${primitive.label} has Simulate Physics on, but cannot simulate. ${cure}`);
    }
    primitive.bodyCurrent = true;
    primitive.watchMoves();
    state.changed.delete(primitive);
    state.teleported.delete(primitive);
  }

  #update(primitive: PrimitiveComponent, motion: Motion, carrierBody?: RigidBody, carrier?: PrimitiveComponent): void {
    const { entries, byCollider } = this.#state;
    const { world } = this.engine;
    const { solid } = primitive;
    const old = entries.get(primitive);
    const body = carrierBody ?? (old ? world.getRigidBody(old.body) : this.#createBody(primitive, motion));
    const entry = old ?? { motion, body: body.handle, collider: -1, form: '' };
    entries.set(primitive, entry);
    if (old && !carrierBody) this.#place(primitive, entry, body);

    const placement = placementOn(primitive, carrier);
    const form = `${formOf(solid)} ${placement.key}`;
    if (entry.form === form) return;
    if (old) this.#removeCollider(entry);
    entry.form = form;
    entry.collider = world.createCollider(describeCollider(primitive, placement.solid), body).handle;
    byCollider.set(entry.collider, primitive);
    if (motion === 'dynamic') configureBody(body, primitive);
  }

  #createBody({ solid }: PrimitiveComponent, motion: Motion): RigidBody {
    const { RigidBodyDesc } = rapier();
    const { X, Y, Z } = solid.location;
    const description = motion === 'dynamic' ? RigidBodyDesc.dynamic() : RigidBodyDesc.fixed();
    return this.engine.world.createRigidBody(
      description.setTranslation(X, Y, Z).setRotation(toRapierRotation(solid.rotation)),
    );
  }

  #place(primitive: PrimitiveComponent, entry: Entry, body: RigidBody): void {
    const { location, rotation } = primitive.solid;
    if (entry.motion === 'fixed') {
      entry.motion = 'kinematic';
      body.setBodyType(rapier().RigidBodyType.KinematicPositionBased, true);
    }
    const jumps =
      this.#state.teleported.has(primitive) || distance(location, fromRapier(body.translation())) > LONGEST_PUSH;
    if (entry.motion === 'dynamic' || jumps) {
      this.#wakeNeighbours(entry);
      body.setTranslation(toRapier(location), true);
      body.setRotation(toRapierRotation(rotation), true);
    } else {
      body.setNextKinematicTranslation(toRapier(location));
      body.setNextKinematicRotation(toRapierRotation(rotation));
    }
  }

  #wakeNeighbours({ collider }: Entry): void {
    const { world } = this.engine;
    const neighbours: (RigidBody | null | undefined)[] = [];
    world.contactPairsWith(world.getCollider(collider), (other) => void neighbours.push(other?.parent()));
    for (const body of neighbours) body?.wakeUp();
  }

  #removeCollider(entry: Entry): void {
    const { world } = this.engine;
    this.#wakeNeighbours(entry);
    world.getCollider(entry.collider).setMass(0);
    this.#state.retired.colliders.push(entry.collider);
    this.#state.byCollider.delete(entry.collider);
  }

  #removeEntry(primitive: PrimitiveComponent): void {
    const state = this.#state;
    const entry = state.entries.get(primitive);
    if (!entry) return;
    this.#removeCollider(entry);
    state.entries.delete(primitive);
    if (entry.motion === 'welded') return;
    const body = this.engine.world.getRigidBody(entry.body);
    for (let index = 0; index < body.numColliders(); index++) {
      const welded = state.byCollider.get(body.collider(index).handle);
      if (!welded) continue;
      this.#removeEntry(welded);
      this.markMoved(welded);
    }
    state.retired.bodies.push(entry.body);
  }
}
