// What an exported game's page, its main process and the export that made them agree on.

/** The game's preload script puts a `SaveFiles` in the page's global of this name. A browser has none. */
export const SAVE_FILES_GLOBAL = 'wireworkSaveFiles';
export const READ_SAVES_CHANNEL = 'read-saves';
export const WRITE_SAVE_CHANNEL = 'write-save';

/** The folder of the game's page, within its app. */
export const PAGE_FOLDER = 'page';

export interface SavesReply {
  readonly slots?: Readonly<Record<string, string>>;
  /** Fit to show to the player. */
  readonly failure?: string;
}

/** Both wait for the disk, since a game may save while its window closes. */
export interface SaveFiles {
  read(): SavesReply;
  /** Null deletes the slot. */
  write(key: string, text: string | null): SavesReply;
}

/** The field `game` of the app's `package.json`. */
export interface GameSettings {
  readonly id: string;
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly fullscreen: boolean;
  readonly fixedSize: boolean;
  readonly shipping: boolean;
}
