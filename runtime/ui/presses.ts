// A press of a control, by the mouse, by a key or by a script.
import { localPlayer } from '../input/receivers.ts';
import type { World } from '../world/world.ts';
import { setFocus } from './focus.ts';
import { EditableTextBox } from './input-controls.ts';
import type { Widget } from './widget.ts';

export const POINTER_BUTTON = 'LeftMouseButton';

/** In the Game Only mode a click must not take the keys from the game, unless it is to type. */
export function focusByClick(world: World, widget: Widget | undefined): void {
  const forWidgets = (localPlayer(world)?.mode ?? 'GameOnly') !== 'GameOnly';
  if (widget instanceof EditableTextBox || (widget?.interactive && forWidgets)) setFocus(world, widget, false);
  else if (world.state.ui.focus instanceof EditableTextBox) setFocus(world, null);
}

export function beginPress(widget: Widget, key: string): void {
  endPress(widget.world, false);
  widget.world.state.ui.press = { widget, key };
  widget.setPressed(true);
}

export function endPress(world: World, activates: boolean): void {
  const { ui } = world.state;
  const widget = ui.press?.widget;
  ui.press = null;
  const usable = widget?.usable;
  widget?.setPressed(false);
  if (activates && usable) widget.activate();
}

export function commitText(box: EditableTextBox): void {
  box.commit('OnEnter');
  // A graph that gave the focus back to it, as a chat line does, has cleared `committed`.
  if (box.ClearKeyboardFocusOnCommit && box.committed && box.world.state.ui.focus === box) setFocus(box.world, null);
}
