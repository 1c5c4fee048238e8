import { hudFont, type HudShape } from '#runtime/ui/hud.ts';
import type { Program } from '#runtime/vm/program.ts';
import { cssColor } from '../css-color.ts';
import { fillStyle, fontStyle } from './paint.ts';
import { boxStyle, px, type Part } from './parts.ts';

export function hudPart(shape: HudShape, program: Program): Part {
  const className = `game-hud-${shape.kind}`;
  const fill = { 'background-color': cssColor(shape.color) };
  switch (shape.kind) {
    case 'text': {
      const style = { ...fontStyle(hudFont(shape.scale), shape.color), left: px(shape.at.X), top: px(shape.at.Y) };
      return { className, style, text: shape.text };
    }
    case 'rect':
      return { className, style: { ...boxStyle(shape.box), ...fill } };
    case 'line': {
      const { from, to, thickness } = shape;
      const [across, down] = [to.X - from.X, to.Y - from.Y];
      const box = { at: { X: from.X, Y: from.Y - thickness / 2 }, size: { X: Math.hypot(across, down), Y: thickness } };
      return { className, style: { ...boxStyle(box), ...fill, rotate: `${Math.atan2(down, across)}rad` } };
    }
    case 'texture': {
      const { box, part } = shape;
      const [width, height] = [box.size.X / part.size.X, box.size.Y / part.size.Y];
      const window = {
        '--image-size': `${px(width)} ${px(height)}`,
        '--image-position': `${px(-part.at.X * width)} ${px(-part.at.Y * height)}`,
      };
      return { className, style: { ...boxStyle(box), ...fillStyle(program, shape.texture, shape.color), ...window } };
    }
  }
}
