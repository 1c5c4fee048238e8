// The app that Electron runs for a game: a main script of its own, and the game's page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGE_FOLDER, type GameSettings } from '#runtime/project/desktop-game.ts';
import { NOTICES_FILE, pageFiles, type Files } from '../export/game-page.ts';
import type { Game } from '../export/game.ts';
import { attempt } from '../failure.ts';
import type { Installation } from '../installation.ts';
import { appIcon, type AppIcon } from './app-icon.ts';
import { appIdentity, type AppIdentity } from './app-identity.ts';

export interface GameApp {
  readonly identity: AppIdentity;
  readonly icon: AppIcon;
  readonly files: Files;
  /** The licences of the libraries in it, which go where a player can find them. */
  readonly notices: Uint8Array;
}

const WINDOW_ICON_SIZE = 512;

export function jsonBytes(value: object): Uint8Array {
  return Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
}

export function gameApp(game: Game, installation: Installation): GameApp {
  const installed = (...path: string[]): Buffer =>
    attempt(`Cannot read Wirework's own ${path.join('/')}`, () => readFileSync(join(installation.appFolder, ...path)));
  const identity = appIdentity(game.name, game.packaging);
  const image = game.icon ? Buffer.from(game.icon.data, 'base64') : installed('icon.png');
  const icon = attempt(`Cannot make an icon of ${game.packaging.icon}`, () => appIcon(image));

  const { width, height, fullscreen, fixedSize, version } = game.packaging;
  const { id, fileName } = identity;
  const settings: GameSettings = {
    id,
    title: game.name,
    width,
    height,
    fullscreen,
    fixedSize,
    shipping: game.shipping,
  };
  const manifest = { name: id, productName: fileName, version, type: 'module', main: 'main.js', game: settings };
  const files = new Map([
    ['package.json', jsonBytes(manifest)],
    ['main.js', installed('game', 'main.js')],
    ['preload.cjs', installed('game', 'preload.cjs')],
    ['icon.png', icon(WINDOW_ICON_SIZE)],
  ]);
  const page = pageFiles(game, installation, { ownWindow: true });
  for (const [path, bytes] of page) if (path !== NOTICES_FILE) files.set(`${PAGE_FOLDER}/${path}`, bytes);
  return { identity, icon, files, notices: page.get(NOTICES_FILE)! };
}
