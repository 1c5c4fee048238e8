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

export const ANY_KEY = 'AnyKey';

export const inputKey = nativeEnum('InputKey', {
  description: 'A key of the keyboard, or a mouse button.',
  unreal: 'Key',
  entries: [...new Set(KEYS_BY_CODE.values()), ...MOUSE_BUTTONS, ANY_KEY],
});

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
  return FUNCTION_KEYS.includes(key) ? key : labelOf(key);
}
