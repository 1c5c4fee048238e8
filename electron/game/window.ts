import { BrowserWindow, screen } from 'electron';
import { join } from 'node:path';
import type { GameSettings } from '#runtime/project/desktop-game.ts';
import { CONFINED, GAME_ADDRESS } from '../confinement.ts';

export function openGameWindow(game: GameSettings, appFolder: string): BrowserWindow {
  const { workArea } = screen.getPrimaryDisplay();
  const window = new BrowserWindow({
    title: game.title,
    icon: join(appFolder, 'icon.png'),
    useContentSize: true,
    width: Math.min(game.width, workArea.width),
    height: Math.min(game.height, workArea.height),
    resizable: !game.fixedSize,
    maximizable: !game.fixedSize,
    // On macOS, `false` would forbid it for good.
    ...(game.fullscreen && { fullscreen: true }),
    backgroundColor: '#000000',
    webPreferences: { ...CONFINED, devTools: !game.shipping, preload: join(appFolder, 'preload.cjs') },
  });

  const page = window.webContents;
  page.on('before-input-event', (event, { type, key, alt, control, meta, shift, isAutoRepeat }) => {
    const isFullscreenKey = key === 'F11' || (alt && key === 'Enter');
    const isConsoleKey = !game.shipping && (control || meta) && shift && key.toUpperCase() === 'I';
    if (type !== 'keyDown' || !(isFullscreenKey || isConsoleKey)) return;
    event.preventDefault();
    if (isAutoRepeat) return;
    if (isFullscreenKey) window.setFullScreen(!window.isFullScreen());
    else page.toggleDevTools();
  });
  // The player holds sound back until the page has had a gesture, as browsers demand. An app need not wait for one.
  page.on('dom-ready', () => void page.executeJavaScript('undefined', true).catch(() => undefined));
  // This fails only when the window closes first.
  window.loadURL(GAME_ADDRESS).catch(() => undefined);
  return window;
}
