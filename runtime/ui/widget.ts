import { nativeClass } from '../declare/class.ts';
import { nativeEnum } from '../declare/data-types.ts';
import { float } from '../declare/pins.ts';
import { editable, SET_BY_NODE } from '../world/property-options.ts';
import { WorldObject } from '../world/world-object.ts';

export const widgetVisibility = nativeEnum('WidgetVisibility', {
  description: 'Whether a widget is drawn. A hidden or collapsed one takes no clicks, and hides all that it holds.',
  unreal: 'ESlateVisibility',
  entries: ['Visible', 'Collapsed', 'Hidden'],
});

export class Widget extends nativeClass('Widget', WorldObject, {
  description: 'Something drawn over the game: a Widget Blueprint, or one of its controls.',
  unreal: 'Widget',
  abstract: true,
  properties: [
    widgetVisibility('Visibility', 'Visible', editable('Behavior', 'Whether it is drawn.', SET_BY_NODE)),
    float('RenderOpacity', 1, editable('Behavior', 'From 0, unseen, to 1, solid.', { min: 0, max: 1 })),
  ],
}) {
  /** The widget that it is laid out in. */
  parent: Widget | null = null;
  /** From back to front. */
  children: Widget[] = [];

  get shown(): boolean {
    return this.Visibility === 'Visible';
  }

  attachTo(parent: Widget): void {
    this.parent = parent;
    parent.children.push(this);
  }

  removeFromParent(): void {
    if (this.parent) this.parent.children = this.parent.children.filter((child) => child !== this);
    this.parent = null;
  }
}
