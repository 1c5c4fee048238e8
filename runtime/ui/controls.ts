// What a Widget Blueprint lists as its components. Lengths are in the units of `uiScale`.
import { nativeClass } from '../declare/class.ts';
import { nativeEnum } from '../declare/data-types.ts';
import { bool, color, float, text, vector2d } from '../declare/pins.ts';
import { WHITE } from '../math/color.ts';
import type { Vector2D } from '../math/types.ts';
import { editable, SET_BY_NODE } from '../world/property-options.ts';
import { Widget } from './widget.ts';

const REFERENCE_SHORT_SIDE = 1080;

/** Pixels for each unit of a control's position, size and font: a layout looks the same at every resolution. */
export function uiScale(viewport: Vector2D): number {
  return Math.min(viewport.X, viewport.Y) / REFERENCE_SHORT_SIDE;
}

export const textJustification = nativeEnum('TextJustification', {
  description: 'Where lines of text sit between the sides of their control.',
  unreal: 'ETextJustify',
  entries: ['Left', 'Center', 'Right'],
});

/** Its top left corner is at `Anchor × parent's size + Position − Alignment × Size`. */
export class Control extends nativeClass('Control', Widget, {
  description: 'A part of a Widget Blueprint.',
  abstract: true,
  properties: [
    vector2d(
      'Anchor',
      undefined,
      editable(
        'Layout',
        'The point of its parent that it is placed from: 0,0 is the top left and 1,1 the bottom right.',
      ),
    ),
    vector2d('Position', undefined, editable('Layout', 'Its offset from the anchor, on a screen 1080 high.')),
    vector2d('Size', { X: 200, Y: 60 }, editable('Layout', 'Its width and height, on a screen 1080 high.')),
    vector2d(
      'Alignment',
      undefined,
      editable('Layout', 'The point of itself that sits at Position: 0.5,0.5 is its centre.'),
    ),
  ],
}) {}

export class TextBlock extends nativeClass('TextBlock', Control, {
  description: 'Shows text, centred between its top and bottom.',
  unreal: 'TextBlock',
  category: 'Common',
  properties: [
    text('Text', 'Text Block', editable('Content', 'What it says.', SET_BY_NODE)),
    color('Color', WHITE, editable('Appearance', 'The colour of the text.')),
    float('FontSize', 32, editable('Appearance', 'The height of the text, on a screen 1080 high.', { min: 1 })),
    textJustification('Justification', 'Left', editable('Appearance', 'Where the text sits between its sides.')),
  ],
}) {}

export class ProgressBar extends nativeClass('ProgressBar', Control, {
  description: 'A bar that fills from the left.',
  unreal: 'ProgressBar',
  category: 'Common',
  properties: [
    float('Percent', 0, editable('Progress', 'From 0, empty, to 1, full.', { ...SET_BY_NODE, min: 0, max: 1 })),
    color('FillColor', { R: 0, G: 0.5, B: 1, A: 1 }, editable('Appearance', 'The colour of the filled part.')),
    color('BackgroundColor', { R: 0, G: 0, B: 0, A: 0.5 }, editable('Appearance', 'The colour of the rest.')),
  ],
  defaults: { Size: { X: 400, Y: 24 } },
}) {}

export class Button extends nativeClass('Button', Control, {
  description: 'A button with a label. A click on it does not reach the game behind.',
  unreal: 'Button',
  category: 'Common',
  properties: [
    text('Label', 'Button', editable('Content', 'What it says.')),
    color('Color', WHITE, editable('Appearance', 'The colour of the label.')),
    color('BackgroundColor', { R: 0.02, G: 0.2, B: 0.7, A: 1 }, editable('Appearance', 'The colour of the button.')),
    float('FontSize', 32, editable('Appearance', 'The height of the label, on a screen 1080 high.', { min: 1 })),
    bool('IsEnabled', true, editable('Behavior', 'A disabled button is dimmed and cannot be clicked.')),
  ],
  dispatchers: [{ name: 'OnClicked', description: 'Fires when the player clicks the button.' }],
}) {}
