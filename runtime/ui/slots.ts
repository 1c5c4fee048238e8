// How a child is laid out in its parent. The values are properties of the child, so that files, bindings and animations
// treat them as they do any other. A slot object is the handle through which graphs reach them.
import { nativeClass, type NativeClass } from '../declare/class.ts';
import { bool, int, objectOf, vector2d, type PinOptions, type RecordOf } from '../declare/pins.ts';
import type { ClassInfo } from '../symbols/members.ts';
import { KEPT_BY_ENGINE } from '../world/property-options.ts';
import { WorldObject } from '../world/world-object.ts';
import { anchors, childSize, horizontalAlignment, margin, verticalAlignment } from './style-types.ts';
import type { Widget } from './widget.ts';

export const MAX_GRID_CELLS = 1000;

const about = (tooltip: string, more?: PinOptions): PinOptions => ({
  ...KEPT_BY_ENGINE,
  private: true,
  tooltip,
  ...more,
});
const cells = (min: number): PinOptions => ({ min, max: MAX_GRID_CELLS });

export const SLOT_PROPERTIES = [
  anchors('SlotAnchors', undefined, about('Where in the canvas it is placed from. Anchors that differ stretch it.')),
  margin(
    'SlotOffsets',
    { Right: 100, Bottom: 30 },
    about('Its position and size or, along an axis that stretches, its distances from the anchors.'),
  ),
  vector2d('SlotAlignment', undefined, about('The point of itself that sits at its position: 0.5,0.5 is its centre.')),
  bool('SlotAutoSize', false, about('Gives it the size of its content.')),
  int('SlotZOrder', 0, about('A higher number is drawn in front.')),
  margin('SlotPadding', undefined, about('The room that is left around it.')),
  childSize('SlotSize', undefined, about('Whether it takes the room that it needs, or a share of what is left.')),
  horizontalAlignment('SlotHorizontalAlignment', 'Fill', about('Where it sits between the sides of its slot.')),
  verticalAlignment('SlotVerticalAlignment', 'Fill', about('Where it sits between the top and the bottom.')),
  int('SlotRow', 0, about('Its row, from 0.', cells(0))),
  int('SlotRowSpan', 1, about('How many rows it covers.', cells(1))),
  int('SlotColumn', 0, about('Its column, from 0.', cells(0))),
  int('SlotColumnSpan', 1, about('How many columns it covers.', cells(1))),
] as const;

export type SlotValues = RecordOf<typeof SLOT_PROPERTIES>;
export type SlotProperty = keyof SlotValues;

export class PanelSlot extends nativeClass('PanelSlot', WorldObject, {
  description: 'The place of a widget in a panel. It does nothing once the widget has left that panel.',
  unreal: 'PanelSlot',
  abstract: true,
  properties: [objectOf<Widget>('Widget')('Content', undefined, { ...KEPT_BY_ENGINE, tooltip: 'The widget in it.' })],
}) {}

export interface SlotKind {
  readonly class: NativeClass<PanelSlot>;
  /** Those that its panel reads. */
  readonly properties: readonly SlotProperty[];
  /** Where they differ from those of `SLOT_PROPERTIES`. */
  readonly defaults: Partial<SlotValues>;
}

const ALIGNED: readonly SlotProperty[] = ['SlotHorizontalAlignment', 'SlotVerticalAlignment'];
const PADDED: readonly SlotProperty[] = ['SlotPadding', ...ALIGNED];
const TOP_LEFT = { SlotHorizontalAlignment: 'Left', SlotVerticalAlignment: 'Top' } as const;
const CENTRED = { SlotHorizontalAlignment: 'Center', SlotVerticalAlignment: 'Center' } as const;
const INSET = { SlotPadding: { Left: 4, Top: 2, Right: 4, Bottom: 2 } };

function slotKind(name: string, properties: readonly SlotProperty[], defaults: Partial<SlotValues> = {}): SlotKind {
  const description = `The place of a widget in its parent. Its nodes change the layout.`;
  return { class: nativeClass(name, PanelSlot, { description, unreal: name, abstract: true }), properties, defaults };
}

/** By the class of the panel. */
export const SLOT_KINDS = {
  CanvasPanel: slotKind('CanvasPanelSlot', [
    'SlotAnchors',
    'SlotOffsets',
    'SlotAlignment',
    'SlotAutoSize',
    'SlotZOrder',
  ]),
  HorizontalBox: slotKind('HorizontalBoxSlot', ['SlotSize', ...PADDED]),
  VerticalBox: slotKind('VerticalBoxSlot', ['SlotSize', ...PADDED]),
  GridPanel: slotKind('GridSlot', ['SlotRow', 'SlotRowSpan', 'SlotColumn', 'SlotColumnSpan', ...PADDED]),
  UniformGridPanel: slotKind('UniformGridSlot', ['SlotRow', 'SlotColumn', ...ALIGNED], TOP_LEFT),
  Overlay: slotKind('OverlaySlot', PADDED, TOP_LEFT),
  ScrollBox: slotKind('ScrollBoxSlot', PADDED),
  WidgetSwitcher: slotKind('WidgetSwitcherSlot', PADDED),
  Border: slotKind('BorderSlot', PADDED, INSET),
  SizeBox: slotKind('SizeBoxSlot', PADDED),
  Button: slotKind('ButtonSlot', PADDED, { ...INSET, ...CENTRED }),
  CheckBox: slotKind('CheckBoxSlot', PADDED, { SlotVerticalAlignment: 'Center' }),
};

export const slotClasses = Object.values(SLOT_KINDS).map((kind) => kind.class);

/** The slots that a class gives its children, if it is a panel. */
export function slotKindOf(panel: ClassInfo | undefined): SlotKind | undefined {
  return (SLOT_KINDS as Partial<Record<string, SlotKind>>)[panel?.native.declaration.name ?? ''];
}

export function isSlotProperty(name: string): name is SlotProperty {
  return SLOT_PROPERTIES.some((property) => property.name === name);
}
