// Drawing straight on the screen, in pixels, for one frame.
import { color, float, int, string, target, vector } from '#runtime/declare/pins.ts';
import { eventNode, impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { HUD } from '#runtime/framework/game-classes.ts';
import { BLACK, WHITE } from '#runtime/math/color.ts';
import { ZERO_VECTOR } from '#runtime/math/vector.ts';
import type { Box } from '#runtime/ui/boxes.ts';
import { hudFont, MAX_HUD_SHAPES, type HudShape } from '#runtime/ui/hud.ts';
import { sizeOfText } from '#runtime/ui/text-layout.ts';
import type { Call } from '#runtime/vm/call.ts';
import { texture } from '#runtime/world/asset-types.ts';
import { project } from '#runtime/world/view.ts';

const category = 'HUD';
const AT = [float('ScreenX'), float('ScreenY')] as const;
const BOX = [...AT, float('ScreenW'), float('ScreenH')] as const;

const box = (X: number, Y: number, width: number, height: number): Box => ({
  at: { X, Y },
  size: { X: width, Y: height },
});

function draw(shape: HudShape, call: Call): void {
  const { hud, drawingHud } = call.world.state.ui;
  if (!drawingHud) call.warn('A HUD can draw only during Event Receive Draw HUD.');
  else if (hud.length >= MAX_HUD_SHAPES) call.warn(`A HUD draws at most ${MAX_HUD_SHAPES} things in a frame.`);
  else hud.push(shape);
}

export const receiveDrawHud = eventNode('Event.DrawHUD', {
  title: 'Event Receive Draw HUD',
  description:
    'Fires at the end of every frame, with the size of the viewport in pixels. Draw nodes work only from here.',
  unreal: 'HUD.ReceiveDrawHUD',
  classes: ['HUD'],
  outputs: [int('SizeX'), int('SizeY')],
});

export const drawText = impureNode('HUD.DrawText', {
  category,
  description: 'Draws text, with its top left corner at a pixel.',
  unreal: 'HUD.DrawText',
  inputs: [target(HUD), string('Text'), color('TextColor', BLACK), ...AT, float('Scale', 1)],
  run: (_, text, tint, X, Y, scale, call) => draw({ kind: 'text', text, color: tint, at: { X, Y }, scale }, call),
});

export const drawRect = impureNode('HUD.DrawRect', {
  category,
  description: 'Draws a filled rectangle.',
  unreal: 'HUD.DrawRect',
  inputs: [target(HUD), color('RectColor', BLACK), ...BOX],
  run: (_, tint, x, y, width, height, call) => draw({ kind: 'rect', color: tint, box: box(x, y, width, height) }, call),
});

export const drawLine = impureNode('HUD.DrawLine', {
  category,
  description: 'Draws a line, at least one pixel thick.',
  unreal: 'HUD.DrawLine',
  inputs: [
    target(HUD),
    float('StartScreenX'),
    float('StartScreenY'),
    float('EndScreenX'),
    float('EndScreenY'),
    color('LineColor', BLACK),
    float('LineThickness'),
  ],
  run: (_, X, Y, endX, endY, tint, thickness, call) =>
    draw(
      { kind: 'line', from: { X, Y }, to: { X: endX, Y: endY }, color: tint, thickness: Math.max(thickness, 1) },
      call,
    ),
});

export const drawTexture = impureNode('HUD.DrawTexture', {
  category,
  description: 'Stretches a texture, or a part of it, over a rectangle. The part is given from 0 to 1.',
  unreal: 'HUD.DrawTexture',
  inputs: [
    target(HUD),
    texture('Texture'),
    ...BOX,
    float('TextureU'),
    float('TextureV'),
    float('TextureUWidth', 1),
    float('TextureVHeight', 1),
    color('TintColor', WHITE),
  ],
  run: (_, name, x, y, width, height, u, v, uWidth, vHeight, tint, call) => {
    const [whole, part] = [box(x, y, width, height), box(u, v, uWidth, vHeight)];
    if (call.world.program.assets.has(name))
      draw({ kind: 'texture', texture: name, box: whole, part, color: tint }, call);
  },
});

export const drawTextureSimple = impureNode('HUD.DrawTextureSimple', {
  category,
  description: 'Draws a whole texture at its own size, times Scale.',
  unreal: 'HUD.DrawTextureSimple',
  inputs: [target(HUD), texture('Texture'), ...AT, float('Scale', 1)],
  run: (_, name, x, y, scale, call) => {
    const asset = call.world.program.assets.get(name);
    if (asset?.kind !== 'texture') return;
    const whole = box(x, y, asset.width * scale, asset.height * scale);
    draw({ kind: 'texture', texture: name, box: whole, part: box(0, 0, 1, 1), color: WHITE }, call);
  },
});

export const getTextSize = pureNode('HUD.GetTextSize', {
  category,
  description: 'The pixels that Draw Text would take for a text.',
  unreal: 'HUD.GetTextSize',
  inputs: [target(HUD), string('Text'), float('Scale', 1)],
  outputs: [float('OutWidth'), float('OutHeight')],
  run: (_, text, scale, call) => {
    call.spend(text.length);
    const { X, Y } = sizeOfText(text, hudFont(scale));
    return [X, Y];
  },
});

export const projectLocation = pureNode('HUD.Project', {
  category,
  description:
    'The pixel at which a point in the world appears, in X and Y. Z is 1, or 0 for a point behind the camera.',
  unreal: 'HUD.Project',
  inputs: [target(HUD), vector('Location')],
  output: vector(),
  run: ({ world }, location) => {
    const pixel = project(world.view, world.state.input.viewport, location);
    return pixel ? { ...pixel, Z: 1 } : ZERO_VECTOR;
  },
});
