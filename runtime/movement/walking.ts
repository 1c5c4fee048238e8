import type { Vector } from '../math/types.ts';
import { dot, flattenVector, normalizeVector, scaleVector, UP, vectorLength, ZERO_VECTOR } from '../math/vector.ts';
import type { HitResult } from '../physics/trace.ts';
import type { Move } from './character-move.ts';
import { findFloor, HOVER, mayStepOnto, settleOn, STEP_TOLERANCE, type Floor } from './floor.ts';
import { advance, deflect, MAX_SLIDES, NEGLIGIBLE, SKIN, slideOn } from './sliding.ts';
import { accelerate } from './velocity.ts';

/** A shorter stride would not get the capsule's rim over the edge of a step. */
const SHORTEST_STEP = 1;

export function walk(move: Move, direction: Vector, crouched: boolean, seconds: number): void {
  const { tuning } = move.rules;
  const reach = Math.max(tuning.MaxStepHeight, 0) + HOVER + STEP_TOLERANCE;
  const floor = findFloor(move, reach);
  if (!floor) return void (move.mode = 'Falling');

  const input = flattenVector(direction);
  const strength = vectorLength(input);
  const topSpeed = crouched ? tuning.MaxWalkSpeedCrouched : tuning.MaxWalkSpeed;
  const drive = {
    maxSpeed: strength > 0 ? Math.max(topSpeed, tuning.MinAnalogWalkSpeed / strength) : topSpeed,
    acceleration: tuning.MaxAcceleration,
    friction: tuning.GroundFriction,
    brakingFriction: tuning.GroundFriction * tuning.BrakingFrictionFactor,
    brakingDeceleration: tuning.BrakingDecelerationWalking,
  };
  move.velocity = accelerate(flattenVector(move.velocity), input, drive, seconds);
  settleOn(move, floor);
  const delta = scaleVector(move.velocity, seconds);
  if (vectorLength(delta) < NEGLIGIBLE) return;

  const start = move.location;
  stride(move, delta, floor);
  const next = findFloor(move, reach);
  if (next && !isDrop(move, floor, next)) return settleOn(move, next);
  if (tuning.CanWalkOffLedges) {
    move.mode = 'Falling';
    move.floor = null;
  } else {
    move.location = start;
    move.velocity = ZERO_VECTOR;
  }
}

/** A round foot sinks as it rolls off an edge, which brings floors within reach that are more than a step down. */
function isDrop({ rules }: Move, from: Floor, to: Floor): boolean {
  const level = from.normal.Z > 0.999 && to.normal.Z > 0.999;
  return level && from.height - to.height > Math.max(rules.tuning.MaxStepHeight, 0) + STEP_TOLERANCE;
}

/** A level move, tilted to follow a slope. The speed over the map stays the same. */
function upSlope(delta: Vector, normal: Vector): Vector {
  return { ...delta, Z: -dot(delta, normal) / normal.Z };
}

function stride(move: Move, delta: Vector, floor: Floor): void {
  const walls: Vector[] = [];
  let [rest, slope] = [delta, floor.normal];
  for (let slide = 0; slide < MAX_SLIDES; slide++) {
    const blocked = advance(move, upSlope(rest, slope));
    if (!blocked) return;
    const { hit, covered } = blocked;
    rest = scaleVector(rest, 1 - covered);
    if (isRamp(move, hit) && dot(hit.Normal, slope) < 0.9999) {
      slope = hit.Normal;
      continue;
    }
    if (stepUp(move, hit, rest, floor)) return;

    move.impacts.push({ hit, velocity: move.velocity });
    // Steep slopes and overhangs act as upright walls, so that sliding neither climbs nor digs in.
    const wall = normalizeVector(flattenVector(hit.Normal));
    walls.push(vectorLength(wall) > 0 ? wall : normalizeVector(scaleVector(rest, -1)));
    rest = slideOn(rest, walls);
    move.velocity = dot(rest, delta) > 0 ? deflect(move.velocity, walls) : ZERO_VECTOR;
    if (dot(rest, delta) <= 0) return;
  }
}

/** A low edge has a gentle contact normal too, but must be stepped over, or Max Step Height would not hold for it. */
function isRamp({ rules, surroundings }: Move, { Normal, ImpactPoint: point }: HitResult): boolean {
  if (Normal.Z < rules.walkableZ) return false;
  const ahead = { X: point.X - Normal.X * 2, Y: point.Y - Normal.Y * 2 };
  const face = surroundings.ray({ ...ahead, Z: point.Z + 4 }, { ...ahead, Z: point.Z - 4 });
  return face !== undefined && dot(face.Normal, Normal) > 0.99;
}

/** Tries up, across and down. It leaves the capsule where it was unless that ends on a floor within a step's height. */
function stepUp(move: Move, obstacle: HitResult, rest: Vector, floor: Floor): boolean {
  const { MaxStepHeight } = move.rules.tuning;
  if (!(MaxStepHeight > 0) || obstacle.HitActor?.isA('Pawn')) return false;
  const start = move.location;
  const length = vectorLength(rest);
  advance(move, scaleVector(UP, MaxStepHeight));
  const raised = move.location;
  const blocked = advance(move, length < SHORTEST_STEP ? scaleVector(normalizeVector(rest), SHORTEST_STEP) : rest);
  const gained = blocked ? blocked.covered * length > SKIN : true;
  const top = gained ? findFloor(move, raised.Z - start.Z + 2 * HOVER) : undefined;
  // Against a tall wall the capsule gains nothing, or comes down short of it on the floor that it left.
  const climbed = top && (!blocked || top.height > floor.height + STEP_TOLERANCE);
  if (climbed && mayStepOnto(move, obstacle, top.height - floor.height) && top.hit.Normal.Z > 0) {
    const beforeSettling = move.location.Z - top.gap + HOVER;
    settleOn(move, top);
    if (move.location.Z - beforeSettling < SKIN) return true;
  }
  move.location = start;
  move.floor = floor.hit;
  return false;
}
