import { nativeClass } from '../declare/class.ts';
import { bool, classOf, vector2d } from '../declare/pins.ts';
import { editable } from '../world/property-options.ts';
import { SceneComponent } from '../world/scene-component.ts';
import { createWidget, type UserWidget } from './user-widget.ts';
import { settable } from './widget.ts';

const CATEGORY = 'User Interface';

export class WidgetComponent extends nativeClass('WidgetComponent', SceneComponent, {
  description: 'Shows a widget on the screen where it is in the world, such as a health bar above an enemy.',
  unreal: 'WidgetComponent',
  category: CATEGORY,
  properties: [
    classOf('UserWidget')('WidgetClass', undefined, settable(CATEGORY, 'The widget that it makes when play begins.')),
    vector2d(
      'DrawSize',
      { X: 500, Y: 500 },
      settable(CATEGORY, 'The size of the widget.', { editCondition: '!DrawAtDesiredSize' }),
    ),
    bool('DrawAtDesiredSize', false, editable(CATEGORY, 'Gives the widget the size of its content.')),
    vector2d('Pivot', { X: 0.5, Y: 0.5 }, settable(CATEGORY, 'The point of the widget that sits on the component.')),
  ],
}) {
  widget: UserWidget | null = null;

  setWidget(widget: UserWidget | null): void {
    if (widget === this.widget) return;
    this.widget?.removeFromParent();
    widget?.removeFromParent();
    // Either one's Destruct may have found a new place for the widget, or destroyed this component.
    if (this.widget || widget?.live || widget?.parent || this.destroyed) return;
    this.widget = widget;
    if (widget) widget.component = this;
    this.world.state.ui.components.add(this);
    widget?.enter();
  }

  override beginPlay(): void {
    if (this.WidgetClass !== null && !this.widget) this.setWidget(createWidget(this.world, this.WidgetClass));
  }

  override unregister(): void {
    this.setWidget(null);
    this.world.state.ui.components.delete(this);
  }
}
