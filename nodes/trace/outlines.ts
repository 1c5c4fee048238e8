// Shapes as line segments, for debug drawing.
import { rotateByQuat } from '#runtime/math/quat.ts';
import type { Vector } from '#runtime/math/types.ts';
import { addVectors, FORWARD, RIGHT, scaleVector, subtractVectors, UP } from '#runtime/math/vector.ts';
import type { Solid } from '#runtime/physics/shapes.ts';

export type Segment = readonly [Vector, Vector];

const SIDES = [-1, 1];

/** A box, or else a capsule, of which a sphere is the shortest. */
export function outlineOf({ shape, extent, location, rotation }: Solid, segments = 16): Segment[] {
  const place = (point: Vector): Vector => addVectors(location, rotateByQuat(rotation, point));
  const local = shape === 'Cube' ? boxEdges(extent) : capsuleLines(extent.X, extent.Z - extent.X, segments);
  return local.map(([start, end]) => [place(start), place(end)]);
}

export function crossAt(point: Vector, radius: number): Segment[] {
  return [FORWARD, RIGHT, UP]
    .map((axis) => scaleVector(axis, radius))
    .map((arm) => [subtractVectors(point, arm), addVectors(point, arm)]);
}

function boxEdges(extent: Vector): Segment[] {
  const corner = (x: number, y: number, z: number): Vector => ({ X: x * extent.X, Y: y * extent.Y, Z: z * extent.Z });
  return SIDES.flatMap((a) =>
    SIDES.flatMap((b): Segment[] => [
      [corner(-1, a, b), corner(1, a, b)],
      [corner(a, -1, b), corner(a, 1, b)],
      [corner(a, b, -1), corner(a, b, 1)],
    ]),
  );
}

function capsuleLines(radius: number, halfLength: number, segments: number): Segment[] {
  const halfCircle = (Z: number, from: Vector, through: Vector): Segment[] => {
    const steps = Math.ceil(segments / 2);
    const point = (step: number): Vector => {
      const angle = (Math.PI * step) / steps;
      const way = addVectors(scaleVector(from, Math.cos(angle)), scaleVector(through, Math.sin(angle)));
      return addVectors({ X: 0, Y: 0, Z }, scaleVector(way, radius));
    };
    return Array.from({ length: steps }, (_, step) => [point(step), point(step + 1)]);
  };
  const rims = halfLength > 0 ? [-halfLength, halfLength] : [0];
  return SIDES.flatMap((side) => [
    ...rims.flatMap((Z) => halfCircle(Z, FORWARD, scaleVector(RIGHT, side))),
    ...[FORWARD, RIGHT].flatMap((axis): Segment[] => {
      const cap = halfCircle(side * halfLength, axis, scaleVector(UP, side));
      const edge = scaleVector(axis, side * radius);
      return halfLength > 0
        ? [
            ...cap,
            [
              { ...edge, Z: -halfLength },
              { ...edge, Z: halfLength },
            ],
          ]
        : cap;
    }),
  ]);
}
