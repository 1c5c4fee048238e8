// Runs the main process against a fake `electron` module. This shows what it asks of Electron, not that Electron obeys.
import { EventEmitter } from 'node:events';
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { GAME, scratchFolder } from '#host/testing/scratch-folder.ts';
import { fakeElectron, isPrevented } from './testing/fake-electron.ts';

// Each test loads the shell afresh. The host holds the whole compiler, so it is loaded once.
for (const path of ['#host/handler.ts', '#host/failure.ts', '#host/files.ts']) {
  const loaded = await import(path);
  vi.doMock(path, () => loaded);
}

const { argv, platform } = process;
const setPlatform = (value) => Object.defineProperty(process, 'platform', { value });
const settled = () => new Promise(setImmediate);

afterEach(() => {
  process.argv = argv;
  setPlatform(platform);
  vi.unstubAllEnvs();
});

async function importMain(args = [], { home = scratchFolder(), system = 'linux', ...settings } = {}) {
  const fake = fakeElectron({ paths: { documents: '/documents', exe: '/electron' }, ...settings });
  const { state } = fake;
  vi.resetModules();
  vi.doMock('electron', () => fake.module);
  vi.stubEnv('WIREWORK_HOME', home);
  setPlatform(system);
  process.argv = ['electron', '--inspect=0', ...(settings.isPackaged ? [] : ['dist']), ...args];
  await import('./main.ts');

  async function ask(route, body) {
    const request = new Request(`wirework://editor/api/${route}`, { method: 'POST', body: JSON.stringify(body) });
    return (await state.handler(request)).json();
  }
  async function pathShownIn(window) {
    const id = new URL(window.addresses.at(-1)).searchParams.get('project');
    return id ? (await ask('readProject', { id })).path : 'start screen';
  }
  return {
    ...fake,
    ...fake.module,
    home,
    ask,
    front: () => state.windows.at(-1),
    /** What each window shows, from the back to the front. */
    shown: () => Promise.all(state.windows.map(pathShownIn)),
    item: (...path) =>
      path.reduce((at, name) => at.submenu.items.find(({ label }) => label?.startsWith(name)), { submenu: state.menu }),
    launchAgain: (data) => fake.module.app.emit('second-instance', {}, [], '/', data),
  };
}

async function launch(args, settings) {
  const shell = await importMain(args, settings);
  await shell.becomeReady();
  return shell;
}

const twoProjects = () => [scratchFolder(GAME), scratchFolder(GAME)];

describe('confinement', () => {
  test('the module finishes loading before Electron is ready, having only registered its scheme', async () => {
    const { state } = await importMain();
    expect(state).toMatchObject({ handler: undefined, windows: [] });
    expect(state.schemes).toEqual([
      { scheme: 'wirework', privileges: { standard: true, secure: true, supportFetchAPI: true } },
    ]);
  });

  test('the window is isolated and sandboxed, and can neither leave the editor nor open another', async () => {
    const { options, addresses, webContents } = (await launch()).front();
    expect(options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
    expect(options.webPreferences.preload).toBe(join(import.meta.dirname, 'preload.cjs'));
    expect(addresses).toEqual(['wirework://editor/']);
    expect(webContents.openHandler()).toEqual({ action: 'deny' });
    for (const url of ['https://example.test/', 'file:///dropped.html', 'wirework://editor.example.test/']) {
      expect(isPrevented(webContents, 'will-navigate', { url })).toBe(true);
    }
    expect(isPrevented(webContents, 'will-navigate', { url: 'wirework://editor/?project=1' })).toBe(false);
  });

  test.each([
    ['pointerLock', 'wirework://editor', true],
    ['pointerLock', 'https://example.test', false],
    ['media', 'wirework://editor/', false],
  ])('permission %s for %s is %s', async (permission, requestingUrl, granted) => {
    const { state } = await launch();
    expect(state.checkPermission(null, permission, requestingUrl)).toBe(granted);
    const reply = vi.fn();
    state.requestPermission(null, permission, reply, { requestingUrl });
    expect(reply).toHaveBeenCalledExactlyOnceWith(granted);
  });
});

describe('opening projects', () => {
  test.each([true, false])('one named on the command line is served, when packaged is %s', async (isPackaged) => {
    const project = scratchFolder(GAME);
    const { front, shown } = await launch([project, '--asset=Main'], { isPackaged });
    expect(await shown()).toEqual([project]);
    expect(front().addresses[0]).toContain('asset=Main');
  });

  test('one that cannot be opened gives a message, and the start screen only if there is no window', async () => {
    const broken = scratchFolder({ 'wirework.json': '{"format":2}' });
    const first = await launch([broken]);
    expect(first.state.errors).toEqual([expect.stringContaining('Update Wirework')]);
    expect(await first.shown()).toEqual(['start screen']);

    const project = scratchFolder(GAME);
    const second = await launch([project]);
    second.launchAgain({ project: broken });
    expect(second.state.errors).toHaveLength(1);
    expect(await second.shown()).toEqual([project]);
  });

  test('a second launch hands over the full path of its project, and quits without a window', async () => {
    const project = scratchFolder(GAME);
    const { state, home } = await launch([relative('.', project), '--asset', 'Main'], { isFirstInstance: false });
    expect(state).toMatchObject({ lockData: { project, asset: 'Main' }, hasQuit: true, windows: [] });
    expect(state.paths.userData).toBe(home);
  });

  test('each project has one window, however it is named, and the start screen gives up its own', async () => {
    const [a, b] = twoProjects();
    const { launchAgain, shown, front, state } = await launch();
    launchAgain({ project: a });
    const windowOfA = front();
    windowOfA.webContents.ipc.emit('open', {}, b);
    expect(await shown()).toEqual([a, b]);

    windowOfA.minimized = true;
    const loads = windowOfA.addresses.length;
    launchAgain({ project: join(a, 'wirework.json') });
    expect(await shown()).toEqual([b, a]);
    expect(windowOfA.minimized).toBe(false);
    // Loading it again would throw away its unsaved work.
    expect(windowOfA.addresses).toHaveLength(loads);

    launchAgain({});
    launchAgain('nonsense');
    expect(state.windows).toHaveLength(3);
  });

  test('a project that the page opened or closed by itself counts', async () => {
    const [a, b] = twoProjects();
    const { launchAgain, front, ask, state } = await launch();
    const { webContents, addresses } = front();
    const { id } = await ask('openProject', { path: a });
    webContents.emit('did-navigate-in-page', {}, `wirework://editor/?project=${id}`);
    launchAgain({ project: a });
    expect([state.windows.length, addresses.length]).toEqual([1, 1]);
    webContents.emit('did-navigate-in-page', {}, 'wirework://editor/');
    launchAgain({ project: b });
    expect([state.windows.length, addresses.length]).toEqual([1, 2]);
  });

  test('macOS names projects before and after ready, lists them in the Dock, and runs on with no window', async () => {
    const [a, b] = twoProjects();
    const { app, becomeReady, shown, state, item } = await importMain([], { system: 'darwin' });
    expect(isPrevented(app, 'open-file', {}, a)).toBe(true);
    await becomeReady();
    isPrevented(app, 'open-file', {}, b);
    app.emit('activate', {}, true);
    expect(await shown()).toEqual([a, b]);
    expect(state.recentDocuments).toEqual([a, b]);

    for (const window of state.windows) window.close();
    expect(state.hasQuit).toBe(false);
    expect(item('File', 'Open Recent').enabled).toBe(true);
    app.emit('activate', {}, false);
    expect(await shown()).toEqual(['start screen']);
  });

  test('Open Recent lists the latest first, opens one, and greys out one that is gone', async () => {
    const [a, b] = twoProjects();
    const { home, launchAgain } = await launch([a]);
    launchAgain({ project: b });
    rmSync(b, { recursive: true });
    const { item, shown } = await launch([], { home });
    const { items } = item('File', 'Open Recent').submenu;
    expect(items).toMatchObject([
      { label: `Game (${b})`, enabled: false },
      { label: `Game (${a})`, enabled: true },
    ]);
    items[1].click({});
    item('File', 'New Window').click({});
    expect(await shown()).toEqual([a, 'start screen']);
  });
});

test('the menu is that of the window in front, and its commands run there as a gesture', async () => {
  const [a, b] = twoProjects();
  const { state, launchAgain, item } = await launch([a]);
  launchAgain({ project: b });
  const [back, front] = state.windows;
  const list = (window, label) =>
    window.webContents.ipc.emit('menus', {}, [{ title: 'Edit', groups: [[{ id: 'a"b', label, enabled: true }]] }]);
  list(front, 'Undo Move');
  list(back, 'Undo Rename');
  expect(item('Edit', 'Undo').label).toBe('Undo Move');
  back.focus();
  back.webContents.evaluate = vi.fn(async () => undefined);
  item('Edit', 'Undo Rename').click({});
  expect(back.webContents.evaluate).toHaveBeenCalledExactlyOnceWith('wireworkCommand("a\\"b")', true);
  back.close();
  expect(item('Edit', 'Undo').label).toBe('Undo Move');
});

test('a window opens where the last one was closed', async () => {
  const { front, home, state } = await launch();
  const bounds = { x: 30, y: 40, width: 1000, height: 700 };
  Object.assign(front(), { bounds, maximized: true }).close();
  expect(state.hasQuit).toBe(true);
  expect((await launch([], { home })).front()).toMatchObject({ bounds, maximized: true });
});

describe('dialogs', () => {
  test.each([[['/games']], [[]]])('the folder dialog answers with %j', async (chosenPaths) => {
    const { state, ask, home } = await launch();
    state.chosenPaths = chosenPaths;
    expect(await ask('chooseFolder', { title: 'Open' })).toBe(chosenPaths[0] ?? null);
    expect(state.openDialogs).toMatchObject([{ title: 'Open', defaultPath: home }]);
  });

  test('the save dialog starts where the last export went, and a failed export is reported', async () => {
    const { session, state } = await launch();
    function download(name, savePath, outcome) {
      const methods = { getFilename: () => name, getSavePath: () => savePath, setSaveDialogOptions: vi.fn() };
      const item = Object.assign(new EventEmitter(), methods);
      session.defaultSession.emit('will-download', {}, item);
      item.emit('done', {}, outcome);
      return item.setSaveDialogOptions.mock.lastCall[0];
    }
    expect(download('Loot.csv', '/tables/Loot.csv', 'completed')).toMatchObject({
      defaultPath: join('/documents', 'Loot.csv'),
      filters: [{ name: 'CSV', extensions: ['csv'] }],
    });
    download('A.json', '', 'cancelled');
    expect(download('B.json', '/full/B.json', 'interrupted').defaultPath).toBe(join('/tables', 'B.json'));
    expect(state.errors).toEqual([expect.stringContaining('/full/B.json cannot be written')]);
  });
});

describe('unsaved work', () => {
  test.each([
    ['Save', 'succeeds', ['wireworkLeave("save")'], true],
    ['Save', 'fails', ['wireworkLeave("save")'], false],
    ['Save', 'throws', ['wireworkLeave("save")'], false],
    ["Don't Save", 'succeeds', ['wireworkLeave("discard")'], true],
    ["Don't Save", 'throws', ['wireworkLeave("discard")'], true],
    ['Cancel', 'succeeds', [], false],
  ])('closing with %s, where the page %s', async (button, outcome, scripts, closes) => {
    const { state, front } = await launch();
    const page = Object.assign(front().webContents, { hasUnsavedWork: true });
    page.evaluate = async () => (outcome === 'throws' ? Promise.reject(new Error('broken')) : outcome === 'succeeds');
    state.answers = [button];
    front().close();
    expect(state.windows).toHaveLength(1);
    await settled();
    expect(page.calls).toEqual(scripts);
    expect(state.windows).toHaveLength(closes ? 0 : 1);
  });

  // Closing the last window does not quit on macOS, so there the quitting has to be taken up again.
  test.each([
    [['Save', "Don't Save"], 0],
    [['Save', 'Cancel'], 1],
    [['Cancel', 'Save'], 1],
  ])('quitting asks once in each window: %j leaves %i open', async (answers, open) => {
    const [a, b] = twoProjects();
    const { app, state, launchAgain } = await launch([a], { system: 'darwin' });
    launchAgain({ project: b });
    for (const { webContents } of state.windows) webContents.hasUnsavedWork = true;
    state.answers = [...answers];
    app.quit();
    await settled();
    expect([state.windows.length, state.hasQuit, state.answers]).toEqual([open, open === 0, []]);

    // A quit that was cancelled is forgotten.
    state.answers = ['Save'];
    state.windows[0]?.close();
    await settled();
    expect(state.hasQuit).toBe(open === 0);
  });

  test('closing again during a slow save does not ask again', async () => {
    const { state, front } = await launch();
    Object.assign(front().webContents, { hasUnsavedWork: true, evaluate: () => new Promise(() => {}) });
    state.answers = ['Save', 'Save'];
    front().close();
    front().close();
    expect(state.answers).toHaveLength(1);
  });

  test('a page that crashed is loaded again, so that it offers its recovery copy', async () => {
    const { state, front } = await launch();
    front().webContents.emit('render-process-gone', {}, { reason: 'oom' });
    expect([state.errors.length, front().webContents.calls]).toEqual([1, ['reload']]);
  });
});

test('--no-sandbox, which an AppImage may be started with, still reaches the other processes', async () => {
  const { module } = await importMain(['--no-sandbox']);
  expect(module.app.commandLine.hasSwitch('no-sandbox')).toBe(true);
});
