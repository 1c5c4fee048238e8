import { nativeClass } from '../declare/class.ts';
import { bool, float, objectOf, vector } from '../declare/pins.ts';
import { rotateVector, rotatorFromDirection } from '../math/rotator.ts';
import type { Vector } from '../math/types.ts';
import {
  addVectors,
  dot,
  FORWARD,
  normalizeVector,
  scaleVector,
  subtractVectors,
  vectorLength,
} from '../math/vector.ts';
import { hitResult, type HitResult } from '../physics/trace.ts';
import { PrimitiveComponent } from '../world/primitives.ts';
import { editable } from '../world/property-options.ts';
import { SceneComponent } from '../world/scene-component.ts';
import { isValid } from '../world/world-object.ts';
import { strikeBody, sweepRoot } from './contacts.ts';
import { amount, MovementComponent } from './movement-component.ts';
import { flyFor, limitSpeed, rebound, skid } from './projectile-flight.ts';
import { slideOn } from './sliding.ts';
import { addScaled, alongSurface } from './velocity.ts';

const [PROJECTILE, BOUNCES, HOMING] = ['Projectile', 'Projectile Bounces', 'Homing'];
const MAX_HITS_IN_A_FRAME = 4;
/** It slides once a bounce would be over within this many frames. */
const SHORTEST_HOP = 3;

export class ProjectileMovement extends nativeClass('ProjectileMovement', MovementComponent, {
  description: 'Flies its actor like a bullet or a ball. To hit things, the root must be a shape that blocks.',
  unreal: 'ProjectileMovementComponent',
  category: 'Movement',
  defaults: { Velocity: FORWARD },
  properties: [
    amount(
      'InitialSpeed',
      0,
      PROJECTILE,
      'Its speed at the start. At 0, Velocity gives the speed as well as the direction.',
    ),
    amount('MaxSpeed', 0, PROJECTILE, 'Top speed. 0 is no limit.'),
    bool('RotationFollowsVelocity', false, editable(PROJECTILE, 'Whether it points the way that it flies.')),
    bool(
      'InitialVelocityInLocalSpace',
      true,
      editable(PROJECTILE, "Whether Velocity starts in the actor's own space."),
    ),
    float('ProjectileGravityScale', 1, editable(PROJECTILE, "Multiplies the level's gravity. 0 flies straight.")),
    amount('ImpactMass', 10, PROJECTILE, 'The kilograms with which it strikes simulated bodies. 0 leaves them alone.'),
    bool('ShouldBounce', false, editable(BOUNCES, 'When off, it stops at its first hit.')),
    amount('Bounciness', 0.6, BOUNCES, 'The share that it keeps of its speed into a surface.'),
    amount('Friction', 0.2, BOUNCES, 'The share that it loses of its speed along a surface.'),
    amount('BounceVelocityStopSimulatingThreshold', 5, BOUNCES, 'It stops when a hit leaves it slower than this.'),
    bool('IsHomingProjectile', false, editable(HOMING, 'Whether it steers for Homing Target Component.')),
    amount('HomingAccelerationMagnitude', 0, HOMING, 'How hard it steers for its target.'),
    objectOf(SceneComponent)(
      'HomingTargetComponent',
      undefined,
      editable(HOMING, 'What it steers for.', { onDefaults: 'hide', onInstances: 'hide' }),
    ),
  ],
  dispatchers: [
    {
      name: 'OnProjectileBounce',
      description: 'Fires at each bounce.',
      inputs: [hitResult('ImpactResult'), vector('ImpactVelocity')],
    },
    { name: 'OnProjectileStop', description: 'Fires when it comes to rest.', inputs: [hitResult('ImpactResult')] },
  ],
}) {
  override get maxSpeed(): number {
    return this.MaxSpeed;
  }

  override beginPlay(): void {
    const { root } = this.actor!;
    const initial =
      this.InitialSpeed > 0 ? scaleVector(normalizeVector(this.Velocity), this.InitialSpeed) : this.Velocity;
    this.Velocity = this.InitialVelocityInLocalSpace ? rotateVector(root.worldRotation, initial) : initial;
    if (this.isSound(this.Velocity)) this.faceVelocity(root);
  }

  stop(hit: HitResult): void {
    this.stopImmediately();
    this.setResting(true);
    this.broadcast('OnProjectileStop', hit);
  }

  override update(seconds: number): void {
    const { root } = this.actor!;
    if (root instanceof PrimitiveComponent && root.simulating) return this.handOver(root);
    let left = seconds;
    for (let hits = 0; hits < MAX_HITS_IN_A_FRAME && left > 1e-6; hits++) {
      const [before, acceleration] = [this.Velocity, this.accelerationAt(root.worldLocation)];
      const { velocity, delta } = flyFor(before, acceleration, this.MaxSpeed, left);
      if (!this.isSound(velocity, delta)) return;
      this.Velocity = velocity;
      this.faceVelocity(root);
      const hit = sweepRoot(root, addVectors(root.worldLocation, delta));
      if (!hit) return;
      // Event Hit has run by now. A projectile that it destroyed still lands its blow.
      const impact = flyFor(before, acceleration, this.MaxSpeed, left * hit.Time).velocity;
      strikeBody(hit, impact, this.ImpactMass);
      if (this.destroyed || this.resting || this.Velocity !== velocity) return;
      if (!this.ShouldBounce) return this.stop(hit);

      left *= 1 - hit.Time;
      const bounced = rebound(impact, hit.Normal, this.Bounciness, this.Friction);
      const pressed = -dot(acceleration, hit.Normal);
      if (2 * dot(bounced, hit.Normal) <= SHORTEST_HOP * pressed * seconds) {
        const struck = -dot(impact, hit.Normal) > SHORTEST_HOP * pressed * seconds;
        this.Velocity = skid(struck ? bounced : impact, hit.Normal, acceleration, this.Friction, seconds);
        if (struck) this.broadcast('OnProjectileBounce', hit, impact);
        return this.destroyed ? undefined : this.slide(root, hit, acceleration, left);
      }
      this.Velocity = limitSpeed(bounced, this.MaxSpeed);
      this.broadcast('OnProjectileBounce', hit, impact);
      if (this.destroyed || this.resting) return;
      if (vectorLength(this.Velocity) < this.BounceVelocityStopSimulatingThreshold) return this.stop(hit);
    }
  }

  protected override propertyChanged(property: string): void {
    if (property === 'Velocity') this.setResting(false);
    else super.propertyChanged(property);
  }

  private slide(root: SceneComponent, surface: HitResult, acceleration: Vector, seconds: number): void {
    const slow = vectorLength(this.Velocity) < this.BounceVelocityStopSimulatingThreshold;
    const held =
      vectorLength(alongSurface(acceleration, surface.Normal)) <=
      -dot(acceleration, surface.Normal) * this.Friction + 1;
    if (slow && held) return this.stop(surface);
    const velocity = this.Velocity;
    const delta = slideOn(scaleVector(velocity, seconds), [surface.Normal]);
    const hit = sweepRoot(root, addVectors(root.worldLocation, delta));
    if (!hit || this.destroyed || this.Velocity !== velocity) return;
    strikeBody(hit, velocity, this.ImpactMass);
    this.Velocity = rebound(velocity, hit.Normal, this.Bounciness, this.Friction);
    if (slow) this.stop(hit);
    else this.broadcast('OnProjectileBounce', hit, velocity);
  }

  /** A root that simulates physics takes the velocity, and physics moves it from then on. */
  private handOver(root: PrimitiveComponent): void {
    root.addImpulse(this.Velocity, true);
    this.setActive(false);
  }

  private accelerationAt(location: Vector): Vector {
    const gravity = { X: 0, Y: 0, Z: this.world.gravity * this.ProjectileGravityScale };
    const target = this.HomingTargetComponent;
    if (!this.IsHomingProjectile || !isValid(target)) return gravity;
    return addScaled(
      gravity,
      normalizeVector(subtractVectors(target.worldLocation, location)),
      this.HomingAccelerationMagnitude,
    );
  }

  private faceVelocity(root: SceneComponent): void {
    if (this.RotationFollowsVelocity && vectorLength(this.Velocity) > 0)
      root.setWorldRotation(rotatorFromDirection(this.Velocity));
  }
}
