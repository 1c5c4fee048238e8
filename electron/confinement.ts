// Keeps the editor's page, or a game's, to its own address: no Node, no other site, no other window.
import { app, protocol, session, type WebContents, type WebPreferences } from 'electron';
import type { Handler } from '#host/handler.ts';

const SCHEME = 'wirework';
export const EDITOR_ADDRESS = `${SCHEME}://editor/`;
export const GAME_ADDRESS = `${SCHEME}://game/`;

/** `app.enableSandbox()` would add nothing, and takes away the `--no-sandbox` that some Linux systems need. */
export const CONFINED: WebPreferences = {
  contextIsolation: true,
  sandbox: true,
  nodeIntegration: false,
  spellcheck: false,
};

const PERMISSIONS = new Set(['pointerLock', 'fullscreen', 'clipboard-read', 'clipboard-sanitized-write']);

/** The origin of a custom scheme's URL is "null", so addresses are compared by how they start. */
function isWithin(home: string, address: string): boolean {
  return `${address}/`.startsWith(home);
}

/** Must be called before Electron is ready. */
export function prepareToServe(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** Must be called once Electron is ready, and before any window is made. */
export function serve(home: string, handle: Handler): void {
  protocol.handle(SCHEME, handle);
  const allows = (permission: string, address: string): boolean =>
    PERMISSIONS.has(permission) && isWithin(home, address);
  session.defaultSession.setPermissionCheckHandler((_, permission, origin) => allows(permission, origin));
  session.defaultSession.setPermissionRequestHandler((_, permission, reply, { requestingUrl }) =>
    reply(allows(permission, requestingUrl)),
  );
  app.on('web-contents-created', (_, page) => confine(page, home));
}

function confine(page: WebContents, home: string): void {
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-navigate', (event) => {
    if (!isWithin(home, event.url)) event.preventDefault();
  });
}
