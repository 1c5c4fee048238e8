// From where a control should be on a canvas to the slot values that put it there.
import type { Vector2D } from '#runtime/math/types.ts';
import { mapVector2D } from '#runtime/math/vector2d.ts';
import { boxOf, type Axis, type Box, type Span } from '#runtime/ui/boxes.ts';
import { stretches, type CanvasPlace } from '#runtime/ui/canvas-panel.ts';

export type Anchors = CanvasPlace['SlotAnchors'];

/** A control on a canvas, as it is when a gesture starts. */
export interface CanvasChild {
  readonly name: string;
  readonly place: CanvasPlace;
  readonly box: Box;
  /** The size of the canvas. */
  readonly canvas: Vector2D;
}

const rounded = (length: number): number => Number(length.toFixed(2)) + 0;

export const snapped = (length: number, grid: number): number => Math.round(length / grid) * grid + 0;

/** The inverse of `placeOnCanvas`. */
function placedAt(place: CanvasPlace, { at, size }: Box, canvas: Vector2D): CanvasPlace {
  const { Minimum, Maximum } = place.SlotAnchors;
  const along = (axis: Axis): number[] => {
    const start = at[axis] - Minimum[axis] * canvas[axis];
    return stretches(place, axis)
      ? [start, Maximum[axis] * canvas[axis] - at[axis] - size[axis]]
      : [start + place.SlotAlignment[axis] * size[axis], size[axis]];
  };
  const [Left = 0, Right = 0, Top = 0, Bottom = 0] = [...along('X'), ...along('Y')].map(rounded);
  return { ...place, SlotOffsets: { Left, Top, Right, Bottom } };
}

export function movedBy({ place }: Pick<CanvasChild, 'place'>, { X, Y }: Vector2D): CanvasPlace {
  const { Left, Top, Right, Bottom } = place.SlotOffsets;
  const SlotOffsets = {
    Left: rounded(Left + X),
    Top: rounded(Top + Y),
    Right: stretches(place, 'X') ? rounded(Right - X) : Right,
    Bottom: stretches(place, 'Y') ? rounded(Bottom - Y) : Bottom,
  };
  return { ...place, SlotOffsets };
}

/** The move nearest to `delta` that leaves its position on the grid. An axis that has not moved stays as it is. */
export function snappedMove({ place: { SlotOffsets } }: CanvasChild, delta: Vector2D, grid: number): Vector2D {
  const from = { X: SlotOffsets.Left, Y: SlotOffsets.Top };
  return mapVector2D(delta, (length, axis) => length && snapped(from[axis] + length, grid) - from[axis]);
}

/** `handle` is a point of the control, in shares of its size: 1,0.5 drags the right edge. */
export function resized(child: CanvasChild, handle: Vector2D, delta: Vector2D, grid: number): CanvasPlace {
  const { at, size } = child.box;
  const box = boxOf((axis): Span => {
    if (handle[axis] === 0.5) return [at[axis], size[axis]];
    const length = Math.max(snapped(size[axis] + (handle[axis] === 1 ? delta[axis] : -delta[axis]), grid), 1);
    return [handle[axis] === 1 ? at[axis] : at[axis] + size[axis] - length, length];
  });
  return placedAt({ ...child.place, SlotAutoSize: false }, box, child.canvas);
}

export interface AnchorOptions {
  /** Sets its alignment to match the anchors, as Shift does in Unreal. */
  readonly aligns?: boolean;
  /** Moves it to the anchors, as Ctrl does. */
  readonly moves?: boolean;
}

/** Unless it `moves`, it stays where it is on the screen. */
export function anchored(child: CanvasChild, SlotAnchors: Anchors, { aligns, moves }: AnchorOptions = {}): CanvasPlace {
  const stretched = (axis: Axis): boolean => stretches({ SlotAnchors }, axis);
  const matching = mapVector2D(SlotAnchors.Minimum, (share, axis) => (stretched(axis) ? 0 : share));
  const place = { ...child.place, SlotAnchors, ...(aligns && { SlotAlignment: matching }) };
  if (!moves) return placedAt(place, child.box, child.canvas);
  const far = mapVector2D(child.box.size, (length, axis) => (stretched(axis) ? 0 : rounded(length)));
  return { ...place, SlotOffsets: { Left: 0, Top: 0, Right: far.X, Bottom: far.Y } };
}

const ANCHOR_STOPS = [0, 0.5, 1];
const ANCHOR_PULL = 0.02;

/** Takes a corner of the anchors to a point, in shares of the canvas. The corner 0.5,0.5 takes them all along. */
export function draggedAnchors({ Minimum, Maximum }: Anchors, corner: Vector2D, to: Vector2D): Anchors {
  const along = (axis: Axis): readonly [number, number] => {
    const share = ANCHOR_STOPS.find((stop) => Math.abs(stop - to[axis]) < ANCHOR_PULL) ?? rounded(to[axis]);
    const within = Math.min(Math.max(share, 0), 1);
    if (corner[axis] === 0.5) return [within, within];
    return corner[axis] === 0
      ? [Math.min(within, Maximum[axis]), Maximum[axis]]
      : [Minimum[axis], Math.max(within, Minimum[axis])];
  };
  const [X, Y] = [along('X'), along('Y')];
  return { Minimum: { X: X[0], Y: Y[0] }, Maximum: { X: X[1], Y: Y[1] } };
}

/** Lines up a point of each with that of the box around them all, or of the canvas if there is only one. */
export function aligned(children: readonly CanvasChild[], axis: Axis, share: number): CanvasPlace[] {
  const edges = children.flatMap(({ box: { at, size }, canvas }) =>
    children.length === 1 ? [0, canvas[axis]] : [at[axis], at[axis] + size[axis]],
  );
  const line = Math.min(...edges) * (1 - share) + Math.max(...edges) * share;
  return children.map((child) =>
    movedBy(child, { X: 0, Y: 0, [axis]: line - child.box.at[axis] - child.box.size[axis] * share }),
  );
}
