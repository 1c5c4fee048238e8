// The types of `wirework/player`. They are published as they are, so they import nothing and only ever grow.

export interface PlayerOptions {
  /** The project's start level when left out. */
  readonly level?: string;
  /** The seed of the random numbers. A new one for each play when left out. */
  readonly seed?: number;
  /** Leaves out development-only nodes, debug drawing and the console. */
  readonly shipping?: boolean;
  /** Called when the game has run Quit Game. */
  readonly onQuit?: () => void;
}

export interface Player {
  /** The number of frames played, at 60 a game second. */
  readonly frame: number;
  /** A hash of the whole state of the game. */
  hash(): string;
  /** Sends the keyboard to the game, as a click on it does. */
  focus(): void;
  /** Runs EndPlay, and takes the game off the page. */
  dispose(): void;
}

/**
 * Plays a game in `container`, which must have a size. `bundle` is the text of an exported `game.json`, or of
 * `wirework export --json`. It rejects with a message that is fit to show, and then leaves the container as it was.
 */
export function mountPlayer(container: HTMLElement, bundle: string, options?: PlayerOptions): Promise<Player>;
