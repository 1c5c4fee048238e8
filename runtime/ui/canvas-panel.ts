import { nativeClass } from '../declare/class.ts';
import type { Vector2D } from '../math/types.ts';
import { boxOf, enclosing, sidesOf, type Axis, type Span } from './boxes.ts';
import { PanelWidget } from './panel.ts';
import type { SlotValues } from './slots.ts';
import type { Placement, Widget } from './widget.ts';

export type CanvasPlace = Pick<SlotValues, 'SlotAnchors' | 'SlotOffsets' | 'SlotAlignment' | 'SlotAutoSize'>;

export function stretches({ SlotAnchors }: Pick<CanvasPlace, 'SlotAnchors'>, axis: Axis): boolean {
  return SlotAnchors.Minimum[axis] !== SlotAnchors.Maximum[axis];
}

export function placeOnCanvas(widget: Widget, place: CanvasPlace, canvas: Vector2D): Placement {
  const { SlotAnchors, SlotOffsets, SlotAlignment, SlotAutoSize } = place;
  const spanAlong = (axis: Axis): Span => {
    const [offset, far] = sidesOf(SlotOffsets, axis);
    const start = SlotAnchors.Minimum[axis] * canvas[axis] + offset;
    if (stretches(place, axis)) return [start, SlotAnchors.Maximum[axis] * canvas[axis] - far - start];
    const width = axis === 'Y' && stretches(place, 'X') ? spanAlong('X')[1] : Infinity;
    const length = SlotAutoSize ? widget.desiredSize(width)[axis] : far;
    return [start - SlotAlignment[axis] * length, length];
  };
  return { widget, ...boxOf(spanAlong) };
}

/** A child that is anchored to an edge needs room for its distance from that edge too. */
function roomFor(child: Widget, axis: Axis): number {
  const [offset, far] = sidesOf(child.SlotOffsets, axis);
  const anchor = child.SlotAnchors.Minimum[axis];
  const docked = !stretches(child, axis) && (anchor === 0 || anchor === 1);
  return (child.SlotAutoSize ? child.desiredSize()[axis] : far) + (docked ? Math.abs(offset) : 0);
}

export class CanvasPanel extends nativeClass('CanvasPanel', PanelWidget, {
  description: 'Places each child freely, from anchors that follow its size.',
  unreal: 'CanvasPanel',
  category: 'Panel',
}) {
  protected override measure(): Vector2D {
    return enclosing(this.laidOut.map((child) => ({ X: roomFor(child, 'X'), Y: roomFor(child, 'Y') })));
  }

  protected override arrange(size: Vector2D): readonly Placement[] {
    return this.laidOut.sort((a, b) => a.SlotZOrder - b.SlotZOrder).map((child) => placeOnCanvas(child, child, size));
  }
}
