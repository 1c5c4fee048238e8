// Widgets get a step's input before the game does.
import { deviceOf, WHEEL_KEYS } from '../input/keys.ts';
import type { DeviceInput, KeyChange, StepInput } from '../input/step-input.ts';
import type { World } from '../world/world.ts';
import { setFocus } from './focus.ts';
import { pressKey, repeatHeldKey } from './keyboard.ts';
import { followCursor, pressPointer, releasePointer, turnWheel } from './pointer.ts';
import { endPress, POINTER_BUTTON } from './presses.ts';
import { deliverWidgetEvent } from './widget-events.ts';

/** Gives what is left for the game. */
export function applyUiInput(
  world: World,
  { cursor, keys = [], axes = {}, widgetEvents = [] }: StepInput,
): DeviceInput {
  dropUnusable(world);
  followCursor(world, cursor !== undefined);
  for (const event of widgetEvents) deliverWidgetEvent(world, event);
  const { MouseWheelAxis: notches = 0, ...otherAxes } = axes;
  const scrolled = Number.isFinite(notches) && notches !== 0 && turnWheel(world, notches);
  const wheelKeys: readonly string[] = scrolled ? Object.values(WHEEL_KEYS) : [];
  const left = keys.filter((change) => !wheelKeys.includes(change.key) && !takesKey(world, change));
  repeatHeldKey(world);
  return { keys: left, axes: scrolled ? otherAxes : axes };
}

/** A release always goes on to the game, which ignores it unless it saw the press. */
function takesKey(world: World, { key, down }: KeyChange): boolean {
  const { held, press } = world.state.ui;
  if (down && held.has(key)) return true;
  if (down) {
    held.add(key);
    dropUnusable(world);
    return key === POINTER_BUTTON ? pressPointer(world) : deviceOf(key) !== 'Mouse' && pressKey(world, key);
  }
  held.delete(key);
  if (press?.key === key && key === POINTER_BUTTON) releasePointer(world);
  else if (press?.key === key) endPress(world, press.widget === world.state.ui.focus);
  return false;
}

/** What has been hidden, disabled or removed keeps no focus, no press and no open list. */
function dropUnusable(world: World): void {
  const { ui } = world.state;
  if (ui.openList?.usable === false) ui.openList.close();
  if (ui.press?.widget.usable === false) endPress(world, false);
  if (ui.focus?.usable === false) setFocus(world, null);
}
