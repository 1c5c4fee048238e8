// The shapes that traces and overlap queries come in.
import { float, rotator, vector, type Pin } from '#runtime/declare/pins.ts';
import type { Rotator, Vector } from '#runtime/math/types.ts';
import { boxSolid, capsuleSolid, sphereSolid, type Solid } from '#runtime/physics/shapes.ts';

export interface QueryShape {
  readonly name: string;
  readonly pins: readonly Pin[];
  /** Takes the values of `pins`. A line has no solid. */
  solid?(location: Vector, ...size: unknown[]): Solid;
}

export const LINE: QueryShape = { name: 'Line', pins: [] };
export const SPHERE: QueryShape = { name: 'Sphere', pins: [float('Radius')], solid: sphereSolid };
export const CAPSULE: QueryShape = {
  name: 'Capsule',
  pins: [float('Radius'), float('HalfHeight')],
  solid: capsuleSolid,
};
export const BOX: QueryShape = {
  name: 'Box',
  pins: [vector('HalfSize'), rotator('Orientation')],
  solid: (location, extent: Vector, rotation?: Rotator) => boxSolid(location, extent, rotation),
};
