import { expect, test } from 'vitest';
import { get, node, print } from '../testing.ts';
import { CANVAS, on, part, placed, showWidget, widgetBlueprint } from './testing.ts';

const show = (...components) => showWidget(widgetBlueprint({ components: [CANVAS, ...components] }));
const image = (name, parent, X, Y, values = {}) =>
  part(name, 'Image', parent, { Brush: { ImageSize: { X, Y } }, ...values });
const panel = (type, values = {}) => part('Panel', type, 'Canvas', { ...placed(0, 0, 600, 300), ...values });
const anchored = (X, Y, toX = X, toY = Y) => ({ SlotAnchors: { Minimum: { X, Y }, Maximum: { X: toX, Y: toY } } });
const fill = (Value = 1) => ({ SlotSize: { SizeRule: 'Fill', Value } });

test.each([
  ['by default', {}, [0, 0, 100, 30]],
  [
    'from a corner',
    { ...anchored(1, 1), ...placed(-20, -10, 200, 50), SlotAlignment: { X: 1, Y: 1 } },
    [1700, 1020, 200, 50],
  ],
  ['stretched across', { ...anchored(0, 0.5, 1, 0.5), ...placed(10, 0, 30, 40) }, [10, 540, 1880, 40]],
  [
    'sized to content',
    { ...anchored(0.5, 0.5), SlotAutoSize: true, SlotAlignment: { X: 0.5, Y: 0.5 } },
    [920, 510, 80, 60],
  ],
  ['scaled and moved', { RenderTransform: { Scale: { X: 2, Y: 2 }, Translation: { X: 100 } } }, [50, -15, 200, 60]],
  [
    'turned about a corner',
    { RenderTransform: { Angle: 90 }, RenderTransformPivot: { X: 0, Y: 0 } },
    [-30, 0, 30, 100],
  ],
])('a child of a canvas is placed %s', async (_, values, expected) => {
  expect((await show(image('A', 'Canvas', 80, 60, values))).box('A')).toEqual(expected);
});

test('layout scales with the shorter side of the viewport', async () => {
  const { world, box } = await show(image('A', 'Canvas', 1, 1, anchored(1, 1)));
  world.step({ viewport: { X: 540, Y: 1000 } });
  expect(box('A')).toEqual([1080, 2000, 100, 30]);
});

test('a box shares out what its automatic children leave. Hidden keeps its room, and Collapsed does not', async () => {
  const { box } = await show(
    panel('HorizontalBox'),
    image('Auto', 'Panel', 50, 20, { SlotPadding: { Left: 10, Right: 40 }, SlotVerticalAlignment: 'Bottom' }),
    image('Hidden', 'Panel', 100, 20, { Visibility: 'Hidden' }),
    image('Collapsed', 'Panel', 100, 20, { Visibility: 'Collapsed' }),
    image('One', 'Panel', 20, 20, fill()),
    image('Three', 'Panel', 20, 20, { ...fill(3), SlotHorizontalAlignment: 'Center' }),
  );
  expect(['Auto', 'Collapsed', 'One', 'Three'].map(box)).toEqual([
    [10, 280, 50, 20],
    undefined,
    [200, 0, 100, 300],
    [440, 0, 20, 300],
  ]);
});

test('a grid fits or fills each column and row, and a child can span several', async () => {
  const { box } = await show(
    panel('GridPanel', { ColumnFill: [0, 1, 3] }),
    image('A', 'Panel', 200, 40),
    image('B', 'Panel', 10, 10, { SlotColumn: 2 }),
    image('Wide', 'Panel', 10, 70, { SlotRow: 1, SlotColumnSpan: 2 }),
  );
  expect(['A', 'B', 'Wide'].map(box)).toEqual([
    [0, 0, 200, 40],
    [300, 0, 300, 40],
    [0, 40, 300, 70],
  ]);
});

test.each([
  ['Overlay', {}, [0, 0, 80, 60]],
  ['Border', {}, [4, 2, 592, 296]],
  ['Button', {}, [260, 120, 80, 60]],
  ['ScrollBox', {}, [0, 0, 600, 60]],
  ['UniformGridPanel', { CellPadding: { Left: 5 } }, [5, 0, 80, 60]],
  ['SizeBox', { SlotAutoSize: true, WidthOverride: 33, MinDesiredHeight: 70 }, [0, 0, 33, 70]],
  ['VerticalBox', { SlotAutoSize: true }, [0, 0, 80, 60]],
])('%s places a child by the defaults of its slot', async (type, values, expected) => {
  expect((await show(panel(type, values), image('A', 'Panel', 80, 60))).box('A')).toEqual(expected);
});

test('a switcher lays out only its active child', async () => {
  const { box } = await show(
    panel('WidgetSwitcher', { ActiveWidgetIndex: 7 }),
    image('A', 'Panel', 1, 1),
    image('B', 'Panel', 1, 1),
  );
  expect([box('A'), box('B')]).toEqual([undefined, [0, 0, 600, 300]]);
});

test('text wraps at the width that it is given, and pushes down what follows', async () => {
  const { widget, box } = await show(
    panel('VerticalBox', placed(0, 0, 200, 500)),
    part('Words', 'TextBlock', 'Panel', { Text: 'one two three\nWWWWWWWW', AutoWrapText: true }),
    image('Below', 'Panel', 10, 10),
  );
  expect(widget.get('Words').linesAt(200)).toEqual(['one two', 'three', 'WWWWWW', 'WW']);
  expect(box('Below')).toEqual([0, 160, 200, 10]);
});

test('graphs add children, and lay them out through their slots', async () => {
  const made = node('Object.Construct', {}, { class: 'Image' });
  const added = node('VerticalBox.AddChildToVerticalBox', { Target: get('Panel'), Content: made });
  const slot = node('Widget.SlotAsCanvasSlot', { Widget: get('Panel') });
  const { widget, box, prints, problems } = await showWidget(
    widgetBlueprint(
      { components: [CANVAS, panel('VerticalBox'), image('Moved', 'Canvas', 10, 10, { SlotZOrder: 4 })] },
      on(
        'Construct',
        made,
        added,
        node('VerticalBoxSlot.SetPadding', { Target: added, InPadding: { Left: 50, Top: 8 } }),
        node('CanvasPanelSlot.SetPosition', { Target: slot, InPosition: { X: 100, Y: 200 } }),
        node('PanelWidget.AddChild', { Target: get('Panel'), Content: get('Moved') }),
        print(node('Widget.SlotAsCanvasSlot', { Widget: get('Moved') })),
        node('PanelWidget.AddChild', { Target: get('Panel'), Content: get('Canvas') }),
      ),
    ),
  );
  expect(widget.get('Panel').children.map(box)).toEqual([
    [150, 208, 550, 32],
    [100, 240, 600, 10],
  ]);
  expect([prints, widget.get('Moved').SlotZOrder]).toEqual([['None'], 0]);
  expect(problems).toMatchObject([{ message: 'Nothing was added: Canvas cannot be put inside itself.' }]);
});

test('setting the value that a property has already leaves the layout as it is', async () => {
  const { widget } = await show(image('A', 'Canvas', 1, 1));
  const { version } = widget;
  widget.get('A').set('ColorAndOpacity', { ...widget.get('A').ColorAndOpacity });
  expect(widget.version).toBe(version);
  widget.get('A').set('RenderOpacity', 0.5);
  expect(widget.version).not.toBe(version);
});

test('a scroll box leaves room for its bar only while it has one', async () => {
  const components = [
    CANVAS,
    part('List', 'ScrollBox', 'Canvas', placed(0, 0, 200, 100)),
    part('Row', 'Spacer', 'List'),
  ];
  const { widget, box } = await showWidget(widgetBlueprint({ components }));
  const widthAt = (height) => (widget.get('Row').set('Size', { X: 1, Y: height }), box('Row')[2]);
  expect(widthAt(100)).toBe(200);
  expect(widthAt(101)).toBeLessThan(200);
});
