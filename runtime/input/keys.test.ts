import { expect, test } from 'vitest';
import { inputKey, keyLabel, keyOfCode, keyOfMouseButton } from './keys.ts';

test.each([
  ['KeyW', 'W', 'W'],
  ['Space', 'SpaceBar', 'Space Bar'],
  ['Digit1', 'One', '1'],
  ['Numpad7', 'NumPadSeven', 'Num Pad Seven'],
  ['ArrowUp', 'Up', 'Up'],
  ['ShiftLeft', 'LeftShift', 'Left Shift'],
  ['Semicolon', 'Semicolon', 'Semicolon'],
  ['F11', 'F11', 'F11'],
])('the code %s is the key %s, shown as %s', (code, key, label) => {
  expect(keyOfCode(code)).toBe(key);
  expect(inputKey.entries).toContain(key);
  expect(keyLabel(key)).toBe(label);
});

test('mouse buttons are numbered as the browser numbers them', () => {
  expect([0, 1, 2].map(keyOfMouseButton)).toEqual(['LeftMouseButton', 'MiddleMouseButton', 'RightMouseButton']);
});

test('an unknown code or button is no key', () => {
  expect([keyOfCode('constructor'), keyOfMouseButton(9)]).toEqual([undefined, undefined]);
});
