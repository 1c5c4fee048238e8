import { expect, test, vi } from 'vitest';
import { BrowserSaves, savesScope } from './browser-saves.ts';

function storageOf(items = new Map()) {
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key),
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
}

const failing = (name) => () => {
  throw new DOMException('', name);
};

test('each game has saves of its own, which an id keeps across names and folders', () => {
  const storage = storageOf();
  const open = (name, path, id) =>
    new BrowserSaves(savesScope({ name, packaging: { id } }, `http://localhost${path}`), () => storage, vi.fn()).open();
  open('Maze', '/a/').write('slot', 'first');
  open('Maze', '/a/', 'maze').write('slot', 'second');
  expect(open('Maze', '/a/index.html?seed=1').slots).toEqual({ slot: 'first' });
  expect(open('Maze 2', '/b/', 'maze').slots).toEqual({ slot: 'second' });
  for (const other of [open('Maze', '/a/b/'), open('Maz', '/a/'), open('Maze', '/a/', 'Maze')])
    expect(other.slots).toEqual({});
  open('Maze', '/a/').write('slot', null);
  expect(open('Maze', '/a/').slots).toEqual({});
});

test.each([
  ['does not let', failing('SecurityError')],
  ['is full', () => ({ ...storageOf(), setItem: failing('QuotaExceededError') })],
])('a storage that %s is reported once, and the save lasts until the page closes', (words, storage) => {
  const warn = vi.fn();
  const saves = new BrowserSaves('game', storage, warn);
  for (const text of ['first', 'second']) saves.open().write('slot', text);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(words)]]);
  expect(saves.open().slots).toEqual({ slot: 'second' });
});
