// Unreal's key names. Keys go by their place on the keyboard, so WASD stays a cluster on every layout.
import { nativeEnum } from '../declare/data-types.ts';
import { labelOf } from '../project/names.ts';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const DIGITS = ['Zero', 'One', 'Two', 'Three', 'Four', 'Five', 'Six', 'Seven', 'Eight', 'Nine'];
const FUNCTION_KEYS = Array.from({ length: 12 }, (_, index) => `F${index + 1}`);
const SAME_IN_BOTH = 'Enter Escape Tab CapsLock Insert Delete Home End PageUp PageDown Pause NumLock ScrollLock'
  .concat(' Comma Period Slash Backslash Semicolon')
  .split(' ');

const KEYS_BY_CODE: ReadonlyMap<string, string> = new Map([
  ['Space', 'SpaceBar'],
  ...LETTERS.map((letter) => [`Key${letter}`, letter] as const),
  ...DIGITS.map((digit, value) => [`Digit${value}`, digit] as const),
  ...['Left', 'Right', 'Up', 'Down'].map((way) => [`Arrow${way}`, way] as const),
  ...['Left', 'Right'].flatMap((side) => [
    [`Shift${side}`, `${side}Shift`] as const,
    [`Control${side}`, `${side}Control`] as const,
    [`Alt${side}`, `${side}Alt`] as const,
    [`Meta${side}`, `${side}Command`] as const,
    [`Bracket${side}`, `${side}Bracket`] as const,
  ]),
  ...[...SAME_IN_BOTH, ...FUNCTION_KEYS].map((key) => [key, key] as const),
  ['Backspace', 'BackSpace'],
  ['Backquote', 'Tilde'],
  ['Minus', 'Hyphen'],
  ['Equal', 'Equals'],
  ['Quote', 'Apostrophe'],
  ...DIGITS.map((digit, value) => [`Numpad${value}`, `NumPad${digit}`] as const),
  ...['Add', 'Subtract', 'Multiply', 'Divide', 'Decimal'].map((key) => [`Numpad${key}`, key] as const),
  ['NumpadEnter', 'Enter'],
]);

/** In the order of `MouseEvent.button`. */
export const MOUSE_BUTTONS: readonly string[] = [
  'LeftMouseButton',
  'MiddleMouseButton',
  'RightMouseButton',
  'ThumbMouseButton',
  'ThumbMouseButton2',
];

/** A turn of the wheel presses and releases one. */
export const WHEEL_KEYS = { up: 'MouseScrollUp', down: 'MouseScrollDown' } as const;
export const MOUSE_AXES: readonly string[] = ['MouseX', 'MouseY', 'MouseWheelAxis'];

/** In the order of the browser's standard gamepad. */
export const GAMEPAD_BUTTONS: readonly string[] = [
  ...['Bottom', 'Right', 'Left', 'Top'].map((place) => `FaceButton_${place}`),
  'LeftShoulder',
  'RightShoulder',
  'LeftTrigger',
  'RightTrigger',
  'Special_Left',
  'Special_Right',
  'LeftThumbstick',
  'RightThumbstick',
  'DPad_Up',
  'DPad_Down',
  'DPad_Left',
  'DPad_Right',
].map((button) => `Gamepad_${button}`);

export const STICK_AXES: readonly string[] = ['Gamepad_LeftX', 'Gamepad_LeftY', 'Gamepad_RightX', 'Gamepad_RightY'];
export const GAMEPAD_AXES: readonly string[] = [...STICK_AXES, 'Gamepad_LeftTriggerAxis', 'Gamepad_RightTriggerAxis'];

/** A stick that is pushed far enough presses a key: its axis, and the sign of the push. */
export const STICK_KEYS: ReadonlyMap<string, readonly [axis: string, sign: number]> = new Map(
  ['Left', 'Right'].flatMap((side) => {
    // As in Unreal, the left stick's Y is positive upward and the right one's downward.
    const up = side === 'Left' ? 1 : -1;
    const ways = { Up: ['Y', up], Down: ['Y', -up], Left: ['X', -1], Right: ['X', 1] } as const;
    return Object.entries(ways).map(
      ([way, [axis, sign]]) => [`Gamepad_${side}Stick_${way}`, [`Gamepad_${side}${axis}`, sign]] as const,
    );
  }),
);

/** Keys that stand for two axes at once. */
export const PAIRED_AXES: ReadonlyMap<string, readonly [x: string, y: string]> = new Map([
  ['Mouse2D', ['MouseX', 'MouseY']],
  ['Gamepad_Left2D', ['Gamepad_LeftX', 'Gamepad_LeftY']],
  ['Gamepad_Right2D', ['Gamepad_RightX', 'Gamepad_RightY']],
]);

export const SINGLE_AXES: readonly string[] = [...MOUSE_AXES, ...GAMEPAD_AXES];
export const AXIS_KEYS: readonly string[] = [...SINGLE_AXES, ...PAIRED_AXES.keys()];

/** Everything that goes down and comes up. */
export const BUTTON_KEYS: readonly string[] = [
  ...new Set(KEYS_BY_CODE.values()),
  ...MOUSE_BUTTONS,
  ...Object.values(WHEEL_KEYS),
  ...GAMEPAD_BUTTONS,
  ...STICK_KEYS.keys(),
];

export const ANY_KEY = 'AnyKey';

export const inputKey = nativeEnum('InputKey', {
  description: 'A key, a button or an axis of the keyboard, the mouse or a gamepad.',
  unreal: 'Key',
  entries: [...BUTTON_KEYS, ...AXIS_KEYS, ANY_KEY],
});

export function isKey(key: string): boolean {
  return inputKey.entries.includes(key);
}

/** Unreal's templates map these. They are kept, and never pressed. */
export function isHeadsetKey(key: string): boolean {
  return /^(Daydream|MagicLeap|MixedReality|MotionController|Oculus\w*?|ValveIndex|Vive)_/.test(key);
}

export function deviceOf(key: string): 'Keyboard' | 'Mouse' | 'Gamepad' {
  if (key.startsWith('Gamepad_')) return 'Gamepad';
  return key.includes('Mouse') ? 'Mouse' : 'Keyboard';
}

const LABELS: ReadonlyMap<string, string> = new Map([
  ['MouseScrollUp', 'Mouse Wheel Up'],
  ['MouseScrollDown', 'Mouse Wheel Down'],
  ['Mouse2D', 'Mouse XY 2D-Axis'],
  ...['Left', 'Right'].flatMap((side) => [
    [`Gamepad_${side}X`, `Gamepad ${side} Thumbstick X-Axis`] as const,
    [`Gamepad_${side}Y`, `Gamepad ${side} Thumbstick Y-Axis`] as const,
    [`Gamepad_${side}2D`, `Gamepad ${side} Thumbstick 2D-Axis`] as const,
    [`Gamepad_${side}Thumbstick`, `Gamepad ${side} Thumbstick Button`] as const,
  ]),
]);

/** From `KeyboardEvent.code`. */
export function keyOfCode(code: string): string | undefined {
  return KEYS_BY_CODE.get(code);
}

/** From `MouseEvent.button`. */
export function keyOfMouseButton(button: number): string | undefined {
  return MOUSE_BUTTONS[button];
}

/** As menus and node titles show it: `Space Bar`, `1`, `F5`. */
export function keyLabel(key: string): string {
  if (DIGITS.includes(key)) return String(DIGITS.indexOf(key));
  return FUNCTION_KEYS.includes(key) ? key : (LABELS.get(key) ?? labelOf(key).replace('D Pad', 'D-pad'));
}
