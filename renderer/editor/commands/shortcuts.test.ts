import { expect, it } from 'vitest';
import { matchesShortcut } from './shortcuts.ts';

const press = (key: string, code: string, held = {}) => ({
  key,
  code,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...held,
});

it.each([
  ['QWERTY', 'z', 'KeyZ'],
  ['AZERTY', 'z', 'KeyW'],
  ['Dvorak', 'z', 'Slash'],
  ['Cyrillic', 'я', 'KeyZ'],
])('finds Ctrl+Z on %s', (_layout, key, code) => {
  expect(matchesShortcut(press(key, code, { ctrlKey: true }), 'Ctrl+Z')).toBe(true);
});

it('does not go by position where the key has a Latin sign of its own', () => {
  expect(matchesShortcut(press('w', 'KeyZ', { ctrlKey: true }), 'Ctrl+Z')).toBe(false);
  expect(matchesShortcut(press(';', 'KeyZ', { ctrlKey: true }), 'Ctrl+Z')).toBe(false);
});

it('needs exactly the modifiers that it names, and takes Command for Ctrl', () => {
  const shifted = press('Z', 'KeyZ', { metaKey: true, shiftKey: true });
  expect(matchesShortcut(shifted, 'Ctrl+Shift+Z')).toBe(true);
  expect(matchesShortcut(shifted, 'Ctrl+Z')).toBe(false);
});

it('sees through the sign that Option types on a Mac, and knows keys by name', () => {
  expect(matchesShortcut(press('π', 'KeyP', { altKey: true }), 'Alt+P')).toBe(true);
  expect(matchesShortcut(press('F7', 'F7'), 'F7')).toBe(true);
});
