// Shows widgets as DOM elements. They are kept by id, so hover and press survive every frame, and a `restore`.
import { Button, Control, ProgressBar, TextBlock } from '#runtime/ui/controls.ts';
import type { Widget } from '#runtime/ui/widget.ts';
import { cssColor } from './css-color.ts';

/** What the element of a widget should be like. */
interface Look {
  readonly kind: 'panel' | 'text' | 'progress' | 'button';
  readonly text?: string;
  readonly style?: Readonly<Record<string, string>>;
  readonly attributes?: Readonly<Record<string, string>>;
}

interface Shown {
  readonly kind: Look['kind'];
  /** Holds the face and then the children, which so take no part in the role of the face. */
  readonly box: HTMLElement;
  readonly face: HTMLElement;
  signature: string;
}

const length = (units: number): string => `calc(${units}px * var(--ui-scale))`;

function lookOf(widget: Widget): Look {
  if (widget instanceof TextBlock) {
    const { Text, Color, FontSize, Justification } = widget;
    const side = Justification.toLowerCase();
    const style = {
      color: cssColor(Color),
      'font-size': length(FontSize),
      'text-align': side,
      'justify-content': side,
    };
    return { kind: 'text', text: Text, style };
  }
  if (widget instanceof ProgressBar) {
    const percent = 100 * Math.min(Math.max(widget.Percent || 0, 0), 1);
    const stops = `${cssColor(widget.FillColor)} ${percent}%, ${cssColor(widget.BackgroundColor)} 0`;
    const attributes = { role: 'progressbar', 'aria-label': widget.name, 'aria-valuenow': `${Math.round(percent)}` };
    return { kind: 'progress', style: { background: `linear-gradient(to right, ${stops})` }, attributes };
  }
  if (widget instanceof Button) {
    const { Label, Color, BackgroundColor, FontSize, IsEnabled } = widget;
    const style = { color: cssColor(Color), background: cssColor(BackgroundColor), 'font-size': length(FontSize) };
    return { kind: 'button', text: Label, style, attributes: { tabindex: '-1', 'aria-disabled': `${!IsEnabled}` } };
  }
  return { kind: 'panel' };
}

function layoutOf(widget: Widget): Record<string, string> {
  const opacity = `${widget.RenderOpacity}`;
  if (!(widget instanceof Control)) return { inset: '0', opacity };
  const { Anchor, Position, Size, Alignment } = widget;
  const edge = (axis: 'X' | 'Y'): string =>
    `calc(${100 * Anchor[axis]}% + ${length(Position[axis] - Alignment[axis] * Size[axis])})`;
  return { left: edge('X'), top: edge('Y'), width: length(Size.X), height: length(Size.Y), opacity };
}

function setStyle(element: HTMLElement, style: Look['style'] = {}): void {
  element.removeAttribute('style');
  for (const [property, value] of Object.entries(style)) element.style.setProperty(property, value);
}

export class WidgetLayer {
  readonly element = document.createElement('div');
  #shown = new Map<number, Shown>();

  /** A designer shows hidden widgets too, and marks them with `data-hidden`. */
  constructor(private readonly showsHidden = false) {
    this.element.className = 'game-widgets';
  }

  show(widgets: readonly Widget[]): void {
    const before = this.#shown;
    this.#shown = new Map();
    this.#showIn(this.element, null, widgets, before);
  }

  #showIn(parent: HTMLElement, after: Element | null, widgets: readonly Widget[], before: Map<number, Shown>): void {
    let previous = after;
    const next = (): Element | null => (previous ? previous.nextElementSibling : parent.firstElementChild);
    for (const widget of widgets) {
      if (!widget.shown && !this.showsHidden) continue;
      const shown = update(widget, before.get(widget.id));
      shown.box.toggleAttribute('data-hidden', !widget.shown);
      this.#shown.set(widget.id, shown);
      if (next() !== shown.box) parent.insertBefore(shown.box, next());
      this.#showIn(shown.box, shown.face, widget.children, before);
      previous = shown.box;
    }
    for (let stale = next(); stale; stale = next()) stale.remove();
  }
}

function create(kind: Look['kind'], id: number): Shown {
  const box = document.createElement('div');
  const face = box.appendChild(document.createElement(kind === 'button' ? 'button' : 'div'));
  box.className = 'game-widget';
  box.dataset.widget = `${id}`;
  face.className = `game-${kind}`;
  return { kind, box, face, signature: '' };
}

function update(widget: Widget, existing: Shown | undefined): Shown {
  const look = lookOf(widget);
  const layout = layoutOf(widget);
  const shown = existing?.kind === look.kind ? existing : create(look.kind, widget.id);
  const signature = JSON.stringify([look, layout]);
  if (signature === shown.signature) return shown;
  shown.signature = signature;
  setStyle(shown.box, layout);
  setStyle(shown.face, look.style);
  for (const [name, value] of Object.entries(look.attributes ?? {})) shown.face.setAttribute(name, value);
  if (shown.face.textContent !== (look.text ?? '')) shown.face.textContent = look.text ?? '';
  return shown;
}

/** The id of the widget whose element holds this one. */
export function widgetIdAt(target: EventTarget | null): number | undefined {
  const id = target instanceof Element ? target.closest<HTMLElement>('[data-widget]')?.dataset.widget : undefined;
  return id === undefined ? undefined : Number(id);
}
