// Runs an exported game's main process against the fake `electron` module.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { filesIn, scratchFolder } from '#host/testing/scratch-folder.ts';
import { fakeElectron, isPrevented } from '../testing/fake-electron.ts';

const GAME = { id: 'game-1', title: 'Doors', width: 800, height: 4000, fullscreen: false, fixedSize: false };

async function launch(game = {}, settings = {}) {
  const appData = scratchFolder();
  const appFolder = scratchFolder({
    'package.json': JSON.stringify({ game: { ...GAME, ...game } }),
    'page/index.html': 'hi',
  });
  const fake = fakeElectron({ paths: { appData }, ...settings });
  vi.resetModules();
  vi.doMock('electron', () => fake.module);
  vi.doMock('node:url', () => ({ fileURLToPath: () => join(appFolder, 'main.js') }));
  await import('./main.ts');
  await fake.becomeReady();
  const [window] = fake.state.windows;
  function send(channel, ...values) {
    const event = {};
    window.webContents.ipc.emit(channel, event, ...values);
    return event.returnValue;
  }
  const press = (input) => isPrevented(window.webContents, 'before-input-event', {}, { type: 'keyDown', ...input });
  return { ...fake, window, send, press, saves: join(appData, 'Wirework Games', 'game-1', 'saves') };
}

test('the window fits the screen, is confined, and gets nothing but its page', async () => {
  const { window, state } = await launch();
  expect(window.options).toMatchObject({ title: 'Doors', width: 800, height: 1080, resizable: true });
  expect(window.options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true });
  expect(isPrevented(window.webContents, 'will-navigate', { url: 'https://example.test/' })).toBe(true);
  expect(await (await state.handler(new Request(window.addresses[0]))).text()).toBe('hi');
  for (const path of ['..%2Fpackage.json', '%', 'missing.js'])
    expect((await state.handler(new Request(`wirework://game/${path}`))).status).toBe(404);
  window.close();
  expect(state.hasQuit).toBe(true);
});

test('F11 and Alt+Enter leave and enter fullscreen, and other keys reach the game', async () => {
  const { window, press } = await launch({ fullscreen: true });
  expect([press({ key: 'F11' }), window.fullScreen]).toEqual([true, false]);
  expect([press({ key: 'Enter', alt: true }), window.fullScreen]).toEqual([true, true]);
  expect([press({ key: 'Enter' }), window.fullScreen]).toEqual([false, true]);
});

test.each([true, false])('with shipping %s, the console is there or not', async (shipping) => {
  const { window, press } = await launch({ shipping });
  press({ key: 'I', control: true, shift: true });
  expect(window.options.webPreferences.devTools).toBe(!shipping);
  expect(window.webContents.calls).toEqual(shipping ? [] : ['toggleDevTools']);
});

test('saves are files in the data folder, and every failure gets a reply', async () => {
  const { send, saves } = await launch();
  for (const [key, text] of [
    ['a', 'old'],
    ['a', 'new'],
    ['b', 'x'],
    ['b', null],
  ])
    expect(send('write-save', key, text)).toEqual({});
  expect(send('write-save', '../a', 'x').failure).toBe('This is not a saved game.');
  expect([filesIn(saves), send('read-saves')]).toEqual([{ 'a.json': 'new' }, { slots: { a: 'new' } }]);
  mkdirSync(join(saves, 'c.json'));
  expect(send('write-save', 'c', 'x').failure).toContain('Cannot write the saved game "c"');
  expect(readdirSync(saves).sort()).toEqual(['a.json', 'c.json']);
});

test('a second copy quits, and the first comes to the front', async () => {
  expect((await launch({}, { isFirstInstance: false })).state).toMatchObject({ hasQuit: true, windows: [] });
  const { window, module } = await launch();
  window.minimized = true;
  module.app.emit('second-instance');
  expect(window.minimized).toBe(false);
});

test('the page is given a gesture, so that it sounds before any key is pressed', async () => {
  const page = (await launch()).window.webContents;
  page.evaluate = vi.fn(async () => undefined);
  page.emit('dom-ready');
  expect(page.evaluate).toHaveBeenCalledWith(expect.any(String), true);
});
