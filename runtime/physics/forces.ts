// Pushes on simulated bodies. Units are kilograms, centimetres, seconds and radians.
import type { RigidBody } from '@dimforge/rapier3d-deterministic-compat';
import type { Vector } from '../math/types.ts';
import { largestAbsolute, scaleVector } from '../math/vector.ts';
import type { PrimitiveComponent } from '../world/primitives.ts';
import { toRapier } from './shapes.ts';

/** For each kilogram. More would overflow Rapier's numbers. */
const STRONGEST = 1e12;

/** The body to push, or nothing, with a warning, if there is none or the amounts are not usable. */
export function bodyToPush(primitive: PrimitiveComponent, ...amounts: Vector[]): RigidBody | undefined {
  const body = primitive.world.physics.simulation.bodyOf(primitive);
  if (!body) primitive.warn(`${primitive.label} cannot be pushed, as it is not simulating. Turn on Simulate Physics.`);
  else if (amounts.every((amount) => largestAbsolute(amount) < STRONGEST * Math.min(body.mass(), 1))) return body;
  else primitive.warn(`A push on ${primitive.label} is too large or not a number, so it is left out.`);
  return undefined;
}

export type Push = 'addForce' | 'applyImpulse';

export function push(primitive: PrimitiveComponent, how: Push, amount: Vector, ignoreMass: boolean): void {
  const body = bodyToPush(primitive, amount);
  body?.[how](toRapier(ignoreMass ? scaleVector(amount, body.mass()) : amount), true);
}

export function pushAt(primitive: PrimitiveComponent, how: Push, amount: Vector, location: Vector): void {
  bodyToPush(primitive, amount, location)?.[`${how}AtPoint`](toRapier(amount), toRapier(location), true);
}

export function twist(primitive: PrimitiveComponent, how: Push, amount: Vector, ignoreMass: boolean): void {
  const body = bodyToPush(primitive, amount);
  if (!body) return;
  const torque = toRapier(ignoreMass ? timesInertia(body, amount) : amount);
  if (how === 'addForce') body.addTorque(torque, true);
  else body.applyTorqueImpulse(torque, true);
}

function timesInertia(body: RigidBody, { X, Y, Z }: Vector): Vector {
  const { m11, m12, m13, m22, m23, m33 } = body.effectiveAngularInertia();
  return { X: m11 * X + m12 * Y + m13 * Z, Y: m12 * X + m22 * Y + m23 * Z, Z: m13 * X + m23 * Y + m33 * Z };
}
