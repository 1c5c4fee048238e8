// The desktop shell: one window on the same handler that serves a browser. The page has no preload script and no
// Node, so `fetch` to that handler is all that it can do.
import { app, dialog, Menu, protocol, session } from 'electron';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { causeOf, Failure } from '#host/failure.ts';
import { createHost, type Host } from '#host/handler.ts';
import { findInstallation } from '#host/installation.ts';
import { formatProblem } from '#runtime/project/problem.ts';
import { menuTemplate } from './menu.ts';
import { chooseFolder, EDITOR_ADDRESS, openWindow, restrictPermissions, SCHEME } from './window.ts';

/** The query that shows the project named on the command line, or else the start screen. */
function startQuery(host: Host): string {
  const options = { asset: { type: 'string' } } as const;
  // Not strict, since Chromium's own switches are among the arguments.
  const { values, positionals } = parseArgs({ args: process.argv.slice(1), options, strict: false });
  // Unless it is packaged, Electron takes the app's own folder first.
  const project = positionals[app.isPackaged ? 0 : 1];
  try {
    return host.queryFor(project, typeof values.asset === 'string' ? values.asset : undefined);
  } catch (error) {
    const problems = error instanceof Failure ? error.problems.map(formatProblem) : [];
    dialog.showErrorBox('The project cannot be opened', [causeOf(error), ...problems].join('\n'));
    return '';
  }
}

function start(): void {
  const host = createHost(findInstallation(dirname(fileURLToPath(import.meta.url))), chooseFolder);
  protocol.handle(SCHEME, host.handle);
  restrictPermissions(session.defaultSession);
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(process.platform)));
  openWindow(EDITOR_ADDRESS + startQuery(host));
}

protocol.registerSchemesAsPrivileged([
  { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
]);
app.enableSandbox();
app.on('window-all-closed', () => app.quit());
// Electron is not ready until this module has finished, so a top-level `await` here would never end.
void app.whenReady().then(start);
