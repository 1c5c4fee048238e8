// Components that mark and label a place, and have no collision.
import { nativeClass } from '../declare/class.ts';
import { nativeEnum } from '../declare/data-types.ts';
import { color, float, text } from '../declare/pins.ts';
import { WHITE } from '../math/color.ts';
import { editable } from './property-options.ts';
import { SceneComponent } from './scene-component.ts';

export const horizontalTextAlignment = nativeEnum('HorizontalTextAlignment', {
  description: 'Which side of a text lies at its component.',
  unreal: 'EHorizTextAligment',
  entries: ['Left', 'Center', 'Right'],
});

export const verticalTextAlignment = nativeEnum('VerticalTextAlignment', {
  description: 'Which edge of a text lies at its component.',
  unreal: 'EVerticalTextAligment',
  entries: ['TextTop', 'TextCenter', 'TextBottom'],
});

export class Arrow extends nativeClass('Arrow', SceneComponent, {
  description: 'Points along its X axis, to mark a place and a direction. It is hidden in play unless told otherwise.',
  unreal: 'ArrowComponent',
  category: 'Utility',
  properties: [
    color('ArrowColor', { R: 1, G: 0, B: 0, A: 1 }, editable('Arrow', 'The colour of the arrow.')),
    float('ArrowSize', 1, editable('Arrow', 'Scales the whole arrow.', { min: 0 })),
    float('ArrowLength', 80, editable('Arrow', 'Its length in centimetres, at size 1.', { min: 0 })),
  ],
  defaults: { HiddenInGame: true },
}) {}

export class TextRender extends nativeClass('TextRender', SceneComponent, {
  description: 'Flat text in the level, read from in front: it faces along its X axis.',
  unreal: 'TextRenderComponent',
  category: 'Rendering',
  properties: [
    text('Text', 'Text', editable('Text', 'What it says.')),
    color('TextRenderColor', WHITE, editable('Text', 'The colour of the letters.')),
    float('WorldSize', 26, editable('Text', 'The height of a line, in centimetres.', { min: 0 })),
    horizontalTextAlignment('HorizontalAlignment', 'Left', editable('Text', 'Which side lies at the component.')),
    verticalTextAlignment('VerticalAlignment', 'TextBottom', editable('Text', 'Which edge lies at the component.')),
  ],
}) {}
