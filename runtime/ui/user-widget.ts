import { nativeClass } from '../declare/class.ts';
import { createParts } from '../world/parts.ts';
import { updateTicking } from '../world/ticking.ts';
import type { World } from '../world/world.ts';
import { Button, type Control } from './controls.ts';
import { Widget } from './widget.ts';

/** Something that the player did to a control. */
export interface WidgetEvent {
  /** The control's id. */
  readonly control: number;
  readonly event: 'OnClicked';
}

/** It fills the viewport, and its `children` are controls. */
export class UserWidget extends nativeClass('UserWidget', Widget, {
  description: 'A screen of text, bars and buttons, drawn over the game.',
  unreal: 'UserWidget',
  category: 'User Interface',
  blueprintable: true,
  holds: 'Control',
}) {
  zOrder = 0;

  get inViewport(): boolean {
    return this.world.state.ui.widgets.includes(this);
  }

  addToViewport(zOrder: number): void {
    const { state } = this.world;
    this.zOrder = zOrder;
    state.ui.widgets = [...state.ui.widgets, this].sort((a, b) => a.zOrder - b.zOrder);
    updateTicking(this, 'widgets', true);
    this.call('Event.Construct');
  }

  override removeFromParent(): void {
    if (!this.inViewport) return;
    const { state } = this.world;
    state.ui.widgets = state.ui.widgets.filter((widget) => widget !== this);
    updateTicking(this, 'widgets', false);
    this.call('Event.Destruct');
  }
}

export function createWidget(world: World, className: string): UserWidget {
  const widget = world.create(className) as UserWidget;
  createParts<Control>(widget, (control, parent) => control.attachTo(parent ?? widget));
  widget.bindEvents();
  return widget;
}

/** Shows a widget as it was designed, without running its graphs. */
export function previewWidget(widget: UserWidget): void {
  widget.world.state.ui.widgets = [widget];
}

/** Ignores an event that the player could not have caused, as when the button was hidden a frame ago. */
export function deliverWidgetEvent(world: World, { control, event }: WidgetEvent): void {
  const found = findShown(world.widgets, control);
  if (found instanceof Button && found.IsEnabled && event === 'OnClicked') found.broadcast(event);
}

function findShown(widgets: readonly Widget[], id: number): Widget | undefined {
  for (const widget of widgets) {
    const found = widget.shown && (widget.id === id ? widget : findShown(widget.children, id));
    if (found) return found;
  }
  return undefined;
}
