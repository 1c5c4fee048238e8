// Starts an exported game's page. It is small, so that the loading bar moves at once, and it is not a module, so that
// it can still explain itself when the page is opened as a file.
import type * as Api from './api.d.ts';
import { downloadAll, type Download } from './download.ts';
import { messageOf, showScreen } from './screens.ts';

/** What the export wrote into the page. */
interface Launch {
  readonly game: Download;
  readonly code: readonly Download[];
  readonly shipping: boolean;
  readonly ownWindow: boolean;
}

const NO_SERVER =
  'A browser does not run a game from a file. Put this folder on a web server, and open its address there.';

const { body } = document;
const loadingScreen = body.querySelector('.wirework-screen')!;
const playerAddress = new URL('player.js', (document.currentScript as HTMLScriptElement).src).href;

async function start({ game, code, shipping, ownWindow }: Launch): Promise<void> {
  if (location.protocol === 'file:') throw new Error(NO_SERVER);
  const bar = loadingScreen.querySelector('progress')!;
  // `import` tells nothing of its progress, so the code is fetched first, and it finds that in the cache.
  const [bundle] = await downloadAll([game, ...code], (share) => (bar.value = share));
  const { mountPlayer }: typeof Api = await import(playerAddress);
  const player = await mountPlayer(body, await bundle!.text(), {
    ...(!shipping && optionsInAddress()),
    shipping,
    onQuit: ownWindow ? () => window.close() : undefined,
  });
  // In a frame, the focus belongs to the page around it until the game is clicked.
  if (window.parent === window || document.hasFocus()) player.focus();
  if (!shipping) Object.assign(window, { wirework: player });
}

function optionsInAddress(): Api.PlayerOptions {
  const query = new URLSearchParams(location.search);
  const seed = query.get('seed') ?? '';
  return { level: query.get('level') ?? undefined, seed: /^\d{1,15}$/.test(seed) ? Number(seed) : undefined };
}

void start(JSON.parse(body.dataset.launch!))
  .catch((error) => showScreen(body, 'The game cannot start', messageOf(error), 'Try Again', () => location.reload()))
  .finally(() => loadingScreen.remove());
