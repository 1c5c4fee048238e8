// The controls that only show something.
import { nativeClass } from '../declare/class.ts';
import { nativeEnum } from '../declare/data-types.ts';
import { bool, color, float, text, vector2d } from '../declare/pins.ts';
import { WHITE } from '../math/color.ts';
import type { Vector2D } from '../math/types.ts';
import { editable } from '../world/property-options.ts';
import { brush, font, textJustification } from './style-types.ts';
import { linesOf, sizeOfText } from './text-layout.ts';
import { settable, Widget } from './widget.ts';

export const ACCENT = { R: 0, G: 0.5, B: 1, A: 1 };

export class TextBlock extends nativeClass('TextBlock', Widget, {
  description: 'Shows text.',
  unreal: 'TextBlock',
  category: 'Common',
  properties: [
    text('Text', 'Text Block', settable('Content', 'What it says.')),
    color('ColorAndOpacity', WHITE, settable('Appearance', 'The colour of the text.')),
    font('Font', undefined, settable('Appearance', 'The size, weight and outline of the text.')),
    vector2d('ShadowOffset', { X: 1, Y: 1 }, settable('Appearance', 'How far the shadow lies from the text.')),
    color('ShadowColorAndOpacity', { A: 0 }, settable('Appearance', 'The colour of the shadow.')),
    textJustification('Justification', 'Left', settable('Appearance', 'Where the text sits between its sides.')),
    bool('AutoWrapText', false, settable('Wrapping', 'Breaks lines at the width that it is given.')),
    float('WrapTextAt', 0, editable('Wrapping', 'Breaks lines at this width, if it is above 0.', { min: 0 })),
  ],
}) {
  linesAt(width: number): string[] {
    return linesOf(this.Text, this.Font, this.roomAt(width));
  }

  protected override measure(width: number): Vector2D {
    return sizeOfText(this.Text, this.Font, this.roomAt(width));
  }

  private roomAt(width: number): number {
    return Math.min(this.AutoWrapText ? width : Infinity, this.WrapTextAt > 0 ? this.WrapTextAt : Infinity);
  }
}

export class Image extends nativeClass('Image', Widget, {
  description: 'Shows a texture, or a plain colour.',
  unreal: 'Image',
  category: 'Common',
  properties: [
    brush('Brush', undefined, settable('Appearance', 'What it shows, and the size that it asks for.')),
    color('ColorAndOpacity', WHITE, settable('Appearance', 'Multiplies the brush.')),
  ],
}) {
  protected override measure(): Vector2D {
    return this.Brush.ImageSize;
  }
}

export const barFillType = nativeEnum('ProgressBarFillType', {
  description: 'The way in which a progress bar fills.',
  unreal: 'EProgressBarFillType',
  entries: ['LeftToRight', 'RightToLeft', 'FillFromCenter', 'TopToBottom', 'BottomToTop'],
});

export class ProgressBar extends nativeClass('ProgressBar', Widget, {
  description: 'A bar that fills.',
  unreal: 'ProgressBar',
  category: 'Common',
  properties: [
    float('Percent', 0, settable('Progress', 'From 0, empty, to 1, full.', { min: 0, max: 1 })),
    barFillType('BarFillType', undefined, editable('Progress', 'The way in which it fills.')),
    color('FillColorAndOpacity', ACCENT, settable('Appearance', 'The colour of the filled part.')),
    color('BackgroundColor', { A: 0.5 }, editable('Appearance', 'The colour of the rest.')),
  ],
}) {
  protected override measure(): Vector2D {
    return { X: 24, Y: 24 };
  }
}

export class Spacer extends nativeClass('Spacer', Widget, {
  description: 'Keeps room empty between other widgets.',
  unreal: 'Spacer',
  category: 'Primitive',
  properties: [vector2d('Size', { X: 1, Y: 1 }, settable('Appearance', 'The room that it asks for.'))],
  defaults: { Visibility: 'SelfHitTestInvisible' },
}) {
  protected override measure(): Vector2D {
    return this.Size;
  }
}
