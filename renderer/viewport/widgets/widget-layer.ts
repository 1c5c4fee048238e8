// Shows a world's widgets and its HUD as elements. The world lays them out and decides what input does to them.
import '@fontsource-variable/inter/wght.css';
import { WHITE } from '#runtime/math/color.ts';
import type { Vector2D } from '#runtime/math/types.ts';
import { rootsOf, uiScale, type Sight } from '#runtime/ui/screen.ts';
import type { Widget } from '#runtime/ui/widget.ts';
import type { World } from '#runtime/world/world.ts';
import { hudPart } from './hud-parts.ts';
import { flag, PartElement, PartList } from './parts.ts';
import { popupParts } from './popups.ts';
import { WidgetViews } from './widget-view.ts';
import './widgets.css';

export interface LayerOptions extends Sight {
  /** The size of the screen that widgets are laid out for, in pixels. */
  readonly viewport: Vector2D;
  /** A designer shows that screen larger or smaller. */
  readonly zoom?: number;
}

export class WidgetLayer {
  readonly element = document.createElement('div');
  readonly #hud = new PartList('game-hud');
  readonly #screen = new PartElement(document.createElement('div'));
  readonly #roots = new WidgetViews(this.#screen.element.appendChild(document.createElement('div')));
  readonly #popups = new PartList('game-popups');
  #focusId: number | undefined;

  constructor() {
    this.element.className = 'game-widgets';
    this.#screen.element.append(this.#popups.element);
    this.element.append(this.#hud.element, this.#screen.element);
  }

  /** A world from `constructClass` shows hidden widgets too, marked with `data-hidden`. */
  show(world: World, options: LayerOptions): void {
    const { ui } = world.state;
    const wasTyping = this.element.contains(document.activeElement);
    this.#screen.show({
      className: 'game-screen',
      style: { scale: `${uiScale(options.viewport) * (options.zoom ?? 1)}` },
      attributes: { 'data-designing': flag(ui.designing) },
    });
    this.#hud.show(ui.hud.map((shape) => hudPart(shape, world.program)));
    this.#roots.show(rootsOf(world, options), WHITE);
    this.#popups.show(popupParts(world, options));
    this.#followFocus(ui.focus, wasTyping);
  }

  /** Nothing for a widget that is not drawn. `widget.get(name)` gives the control of a name. */
  elementOf({ id }: Widget): HTMLElement | null {
    return this.element.querySelector(`[data-widget="${id}"]`);
  }

  /** Gives the page's focus to the text box that has the world's, and back. It never takes it from outside the game. */
  #followFocus(focus: Widget | null, wasTyping: boolean): void {
    const moved = focus?.id !== this.#focusId;
    this.#focusId = focus?.id;
    const host = this.element.parentElement;
    const due = wasTyping ? moved || !this.element.contains(document.activeElement) : document.activeElement === host;
    const field = due && focus?.isA('EditableTextBox') ? this.elementOf(focus)?.querySelector('input') : undefined;
    if (field) field.focus({ preventScroll: true });
    else if (due && wasTyping) host?.focus({ preventScroll: true });
  }
}

/** The id of the widget whose element holds this one. */
export function widgetIdAt(target: EventTarget | null): number | undefined {
  const id = target instanceof Element ? target.closest<HTMLElement>('[data-widget]')?.dataset.widget : undefined;
  return id === undefined ? undefined : Number(id);
}

export function isTextField(target: EventTarget | null): target is HTMLInputElement {
  return target instanceof HTMLInputElement && widgetIdAt(target) !== undefined;
}
