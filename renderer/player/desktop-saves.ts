import { SAVE_FILES_GLOBAL, type SaveFiles } from '#runtime/project/desktop-game.ts';
import type { SaveStore } from '#runtime/data/save-slots.ts';

/** The saves of a game that runs as a desktop app, or nothing in a browser. */
export const saveFiles: SaveFiles | undefined = Reflect.get(globalThis, SAVE_FILES_GLOBAL);

export function desktopSaves(files: SaveFiles, warn: (message: string) => void): { open(): SaveStore } {
  let lastFailure: string | undefined;
  function report(latest: string | undefined): void {
    // A game may save in every frame.
    if (latest !== undefined && latest !== lastFailure) warn(latest);
    lastFailure = latest;
  }
  return {
    open() {
      const { slots = {}, failure } = files.read();
      report(failure);
      return { slots, write: (key, text) => report(files.write(key, text).failure) };
    },
  };
}
