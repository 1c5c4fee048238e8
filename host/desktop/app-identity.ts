import { createHash } from 'node:crypto';
import { safeFileName } from '#authoring/packaging/export-targets.ts';
import type { Packaging } from '#runtime/project/packaging.ts';

/** What a system knows an exported game by. */
export interface AppIdentity {
  /** Any text. */
  readonly name: string;
  /** Safe as a file's name on every system, and inside the scripts that installers are made from. */
  readonly fileName: string;
  /** In lower-case ASCII. It names the folder of the game's saves. */
  readonly id: string;
  readonly bundleId: string;
  readonly version: string;
}

/** What lies beside the program. A program called Electron would take itself for unpackaged. */
const TAKEN_NAMES =
  /^(electron|resources|locales|version|license|chrome.(sandbox|crashpad_handler)|.*\.(pak|bin|dat|json|txt|html|png|asar|so(\.\d+)?))$/i;

/** A game with an id keeps its identity, and so its saves, when it is renamed. */
export function appIdentity(name: string, packaging: Pick<Packaging, 'id' | 'version'>): AppIdentity {
  const composed = name.normalize('NFC');
  const plain = safeFileName(composed.replace(/['’]/g, '').replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, ' '));
  const fileName = TAKEN_NAMES.test(plain) ? `${plain} Game` : plain;
  const hash = createHash('sha256').update(packaging.id || composed);
  const id = `game-${hash.digest('hex').slice(0, 12)}`;
  return { name, fileName, id, bundleId: `app.wirework.${id}`, version: packaging.version };
}
