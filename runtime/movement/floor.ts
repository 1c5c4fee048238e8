// Finding what a character stands on.
import type { Vector } from '../math/types.ts';
import { dot, flattenVector, normalizeVector, UP } from '../math/vector.ts';
import type { HitResult } from '../physics/trace.ts';
import type { Move } from './character-move.ts';
import { advance, SKIN } from './sliding.ts';
import { addScaled, alongSurface } from './velocity.ts';

/** A walking capsule floats this far above its floor, as Unreal's does. */
export const HOVER = 2.15;
const HOVER_TOLERANCE = 0.1;
/** So that a step of exactly Max Step Height counts. */
export const STEP_TOLERANCE = 0.25;
/** A contact whose normal rises less than this is on the capsule's side. */
export const SIDEWAYS = 0.02;

export interface Floor {
  readonly hit: HitResult;
  /** How far the capsule could drop. */
  readonly gap: number;
  readonly normal: Vector;
  /** The Z of the point that bears the capsule. */
  readonly height: number;
}

/** The floor at a contact, if it is one. On an edge the contact's normal leans, so a ray reads the face beyond it. */
function floorAt({ surroundings, rules }: Move, hit: HitResult): Floor | undefined {
  if (hit.Normal.Z < SIDEWAYS) return undefined;
  const floor = { hit, gap: hit.Distance, normal: hit.Normal, height: hit.ImpactPoint.Z };
  if (hit.Normal.Z > 0.9999) return { ...floor, normal: UP };
  const beyond = addScaled(hit.ImpactPoint, normalizeVector(flattenVector(hit.Normal)), -1);
  const face = surroundings.ray(addScaled(beyond, UP, 4), addScaled(beyond, UP, -4));
  if (face && !face.InitialOverlap && face.Normal.Z >= rules.walkableZ) return { ...floor, normal: face.Normal };
  return hit.Normal.Z >= rules.walkableZ ? floor : undefined;
}

/** Two slopes that are each too steep still bear a capsule that is wedged between them. */
function isWedged({ surroundings, capsule }: Move, hit: HitResult): boolean {
  const downhill = normalizeVector(alongSurface({ X: 0, Y: 0, Z: -1 }, hit.Normal));
  const from = addScaled(hit.Location, hit.Normal, SKIN);
  const other = surroundings.sweep(capsule, from, addScaled(from, downhill, HOVER));
  if (!other || hit.Normal.Z < SIDEWAYS) return false;
  return dot(normalizeVector(flattenVector(other.Normal)), normalizeVector(flattenVector(hit.Normal))) < -0.5;
}

export function mayStepOnto({ rules }: Move, { HitComponent }: HitResult, rise: number): boolean {
  return rise <= rules.tuning.MaxStepHeight + STEP_TOLERANCE && HitComponent?.CanCharacterStepUpOn !== false;
}

/** The walkable floor within `reach` below the capsule. */
export function findFloor(move: Move, reach: number): Floor | undefined {
  const { surroundings, capsule, location, rules } = move;
  const hit = surroundings.sweep(capsule, location, addScaled(location, UP, -reach));
  if (!hit) return undefined;
  const floor = floorAt(move, hit);
  if (floor && hit.Normal.Z >= rules.walkableZ) return floor;

  // Something steep is in the way, as at the foot of a bank, but there may be ground straight below.
  const below = surroundings.ray(location, addScaled(location, UP, -(capsule.halfHeight + hit.Distance + 3 * HOVER)));
  if (below && !below.InitialOverlap && below.Normal.Z >= rules.walkableZ) {
    // A walker that leans on an edge which it may not step onto would otherwise creep up it.
    if (floor && mayStepOnto(move, hit, floor.height - below.ImpactPoint.Z)) return floor;
    return { hit: below, gap: below.Distance - capsule.halfHeight, normal: below.Normal, height: below.ImpactPoint.Z };
  }
  if (floor) return floor;
  return isWedged(move, hit) ? { hit, gap: hit.Distance, normal: UP, height: hit.ImpactPoint.Z } : undefined;
}

export function settleOn(move: Move, floor: Floor): void {
  move.floor = floor.hit;
  if (Math.abs(floor.gap - HOVER) > HOVER_TOLERANCE) advance(move, { X: 0, Y: 0, Z: HOVER - floor.gap });
}
