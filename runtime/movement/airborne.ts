// Falling and flying.
import type { Vector } from '../math/types.ts';
import { flattenVector, lerpVectors, normalizeVector, scaleVector, vectorLength } from '../math/vector.ts';
import type { HitResult } from '../physics/trace.ts';
import type { Move } from './character-move.ts';
import { findFloor, HOVER, settleOn, SIDEWAYS } from './floor.ts';
import { advance, deflect, MAX_SLIDES, slideOn } from './sliding.ts';
import { accelerate, addScaled, fallSpeed } from './velocity.ts';

/** Air control is doubled below this speed, so that a standing jump can be steered onto a ledge. */
const BOOST_BELOW = 25;
const AIR_FRICTION = 0.15;

export function fall(move: Move, direction: Vector, seconds: number): void {
  const { tuning, gravity, walkableZ } = move.rules;
  const before = move.velocity;
  const level = flattenVector(before);
  const control = vectorLength(level) < BOOST_BELOW ? Math.min(tuning.AirControl * 2, 1) : tuning.AirControl;
  const drive = {
    maxSpeed: tuning.MaxWalkSpeed,
    acceleration: tuning.MaxAcceleration * control,
    friction: tuning.FallingLateralFriction,
    brakingFriction: tuning.FallingLateralFriction * tuning.BrakingFrictionFactor,
    brakingDeceleration: tuning.BrakingDecelerationFalling,
  };
  const steered = accelerate(level, flattenVector(direction), drive, seconds);
  move.velocity = { ...steered, Z: fallSpeed(before.Z, gravity, seconds) };

  const normals: Vector[] = [];
  // The mean of the two velocities follows the parabola exactly.
  let rest = scaleVector(lerpVectors(before, move.velocity, 0.5), seconds);
  for (let slide = 0; slide < MAX_SLIDES; slide++) {
    const blocked = advance(move, rest);
    if (!blocked) return;
    const { hit, covered } = blocked;
    move.impacts.push({ hit, velocity: move.velocity });
    rest = scaleVector(rest, 1 - covered);
    if (land(move, hit)) return;

    // Running at a steep slope must not carry the character higher than the jump would.
    const boosts = hit.Normal.Z > 0 && hit.Normal.Z < walkableZ && deflect(rest, [hit.Normal]).Z > Math.max(rest.Z, 0);
    if (boosts) normals.push(normalizeVector(flattenVector(hit.Normal)));
    if (boosts) [rest, move.velocity] = [deflect(rest, normals), deflect(move.velocity, normals)];
    normals.push(hit.Normal);
    rest = slideOn(rest, normals);
    move.velocity = deflect(move.velocity, normals);
  }
}

function land(move: Move, hit: HitResult): boolean {
  if (hit.Normal.Z < SIDEWAYS || (move.velocity.Z > 0 && hit.Normal.Z < move.rules.walkableZ)) return false;
  const floor = findFloor(move, 2 * HOVER);
  if (!floor) return false;
  move.landing = { hit, velocity: move.velocity };
  move.mode = 'Walking';
  move.velocity = flattenVector(move.velocity);
  settleOn(move, floor);
  return true;
}

export function fly(move: Move, direction: Vector, seconds: number): void {
  const { tuning } = move.rules;
  const drive = {
    maxSpeed: tuning.MaxFlySpeed,
    acceleration: tuning.MaxAcceleration,
    friction: AIR_FRICTION,
    brakingFriction: AIR_FRICTION * tuning.BrakingFrictionFactor,
    brakingDeceleration: tuning.BrakingDecelerationFlying,
  };
  const dragged = addScaled(move.velocity, move.velocity, -Math.min(AIR_FRICTION * seconds, 1));
  move.velocity = accelerate(dragged, direction, drive, seconds);
  glide(move, scaleVector(move.velocity, seconds));
}

/** Moves by `delta`, sliding along whatever is in the way. */
export function glide(move: Move, delta: Vector): void {
  const normals: Vector[] = [];
  let rest = delta;
  for (let slide = 0; slide < MAX_SLIDES; slide++) {
    const blocked = advance(move, rest);
    if (!blocked) return;
    move.impacts.push({ hit: blocked.hit, velocity: move.velocity });
    normals.push(blocked.hit.Normal);
    rest = slideOn(scaleVector(rest, 1 - blocked.covered), normals);
    move.velocity = deflect(move.velocity, normals);
  }
}
