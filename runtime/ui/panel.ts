// What all panels share: taking children, and fitting one into the room that it is given.
import { nativeClass } from '../declare/class.ts';
import type { Vector2D } from '../math/types.ts';
import type { Value } from '../types/value.ts';
import { boxOf, enclosing, ORIGIN, sidesOf, sum, type Axis, type Box, type Span } from './boxes.ts';
import { SLOT_KINDS, slotKindOf, type PanelSlot, type SlotValues } from './slots.ts';
import { Widget, type Placement } from './widget.ts';

export const MAX_WIDGET_DEPTH = 200;

const SHARE_BEFORE = { Fill: 0, Left: 0, Top: 0, Center: 0.5, Right: 1, Bottom: 1 };

/** What a child asks for, with its padding. */
export function paddedSize(child: Widget, width: number): Vector2D {
  const [X, Y] = [sum(sidesOf(child.SlotPadding, 'X')), sum(sidesOf(child.SlotPadding, 'Y'))];
  const size = child.desiredSize(Math.max(width - X, 0));
  return { X: size.X + X, Y: size.Y + Y };
}

/** A child within the room that its panel gives it, by its padding and alignment. */
export function fitted(widget: Widget, room: Box): Placement {
  const spanAlong = (axis: Axis): Span => {
    const alignment = axis === 'X' ? widget.SlotHorizontalAlignment : widget.SlotVerticalAlignment;
    const [before, after] = sidesOf(widget.SlotPadding, axis);
    const spare = alignment === 'Fill' ? 0 : Math.max(room.size[axis] - paddedSize(widget, room.size.X)[axis], 0);
    return [room.at[axis] + before + spare * SHARE_BEFORE[alignment], room.size[axis] - spare - before - after];
  };
  return { widget, ...boxOf(spanAlong) };
}

function heightOf({ children }: Widget): number {
  return 1 + children.reduce((height, child) => Math.max(height, heightOf(child)), 0);
}

/** Unless a subclass says otherwise, its children lie on top of each other. */
export class PanelWidget extends nativeClass('PanelWidget', Widget, {
  description: 'A widget that lays out others.',
  unreal: 'PanelWidget',
  abstract: true,
  defaults: { Visibility: 'SelfHitTestInvisible' },
}) {
  /** Says why a widget cannot be added, or nothing if it can. */
  addFault(child: Widget): string | undefined {
    const { lineage } = this;
    if (lineage.includes(child)) return `${child.name} cannot be put inside itself.`;
    if (this.isA('ContentWidget') && this.children.some((other) => other !== child))
      return `${this.name} holds one child, and has one. Remove that first.`;
    if (lineage.length + heightOf(child) > MAX_WIDGET_DEPTH) return `Widgets nest at most ${MAX_WIDGET_DEPTH} deep.`;
    return undefined;
  }

  /** Takes a widget that has no parent. Its slot starts from the defaults, and then gets `values`. */
  addChild(child: Widget, values: Partial<SlotValues> = {}): PanelSlot {
    const kind = slotKindOf(this.class.info) ?? SLOT_KINDS.Overlay;
    const slot = this.world.create(kind.class.declaration.name, { owner: this }) as PanelSlot;
    const plain = this.world.classNamed('Widget').properties;
    for (const [property, value] of plain) if (property.startsWith('Slot')) child.setProperty(property, value);
    for (const [property, value] of Object.entries<Value>({ ...kind.defaults, ...values }))
      child.setProperty(property, value);
    slot.Content = child;
    child.Slot = slot;
    child.parent = this;
    this.children.push(child);
    this.changed();
    if (this.live) child.enter();
    return slot;
  }

  protected get laidOut(): Widget[] {
    return this.children.filter((child) => child.takesRoom && this.displays(child));
  }

  protected override measure(width: number): Vector2D {
    return enclosing(this.laidOut.map((child) => paddedSize(child, width)));
  }

  protected override arrange(size: Vector2D): readonly Placement[] {
    return this.laidOut.map((child) => fitted(child, { at: ORIGIN, size }));
  }
}

export class ContentWidget extends nativeClass('ContentWidget', PanelWidget, {
  description: 'A panel that holds one child.',
  unreal: 'ContentWidget',
  abstract: true,
}) {}
