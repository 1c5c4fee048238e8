import { expect, test, vi } from 'vitest';
import { desktopSaves } from './desktop-saves.ts';

test('a save that keeps failing warns once, and again after one has worked', () => {
  const replies = [{ failure: 'Full.' }, { failure: 'Full.' }, {}, { failure: 'Full.' }];
  const warn = vi.fn();
  const store = desktopSaves({ read: () => ({ slots: { a: '1' } }), write: () => replies.shift() }, warn).open();
  expect(store.slots).toEqual({ a: '1' });
  while (replies.length > 0) store.write('a', '2');
  expect(warn.mock.calls).toEqual([['Full.'], ['Full.']]);
});
