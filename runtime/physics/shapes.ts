// Turns a component's shape, scale and place into Rapier's. Rapier has no handedness, so the axes carry over.
import type { Shape } from '@dimforge/rapier3d-deterministic-compat';
import { multiplyQuats } from '../math/quat.ts';
import { rotatorToQuat } from '../math/rotator.ts';
import type { Quat, Vector } from '../math/types.ts';
import { multiplyVectors } from '../math/vector.ts';
import type { BasicShape, PrimitiveComponent } from '../world/primitives.ts';
import { rapier } from './rapier.ts';

/** Rapier works in 32 bits, and stops for good at an infinity. Nothing beyond 10,000 km is given to it. */
const WORLD_LIMIT = 1e9;
/** Gives a plane, or anything scaled flat, some volume. */
const THINNEST = 0.01;
const HULL_SEGMENTS = 24;
/** Rapier's cylinders and cones stand along Y. */
const Y_TO_Z: Quat = { X: Math.SQRT1_2, Y: 0, Z: 0, W: Math.SQRT1_2 };
const Y_TO_MINUS_Z: Quat = { X: -Math.SQRT1_2, Y: 0, Z: 0, W: Math.SQRT1_2 };

export function isInWorld({ X, Y, Z }: Vector): boolean {
  return Math.abs(X) < WORLD_LIMIT && Math.abs(Y) < WORLD_LIMIT && Math.abs(Z) < WORLD_LIMIT;
}

export function toRapier({ X, Y, Z }: Vector): { x: number; y: number; z: number } {
  return { x: X, y: Y, z: Z };
}

/** Half its size in the world, along its own axes. */
export function scaledExtent(primitive: PrimitiveComponent): Vector {
  const { X, Y, Z } = multiplyVectors(primitive.extent, primitive.worldTransform.Scale);
  return { X: Math.max(Math.abs(X), THINNEST), Y: Math.max(Math.abs(Y), THINNEST), Z: Math.max(Math.abs(Z), THINNEST) };
}

export function colliderRotation({ shape, worldTransform }: PrimitiveComponent): Quat {
  const rotation = rotatorToQuat(worldTransform.Rotation);
  if (shape !== 'Cylinder' && shape !== 'Cone') return rotation;
  return multiplyQuats(rotation, worldTransform.Scale.Z < 0 ? Y_TO_MINUS_Z : Y_TO_Z);
}

/** A round shape that is scaled out of round becomes a hull, so that what is drawn is what is hit. */
export function colliderShape(shape: BasicShape, { X, Y, Z }: Vector): Shape {
  const { Ball, Cone, ConvexPolyhedron, Cuboid, Cylinder } = rapier();
  const hull = (points: number[]): Shape => new ConvexPolyhedron(new Float32Array(points));
  switch (shape) {
    case 'Cube':
    case 'Plane':
      return new Cuboid(X, Y, Z);
    case 'Sphere':
      return X === Y && Y === Z ? new Ball(X) : hull(ellipsoid(X, Y, Z));
    case 'Cylinder':
      return X === Y ? new Cylinder(Z, X) : hull([...ring(X, -Z, Y), ...ring(X, Z, Y)]);
    case 'Cone':
      return X === Y ? new Cone(Z, X) : hull([...ring(X, -Z, Y), 0, Z, 0]);
  }
}

/** Points round an ellipse about the Y axis. */
function ring(radiusX: number, y: number, radiusZ: number): number[] {
  return Array.from({ length: HULL_SEGMENTS }, (_, index) => (2 * Math.PI * index) / HULL_SEGMENTS).flatMap((angle) => [
    radiusX * Math.cos(angle),
    y,
    radiusZ * Math.sin(angle),
  ]);
}

function ellipsoid(x: number, y: number, z: number): number[] {
  const points = [0, y, 0, 0, -y, 0];
  for (let index = 1; index < HULL_SEGMENTS / 2; index++) {
    const angle = (2 * Math.PI * index) / HULL_SEGMENTS;
    points.push(...ring(x * Math.sin(angle), y * Math.cos(angle), z * Math.sin(angle)));
  }
  return points;
}
