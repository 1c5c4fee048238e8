// Aligning, distributing and straightening. Each gives new positions, for `moveNodes`.
import { overlap, type Box, type Point } from './geometry.ts';
import type { Positions } from './layout.ts';
import type { Link, PinRef } from './links.ts';

export type Boxes = ReadonlyMap<string, Box>;
export type Axis = 'x' | 'y';

const sizeAlong = (box: Box, axis: Axis): number => (axis === 'x' ? box.width : box.height);

function movedTo(box: Box, axis: Axis, value: number): Point {
  return axis === 'x' ? [Math.round(value), box.y] : [box.x, Math.round(value)];
}

function extent(boxes: Boxes, axis: Axis): readonly [start: number, end: number] {
  const all = [...boxes.values()];
  return [Math.min(...all.map((box) => box[axis])), Math.max(...all.map((box) => box[axis] + sizeAlong(box, axis)))];
}

/** `edge` is 0 for the left or top, 0.5 for the middle, and 1 for the right or bottom. */
export function align(boxes: Boxes, axis: Axis, edge: 0 | 0.5 | 1): Positions {
  const [start, end] = extent(boxes, axis);
  const line = start + (end - start) * edge;
  return new Map([...boxes].map(([id, box]) => [id, movedTo(box, axis, line - sizeAlong(box, axis) * edge)]));
}

/** Makes the gaps equal, within the room that the nodes take up now. */
export function distribute(boxes: Boxes, axis: Axis): Positions {
  const [start, end] = extent(boxes, axis);
  const sorted = [...boxes].sort(([, a], [, b]) => a[axis] - b[axis]);
  const filled = sorted.reduce((sum, [, box]) => sum + sizeAlong(box, axis), 0);
  const gap = (end - start - filled) / (sorted.length - 1);
  const positions = new Map<string, Point>();
  let next = start;
  for (const [id, box] of sorted) {
    positions.set(id, movedTo(box, axis, next));
    next += sizeAlong(box, axis) + gap;
  }
  return positions;
}

/**
 * Moves nodes up or down so that the wires between them are level, exec wires first. Of each connected group, the
 * node that comes first in `boxes` stays. So does any node that would land on another.
 */
export function straighten(boxes: Boxes, links: readonly Link[], pinY: (pin: PinRef) => number | undefined): Positions {
  const inside = links
    .filter(({ from, to }) => [from, to].every((end) => boxes.has(end.node) && pinY(end) !== undefined))
    .sort((a, b) => Number(b.exec) - Number(a.exec));
  const placed = new Map<string, Box>();
  const onward = (): Link | undefined => inside.find(({ from, to }) => placed.has(from.node) !== placed.has(to.node));
  for (const [anchor, box] of boxes) {
    if (!placed.has(anchor)) placed.set(anchor, box);
    for (let link = onward(); link; link = onward()) {
      const [fixed, loose] = placed.has(link.from.node) ? [link.from, link.to] : [link.to, link.from];
      const level = pinY(fixed)! + placed.get(fixed.node)!.y - boxes.get(fixed.node)!.y;
      const old = boxes.get(loose.node)!;
      const moved = { ...old, y: old.y + level - pinY(loose)! };
      placed.set(loose.node, [...placed.values()].some((other) => overlap(other, moved)) ? old : moved);
    }
  }
  return new Map([...placed].map(([id, { x, y }]) => [id, [x, y]]));
}
