// The files of a game's page: the same for a web server and for a desktop app.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mediaKindOf } from '#runtime/project/media.ts';
import { attempt } from '../failure.ts';
import type { Installation } from '../installation.ts';
import type { Game } from './game.ts';

/** By path, with `/` between names. */
export type Files = ReadonlyMap<string, Uint8Array>;

export interface PageOptions {
  /** The page has a window to itself, which Quit Game closes. */
  readonly ownWindow?: boolean;
}

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';
const GAME_FILE = 'game.json';
const BOOT_FILE = 'boot.js';

export const GAME_POLICY = [
  "default-src 'none'",
  // Physics is WebAssembly. This does not allow `eval` or `new Function`.
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

export function pageFiles(game: Game, { appFolder }: Installation, options: PageOptions = {}): Files {
  const player = readPlayer(join(appFolder, 'player'));
  // Named by its contents, so that no cache can mix the files of two versions.
  const hash = createHash('sha256');
  for (const bytes of player.values()) hash.update(bytes);
  const folder = `player-${hash.digest('hex').slice(0, 8)}`;

  const files = new Map([[GAME_FILE, game.bundle]]);
  for (const [name, bytes] of player) files.set(name === NOTICES_FILE ? name : `${folder}/${name}`, bytes);
  const icon = game.icon && `icon.${mediaKindOf('texture')!.extensions[game.icon.mediaType]}`;
  if (icon) files.set(icon, Buffer.from(game.icon.data, 'base64'));

  const code = [...files].filter(([path]) => /\.(js|wasm)$/.test(path) && path !== `${folder}/${BOOT_FILE}`);
  // What `renderer/player/boot.ts` reads.
  const launch = {
    game: { path: GAME_FILE, size: game.bundle.length },
    code: code.map(([path, bytes]) => ({ path, size: bytes.length })),
    shipping: game.shipping,
    ownWindow: options.ownWindow ?? false,
  };
  return files.set('index.html', Buffer.from(html(game, folder, icon, JSON.stringify(launch))));
}

/** Reads file by file, since the player may lie in an archive that nothing can be copied out of whole. */
function readPlayer(folder: string): Files {
  const read = (name: string): [string, Uint8Array] => [name, readFileSync(join(folder, name))];
  return attempt(`Cannot read the player in ${folder}`, () => new Map(readdirSync(folder).sort().map(read)));
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** Without an icon of its own, a browser would ask for one at the top of the site. */
function html({ name, packaging }: Game, player: string, icon = 'data:,', launch: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${GAME_POLICY}" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="version" content="${escaped(packaging.version)}" />
    <title>${escaped(name)}</title>
    <link rel="icon" href="${icon}" />
    <link rel="stylesheet" href="${player}/player.css" />
  </head>
  <body class="wirework-page" data-launch="${escaped(launch)}">
    <div class="wirework-screen">
      <h1>${escaped(name)}</h1>
      <progress aria-label="Loading" max="1" value="0"></progress>
      <noscript>This game needs JavaScript. Allow it for this page, then load it again.</noscript>
    </div>
    <script src="${player}/${BOOT_FILE}"></script>
  </body>
</html>
`;
}
