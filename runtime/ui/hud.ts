// What a HUD has drawn in this frame, in pixels from the top left of the viewport.
import type { Color, Vector2D } from '../math/types.ts';
import type { World } from '../world/world.ts';
import type { Box } from './boxes.ts';
import type { Font } from './style-types.ts';

export type HudShape = { readonly color: Color } & (
  | { readonly kind: 'text'; readonly text: string; readonly at: Vector2D; readonly scale: number }
  | { readonly kind: 'rect'; readonly box: Box }
  | { readonly kind: 'line'; readonly from: Vector2D; readonly to: Vector2D; readonly thickness: number }
  /** `part` is the part of the texture that fills the box, from 0 to 1. */
  | { readonly kind: 'texture'; readonly texture: string; readonly box: Box; readonly part: Box }
);

export const MAX_HUD_SHAPES = 5000;

export function hudFont(scale: number): Pick<Font, 'Size' | 'Typeface'> {
  return { Size: 12 * scale, Typeface: 'Bold' };
}

export function drawHud(world: World): void {
  const { ui, input } = world.state;
  const hud = world.player?.hud;
  if (ui.hud.length > 0) ui.hud = [];
  if (!hud || hud.destroyed || !hud.get('ShowHUD')) return;
  ui.drawingHud = true;
  hud.call('Event.DrawHUD', Math.round(input.viewport.X), Math.round(input.viewport.Y));
  ui.drawingHud = false;
}
