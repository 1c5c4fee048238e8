// Line drawings for what has nothing to see, in centimetres of the world's space.
import { RADIANS_PER_DEGREE } from '#runtime/math/angle.ts';
import type { Vector } from '#runtime/math/types.ts';
import type { Spline } from '#runtime/splines/spline.ts';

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

const ICONS = {
  sun: [...ball(20), ...rays(12, 28, 44, facing), ...arrow(130)],
  bulb: [...ball(14), ...PLANES.flatMap((plane) => rays(8, 21, 32, plane))],
  camera: [
    ...prism(rectangle(-40, 10, 13), rectangle(0, 10, 13)),
    ...prism(rectangle(0, 5, 5), rectangle(26, 20, 13)),
    ...[-30, -10].flatMap((x) => loop(around(16, 9, (a, b) => [x + a, 0, 22 + b]))),
  ],
  speaker: [...prism(rectangle(-20, 8, 8), rectangle(-8, 8, 8)), ...prism(rectangle(-8, 8, 8), rectangle(14, 22, 22))],
  empty: [...ball(18), ...arrow(60)],
  handle: PLANES.flatMap((plane) => loop(around(4, 24, plane))),
  start: loop([
    [0, 0, 0],
    [0, 0, 58],
    [0, 26, 48],
    [0, 0, 38],
  ]),
};

export type IconKind = keyof typeof ICONS;

/** In pairs, the ends of each line. */
function pointsOf(segments: readonly Segment[]): Vector[] {
  return segments.flat().map(([X, Y, Z]) => ({ X, Y, Z }));
}

export function iconLines(kind: IconKind): Vector[] {
  return pointsOf(ICONS[kind]);
}

export function boxLines({ X, Y, Z }: Vector): Vector[] {
  return pointsOf(prism(rectangle(-X, Y, Z), rectangle(X, Y, Z)));
}

/** It stands upright. With a half height of its radius, it is a sphere. */
export function capsuleLines(radius: number, halfHeight: number): Vector[] {
  const waist = Math.max(halfHeight - radius, 0);
  const arc = around(24, radius, (a, b) => [a, 0, b]).slice(0, 13);
  const profile = [
    ...arc.map(([a, , b]) => [a, b + waist] as const),
    ...arc.map(([a, , b]) => [-a, -b - waist] as const),
  ];
  return pointsOf([
    ...loop(profile.map(([a, z]) => [a, 0, z])),
    ...loop(profile.map(([a, z]) => [0, a, z])),
    ...[...new Set([waist, -waist])].flatMap((z) => loop(around(24, radius, (a, b) => [a, b, z]))),
  ]);
}

/** It opens along X. */
export function coneLines(degrees: number, slant: number): Vector[] {
  const angle = degrees * RADIANS_PER_DEGREE;
  const rim = (count: number): Point[] =>
    around(count, slant * Math.sin(angle), (a, b) => [slant * Math.cos(angle), a, b]);
  return pointsOf([...loop(rim(24)), ...rim(8).map((point): Segment => [[0, 0, 0], point])]);
}

const LINES_IN_A_SEGMENT = 24;
const MOST_SPLINE_LINES = 10_000;

/** Already in the world, unlike the other drawings. */
export function splineLines(spline: Spline): Vector[] {
  const { segments } = spline.path;
  const count = Math.min(segments * LINES_IN_A_SEGMENT, MOST_SPLINE_LINES);
  const ends = Array.from({ length: count + 1 }, (_, i) => spline.locationAt((i * segments) / count, 'World'));
  return ends.slice(1).flatMap((end, i) => [ends[i]!, end]);
}
