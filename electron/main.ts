// The editor's desktop shell: windows on the same handler that serves a browser.
import { app, nativeTheme } from 'electron';
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createHost } from '#host/handler.ts';
import { findInstallation } from '#host/installation.ts';
import { EDITOR_ADDRESS, prepareToServe, serve } from './confinement.ts';
import { chooseFolder, prepareSaveDialogs } from './dialogs.ts';
import { EditorWindows } from './editor-windows.ts';
import { launchOf, launchSchema, type Launch } from './launch.ts';

const installation = findInstallation(dirname(fileURLToPath(import.meta.url)));

function start(first: Launch): void {
  let windows: EditorWindows | undefined;
  // On macOS, the project that the app was started for arrives before Electron is ready.
  const early = [first];
  const open = (launch: Launch): unknown => (windows ? windows.open(launch) : early.push(launch));

  prepareToServe();
  app.on('open-file', (event, project) => {
    event.preventDefault();
    open({ project });
  });
  // Chromium reorders the arguments of a second launch, so that launch sends what it made of them.
  app.on('second-instance', (_event, _argv, _folder, launch) => open(launchSchema.safeParse(launch).data ?? {}));
  app.on('activate', (_, hasWindows) => hasWindows || open({}));
  app.on('window-all-closed', () => process.platform === 'darwin' || app.quit());

  // Electron is not ready until this module has finished, so a top-level `await` here would never end.
  void app.whenReady().then(() => {
    const host = createHost({ ...installation, electronProgram: app.getPath('exe') }, chooseFolder);
    nativeTheme.themeSource = 'dark';
    serve(EDITOR_ADDRESS, host.handle);
    prepareSaveDialogs();
    windows = new EditorWindows(host, installation);
    const projects = early.filter(({ project }) => project !== undefined);
    for (const launch of projects.length > 0 ? projects : [first]) windows.open(launch);
  });
}

// There is one instance for each data folder, so an editor with a home of its own runs beside the usual one.
if (process.env.WIREWORK_HOME && !app.commandLine.hasSwitch('user-data-dir')) {
  mkdirSync(installation.dataFolder, { recursive: true });
  app.setPath('userData', installation.dataFolder);
}

const launch = launchOf(process.argv, app.isPackaged);
if (app.requestSingleInstanceLock(launch)) start(launch);
else app.quit();
