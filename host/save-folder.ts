// Saved games: a file for each slot.
import { readdirSync, rmSync } from 'node:fs';
import { MAX_SAVE_LENGTH, SLOT_KEY, type SaveStore } from '#runtime/data/save-slots.ts';
import { attempt } from './failure.ts';
import { isFolder, pathInside, readBytesInside, writeAtomically } from './files.ts';

const EXTENSION = '.json';

export class SaveFolder {
  constructor(
    private readonly folder: () => string,
    private readonly beforeWriting?: () => unknown,
  ) {}

  /** A file that cannot be read gives an empty text, which a game finds damaged. */
  read(): SaveStore['slots'] {
    const textOf = (key: string): string => {
      const text = new TextDecoder().decode(readBytesInside(this.folder(), key + EXTENSION).value);
      return text.length > MAX_SAVE_LENGTH ? '' : text;
    };
    return attempt('Cannot read the saved games', () =>
      Object.fromEntries(this.#keys().map((key) => [key, textOf(key)])),
    );
  }

  /** Null deletes the slot. */
  write(key: string, text: string | null): void {
    attempt(`Cannot ${text === null ? 'delete' : 'write'} the saved game "${key}"`, () => {
      const path = pathInside(this.folder(), key + EXTENSION);
      if (text === null) return rmSync(path, { force: true });
      this.beforeWriting?.();
      writeAtomically(path, text);
    });
  }

  /** Gives the number of slots that there were. */
  clear(): number {
    const keys = attempt('Cannot read the saved games', () => this.#keys());
    for (const key of keys) this.write(key, null);
    return keys.length;
  }

  #keys(): string[] {
    return (isFolder(this.folder()) ? readdirSync(this.folder()) : [])
      .filter((name) => name.endsWith(EXTENSION))
      .map((name) => name.slice(0, -EXTENSION.length))
      .filter((key) => SLOT_KEY.test(key));
  }
}
