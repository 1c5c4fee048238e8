import { GameLoop } from '#renderer/viewport/game-loop.ts';
import { Viewport } from '#renderer/viewport/viewport.ts';
import { formatPlace, formatProblem } from '#runtime/project/problem.ts';
import type { Program } from '#runtime/vm/program.ts';
import type { LogEntry } from '#runtime/world/log.ts';
import { World } from '#runtime/world/world.ts';
import type { PlayerOptions } from './api.d.ts';
import { BrowserSaves, savesScope } from './browser-saves.ts';
import { desktopSaves, saveFiles } from './desktop-saves.ts';
import { fullscreenButton } from './fullscreen.ts';
import { messageOf, showScreen, showWarning } from './screens.ts';

/** A game on a page, from its first frame to the offer to play it again. */
export class GamePlayer {
  readonly #element = document.createElement('div');
  readonly #listening = new AbortController();
  readonly #viewport: Viewport;
  readonly #saves: Pick<BrowserSaves, 'open'>;
  #loop!: GameLoop;

  constructor(
    container: HTMLElement,
    private readonly program: Program,
    private readonly options: PlayerOptions,
  ) {
    const { signal } = this.#listening;
    this.#element.className = 'wirework-player';
    container.append(this.#element);
    this.#viewport = new Viewport(this.#element);
    // A desktop app's window goes fullscreen by itself.
    if (document.fullscreenEnabled && !saveFiles)
      this.#element.append(fullscreenButton(this.#element, () => this.focus()));
    const warn = (message: string): void => showWarning(this.#element, message);
    this.#saves = saveFiles
      ? desktopSaves(saveFiles, warn)
      : new BrowserSaves(savesScope(program.settings, location.href), () => localStorage, warn);
    // Games save in EndPlay. A page that the browser keeps for its Back button has not ended.
    addEventListener('pagehide', ({ persisted }) => persisted || this.dispose(), { signal });
    this.#play();
  }

  get world(): World {
    return this.#loop.world;
  }

  focus(): void {
    this.#viewport.element.focus({ preventScroll: true });
  }

  dispose(): void {
    this.#listening.abort();
    this.#loop.stop('Quit');
    this.#viewport.dispose();
    this.#element.remove();
  }

  #play(): void {
    const { level, seed = crypto.getRandomValues(new Uint32Array(1))[0], shipping } = this.options;
    const onLog = shipping ? undefined : writeToConsole;
    const world = new World(this.program, { level, seed, saveStore: this.#saves.open(), onLog });
    this.#loop = new GameLoop(world, {
      onStop: (fault) => {
        detach();
        this.#onStop(fault);
      },
    });
    const detach = this.#loop.attach(this.#viewport);
    this.#loop.run();
  }

  #onStop(fault: unknown): void {
    const reason = this.world.stopReason;
    this.world.dispose();
    if (fault !== undefined) {
      reportError(fault);
      this.#offerAgain('The game has stopped', `The engine failed: ${messageOf(fault)}`);
    } else if (reason?.kind === 'error') {
      this.#offerAgain('The game has stopped', `${reason.problem.message}\n${formatPlace(reason.problem)}`);
    } else if (reason?.kind === 'quit') {
      this.#offerAgain(this.program.settings.name, 'The game has ended.');
      if (document.fullscreenElement === this.#element) void document.exitFullscreen();
      this.options.onQuit?.();
    }
  }

  #offerAgain(title: string, message: string): void {
    showScreen(this.#element, title, message, 'Play Again', () => {
      this.focus();
      this.#play();
    });
  }
}

function writeToConsole(entry: LogEntry): void {
  if (entry.severity === 'print') console.log(entry.message);
  else console[entry.severity === 'error' ? 'error' : 'warn'](formatProblem(entry));
}
