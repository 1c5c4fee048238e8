import type { Installation } from '../installation.ts';
import type { Game } from './game.ts';
import type { Output } from './publish.ts';

export interface Plan {
  readonly outputs: readonly Output[];
  /** What to do with the result, in a sentence or two. */
  readonly advice: string;
  /** The folder of a page that the editor can play at once. */
  readonly page?: string;
}

/** Says what an export to this folder consists of. It writes nothing itself. */
export type Target = (game: Game, folder: string, installation: Installation) => Plan | Promise<Plan>;
