// Runs a packaged app without Electron: its own main script against the fake `electron` module, and its own page and
// preload script in Chromium, through the handler that the main script registered.
import { extractAll } from '@electron/asar';
import type { BrowserContext, Page } from '@playwright/test';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serveToBrowser } from '#host/browser-server.ts';
import { fakeElectron, type FakeElectron } from '../../electron/testing/fake-electron.ts';
import { clickMenuItem, NATIVE_MENUS } from './native-menu.ts';

const IPC_PATH = 'fake-ipc';

export interface FakeDesktop extends FakeElectron {
  /** The unpacked archive. */
  readonly folder: string;
  /** Shows the page of the window in front. */
  show(context: BrowserContext): Promise<Page>;
  close(): Promise<void>;
}

/** `program` is that of an app for Linux. */
export async function launchPackaged(program: string, home: string, args: string[] = []): Promise<FakeDesktop> {
  const fake = fakeElectron({ isPackaged: true, paths: { exe: program, appData: home, documents: home } });
  // Below `node_modules`, the test runner leaves the script as it is, and `electron` means the module written here.
  const modules = join(mkdtempSync(join(home, 'launch-')), 'node_modules');
  const folder = join(modules, 'app');
  extractAll(join(dirname(program), 'resources', 'app.asar'), folder);
  mkdirSync(join(modules, 'electron'));
  writeFileSync(join(modules, 'electron', 'package.json'), '{ "type": "module", "exports": "./index.js" }');
  const names = Object.keys(fake.module).join();
  writeFileSync(join(modules, 'electron', 'index.js'), `export const { ${names} } = globalThis.fakeElectron;`);

  const { argv, env } = process;
  Object.assign(globalThis, { fakeElectron: fake.module });
  Object.assign(process, { argv: [program, ...args], env: { ...env, WIREWORK_HOME: home } });
  try {
    const { main } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    await import(pathToFileURL(join(folder, main)).href);
  } finally {
    Object.assign(process, { argv, env });
  }
  await fake.becomeReady();

  const closings: (() => Promise<void>)[] = [];
  async function show(context: BrowserContext): Promise<Page> {
    const window = fake.state.windows.at(-1)!;
    const { webContents, options, addresses } = window;
    const own = new URL(addresses.at(-1)!);
    const ownAddress = (url: string, path = new URL(url).pathname) =>
      `${own.protocol}//${own.host}${path}${new URL(url).search}`;
    const server = await serveToBrowser(async (request) => {
      if (!request.url.endsWith(IPC_PATH)) return fake.state.handler!(new Request(ownAddress(request.url), request));
      const [channel, ...values] = await request.json();
      const event = { returnValue: null };
      webContents.ipc.emit(channel, event, ...values);
      return Response.json(event.returnValue);
    });
    closings.push(server.close);

    const page = await context.newPage();
    const preload = readFileSync(options.webPreferences!.preload!, 'utf8');
    await page.addInitScript(`((require) => { ${preload} })((${preloadRequire})(${JSON.stringify(IPC_PATH)}))`);
    page.on('framenavigated', () => webContents.emit('did-navigate-in-page', {}, ownAddress(page.url(), '/')));
    webContents.evaluate = (script) => page.evaluate(script);
    NATIVE_MENUS.set(page, async (path) => Reflect.apply(clickMenuItem, undefined, [fake.module, path]));
    await page.goto(server.address + own.search);
    return page;
  }
  return { ...fake, folder, show, close: async () => void (await Promise.all(closings.map((close) => close()))) };
}

/** Runs in the page, and gives a preload script the one module that a sandbox allows it. */
function preloadRequire(ipcPath: string) {
  function send(...message: unknown[]) {
    const request = new XMLHttpRequest();
    request.open('POST', ipcPath, false);
    request.send(JSON.stringify(message));
    return JSON.parse(request.responseText);
  }
  const electron = {
    contextBridge: { exposeInMainWorld: (name: string, api: object) => Reflect.set(window, name, api) },
    ipcRenderer: { send, sendSync: send },
    // A browser does not tell where a file lies, so the test does.
    webUtils: { getPathForFile: () => Reflect.get(window, 'droppedPath') },
  };
  return (name: string) => {
    if (name !== 'electron') throw new Error(`A sandboxed preload script cannot require "${name}".`);
    return electron;
  };
}
