import type { SaveStore } from '#runtime/data/save-slots.ts';
import type { ProjectSettings } from '#runtime/project/schema.ts';

const BLOCKED = 'This browser does not let the game store anything. Progress lasts until the page is closed.';
const FULL =
  "The game could not be saved, because this browser's storage is full. Progress lasts until the page is closed.";

/** All the games of a site share its storage. One without an id is known by its name and the folder of its page. */
export function savesScope({ name, packaging }: ProjectSettings, address: string): string {
  const folder = new URL(address).pathname.replace(/[^/]*$/, '');
  return `wirework${JSON.stringify(packaging?.id ? [packaging.id] : [name, folder])}`;
}

/** One game's saves in a browser's storage. */
export class BrowserSaves {
  /** What the storage would not take, by slot. */
  readonly #unstored = new Map<string, string | null>();

  /** Even asking for the storage throws where it is blocked. */
  constructor(
    private readonly scope: string,
    private readonly storage: () => Storage,
    private readonly warn: (message: string) => void,
  ) {}

  open(): SaveStore {
    const slots = new Map<string, string | null>([...this.#stored(), ...this.#unstored]);
    return {
      slots: Object.fromEntries([...slots].filter((slot): slot is [string, string] => slot[1] !== null)),
      write: (key, text) => this.#write(key, text),
    };
  }

  /** A game that never saves has lost nothing, so only writing warns of a blocked storage. */
  #stored(): [key: string, text: string | null][] {
    try {
      const storage = this.storage();
      return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
        .filter((name) => name.startsWith(this.scope))
        .map((name) => [name.slice(this.scope.length), storage.getItem(name)]);
    } catch {
      return [];
    }
  }

  #write(key: string, text: string | null): void {
    try {
      if (text === null) this.storage().removeItem(this.scope + key);
      else this.storage().setItem(this.scope + key, text);
      this.#unstored.delete(key);
    } catch (error) {
      // A game may save in every frame.
      const full = error instanceof DOMException && error.name === 'QuotaExceededError';
      if (!this.#unstored.has(key)) this.warn(full ? FULL : BLOCKED);
      this.#unstored.set(key, text);
    }
  }
}
