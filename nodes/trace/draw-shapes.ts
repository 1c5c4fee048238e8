import { color, float, int, rotator, vector } from '#runtime/declare/pins.ts';
import { impureNode } from '#runtime/declare/simple-nodes.ts';
import { rotatorToQuat } from '#runtime/math/rotator.ts';
import { clamp } from '#runtime/math/scalar.ts';
import {
  addVectors,
  cross,
  normalizeVector,
  perpendicularTo,
  scaleVector,
  subtractVectors,
} from '#runtime/math/vector.ts';
import { boxSolid, capsuleSolid, sphereSolid } from '#runtime/physics/shapes.ts';
import { drawSegments } from './debug-drawing.ts';
import { crossAt, outlineOf, type Segment } from './outlines.ts';

const common = { category: 'Development', developmentOnly: true };
const RED = { R: 1, G: 0, B: 0, A: 1 };
const lineColor = color('LineColor', RED);
const duration = float('Duration', 0, { tooltip: 'Seconds. Zero draws it for one frame.' });

export const sphere = impureNode('Debug.DrawSphere', {
  ...common,
  title: 'Draw Debug Sphere',
  description: 'Draws the outline of a sphere in the world.',
  unreal: 'KismetSystemLibrary.DrawDebugSphere',
  inputs: [vector('Center'), float('Radius', 100), int('Segments', 12), lineColor, duration],
  run: (center, radius, segments, tint, seconds, { world }) =>
    drawSegments(world, outlineOf(sphereSolid(center, radius), clamp(segments, 4, 128)), tint, seconds),
});

export const box = impureNode('Debug.DrawBox', {
  ...common,
  title: 'Draw Debug Box',
  description: 'Draws the edges of a box in the world. Its extent is half its size.',
  unreal: 'KismetSystemLibrary.DrawDebugBox',
  inputs: [vector('Center'), vector('Extent'), lineColor, rotator('Rotation'), duration],
  run: (center, extent, tint, rotation, seconds, { world }) =>
    drawSegments(world, outlineOf(boxSolid(center, extent, rotation)), tint, seconds),
});

export const capsule = impureNode('Debug.DrawCapsule', {
  ...common,
  title: 'Draw Debug Capsule',
  description: 'Draws the outline of a capsule in the world.',
  unreal: 'KismetSystemLibrary.DrawDebugCapsule',
  inputs: [vector('Center'), float('HalfHeight'), float('Radius'), rotator('Rotation'), lineColor, duration],
  run: (center, halfHeight, radius, rotation, tint, seconds, { world }) =>
    drawSegments(
      world,
      outlineOf({ ...capsuleSolid(center, radius, halfHeight), rotation: rotatorToQuat(rotation) }),
      tint,
      seconds,
    ),
});

export const point = impureNode('Debug.DrawPoint', {
  ...common,
  title: 'Draw Debug Point',
  description: 'Marks a point in the world with a cross, whose size is in centimetres.',
  unreal: 'KismetSystemLibrary.DrawDebugPoint',
  inputs: [vector('Position'), float('Size', 10), color('PointColor', RED), duration],
  run: (position, size, tint, seconds, { world }) => drawSegments(world, crossAt(position, size / 2), tint, seconds),
});

export const arrow = impureNode('Debug.DrawArrow', {
  ...common,
  title: 'Draw Debug Arrow',
  description: 'Draws a line in the world with a head at its end.',
  unreal: 'KismetSystemLibrary.DrawDebugArrow',
  inputs: [
    vector('LineStart'),
    vector('LineEnd'),
    float('ArrowSize', 100, { tooltip: 'The area of the head.' }),
    lineColor,
    duration,
  ],
  run: (start, end, size, tint, seconds, { world }) => {
    const back = normalizeVector(subtractVectors(start, end));
    const side = perpendicularTo(back);
    const barbs = [side, cross(back, side)]
      .flatMap((out) => [addVectors(back, out), subtractVectors(back, out)])
      .map((barb): Segment => [end, addVectors(end, scaleVector(barb, Math.sqrt(Math.abs(size))))]);
    drawSegments(world, [[start, end], ...barbs], tint, seconds);
  },
});
