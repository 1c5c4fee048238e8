import { colorDistance } from '#runtime/math/color.ts';
import type { Color, Vector2D } from '#runtime/math/types.ts';
import { mappingOf } from '#runtime/ui/affine.ts';
import { EditableTextBox } from '#runtime/ui/input-controls.ts';
import type { Placement } from '#runtime/ui/widget.ts';
import { lookOf } from './looks.ts';
import { tinted } from './paint.ts';
import { flag, PartElement, PartList, px } from './parts.ts';
import { TextField } from './text-field.ts';

const same = (a: Vector2D, b: Vector2D): boolean => a.X === b.X && a.Y === b.Y;

/** The elements of some siblings. They are kept by id, so a text box keeps its caret through a `restore`. */
export class WidgetViews {
  #views = new Map<number, WidgetView>();

  /** They follow `after` in its parent. */
  constructor(private readonly after: HTMLElement) {}

  show(placements: readonly Placement[], tint: Color): void {
    const shown = placements.filter(({ widget }) => widget.shown || widget.world.state.ui.designing);
    const before = this.#views;
    this.#views = new Map(shown.map(({ widget: { id } }) => [id, before.get(id) ?? new WidgetView()]));
    // First, so that those which stay need not move, which would cost them the focus.
    for (const [id, { element }] of before) if (!this.#views.has(id)) element.remove();
    let previous = this.after;
    for (const placement of shown) {
      const view = this.#views.get(placement.widget.id)!;
      view.show(placement, tint);
      if (previous.nextSibling !== view.element) previous.after(view.element);
      previous = view.element;
    }
  }
}

/** A widget that has not changed costs one comparison, however much it holds. */
class WidgetView {
  readonly element = document.createElement('div');
  readonly #box = new PartElement(this.element);
  readonly #face = new PartList('game-face');
  readonly #children = new WidgetViews(this.element.appendChild(this.#face.element));
  #field: TextField | undefined;
  #last: (Placement & { readonly version: object; readonly tint: Color }) | undefined;

  show(placement: Placement, tint: Color): void {
    const { widget, at, size } = placement;
    const last = this.#last;
    const unchanged = last?.version === widget.version && same(last.at, at) && same(last.size, size);
    if (unchanged && colorDistance(last.tint, tint) === 0) return;
    this.#last = { widget, at, size, tint, version: widget.version };

    const { parts, attributes } = lookOf(widget, size, tint);
    const { focus, focusMarked } = widget.world.state.ui;
    this.#box.show({
      className: 'game-widget',
      style: {
        width: px(size.X),
        height: px(size.Y),
        transform: `matrix(${mappingOf(widget, placement).join()})`,
        opacity: widget.RenderOpacity === 1 ? undefined : `${widget.RenderOpacity}`,
        overflow: widget.clips ? 'clip' : undefined,
      },
      attributes: {
        ...attributes,
        'aria-disabled': widget.IsEnabled ? undefined : 'true',
        'data-widget': `${widget.id}`,
        'data-name': widget.name,
        'data-visibility': widget.Visibility,
        'data-hidden': flag(!widget.shown),
        'data-hovered': flag(widget.hovered),
        'data-focused': flag(focus === widget && focusMarked && widget.interactive),
      },
    });
    this.#face.show(parts);
    // A preview's ids start afresh each time, so this view may have shown another kind of widget.
    if (widget instanceof EditableTextBox) this.#showField(widget, tint);
    else this.#field?.element.remove();
    this.#children.show(widget.placements(size), tinted(widget.contentTint, tint));
  }

  #showField(box: EditableTextBox, tint: Color): void {
    const field = (this.#field ??= new TextField());
    if (!field.element.parentNode) this.#face.element.append(field.element);
    field.show(box, tint);
  }
}
