import type { NativeClass } from '#runtime/declare/class.ts';
import type { NodeDeclaration } from '#runtime/declare/node.ts';
import { arrayOf, bool, float, int, objectOf, pinType, target } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { labelOf } from '#runtime/project/names.ts';
import { HorizontalBox, ScrollBox, VerticalBox } from '#runtime/ui/box-panels.ts';
import { CanvasPanel } from '#runtime/ui/canvas-panel.ts';
import { scrollIntoView } from '#runtime/ui/focus.ts';
import { GridPanel, UniformGridPanel } from '#runtime/ui/grid-panels.ts';
import { Border, Overlay, SizeBox, WidgetSwitcher } from '#runtime/ui/layer-panels.ts';
import { ContentWidget, PanelWidget } from '#runtime/ui/panel.ts';
import { geometryOf } from '#runtime/ui/screen.ts';
import { MAX_GRID_CELLS, SLOT_KINDS, type PanelSlot, type SlotValues } from '#runtime/ui/slots.ts';
import { Widget } from '#runtime/ui/widget.ts';
import type { Call } from '#runtime/vm/call.ts';
import { texture } from '#runtime/world/asset-types.ts';
import { getters, member, setters } from './property-nodes.ts';

/** Making a slot costs about as much as copying this many items. */
const ADD_COST = 1000;

const widget = objectOf<Widget>(Widget);
const PANEL = target<PanelWidget>(PanelWidget);

export const properties = [
  ...setters(Border, {
    BrushColor: 'InBrushColor',
    Brush: 'InBrush',
    ContentColorAndOpacity: 'InContentColorAndOpacity',
  }),
  ...setters(SizeBox, {
    WidthOverride: 'InWidthOverride',
    HeightOverride: 'InHeightOverride',
    MinDesiredWidth: 'InMinDesiredWidth',
    MinDesiredHeight: 'InMinDesiredHeight',
    MaxDesiredWidth: 'InMaxDesiredWidth',
    MaxDesiredHeight: 'InMaxDesiredHeight',
  }),
  ...setters(UniformGridPanel, { CellPadding: 'InCellPadding' }),
  ...setters(ScrollBox, { Orientation: 'NewOrientation' }),
  ...setters(WidgetSwitcher, { ActiveWidgetIndex: 'Index' }),
  ...getters(WidgetSwitcher, 'ActiveWidgetIndex'),
];

/** Takes the child from wherever it is. */
function add(panel: PanelWidget, child: Widget | null, call: Call, values?: Partial<SlotValues>): PanelSlot | null {
  call.spend(ADD_COST);
  if (child && !panel.addFault(child)) child.removeFromParent();
  // Its Destruct may have changed anything.
  const placed = child && (child.parent || child.live) ? `the Destruct of ${child.name} put it elsewhere.` : undefined;
  const fault = child ? (panel.addFault(child) ?? placed) : 'Content is None.';
  if (child && !fault) return panel.addChild(child, values);
  call.warn(`Nothing was added: ${fault}`);
  return null;
}

export const addChild = impureNode('PanelWidget.AddChild', {
  ...member(PanelWidget, 'AddChild', 'Puts a widget at the end of a panel, and gives its slot.'),
  inputs: [PANEL, widget('Content')],
  output: objectOf<PanelSlot>('PanelSlot')(),
  run: (panel, child, call) => add(panel, child, call),
});

function addChildTo(owner: NativeClass<PanelWidget>, short: string, inCell = false): NodeDeclaration {
  const { name } = owner.declaration;
  const info = {
    ...member(owner, `AddChildTo${short}`, `Puts a widget in the ${labelOf(name).toLowerCase()}, and gives its slot.`),
    title: `Add Child to ${labelOf(short)}`,
    output: pinType<PanelSlot | null>(SLOT_KINDS[name as keyof typeof SLOT_KINDS].class.declaration.name)(),
  };
  const [type, inputs] = [`${name}.AddChildTo${short}`, [target<PanelWidget>(owner), widget('Content')] as const];
  if (!inCell) return impureNode(type, { ...info, inputs, run: (panel, child, call) => add(panel, child, call) });
  return impureNode(type, {
    ...info,
    inputs: [...inputs, int('InRow'), int('InColumn')],
    run: (panel, child, SlotRow, SlotColumn, call) => add(panel, child, call, { SlotRow, SlotColumn }),
  });
}

export const typedAdds = [
  addChildTo(CanvasPanel, 'Canvas'),
  addChildTo(HorizontalBox, 'HorizontalBox'),
  addChildTo(VerticalBox, 'VerticalBox'),
  addChildTo(Overlay, 'Overlay'),
  addChildTo(GridPanel, 'Grid', true),
  addChildTo(UniformGridPanel, 'UniformGrid', true),
];

function clear(panel: PanelWidget): void {
  for (const child of panel.children.toReversed()) if (child.parent === panel) child.removeFromParent();
}

function remove(panel: PanelWidget, child: Widget | null | undefined): boolean {
  if (child?.parent !== panel) return false;
  child.removeFromParent();
  return true;
}

export const setContent = impureNode('ContentWidget.SetContent', {
  ...member(ContentWidget, 'SetContent', 'Replaces the one child of a border, a size box or a button.'),
  inputs: [target(ContentWidget), widget('Content')],
  output: objectOf<PanelSlot>('PanelSlot')(),
  run: (panel, child, call) => {
    clear(panel);
    return child && add(panel, child, call);
  },
});

export const removeChild = impureNode('PanelWidget.RemoveChild', {
  ...member(PanelWidget, 'RemoveChild', 'Takes a child out, and gives whether it was one.'),
  inputs: [PANEL, widget('Content')],
  output: bool(),
  run: (panel, child) => remove(panel, child),
});

export const removeChildAt = impureNode('PanelWidget.RemoveChildAt', {
  ...member(PanelWidget, 'RemoveChildAt', 'Takes out the child at an index, and gives whether there was one.'),
  inputs: [PANEL, int('Index')],
  output: bool(),
  run: (panel, index) => remove(panel, panel.children[index]),
});

export const clearChildren = impureNode('PanelWidget.ClearChildren', {
  ...member(PanelWidget, 'ClearChildren', 'Takes every child out.'),
  inputs: [PANEL],
  run: clear,
});

export const getChildrenCount = pureNode('PanelWidget.GetChildrenCount', {
  ...member(PanelWidget, 'GetChildrenCount', 'How many children a panel has.'),
  inputs: [PANEL],
  output: int(),
  run: (panel) => panel.children.length,
});

export const getChildAt = pureNode('PanelWidget.GetChildAt', {
  ...member(PanelWidget, 'GetChildAt', 'The child at an index, or None.'),
  inputs: [PANEL, int('Index')],
  output: widget(),
  run: (panel, index) => panel.children[index] ?? null,
});

export const getChildIndex = pureNode('PanelWidget.GetChildIndex', {
  ...member(PanelWidget, 'GetChildIndex', 'The index of a child, or -1.'),
  inputs: [PANEL, widget('Content')],
  output: int(),
  run: (panel, child) => (child ? panel.children.indexOf(child) : -1),
});

export const getAllChildren = pureNode('PanelWidget.GetAllChildren', {
  ...member(PanelWidget, 'GetAllChildren', 'The children of a panel, in order.'),
  inputs: [PANEL],
  output: arrayOf(widget)(),
  run: (panel, call) => {
    call.spend(panel.children.length);
    return panel.children.slice();
  },
});

export const setBorderTexture = impureNode('Border.SetBrushFromTexture', {
  ...member(Border, 'SetBrushFromTexture', 'Draws a texture behind the child of a border.'),
  title: 'Set Brush from Texture',
  inputs: [target(Border), texture('Texture')],
  run: (border, Image) => border.setProperty('Brush', { ...border.Brush, Image }),
});

export const fills = (['Column', 'Row'] as const).map((line) =>
  impureNode(`GridPanel.Set${line}Fill`, {
    ...member(
      GridPanel,
      `Set${line}Fill`,
      `Gives a ${line.toLowerCase()} a share of the spare room. 0 fits its content.`,
    ),
    inputs: [target(GridPanel), int(`${line}Index`), float('Coefficient')],
    run: (grid, index, share, call) => {
      if (index < 0 || index > MAX_GRID_CELLS) return call.warn(`The index must be from 0 to ${MAX_GRID_CELLS}.`);
      const old = grid[`${line}Fill`];
      const shares = Array.from({ length: Math.max(old.length, index + 1) }, (_, i) => old[i] ?? 0);
      grid.setProperty(`${line}Fill`, shares.with(index, share));
    },
  }),
);

export const setActiveWidget = impureNode('WidgetSwitcher.SetActiveWidget', {
  ...member(WidgetSwitcher, 'SetActiveWidget', 'Shows one of its children.'),
  inputs: [target(WidgetSwitcher), widget('Widget')],
  run: (switcher, child, call) => {
    if (child?.parent === switcher) switcher.setProperty('ActiveWidgetIndex', switcher.children.indexOf(child));
    else call.warn(`${child?.name ?? 'None'} is not a child of ${switcher.name}.`);
  },
});

export const getActiveWidget = pureNode('WidgetSwitcher.GetActiveWidget', {
  ...member(WidgetSwitcher, 'GetActiveWidget', 'The child that shows, or None.'),
  inputs: [target(WidgetSwitcher)],
  output: widget(),
  run: (switcher) => switcher.activeWidget,
});

const SCROLL = target<ScrollBox>(ScrollBox);

function endOf(box: ScrollBox): number | undefined {
  const size = geometryOf(box)?.size;
  return size && box.endAt(size);
}

export const setScrollOffset = impureNode('ScrollBox.SetScrollOffset', {
  ...member(ScrollBox, 'SetScrollOffset', 'Scrolls to a distance from the start.'),
  inputs: [SCROLL, float('NewScrollOffset')],
  run: (box, offset) => box.scrollTo(offset),
});

export const getScrollOffset = pureNode('ScrollBox.GetScrollOffset', {
  ...member(ScrollBox, 'GetScrollOffset', 'How far it is scrolled from the start.'),
  inputs: [SCROLL],
  output: float(),
  run: (box) => Math.max(Math.min(box.scrollOffset, endOf(box) ?? Infinity), 0),
});

export const getScrollOffsetOfEnd = pureNode('ScrollBox.GetScrollOffsetOfEnd', {
  ...member(ScrollBox, 'GetScrollOffsetOfEnd', 'How far it can scroll. It is 0 while it is off the screen.'),
  inputs: [SCROLL],
  output: float(),
  run: (box) => endOf(box) ?? 0,
});

export const scrollToStart = impureNode('ScrollBox.ScrollToStart', {
  ...member(ScrollBox, 'ScrollToStart', 'Scrolls to the first child.'),
  title: 'Scroll to Start',
  inputs: [SCROLL],
  run: (box) => box.scrollTo(0),
});

export const scrollToEnd = impureNode('ScrollBox.ScrollToEnd', {
  ...member(ScrollBox, 'ScrollToEnd', 'Scrolls to the last child.'),
  title: 'Scroll to End',
  inputs: [SCROLL],
  run: (box) => box.scrollTo(endOf(box) ?? box.desiredSize()[box.axis]),
});

export const scrollWidgetIntoView = impureNode('ScrollBox.ScrollWidgetIntoView', {
  ...member(ScrollBox, 'ScrollWidgetIntoView', 'Scrolls as little as will show a widget that is inside it.'),
  inputs: [SCROLL, widget('WidgetToFind')],
  run: (box, found) => void (found && scrollIntoView(found, box)),
});
