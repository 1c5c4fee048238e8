// The camera of a viewport outside play, and the ways in which it moves. All of it is in the world's own space.
import { z } from 'zod';
import { boundsOf } from '#authoring/level/placement.ts';
import type { Viewpoint } from '#renderer/viewport/space.ts';
import { normalizeAxis, RADIANS_PER_DEGREE } from '#runtime/math/angle.ts';
import { forwardOf, rotateVector } from '#runtime/math/rotator.ts';
import type { Rotator, Vector } from '#runtime/math/types.ts';
import { addVectors, distance, lerpVectors, scaleVector, ZERO_VECTOR } from '#runtime/math/vector.ts';

export const editorCameraSchema = z.object({
  location: z.object({ X: z.number(), Y: z.number(), Z: z.number() }),
  yaw: z.number(),
  pitch: z.number(),
  /** How far ahead the point lies that it orbits. */
  reach: z.number().positive(),
});

export type EditorCamera = Readonly<z.infer<typeof editorCameraSchema>>;

export const FIELD_OF_VIEW = 75;
const STEEPEST = 89;
const LEAST_REACH = 50;
/** Of what is framed: a lone point still gets some room around it. */
const LEAST_RADIUS = 80;

function rotationOf({ yaw, pitch }: Pick<EditorCamera, 'yaw' | 'pitch'>): Rotator {
  return { Roll: 0, Pitch: pitch, Yaw: yaw };
}

function lookingAt(pivot: Vector, aim: Omit<EditorCamera, 'location'>): EditorCamera {
  return { ...aim, location: addVectors(pivot, scaleVector(forwardOf(rotationOf(aim)), -aim.reach)) };
}

export const LEVEL_CAMERA = lookingAt({ X: 0, Y: 0, Z: 0 }, { yaw: 28, pitch: -20, reach: 1500 });
export const BLUEPRINT_CAMERA = lookingAt({ X: 0, Y: 0, Z: 0 }, { yaw: 35, pitch: -20, reach: 450 });

export function viewpointOf(camera: EditorCamera): Viewpoint {
  return { location: camera.location, rotation: rotationOf(camera), fieldOfView: FIELD_OF_VIEW };
}

export function pivotOf(camera: EditorCamera): Vector {
  return addVectors(camera.location, scaleVector(forwardOf(rotationOf(camera)), camera.reach));
}

export function turned(camera: EditorCamera, right: number, up: number): EditorCamera {
  return { ...camera, yaw: camera.yaw + right, pitch: Math.min(Math.max(camera.pitch + up, -STEEPEST), STEEPEST) };
}

export function orbited(camera: EditorCamera, right: number, up: number): EditorCamera {
  return lookingAt(pivotOf(camera), turned(camera, right, up));
}

/** Moves along its own axes, and then along the world's. */
export function moved(camera: EditorCamera, local: Vector, up = 0): EditorCamera {
  const { X, Y, Z } = addVectors(camera.location, rotateVector(rotationOf(camera), local));
  return { ...camera, location: { X, Y, Z: Z + up } };
}

/** Moves forward at the same height. */
export function walked(camera: EditorCamera, forward: number): EditorCamera {
  return { ...moved({ ...camera, pitch: 0 }, { X: forward, Y: 0, Z: 0 }), pitch: camera.pitch };
}

/** Moves towards its pivot by a share of the way. Close up, it pushes the pivot ahead of it. */
export function dollied(camera: EditorCamera, amount: number): EditorCamera {
  const reach = camera.reach * Math.exp(-amount);
  return { ...moved(camera, { X: camera.reach - reach, Y: 0, Z: 0 }), reach: Math.max(reach, LEAST_REACH) };
}

/** Looks the same way, from where all the points are in view. */
export function framing(camera: EditorCamera, points: readonly Vector[], aspect: number): EditorCamera {
  if (points.length === 0) return camera;
  const [low, high] = boundsOf(points);
  const radius = Math.max(distance(low, high) / 2, LEAST_RADIUS);
  const narrowest = Math.atan(Math.tan((FIELD_OF_VIEW * RADIANS_PER_DEGREE) / 2) / Math.max(aspect, 1));
  return lookingAt(lerpVectors(low, high, 0.5), { ...camera, reach: (1.3 * radius) / Math.sin(narrowest) });
}

/** A level wider than this is seen from too far to work in. */
const WIDEST_OVERVIEW = 4000;
const OVERVIEW_MARGIN = 1.06;

/**
 * The first view of a level, given the corners of each of its meshes: all of them, about the height of the lowest top,
 * which is the floor's. A level that is huge or has no mesh is seen about `start`.
 */
export function overview(meshes: readonly (readonly Vector[])[], start: Vector | undefined): EditorCamera {
  const [low, high] = boundsOf(meshes.length > 0 ? meshes.flat() : [ZERO_VECTOR]);
  const radius = distance(low, high) / 2;
  if (meshes.length === 0 || !(radius <= WIDEST_OVERVIEW)) return lookingAt(start ?? ZERO_VECTOR, LEVEL_CAMERA);
  const Z = meshes.reduce((lowest, corners) => Math.min(lowest, boundsOf(corners)[1].Z), Infinity);
  const reach = Math.max(OVERVIEW_MARGIN * radius, BLUEPRINT_CAMERA.reach);
  return lookingAt({ ...lerpVectors(low, high, 0.5), Z }, { ...LEVEL_CAMERA, reach });
}

/** Goes on from where a player's view was. */
export function cameraAt({ location, rotation }: Viewpoint): EditorCamera {
  return turned({ ...BLUEPRINT_CAMERA, location, yaw: rotation.Yaw, pitch: 0 }, 0, normalizeAxis(rotation.Pitch));
}

/** Where a ray meets the ground at Z 0. If that is too far off, the point at `otherwise` along the ray. */
export function groundAlong(origin: Vector, direction: Vector, otherwise: number): Vector {
  const toGround = -origin.Z / direction.Z;
  return addVectors(origin, scaleVector(direction, toGround > 0 && toGround < 4 * otherwise ? toGround : otherwise));
}
