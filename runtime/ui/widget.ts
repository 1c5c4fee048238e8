import { nativeClass } from '../declare/class.ts';
import { bool, float, objectOf, text, vector2d } from '../declare/pins.ts';
import { WHITE } from '../math/color.ts';
import type { Color, Vector2D } from '../math/types.ts';
import type { Value } from '../types/value.ts';
import { editable, KEPT_BY_ENGINE, SET_BY_NODE } from '../world/property-options.ts';
import { WorldObject } from '../world/world-object.ts';
import { ORIGIN, type Axis, type Box } from './boxes.ts';
import { PanelSlot, SLOT_PROPERTIES } from './slots.ts';
import { slateVisibility, widgetTransform } from './style-types.ts';

/** A property that Details shows, and that graphs change through a node of its own. */
export function settable(
  category: string,
  tooltip: string,
  more?: Parameters<typeof editable>[2],
): ReturnType<typeof editable> {
  return editable(category, tooltip, { ...SET_BY_NODE, ...more });
}

/** A widget, and its box in the space of its parent before its render transform. */
export interface Placement extends Box {
  readonly widget: Widget;
}

export interface Direction {
  readonly axis: Axis;
  /** 1 is rightward or downward. */
  readonly sign: 1 | -1;
}

interface Layout {
  /** By the width on offer. */
  readonly desired: Map<number, Vector2D>;
  size?: Vector2D;
  placements?: readonly Placement[];
}

/** A window that is resized offers a new width in every frame. */
const MAX_REMEMBERED_WIDTHS = 16;

export class Visual extends nativeClass('Visual', WorldObject, {
  description: 'A part of a Widget Blueprint: a widget or an animation.',
  unreal: 'Visual',
  abstract: true,
}) {}

/** Change its properties with `set` or `setProperty`, never by assignment, so that it is laid out and drawn again. */
export class Widget extends nativeClass('Widget', Visual, {
  description: 'Something drawn over the game: a Widget Blueprint, a panel or a control.',
  unreal: 'Widget',
  abstract: true,
  properties: [
    slateVisibility(
      'Visibility',
      'Visible',
      settable('Behavior', 'Hidden keeps its room, and Collapsed does not. The pointer passes through the last two.'),
    ),
    bool('IsEnabled', true, settable('Behavior', 'When off, it and all that it holds are dimmed and take no input.')),
    text('ToolTipText', '', settable('Behavior', 'Shown while the pointer rests on it.')),
    float('RenderOpacity', 1, settable('Behavior', 'From 0, unseen, to 1, solid.', { min: 0, max: 1 })),
    widgetTransform('RenderTransform', undefined, settable('Render Transform', 'It does not move other widgets.')),
    vector2d(
      'RenderTransformPivot',
      { X: 0.5, Y: 0.5 },
      settable('Render Transform', 'The point that it scales and turns about: 0.5,0.5 is its centre.'),
    ),
    objectOf<PanelSlot>(PanelSlot)('Slot', undefined, { ...KEPT_BY_ENGINE, tooltip: 'Its place in its panel.' }),
    ...SLOT_PROPERTIES,
  ],
}) {
  /** A panel, or the user widget at whose top it is. */
  parent: Widget | null = null;
  readonly children: Widget[] = [];
  /** It is in the viewport or on a widget component, itself or through a parent. */
  live = false;
  hovered = false;
  pressed = false;
  /** Private, so that looking at the world never changes its snapshot. */
  #layout: Layout | undefined;

  /** The same object until it or anything in it changes, so a viewer can tell by identity whether it has. */
  get version(): object {
    return this.layout;
  }

  get shown(): boolean {
    return this.Visibility !== 'Hidden' && this.Visibility !== 'Collapsed';
  }

  /** A designer lays out collapsed widgets too, so that they can be edited. */
  get takesRoom(): boolean {
    return this.Visibility !== 'Collapsed' || this.world.state.ui.designing;
  }

  /** Itself, then its parent, and so on. */
  get lineage(): Widget[] {
    const lineage: Widget[] = [this];
    for (let above = this.parent; above; above = above.parent) lineage.push(above);
    return lineage;
  }

  /** Itself and all that it holds, each before its children. */
  get subtree(): Widget[] {
    return [this, ...this.children.flatMap((child) => child.subtree)];
  }

  /** Whether it is drawn: it is live, and nothing above hides it. */
  get onScreen(): boolean {
    return this.live && this.shown && this.hasPlaceOnScreen;
  }

  /** Whether what holds it would draw it, whatever its own Visibility. */
  get hasPlaceOnScreen(): boolean {
    return !this.parent || (this.parent.displays(this) && this.parent.onScreen);
  }

  /** Whether the player could act on it. */
  get usable(): boolean {
    return this.onScreen && this.lineage.every((widget) => widget.IsEnabled);
  }

  /** Multiplies the colours of its children. */
  get contentTint(): Color {
    return WHITE;
  }

  /** Whether what its children draw outside it is cut off. */
  get clips(): boolean {
    return false;
  }

  displays(_child: Widget): boolean {
    return true;
  }

  /** The size that it asks for. `width` is the most that it can get, which matters to text that wraps. */
  desiredSize(width = Infinity): Vector2D {
    const { desired } = this.layout;
    if (desired.size > MAX_REMEMBERED_WIDTHS) desired.clear();
    if (!desired.has(width)) desired.set(width, this.measure(width));
    return desired.get(width)!;
  }

  /** Its children when it has this size, from back to front. */
  placements(size: Vector2D): readonly Placement[] {
    const { layout } = this;
    if (layout.size?.X !== size.X || layout.size.Y !== size.Y)
      Object.assign(layout, { size, placements: this.arrange(size) });
    return layout.placements!;
  }

  /** Call it after a change to a field that layout or drawing reads. */
  changed(): void {
    this.#layout = undefined;
    this.parent?.changed();
  }

  /** Bindings and Tick events set the same value frame after frame, which must cost no layout. */
  override setProperty(property: string, value: Value): void {
    const old: unknown = Reflect.get(this, property);
    const isData = typeof value === 'object' && !(value instanceof WorldObject) && !(old instanceof WorldObject);
    if (isData ? JSON.stringify(old) === JSON.stringify(value) : old === value) return;
    super.setProperty(property, value);
    this.changed();
  }

  removeFromParent(): void {
    const { parent } = this;
    if (parent) {
      parent.children.splice(parent.children.lastIndexOf(this), 1);
      parent.changed();
    }
    if (this.Slot) this.Slot.Content = null;
    this.Slot = this.parent = null;
    this.leave();
  }

  /** Makes it live, with all that it holds. Any graph that this runs may take it off the screen again. */
  enter(): void {
    if (this.live) return;
    this.live = true;
    const { owner, name } = this;
    // A control that a graph constructed may have the name of a designed one.
    if (owner?.class.info.components.get(name)?.spec.bindings && owner.get(name) === this)
      this.world.state.ui.bound.add(this);
    for (const child of this.children.slice()) if (this.live && child.parent === this) child.enter();
  }

  leave(): void {
    if (!this.live) return;
    this.live = false;
    this.world.state.ui.bound.delete(this);
    for (const child of this.children.slice()) if (!this.live && child.parent === this) child.leave();
  }

  // How it answers the player. Points are in its own space.

  /** It takes presses, and navigation stops at it. */
  get interactive(): boolean {
    return false;
  }

  takesPressAt(_point: Vector2D, _size: Vector2D): boolean {
    return this.interactive;
  }

  setHovered(hovered: boolean): void {
    this.hovered = hovered;
    this.changed();
  }

  setPressed(pressed: boolean): void {
    this.pressed = pressed;
    this.changed();
  }

  /** The pointer that pressed it is here. */
  drag(_point: Vector2D, _size: Vector2D): void {}

  /** A press has ended on it. */
  activate(): void {}

  /** An arrow key, while it has the focus. True if it had a use for it. */
  nudge(_direction: Direction): boolean {
    return false;
  }

  focusChanged(_focused: boolean): void {
    this.changed();
  }

  protected measure(_width: number): Vector2D {
    return ORIGIN;
  }

  protected arrange(_size: Vector2D): readonly Placement[] {
    return [];
  }

  private get layout(): Layout {
    return (this.#layout ??= { desired: new Map() });
  }
}
