import { tickGroup } from '../world/ticking.ts';
import type { World } from '../world/world.ts';
import { advanceAnimations, type WidgetAnimation } from './animation.ts';
import { applyBindings } from './bindings.ts';
import type { ComboBoxString } from './combo-box.ts';
import { drawHud, type HudShape } from './hud.ts';
import type { UserWidget } from './user-widget.ts';
import type { WidgetComponent } from './widget-component.ts';
import type { Widget } from './widget.ts';

export interface UiState {
  /** Those in the viewport, from back to front. */
  widgets: readonly UserWidget[];
  /** Those that have been given a widget. */
  readonly components: Set<WidgetComponent>;
  /** The live widgets that have bindings. */
  readonly bound: Set<Widget>;
  /** Those that are playing. */
  readonly animations: Set<WidgetAnimation>;
  /** The world is an editor's preview of one widget. */
  designing: boolean;

  /** The frontmost widget under the cursor. */
  pointed: Widget | null;
  /** That widget and those around it, less any that are disabled. */
  hovered: readonly Widget[];
  press: { readonly widget: Widget; readonly key: string } | null;
  focus: Widget | null;
  /** The focus did not come by a click, so the player needs to be shown where it is. */
  focusMarked: boolean;
  openList: ComboBoxString | null;
  /** The keys of the player at this screen, with those that widgets kept from the game. */
  readonly held: Set<string>;
  /** The last key that navigated, and the frame in which it does so again if it is still held. */
  repeat: { readonly key: string; readonly frame: number } | null;

  hud: HudShape[];
  drawingHud: boolean;
}

export function emptyUiState(): UiState {
  return {
    widgets: [],
    components: new Set(),
    bound: new Set(),
    animations: new Set(),
    designing: false,
    pointed: null,
    hovered: [],
    press: null,
    focus: null,
    focusMarked: false,
    openList: null,
    held: new Set(),
    repeat: null,
    hud: [],
    drawingHud: false,
  };
}

/** The last part of a step. It runs while the game is paused too. */
export function stepUi(world: World): void {
  advanceAnimations(world);
  tickGroup(world, 'widgets');
  applyBindings(world);
  drawHud(world);
}
