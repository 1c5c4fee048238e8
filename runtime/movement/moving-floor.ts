// How far a floor has carried the character that stands on it.
import { normalizeAxis } from '../math/angle.ts';
import { inverseTransformLocation, transformLocation } from '../math/transform.ts';
import type { Transform, Vector } from '../math/types.ts';
import { ONE_VECTOR, sameVector, subtractVectors, ZERO_VECTOR } from '../math/vector.ts';
import { nearRotators } from '../math/rotator.ts';
import type { SceneComponent } from '../world/scene-component.ts';

export interface Footing {
  readonly floor: SceneComponent;
  /** The floor's place, and that of the feet, at the end of the last move. */
  readonly floorWas: Transform;
  readonly feet: Vector;
}

export interface Carry {
  readonly offset: Vector;
  readonly yaw: number;
}

export const NO_CARRY: Carry = { offset: ZERO_VECTOR, yaw: 0 };

function placeOf(floor: SceneComponent): Transform {
  return { Location: floor.worldLocation, Rotation: floor.worldRotation, Scale: ONE_VECTOR };
}

export function footingOn(floor: SceneComponent, feet: Vector): Footing {
  return { floor, floorWas: placeOf(floor), feet };
}

export function carryOf({ floor, floorWas, feet }: Footing): Carry {
  if (floor.destroyed) return NO_CARRY;
  const now = placeOf(floor);
  if (sameVector(now.Location, floorWas.Location) && nearRotators(now.Rotation, floorWas.Rotation, 0)) return NO_CARRY;
  return {
    offset: subtractVectors(transformLocation(now, inverseTransformLocation(floorWas, feet)), feet),
    yaw: normalizeAxis(now.Rotation.Yaw - floorWas.Rotation.Yaw),
  };
}
