// What every widget can do.
import { bool, float, objectOf, target, vector2d } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { setFocus } from '#runtime/ui/focus.ts';
import { PanelWidget } from '#runtime/ui/panel.ts';
import { uiScale } from '#runtime/ui/screen.ts';
import { Widget } from '#runtime/ui/widget.ts';
import { getters, member, setters } from './property-nodes.ts';

export const properties = [
  ...setters(Widget, {
    Visibility: 'InVisibility',
    IsEnabled: 'InIsEnabled',
    ToolTipText: 'InToolTipText',
    RenderOpacity: 'InOpacity',
    RenderTransform: 'InTransform',
    RenderTransformPivot: 'Pivot',
  }),
  ...getters(Widget, 'Visibility', 'IsEnabled', 'RenderOpacity'),
];

export const transformParts = (
  [
    ['SetRenderTranslation', vector2d('Translation'), 'Moves a widget from where its panel puts it.'],
    ['SetRenderScale', vector2d('Scale', { X: 1, Y: 1 }), 'Scales a widget about its pivot.'],
    ['SetRenderShear', vector2d('Shear'), 'Slants a widget by these degrees.'],
    ['SetRenderTransformAngle', float('Angle'), 'Turns a widget clockwise about its pivot, by degrees.'],
  ] as const
).map(([name, pin, description]) =>
  impureNode(`Widget.${name}`, {
    ...member(Widget, name, description),
    inputs: [target(Widget), pin],
    run: (widget, value) => widget.setProperty('RenderTransform', { ...widget.RenderTransform, [pin.name]: value }),
  }),
);

export const getAngle = pureNode('Widget.GetRenderTransformAngle', {
  ...member(Widget, 'GetRenderTransformAngle', 'The degrees by which a widget is turned.'),
  inputs: [target(Widget)],
  output: float(),
  run: (widget) => widget.RenderTransform.Angle,
});

const question = (name: string, description: string, ask: (widget: Widget) => boolean): ReturnType<typeof pureNode> =>
  pureNode(`Widget.${name}`, {
    ...member(Widget, name, description),
    inputs: [target(Widget)],
    output: bool(),
    run: ask,
  });

export const questions = [
  question('IsVisible', 'Whether its own visibility is neither Hidden nor Collapsed.', (widget) => widget.shown),
  question('IsHovered', 'Whether the pointer is over it.', (widget) => widget.hovered),
  question('HasKeyboardFocus', 'Whether it has the focus.', (widget) => widget.world.state.ui.focus === widget),
  question('HasFocusedDescendants', 'Whether a widget inside it has the focus.', (widget) => {
    return widget.world.state.ui.focus?.parent?.lineage.includes(widget) ?? false;
  }),
];

export const focus = impureNode('Widget.SetFocus', {
  description: 'Sends the keyboard and the gamepad to a widget. It must be on screen by the next frame.',
  keywords: 'keyboard user gamepad navigation',
  unreal: ['Widget.SetFocus', 'Widget.SetKeyboardFocus', 'Widget.SetUserFocus'],
  inputs: [target(Widget)],
  run: (widget) => {
    if (widget.world.state.ui.focus === widget) widget.focusChanged(true);
    setFocus(widget.world, widget);
  },
});

export const focusGame = impureNode('Widget.SetFocusToGameViewport', {
  title: 'Set Focus to Game Viewport',
  description: 'Takes the focus from whichever widget has it.',
  keywords: 'clear keyboard',
  unreal: 'WidgetBlueprintLibrary.SetFocusToGameViewport',
  run: ({ world }) => setFocus(world, null),
});

export const removeFromParent = impureNode('Widget.RemoveFromParent', {
  title: 'Remove from Parent',
  description: 'Takes a widget off the screen, or out of its panel. It can be added again.',
  keywords: 'close hide viewport',
  unreal: 'Widget.RemoveFromParent',
  inputs: [target(Widget)],
  run: (widget) => widget.removeFromParent(),
});

export const getParent = pureNode('Widget.GetParent', {
  ...member(Widget, 'GetParent', 'The panel that a widget is in, or None.'),
  inputs: [target(Widget)],
  output: objectOf<PanelWidget>(PanelWidget)(),
  run: ({ parent }) => (parent instanceof PanelWidget ? parent : null),
});

export const getDesiredSize = pureNode('Widget.GetDesiredSize', {
  ...member(Widget, 'GetDesiredSize', 'The size that a widget asks its panel for.'),
  inputs: [target(Widget)],
  output: vector2d(),
  run: (widget) => widget.desiredSize(),
});

export const getViewportScale = pureNode('Viewport.GetScale', {
  title: 'Get Viewport Scale',
  description: 'The pixels in one unit of widget layout: 1 when the shorter side of the viewport is 1080.',
  keywords: 'dpi',
  unreal: 'WidgetLayoutLibrary.GetViewportScale',
  output: float(),
  run: ({ world }) => uiScale(world.state.input.viewport),
});
