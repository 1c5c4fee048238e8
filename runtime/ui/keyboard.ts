// What keys and gamepad buttons do to the widget that has the focus.
import { deviceOf } from '../input/keys.ts';
import { localPlayer } from '../input/receivers.ts';
import type { StructValue } from '../types/value.ts';
import { askOverride } from '../world/overridable.ts';
import type { World } from '../world/world.ts';
import type { ComboBoxString } from './combo-box.ts';
import { controlAfter, controlsIn, controlToward, setFocus } from './focus.ts';
import { EditableTextBox } from './input-controls.ts';
import { beginPress, commitText } from './presses.ts';
import { ON_KEY_DOWN, UserWidget } from './user-widget.ts';
import type { Direction } from './widget.ts';

const WAYS: Readonly<Record<string, Direction>> = {
  Left: { axis: 'X', sign: -1 },
  Right: { axis: 'X', sign: 1 },
  Up: { axis: 'Y', sign: -1 },
  Down: { axis: 'Y', sign: 1 },
};
const DIRECTIONS = new Map(
  Object.entries(WAYS).flatMap(([way, direction]) =>
    [way, `Gamepad_DPad_${way}`, `Gamepad_LeftStick_${way}`].map((key) => [key, direction] as const),
  ),
);
const ACCEPT_KEYS = ['Enter', 'SpaceBar', 'Gamepad_FaceButton_Bottom'];
const BACK_KEYS = ['Escape', 'Gamepad_FaceButton_Right'];

/** In frames: a held direction repeats after half a second, ten times a second. */
const REPEAT = { after: 30, every: 6 };

/** True if a widget took the key, so that the game must not. */
export function pressKey(world: World, key: string): boolean {
  const { ui } = world.state;
  const { focus, openList } = ui;
  if (openList) return pressInList(openList, key);
  if (focus instanceof EditableTextBox && deviceOf(key) === 'Keyboard' && !['Tab', 'Up', 'Down'].includes(key)) {
    if (key === 'Enter') commitText(focus);
    if (key === 'Escape') setFocus(world, null);
    return true;
  }
  for (const widget of focus?.lineage ?? []) {
    const reply = widget instanceof UserWidget && askOverride(widget, ON_KEY_DOWN, { Key: key });
    if (reply && (reply as StructValue).Handled) return true;
  }
  if (ACCEPT_KEYS.includes(key) && focus?.interactive) {
    beginPress(focus, key);
    return true;
  }
  if (!navigate(world, key)) return false;
  ui.repeat = { key, frame: world.frame + REPEAT.after };
  return true;
}

export function repeatHeldKey(world: World): void {
  const { ui } = world.state;
  if (!ui.repeat || world.frame < ui.repeat.frame) return;
  const { key } = ui.repeat;
  ui.repeat = ui.held.has(key) && ui.focus && !ui.openList ? { key, frame: world.frame + REPEAT.every } : null;
  if (ui.repeat) navigate(world, key);
}

function pressInList(list: ComboBoxString, key: string): boolean {
  const direction = DIRECTIONS.get(key);
  if (direction?.axis === 'Y') list.highlight(list.highlighted + direction.sign);
  else if (ACCEPT_KEYS.includes(key)) list.close(list.highlighted, 'OnKeyPress');
  else if (BACK_KEYS.includes(key) || key === 'Tab') list.close();
  return true;
}

function navigate(world: World, key: string): boolean {
  const { focus, held } = world.state.ui;
  const direction = DIRECTIONS.get(key);
  if (!direction && key !== 'Tab') return false;
  if (!focus?.interactive) {
    // A menu that nothing gave the focus to can still be played without a mouse.
    const searched = focus ? [focus] : localPlayer(world)?.mode === 'UIOnly' ? world.widgets.toReversed() : [];
    const [first] = searched.flatMap(controlsIn);
    if (first) setFocus(world, first);
    return first !== undefined;
  }
  if (direction && focus.nudge(direction)) return true;
  const backward = held.has('LeftShift') || held.has('RightShift');
  setFocus(world, (direction ? controlToward(focus, direction) : controlAfter(focus, backward ? -1 : 1)) ?? focus);
  return true;
}
