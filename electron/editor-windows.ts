import { app, BrowserWindow, dialog, Menu, screen } from 'electron';
import { join } from 'node:path';
import { COMMAND_FUNCTION, MENUS_CHANNEL, OPEN_CHANNEL, type ListedMenu } from '#authoring/desktop-protocol.ts';
import { PROJECT_PARAMETER } from '#authoring/host-protocol.ts';
import type { Host } from '#host/handler.ts';
import type { Installation } from '#host/installation.ts';
import { listRecentProjects } from '#host/recent-projects.ts';
import { guardUnsavedWork } from './closing.ts';
import { CONFINED, EDITOR_ADDRESS } from './confinement.ts';
import { showFailure } from './dialogs.ts';
import type { Launch } from './launch.ts';
import { menuTemplate } from './menu.ts';
import { MINIMUM_SIZE, nextWindowState, rememberWindow } from './window-state.ts';

interface Editor {
  readonly window: BrowserWindow;
  /** The host's id of its project, or null on the start screen. */
  project: string | null;
  menus: readonly ListedMenu[];
}

/** One window for each project, and the menu of the one in front. */
export class EditorWindows {
  /** The one that was in front last comes first. */
  #editors: readonly Editor[] = [];
  readonly #guard = guardUnsavedWork();

  constructor(
    private readonly host: Host,
    private readonly installation: Installation,
  ) {}

  /** Uses the window that has the project, else one on the start screen, else a new one. */
  open({ project: path, asset }: Launch): void {
    let address = EDITOR_ADDRESS;
    try {
      address += this.host.queryFor(path, asset);
    } catch (error) {
      showFailure('The project cannot be opened', error);
      if (this.#editors.length > 0) return;
    }
    const project = projectIn(address);
    const showing = this.#editors.find((editor) => editor.project === project);
    const editor = showing ?? this.#editors.find((other) => other.project === null) ?? this.#add();
    if (!showing) this.#load(editor, address);
    if (editor.window.isMinimized()) editor.window.restore();
    editor.window.focus();
  }

  #load(editor: Editor, address: string): void {
    this.#noteProject(editor, address);
    // This fails only when another load overtakes it, or the window closes.
    editor.window.loadURL(address).catch(() => undefined);
  }

  #noteProject(editor: Editor, address: string): void {
    const before = editor.project;
    editor.project = projectIn(address);
    if (editor.project !== null && editor.project !== before) {
      const [latest] = listRecentProjects(this.installation.dataFolder);
      // Linux has no such list.
      if (latest && process.platform !== 'linux') app.addRecentDocument(latest.path);
    }
    this.#showMenu();
  }

  #add(): Editor {
    const { appFolder, dataFolder } = this.installation;
    const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
    const { bounds, maximized } = nextWindowState(dataFolder, screens, this.#editors.length);
    const window = new BrowserWindow({
      ...bounds,
      title: 'Wirework',
      icon: join(appFolder, 'icon.png'),
      minWidth: MINIMUM_SIZE.width,
      minHeight: MINIMUM_SIZE.height,
      backgroundColor: '#151515',
      webPreferences: { ...CONFINED, preload: join(appFolder, 'preload.cjs') },
    });
    if (maximized) window.maximize();
    const editor: Editor = { window, project: null, menus: [] };
    const others = (): Editor[] => this.#editors.filter((other) => other !== editor);
    this.#reorder([editor, ...others()]);
    window.on('focus', () => this.#reorder([editor, ...others()]));
    window.on('close', () => rememberWindow(window, dataFolder));
    window.on('closed', () => this.#reorder(others()));
    this.#guard(window);
    this.#listenToPage(editor);
    return editor;
  }

  #listenToPage(editor: Editor): void {
    const page = editor.window.webContents;
    // The page keeps its project in its address.
    page.on('did-navigate-in-page', (_, address) => this.#noteProject(editor, address));
    page.ipc.on(OPEN_CHANNEL, (_, project: string) => this.open({ project }));
    page.ipc.on(MENUS_CHANNEL, (_, menus: readonly ListedMenu[]) => {
      editor.menus = menus;
      if (editor === this.#editors[0]) this.#showMenu();
    });
    page.on('render-process-gone', (_, { reason }) => {
      if (reason === 'clean-exit') return;
      dialog.showErrorBox('The editor stopped unexpectedly', 'It will open again, and offer any unsaved work.');
      page.reload();
    });
  }

  #reorder(editors: readonly Editor[]): void {
    this.#editors = editors;
    this.#showMenu();
  }

  #showMenu(): void {
    const [front] = this.#editors;
    const template = menuTemplate({
      platform: process.platform,
      menus: front?.menus ?? [],
      recent: listRecentProjects(this.installation.dataFolder),
      // It counts as a gesture of the user's, without which a page can neither ask for a file nor lock the pointer.
      runCommand: (id) =>
        void front?.window.webContents.executeJavaScript(`${COMMAND_FUNCTION}(${JSON.stringify(id)})`, true),
      editText: (action) => front?.window.webContents[action](),
      openProject: (project) => this.open({ project }),
      newWindow: () => this.#load(this.#add(), EDITOR_ADDRESS),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }
}

function projectIn(address: string): string | null {
  return new URL(address).searchParams.get(PROJECT_PARAMETER);
}
