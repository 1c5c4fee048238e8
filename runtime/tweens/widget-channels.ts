// Tweens of widgets. They play while the game is paused unless told otherwise, since pause menus are made of widgets.
import { target } from '../declare/pins.ts';
import { saturate } from '../math/scalar.ts';
import type { Color, Vector2D, Vector4 } from '../math/types.ts';
import { labelOf } from '../project/names.ts';
import { Image, ProgressBar, TextBlock } from '../ui/controls.ts';
import { Border, SizeBox } from '../ui/layer-panels.ts';
import { readPath, writePath } from '../ui/property-paths.ts';
import { slotKindOf, type SlotProperty } from '../ui/slots.ts';
import { UserWidget } from '../ui/user-widget.ts';
import { Widget } from '../ui/widget.ts';
import { channel, type Channel } from './channel.ts';
import { COLORS, FLOATS, VECTOR_2DS, VECTOR_4S } from './kinds.ts';

type Spec<T> = Channel<Widget, T, []>;
type Access<T> = Pick<Spec<T>, 'kind' | 'read' | 'write'>;

function widgetChannel<T>(name: string, what: string, spec: Access<T> & Partial<Spec<T>>): [string, Channel] {
  const common = { title: labelOf(name), group: 'Widget', description: `Eases ${what} over time.` };
  return [name, channel({ ...common, target: target(Widget), playsWhilePaused: true, ...spec })];
}

/** A property, or one field of it. */
function at<T extends number | Vector2D>(kind: Spec<T>['kind'], ...path: string[]): Access<T> {
  return {
    kind,
    read: (widget) => readPath(widget, path) as T,
    write: (widget, value) => writePath(widget, path, value),
  };
}

/** A property that stays between 0 and 1, even when an easing overshoots. */
function fraction(property: string): Access<number> {
  return { ...at(FLOATS, property), write: (widget, value) => widget.setProperty(property, saturate(value)) };
}

function sides(property: 'SlotPadding' | 'SlotOffsets'): Access<Vector4> {
  return {
    kind: VECTOR_4S,
    read: ({ [property]: { Left, Top, Right, Bottom } }) => ({ X: Left, Y: Top, Z: Right, W: Bottom }),
    write: (widget, { X, Y, Z, W }) => widget.setProperty(property, { Left: X, Top: Y, Right: Z, Bottom: W }),
  };
}

function offsets(x: 'Left' | 'Right', y: 'Top' | 'Bottom'): Access<Vector2D> {
  return {
    kind: VECTOR_2DS,
    read: ({ SlotOffsets }) => ({ X: SlotOffsets[x], Y: SlotOffsets[y] }),
    write: (widget, { X, Y }) => widget.setProperty('SlotOffsets', { ...widget.SlotOffsets, [x]: X, [y]: Y }),
  };
}

const ANCHORS: Access<Vector4> = {
  kind: VECTOR_4S,
  read: ({ SlotAnchors: { Minimum, Maximum } }) => ({ ...Minimum, Z: Maximum.X, W: Maximum.Y }),
  write: (widget, { X, Y, Z, W }) => widget.setProperty('SlotAnchors', { Minimum: { X, Y }, Maximum: { X: Z, Y: W } }),
};

function needsSlot(property: SlotProperty, cure: string): Pick<Spec<unknown>, 'fault'> {
  return {
    fault({ parent, name }) {
      if (!parent || slotKindOf(parent.class.info)?.properties.includes(property)) return undefined;
      return `The tween will not show, since ${name} is in ${parent.name}. ${cure}`;
    },
  };
}

const IN_CANVAS = needsSlot('SlotOffsets', 'Put it in a Canvas Panel, or tween its translation.');

const COLOR_PROPERTIES = [
  [TextBlock, 'ColorAndOpacity'],
  [Image, 'ColorAndOpacity'],
  [UserWidget, 'ColorAndOpacity'],
  [Border, 'BrushColor'],
  [ProgressBar, 'FillColorAndOpacity'],
] as const;

const SIZE_BOX_PROPERTIES = [
  'WidthOverride',
  'HeightOverride',
  'MinDesiredWidth',
  'MinDesiredHeight',
  'MaxDesiredWidth',
  'MaxDesiredHeight',
];

export const WIDGET_CHANNELS: Readonly<Record<string, Channel>> = Object.fromEntries([
  widgetChannel('WidgetTranslation', 'the render translation of a widget', {
    ...at(VECTOR_2DS, 'RenderTransform', 'Translation'),
    keywords: 'move slide shake',
  }),
  widgetChannel('WidgetScale', 'the render scale of a widget', {
    ...at(VECTOR_2DS, 'RenderTransform', 'Scale'),
    end: { X: 1, Y: 1 },
  }),
  widgetChannel('WidgetShear', 'the render shear of a widget', at(VECTOR_2DS, 'RenderTransform', 'Shear')),
  widgetChannel('WidgetRotation', 'the render angle of a widget', {
    ...at(FLOATS, 'RenderTransform', 'Angle'),
    keywords: 'angle spin',
  }),
  widgetChannel('WidgetOpacity', 'the render opacity of a widget', { ...fraction('RenderOpacity'), keywords: 'fade' }),
  widgetChannel('WidgetPadding', "the left, top, right and bottom padding of a widget's slot", {
    ...sides('SlotPadding'),
    ...needsSlot('SlotPadding', 'Put it in a panel whose slots have padding, such as a box or an overlay.'),
  }),
  widgetChannel('CanvasOffsets', 'the left, top, right and bottom offsets of a widget in a canvas', {
    ...sides('SlotOffsets'),
    ...IN_CANVAS,
  }),
  widgetChannel('CanvasPosition', 'the position of a widget in a canvas', { ...offsets('Left', 'Top'), ...IN_CANVAS }),
  widgetChannel('CanvasSize', 'the size of a widget in a canvas', { ...offsets('Right', 'Bottom'), ...IN_CANVAS }),
  widgetChannel('CanvasAnchors', 'the minimum (X, Y) and maximum (Z, W) anchors of a widget in a canvas', {
    ...ANCHORS,
    ...IN_CANVAS,
  }),
  ...['Minimum', 'Maximum'].map((corner) =>
    widgetChannel(`CanvasAnchor${corner}`, `the ${corner.toLowerCase()} anchor of a widget in a canvas`, {
      ...at(VECTOR_2DS, 'SlotAnchors', corner),
      ...IN_CANVAS,
    }),
  ),
  ...SIZE_BOX_PROPERTIES.map((property) =>
    widgetChannel(`SizeBox${property}`, `the ${labelOf(property)} of a size box`, {
      ...at(FLOATS, property),
      target: target(SizeBox),
      end: 100,
    }),
  ),
  widgetChannel('ProgressBarPercent', 'how full a progress bar is', {
    ...fraction('Percent'),
    target: target(ProgressBar),
    end: 1,
  }),
  ...COLOR_PROPERTIES.map(([{ declaration }, property]) =>
    widgetChannel<Color>(`${declaration.name}Color`, `the ${labelOf(property)} of its target`, {
      kind: COLORS,
      target: target<Widget>(declaration.name),
      keywords: 'colour tint',
      end: { R: 1, G: 1, B: 1 },
      read: (widget) => Reflect.get(widget, property) as Color,
      write: (widget, value) => widget.setProperty(property, value),
    }),
  ),
]);
