// Runs the main process against a fake `electron` module. This shows what it asks of Electron, not that Electron obeys.
import { afterEach, expect, test, vi } from 'vitest';
import { GAME, scratchFolder } from '#host/testing/scratch-folder.ts';
import { menuTemplate } from './menu.ts';

const realArguments = process.argv;

afterEach(() => {
  process.argv = realArguments;
  vi.unstubAllEnvs();
});

async function importMain(...args: string[]) {
  let becomeReady = () => {};
  const ready = new Promise<void>((done) => (becomeReady = done));
  const page = { on: vi.fn(), setWindowOpenHandler: vi.fn(), executeJavaScript: vi.fn(), reload: vi.fn() };
  const window = { webContents: page, loadURL: vi.fn(), setMenuBarVisibility: vi.fn(), destroy: vi.fn() };
  const BrowserWindow = vi.fn(function (_options: object) {
    return window;
  });
  const electron = {
    app: { isPackaged: false, whenReady: () => ready, on: vi.fn(), enableSandbox: vi.fn() },
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
    session: { defaultSession: { setPermissionCheckHandler: vi.fn(), setPermissionRequestHandler: vi.fn() } },
    Menu: { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() },
    dialog: { showErrorBox: vi.fn(), showOpenDialog: vi.fn(), showMessageBoxSync: vi.fn() },
    BrowserWindow: Object.assign(BrowserWindow, { getFocusedWindow: () => window }),
  };
  vi.resetModules();
  vi.doMock('electron', () => electron);
  vi.stubEnv('WIREWORK_HOME', scratchFolder());
  process.argv = ['electron', '--inspect=0', 'dist', ...args];
  await import('./main.ts');

  return {
    ...electron,
    window,
    page,
    ready: () => (becomeReady(), ready),
    async ask(route: string, body: object) {
      const request = new Request(`wirework://editor/api/${route}`, { method: 'POST', body: JSON.stringify(body) });
      return (await electron.protocol.handle.mock.lastCall![1](request)).json();
    },
    isPrevented(name: string, details = {}) {
      const event = { ...details, preventDefault: vi.fn() };
      page.on.mock.calls.find(([candidate]) => candidate === name)![1](event, details);
      return event.preventDefault.mock.calls.length > 0;
    },
  };
}

async function launch(...args: string[]) {
  const shell = await importMain(...args);
  await shell.ready();
  return shell;
}

test('the module finishes loading before Electron is ready, having only registered its scheme', async () => {
  const { protocol, BrowserWindow } = await importMain();
  expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledExactlyOnceWith([
    { scheme: 'wirework', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  expect(protocol.handle).not.toHaveBeenCalled();
  expect(BrowserWindow).not.toHaveBeenCalled();
});

test('the window is isolated and sandboxed, and can neither leave the editor nor open another', async () => {
  const { BrowserWindow, window, page, isPrevented } = await launch();
  expect(BrowserWindow.mock.lastCall![0]).toMatchObject({
    webPreferences: { contextIsolation: true, sandbox: true, nodeIntegration: false },
  });
  expect(window.loadURL).toHaveBeenCalledWith('wirework://editor/');
  expect(page.setWindowOpenHandler.mock.lastCall![0]()).toEqual({ action: 'deny' });
  for (const url of ['https://example.test/', 'file:///dropped.html', 'wirework://editor.example.test/']) {
    expect(isPrevented('will-navigate', { url })).toBe(true);
  }
  expect(isPrevented('will-navigate', { url: 'wirework://editor/?project=1' })).toBe(false);
});

test.each([
  ['pointerLock', 'wirework://editor', true],
  ['pointerLock', 'https://example.test', false],
  ['media', 'wirework://editor/', false],
])('permission %s for %s is %s', async (permission, requestingUrl, granted) => {
  const { setPermissionCheckHandler, setPermissionRequestHandler } = (await launch()).session.defaultSession;
  expect(setPermissionCheckHandler.mock.lastCall![0](null, permission, requestingUrl)).toBe(granted);
  const reply = vi.fn();
  setPermissionRequestHandler.mock.lastCall![0](null, permission, reply, { requestingUrl });
  expect(reply).toHaveBeenCalledExactlyOnceWith(granted);
});

test('a project named on the command line is served through the host handler', async () => {
  const { window, ask } = await launch(scratchFolder(GAME), '--asset=Main');
  const query = new URL(window.loadURL.mock.lastCall![0]).searchParams;
  expect(query.get('asset')).toBe('Main');
  expect((await ask('readProject', { id: query.get('project') })).project.name).toBe('Game');
});

test('a project that cannot be opened gives a message and the start screen', async () => {
  const { dialog, window } = await launch(scratchFolder({ 'wirework.json': '{"format":2}' }));
  expect(dialog.showErrorBox.mock.lastCall![1]).toContain('Update Wirework');
  expect(window.loadURL).toHaveBeenCalledWith('wirework://editor/');
});

test.each([[['/games']], [[]]])('the native folder dialog answers with %j', async (filePaths) => {
  const { dialog, ask } = await launch();
  dialog.showOpenDialog.mockResolvedValue({ filePaths });
  expect(await ask('chooseFolder', { title: 'Open' })).toBe(filePaths[0] ?? null);
});

test.each([
  ['Save', 'succeeds', ['wireworkLeave("save")'], true],
  ['Save', 'fails', ['wireworkLeave("save")'], false],
  ['Save', 'throws', ['wireworkLeave("save")'], false],
  ["Don't Save", 'succeeds', ['wireworkLeave("discard")'], true],
  ["Don't Save", 'throws', ['wireworkLeave("discard")'], true],
  ['Cancel', 'succeeds', [], false],
])('closing over unsaved work with %s, where the page %s', async (button, outcome, scripts, closes) => {
  const { dialog, page, window, isPrevented } = await launch();
  dialog.showMessageBoxSync.mockImplementation((_, { buttons }) => buttons.indexOf(button));
  if (outcome === 'throws') page.executeJavaScript.mockRejectedValue(new Error('broken'));
  else page.executeJavaScript.mockResolvedValue(outcome === 'succeeds');
  // Preventing this event would let the window close at once.
  expect(isPrevented('will-prevent-unload')).toBe(false);
  await new Promise(setImmediate);
  expect(page.executeJavaScript.mock.calls.flat()).toEqual(scripts);
  expect(window.destroy).toHaveBeenCalledTimes(Number(closes));
});

test('a page that crashed is loaded again, so that it offers its recovery copy', async () => {
  const { dialog, page, isPrevented } = await launch();
  isPrevented('render-process-gone', { reason: 'oom' });
  expect(dialog.showErrorBox).toHaveBeenCalledOnce();
  expect(page.reload).toHaveBeenCalledOnce();
});

test('the menu has no Reload or page zoom', async () => {
  expect((await launch()).Menu.setApplicationMenu).toHaveBeenCalledWith(menuTemplate(process.platform));
  expect(JSON.stringify([menuTemplate('darwin'), menuTemplate('win32')])).not.toMatch(/reload|zoom|viewMenu/i);
});
