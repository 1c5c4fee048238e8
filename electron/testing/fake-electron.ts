// A stand-in for the `electron` module, written from its documentation. It shows what the main process asks of
// Electron, and never that Electron obeys.
import type {
  BrowserWindowConstructorOptions,
  KeyboardEvent,
  MenuItemConstructorOptions,
  MessageBoxSyncOptions,
  OpenDialogOptions,
  Rectangle,
} from 'electron';
import { EventEmitter } from 'node:events';
import type { Handler } from '#host/handler.ts';

export interface FakeSettings {
  readonly isPackaged?: boolean;
  readonly isFirstInstance?: boolean;
  readonly paths?: Readonly<Record<string, string>>;
  readonly screens?: readonly Rectangle[];
}

export interface FakeMenuItem extends Omit<MenuItemConstructorOptions, 'submenu' | 'click'> {
  readonly submenu?: FakeMenu;
  click(event: KeyboardEvent): void;
}

export interface FakeMenu {
  readonly items: readonly FakeMenuItem[];
}

/** Emits an event, and says whether a listener prevented it. */
export function isPrevented(emitter: EventEmitter, name: string, details: object = {}, ...rest: unknown[]): boolean {
  let prevented = false;
  emitter.emit(name, { ...details, preventDefault: () => (prevented = true) }, ...rest);
  return prevented;
}

function menuFrom(template: readonly MenuItemConstructorOptions[]): FakeMenu {
  const items = template.map(({ submenu, click, ...options }) => ({
    enabled: true,
    ...options,
    submenu: Array.isArray(submenu) ? menuFrom(submenu) : undefined,
    click: (event: KeyboardEvent) => void (click && Reflect.apply(click, undefined, [options, undefined, event])),
  }));
  return { items };
}

class FakePage extends EventEmitter {
  readonly ipc = new EventEmitter();
  /** What was asked of it: scripts, and the names of methods. */
  readonly calls: string[] = [];
  hasUnsavedWork = false;
  openHandler?: () => object;
  evaluate = async (_script: string, _isGesture?: boolean): Promise<unknown> => true;

  setWindowOpenHandler = (handler: () => object): unknown => (this.openHandler = handler);
  reload = (): unknown => this.calls.push('reload');
  toggleDevTools = (): unknown => this.calls.push('toggleDevTools');
  undo = (): unknown => this.calls.push('undo');
  redo = (): unknown => this.calls.push('redo');

  executeJavaScript(script: string, isGesture?: boolean): Promise<unknown> {
    this.calls.push(script);
    return this.evaluate(script, isGesture);
  }
}

export type FakeElectron = ReturnType<typeof fakeElectron>;

export function fakeElectron({ isPackaged = false, isFirstInstance = true, paths, screens }: FakeSettings = {}) {
  let becomeReady = (): void => {};
  const ready = new Promise<void>((done) => (becomeReady = done));
  const displays = (screens ?? [{ x: 0, y: 0, width: 1920, height: 1080 }]).map((workArea) => ({ workArea }));

  /** What the app has done, and how its user will answer. */
  const state = {
    isReady: false,
    hasQuit: false,
    /** The one in front comes last. */
    windows: [] as FakeWindow[],
    paths: { ...paths } as Record<string, string>,
    schemes: [] as object[],
    handler: undefined as Handler | undefined,
    menu: undefined as FakeMenu | null | undefined,
    lockData: undefined as unknown,
    recentDocuments: [] as string[],
    errors: [] as string[],
    openDialogs: [] as OpenDialogOptions[],
    chosenPaths: [] as string[],
    /** The buttons that will be pressed, in order. */
    answers: [] as string[],
    checkPermission: undefined as unknown,
    requestPermission: undefined as unknown,
  };

  function requireReady(wanted: boolean, what: string): void {
    if (state.isReady !== wanted) throw new Error(`${what} must be used ${wanted ? 'after' : 'before'} ready.`);
  }

  class FakeWindow extends EventEmitter {
    static getFocusedWindow = (): FakeWindow | null => state.windows.at(-1) ?? null;

    readonly webContents = new FakePage();
    readonly addresses: string[] = [];
    bounds: Partial<Rectangle>;
    maximized = false;
    minimized = false;
    fullScreen: boolean;

    constructor(readonly options: BrowserWindowConstructorOptions) {
      super();
      requireReady(true, 'BrowserWindow');
      const { x, y, width, height, fullscreen = false } = options;
      this.bounds = { x, y, width, height };
      this.fullScreen = fullscreen;
      state.windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }

    loadURL = async (address: string): Promise<unknown> => this.addresses.push(address);
    getTitle = (): string | undefined => this.options.title;
    getNormalBounds = (): Partial<Rectangle> => this.bounds;
    isMaximized = (): boolean => this.maximized;
    maximize = (): unknown => (this.maximized = true);
    isMinimized = (): boolean => this.minimized;
    restore = (): unknown => (this.minimized = false);
    isFullScreen = (): boolean => this.fullScreen;
    setFullScreen = (wanted: boolean): unknown => (this.fullScreen = wanted);

    focus(): void {
      state.windows = [...state.windows.filter((other) => other !== this), this];
      this.emit('focus');
    }

    close(): void {
      if (isPrevented(this, 'close')) return;
      // Preventing this event overrules the page.
      if (!this.webContents.hasUnsavedWork || isPrevented(this.webContents, 'will-prevent-unload')) this.destroy();
    }

    destroy(): void {
      state.windows = state.windows.filter((other) => other !== this);
      this.emit('closed');
      if (state.windows.length === 0) app.emit('window-all-closed');
    }
  }

  const app = Object.assign(new EventEmitter(), {
    isPackaged,
    commandLine: { hasSwitch: (name: string) => process.argv.some((arg) => arg.startsWith(`--${name}`)) },
    whenReady: () => ready,
    enableSandbox(): void {
      requireReady(false, 'enableSandbox');
      process.argv = process.argv.filter((arg) => arg !== '--no-sandbox');
    },
    setPath: (name: string, path: string) => void (state.paths[name] = path),
    addRecentDocument: (path: string) => void state.recentDocuments.push(path),
    getPath(name: string): string {
      if (state.paths[name] === undefined) throw new Error(`The test has set no path "${name}".`);
      return state.paths[name];
    },
    requestSingleInstanceLock(data?: object): boolean {
      state.lockData = data;
      return isFirstInstance;
    },
    quit(): void {
      app.emit('before-quit');
      for (const window of state.windows) window.close();
      state.hasQuit = state.windows.length === 0;
    },
  });

  const module = {
    app,
    BrowserWindow: FakeWindow,
    nativeTheme: { themeSource: 'system' },
    screen: { getPrimaryDisplay: () => displays[0], getAllDisplays: () => displays },
    protocol: {
      registerSchemesAsPrivileged(schemes: object[]): void {
        requireReady(false, 'registerSchemesAsPrivileged');
        state.schemes.push(...schemes);
      },
      handle(_scheme: string, handler: Handler): void {
        requireReady(true, 'protocol.handle');
        state.handler = handler;
      },
    },
    session: {
      defaultSession: Object.assign(new EventEmitter(), {
        setPermissionCheckHandler: (handler: unknown) => void (state.checkPermission = handler),
        setPermissionRequestHandler: (handler: unknown) => void (state.requestPermission = handler),
      }),
    },
    Menu: {
      buildFromTemplate: menuFrom,
      setApplicationMenu: (menu: FakeMenu | null) => void (state.menu = menu),
      getApplicationMenu: () => state.menu,
    },
    dialog: {
      showErrorBox: (title: string, text: string) => void state.errors.push(`${title}: ${text}`),
      async showOpenDialog(_window: FakeWindow, options: OpenDialogOptions) {
        state.openDialogs.push(options);
        return { filePaths: state.chosenPaths };
      },
      showMessageBoxSync(_window: FakeWindow, { message, buttons = [] }: MessageBoxSyncOptions): number {
        const choice = buttons.indexOf(state.answers.shift() ?? '');
        if (choice < 0) throw new Error(`The test has no answer to "${message}"`);
        return choice;
      },
    },
  };

  return {
    module,
    state,
    async becomeReady(): Promise<void> {
      state.isReady = true;
      becomeReady();
      await new Promise(setImmediate);
    },
  };
}
