import { BrowserWindow, dialog, type OpenDialogOptions, type Session } from 'electron';
import { LEAVE_FUNCTION } from '#authoring/host-protocol.ts';

export const SCHEME = 'wirework';
export const EDITOR_ADDRESS = `${SCHEME}://editor/`;

const PERMISSIONS = new Set(['pointerLock', 'fullscreen', 'clipboard-read', 'clipboard-sanitized-write']);

/** The origin of a custom scheme's URL is "null", so addresses are compared by how they start. */
function isEditor(address: string): boolean {
  return `${address}/`.startsWith(EDITOR_ADDRESS);
}

export function restrictPermissions(session: Session): void {
  session.setPermissionCheckHandler((_, permission, origin) => PERMISSIONS.has(permission) && isEditor(origin));
  session.setPermissionRequestHandler((_, permission, reply, { requestingUrl }) =>
    reply(PERMISSIONS.has(permission) && isEditor(requestingUrl)),
  );
}

export function openWindow(address: string): void {
  const window = new BrowserWindow({
    title: 'Wirework',
    width: 1440,
    height: 900,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: '#151515',
    webPreferences: { contextIsolation: true, sandbox: true, nodeIntegration: false, spellcheck: false },
  });
  // The editor draws its own menu bar.
  window.setMenuBarVisibility(false);

  const page = window.webContents;
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-navigate', (event) => {
    if (!isEditor(event.url)) event.preventDefault();
  });
  // A page with unsaved work stops the window from closing, silently.
  page.on('will-prevent-unload', () => void askBeforeClosing(window));
  page.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit') return;
    dialog.showErrorBox('The editor stopped unexpectedly', 'It will open again, and offer any unsaved work.');
    page.reload();
  });
  void window.loadURL(address);
}

const CLOSING_ANSWERS = ['save', 'discard', 'cancel'] as const;

async function askBeforeClosing(window: BrowserWindow): Promise<void> {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'warning',
    message: 'Save changes before closing?',
    detail: 'Your changes will be lost if you do not save them.',
    buttons: ['Save', "Don't Save", 'Cancel'],
    defaultId: 0,
    cancelId: 2,
    noLink: true,
  });
  const answer = CLOSING_ANSWERS[choice] ?? 'cancel';
  if (answer === 'cancel') return;
  const script = `${LEAVE_FUNCTION}(${JSON.stringify(answer)})`;
  // Even a broken page must not hold on to a user who has given up the work.
  if (await window.webContents.executeJavaScript(script).catch(() => answer === 'discard')) window.destroy();
}

export async function chooseFolder(title: string, startIn: string): Promise<string | null> {
  const options: OpenDialogOptions = { title, defaultPath: startIn, properties: ['openDirectory', 'createDirectory'] };
  const window = BrowserWindow.getFocusedWindow();
  const { filePaths } = await (window ? dialog.showOpenDialog(window, options) : dialog.showOpenDialog(options));
  return filePaths[0] ?? null;
}
