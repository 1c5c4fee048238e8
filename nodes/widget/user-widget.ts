import { bool, int, target } from '#runtime/declare/pins.ts';
import { eventNode, impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { createWidget, UserWidget } from '#runtime/ui/user-widget.ts';
import { Widget } from '#runtime/ui/widget.ts';
import { creationNode } from '../object/creation.ts';

/** Adding sorts the viewport's widgets, which costs about as much as copying each this many times. */
const SORT_COST = 16;

export const construct = eventNode('Event.Construct', {
  description: 'Fires each time that the widget is added to the viewport.',
  keywords: 'begin start',
  unreal: 'UserWidget.Construct',
  classes: ['UserWidget'],
});

export const destruct = eventNode('Event.Destruct', {
  description: 'Fires when the widget is removed from the viewport.',
  unreal: 'UserWidget.Destruct',
  classes: ['UserWidget'],
});

export const create = creationNode('Widget.Create', {
  title: 'Create Widget',
  description: 'Makes a widget from a Widget Blueprint. Show it with Add to Viewport.',
  keywords: 'hud ui new',
  unreal: 'K2Node_CreateWidget',
  base: 'UserWidget',
  inputs: [],
  titleFor: (className) => `Create ${className} Widget`,
  create(className, exposed, { world }) {
    const widget = createWidget(world, className);
    widget.assign(exposed);
    return widget;
  },
});

export const addToViewport = impureNode('Widget.AddToViewport', {
  title: 'Add to Viewport',
  description: 'Shows a widget over the game.',
  keywords: 'show hud ui screen',
  unreal: 'UserWidget.AddToViewport',
  inputs: [target(UserWidget), int('ZOrder', 0, { advanced: true, tooltip: 'A higher number is drawn in front.' })],
  run: (widget, zOrder, call) => {
    call.spend(call.world.widgets.length * SORT_COST);
    if (widget.inViewport) call.warn(`${widget.name} is in the viewport already.`);
    else widget.addToViewport(zOrder);
  },
});

export const removeFromParent = impureNode('Widget.RemoveFromParent', {
  title: 'Remove from Parent',
  description: 'Takes a widget off the screen, or a control out of its widget. A widget can be added again.',
  keywords: 'close hide viewport',
  unreal: 'Widget.RemoveFromParent',
  inputs: [target(Widget)],
  run: (widget) => widget.removeFromParent(),
});

export const isInViewport = pureNode('Widget.IsInViewport', {
  title: 'Is in Viewport',
  description: 'Whether the widget has been added to the viewport and not removed.',
  unreal: 'UserWidget.IsInViewport',
  inputs: [target(UserWidget)],
  output: bool(),
  run: (widget) => widget.inViewport,
});
