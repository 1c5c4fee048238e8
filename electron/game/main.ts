// The main process of an exported game: one window on the game's page, and its saves as files.
import { app, Menu } from 'electron';
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { GameSettings } from '#runtime/project/desktop-game.ts';
import { GAME_ADDRESS, prepareToServe, serve } from '../confinement.ts';
import { pageHandler } from './page-handler.ts';
import { keepSaves } from './saves.ts';
import { openGameWindow } from './window.ts';

const appFolder = dirname(fileURLToPath(import.meta.url));
const { game }: { game: GameSettings } = JSON.parse(readFileSync(join(appFolder, 'package.json'), 'utf8'));

// Left to itself, Electron would name this folder after the game, which may be called the same as another program.
const dataFolder = join(app.getPath('appData'), 'Wirework Games', game.id);
try {
  mkdirSync(dataFolder, { recursive: true });
  app.setPath('userData', dataFolder);
} catch {
  // The game can still be played, and says so when it cannot save.
}

function start(): void {
  serve(GAME_ADDRESS, pageHandler(appFolder));
  // The default menu would take keys from the game. macOS needs one for Quit.
  Menu.setApplicationMenu(process.platform === 'darwin' ? Menu.buildFromTemplate([{ role: 'appMenu' }]) : null);
  const window = openGameWindow(game, appFolder);
  keepSaves(window.webContents, join(dataFolder, 'saves'));
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
}

// Two copies would overwrite each other's saves.
if (app.requestSingleInstanceLock()) {
  prepareToServe();
  app.on('window-all-closed', () => app.quit());
  // Electron is not ready until this module has finished, so a top-level `await` here would never end.
  void app.whenReady().then(start);
} else app.quit();
