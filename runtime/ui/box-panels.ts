// The panels that put their children in a line.
import { nativeClass } from '../declare/class.ts';
import { float } from '../declare/pins.ts';
import { clamp } from '../math/scalar.ts';
import type { Vector2D } from '../math/types.ts';
import { ACROSS, boxOf, contains, largest, sidesOf, sum, type Axis, type Box } from './boxes.ts';
import { fitted, paddedSize, PanelWidget } from './panel.ts';
import { orientation } from './style-types.ts';
import { settable, type Placement, type Widget } from './widget.ts';

const fills = (child: Widget): boolean => child.SlotSize.SizeRule === 'Fill';
const shareOf = (child: Widget): number => (fills(child) ? Math.max(child.SlotSize.Value, 0) : 0);

/** The room that each child gets along the line, with its padding. */
function lengthsOf(children: readonly Widget[], axis: Axis, size: Vector2D): number[] {
  const fixed = children.map((child) =>
    fills(child) ? sum(sidesOf(child.SlotPadding, axis)) : paddedSize(child, size.X)[axis],
  );
  const perShare = Math.max(size[axis] - sum(fixed), 0) / (sum(children.map(shareOf)) || 1);
  return children.map((child, i) => fixed[i]! + perShare * shareOf(child));
}

function measureLine(children: readonly Widget[], axis: Axis, width: number): Vector2D {
  const widths = axis === 'X' && width < Infinity ? lengthsOf(children, axis, { X: width, Y: 0 }) : [];
  const sizes = children.map((child, i) => paddedSize(child, widths[i] ?? width));
  const [along, across] = [sum(sizes.map((size) => size[axis])), largest(sizes.map((size) => size[ACROSS[axis]]))];
  return axis === 'X' ? { X: along, Y: across } : { X: across, Y: along };
}

function arrangeLine(
  children: readonly Widget[],
  lengths: number[],
  axis: Axis,
  across: number,
  from = 0,
): Placement[] {
  let start = from;
  return children.map((child, i) => {
    const room = boxOf((other) => (other === axis ? [start, lengths[i]!] : [0, across]));
    start += lengths[i]!;
    return fitted(child, room);
  });
}

export class HorizontalBox extends nativeClass('HorizontalBox', PanelWidget, {
  description: 'Puts its children side by side.',
  unreal: 'HorizontalBox',
  category: 'Panel',
}) {
  protected override measure(width: number): Vector2D {
    return measureLine(this.laidOut, 'X', width);
  }

  protected override arrange(size: Vector2D): readonly Placement[] {
    return arrangeLine(this.laidOut, lengthsOf(this.laidOut, 'X', size), 'X', size.Y);
  }
}

export class VerticalBox extends nativeClass('VerticalBox', PanelWidget, {
  description: 'Puts its children one below the other.',
  unreal: 'VerticalBox',
  category: 'Panel',
}) {
  protected override measure(width: number): Vector2D {
    return measureLine(this.laidOut, 'Y', width);
  }

  protected override arrange(size: Vector2D): readonly Placement[] {
    return arrangeLine(this.laidOut, lengthsOf(this.laidOut, 'Y', size), 'Y', size.X);
  }
}

/** The room that is kept for the scroll bar, whether or not it shows, so that content does not jump when it does. */
const GUTTER = 16;
const SHORTEST_THUMB = 32;

export class ScrollBox extends nativeClass('ScrollBox', PanelWidget, {
  description: 'Puts its children in a line that scrolls by the wheel, by its bar, and to follow the focus.',
  unreal: 'ScrollBox',
  category: 'Panel',
  properties: [orientation('Orientation', 'Vertical', settable('Scroll', 'The way that it scrolls.'))],
  dispatchers: [
    { name: 'OnUserScrolled', description: 'Fires when the player scrolls it.', inputs: [float('CurrentOffset')] },
  ],
  defaults: { Visibility: 'Visible' },
}) {
  /** It may lie past the end, which is only known for a size: see `offsetAt`. */
  scrollOffset = 0;

  get axis(): Axis {
    return this.Orientation === 'Vertical' ? 'Y' : 'X';
  }

  override get clips(): boolean {
    return true;
  }

  endAt(size: Vector2D): number {
    return Math.max(this.desiredSize(this.widthOnOffer(size.X))[this.axis] - size[this.axis], 0);
  }

  offsetAt(size: Vector2D): number {
    return clamp(this.scrollOffset, 0, this.endAt(size));
  }

  /** None while everything fits. */
  thumbAt(size: Vector2D): Box | undefined {
    const [end, room] = [this.endAt(size), size[this.axis]];
    if (end === 0) return undefined;
    const length = Math.min(Math.max((room * room) / (room + end), SHORTEST_THUMB), room);
    const start = ((room - length) * this.offsetAt(size)) / end;
    return boxOf((axis) => (axis === this.axis ? [start, length] : [size[axis] - GUTTER, GUTTER]));
  }

  scrollTo(offset: number): void {
    this.scrollOffset = offset || 0;
    this.changed();
  }

  scrollByPlayer(to: number, size: Vector2D): void {
    const offset = clamp(to, 0, this.endAt(size));
    if (offset === this.offsetAt(size)) return;
    this.scrollTo(offset);
    this.broadcast('OnUserScrolled', offset);
  }

  override takesPressAt(point: Vector2D, size: Vector2D): boolean {
    const bar = boxOf((axis) => (axis === this.axis ? [0, size[axis]] : [size[axis] - GUTTER, GUTTER]));
    return this.endAt(size) > 0 && contains(bar, point);
  }

  override drag(point: Vector2D, size: Vector2D): void {
    const length = this.thumbAt(size)?.size[this.axis] ?? Infinity;
    const travel = size[this.axis] - length;
    if (travel > 0) this.scrollByPlayer(((point[this.axis] - length / 2) / travel) * this.endAt(size), size);
  }

  protected override measure(width: number): Vector2D {
    const { X, Y } = measureLine(this.laidOut, this.axis, this.widthOnOffer(width) - GUTTER);
    return this.axis === 'Y' ? { X: X + GUTTER, Y } : { X, Y: Y + GUTTER };
  }

  protected override arrange(size: Vector2D): readonly Placement[] {
    const { laidOut, axis } = this;
    const gutter = this.endAt(size) > 0 ? GUTTER : 0;
    const lengths = laidOut.map((child) => paddedSize(child, this.widthOnOffer(size.X) - gutter)[axis]);
    return arrangeLine(laidOut, lengths, axis, size[ACROSS[axis]] - gutter, -this.offsetAt(size));
  }

  private widthOnOffer(width: number): number {
    return this.axis === 'Y' ? width : Infinity;
  }
}
