import { BrowserWindow, dialog, type OpenDialogOptions, type Session } from 'electron';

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
  // A page with unsaved work stops the window from closing, silently. Here `preventDefault` lets it close.
  page.on('will-prevent-unload', (event) => {
    const choice = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'The project has unsaved changes.',
      buttons: ['Keep Editing', 'Discard Changes'],
      defaultId: 0,
      cancelId: 0,
    });
    if (choice === 1) event.preventDefault();
  });
  void window.loadURL(address);
}

export async function chooseFolder(title: string, startIn: string): Promise<string | null> {
  const options: OpenDialogOptions = { title, defaultPath: startIn, properties: ['openDirectory', 'createDirectory'] };
  const window = BrowserWindow.getFocusedWindow();
  const { filePaths } = await (window ? dialog.showOpenDialog(window, options) : dialog.showOpenDialog(options));
  return filePaths[0] ?? null;
}
