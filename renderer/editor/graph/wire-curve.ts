import type { Point } from '#authoring/graph/geometry.ts';

/** No wire reaches further than this to the left or right of its ends. */
export const MAX_BEND = 240;

/** How far a wire's control points lie to the right of its start, and to the left of its end. */
export function wireBend([x1, y1]: Point, [x2, y2]: Point): number {
  const [dx, dy] = [x2 - x1, Math.abs(y2 - y1)];
  return Math.min(dx >= 0 ? dx / 2 + Math.min(dy / 4, 40) : 48 - dx / 3 + dy / 4, MAX_BEND);
}

export function wirePath(start: Point, end: Point): string {
  const [[x1, y1], [x2, y2], bend] = [start, end, wireBend(start, end)];
  return `M${x1},${y1} C${x1 + bend},${y1} ${x2 - bend},${y2} ${x2},${y2}`;
}
