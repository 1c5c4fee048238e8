// Line drawings for what has nothing to see, in centimetres of the world's space.
import type { Vector } from '#runtime/math/types.ts';

type Point = readonly [X: number, Y: number, Z: number];
type Segment = readonly [Point, Point];

function loop(points: readonly Point[]): Segment[] {
  return points.map((point, index) => [point, points[(index + 1) % points.length]!]);
}

function around(count: number, radius: number, place: (a: number, b: number) => Point): Point[] {
  const angles = Array.from({ length: count }, (_, index) => (2 * Math.PI * index) / count);
  return angles.map((angle) => place(radius * Math.cos(angle), radius * Math.sin(angle)));
}

function rectangle(x: number, y: number, z: number): Point[] {
  return [
    [x, -y, -z],
    [x, y, -z],
    [x, y, z],
    [x, -y, z],
  ];
}

/** Two rectangles with their corners joined. */
function prism(back: readonly Point[], front: readonly Point[]): Segment[] {
  return [...loop(back), ...loop(front), ...back.map((point, index): Segment => [point, front[index]!])];
}

const PLANES: readonly ((a: number, b: number) => Point)[] = [
  (a, b) => [0, a, b],
  (a, b) => [a, 0, b],
  (a, b) => [a, b, 0],
];
const facing = PLANES[0]!;

function rays(count: number, from: number, to: number, plane: (a: number, b: number) => Point): Segment[] {
  const ends = around(count, to, plane);
  return around(count, from, plane).map((start, index) => [start, ends[index]!]);
}

const ball = (radius: number): Segment[] => PLANES.flatMap((plane) => loop(around(24, radius, plane)));

function arrow(length: number): Segment[] {
  const tip: Point = [length, 0, 0];
  const barbs = around(4, 8, (a, b) => [length - 22, a, b]);
  return [[[0, 0, 0], tip], ...barbs.map((barb): Segment => [barb, tip])];
}

const SEGMENTS = {
  sun: [...ball(20), ...rays(12, 28, 44, facing), ...arrow(130)],
  bulb: [...ball(14), ...PLANES.flatMap((plane) => rays(8, 21, 32, plane))],
  camera: [
    ...prism(rectangle(-40, 10, 13), rectangle(0, 10, 13)),
    ...prism(rectangle(0, 5, 5), rectangle(26, 20, 13)),
    ...[-30, -10].flatMap((x) => loop(around(16, 9, (a, b) => [x + a, 0, 22 + b]))),
  ],
  empty: [...ball(18), ...arrow(60)],
  handle: PLANES.flatMap((plane) => loop(around(4, 24, plane))),
  box: prism(rectangle(-1, 1, 1), rectangle(1, 1, 1)),
};

export type MarkerKind = keyof typeof SEGMENTS;

/** In pairs, the ends of each line. A box spans -1 to 1. */
export function markerPoints(kind: MarkerKind): Vector[] {
  return SEGMENTS[kind].flat().map(([X, Y, Z]) => ({ X, Y, Z }));
}
