// Puts an export in its place. Everything is written elsewhere first and then moved in, or nothing is.
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, Failure } from '../failure.ts';
import { nearestExistingFolder } from '../folder-listing.ts';
import { originalFs } from '../original-fs.ts';
import { partOf, type Advance } from './task.ts';

export type Move = readonly [from: string, to: string];

/** A folder or a file that an export makes: see `folderOutput` and `zipOutput`. */
export interface Output {
  readonly path: string;
  /** Throws if something stands there that no export made. */
  check(): void;
  /** Makes it at another path, on the same disk. */
  write(draft: string, advance: Advance): Promise<void>;
  /** How the draft takes its place. What it replaces goes into the folder `replaced`. */
  moves(draft: string, replaced: string): Move[];
}

export async function publish(outputs: readonly Output[], advance: Advance): Promise<void> {
  for (const output of outputs) output.check();
  const stages: string[] = [];
  try {
    for (const [index, output] of outputs.entries()) {
      const stage = fs.mkdtempSync(join(nearestExistingFolder(dirname(output.path)), '.wirework-draft-'));
      stages.push(stage);
      await output.write(join(stage, 'new'), partOf(advance, index / outputs.length, (index + 1) / outputs.length));
    }
    await advance('Finishing', 1);
    // Writing took time, in which the user may have put something there.
    for (const output of outputs) output.check();
    moveAll(outputs.flatMap((output, index) => output.moves(join(stages[index]!, 'new'), join(stages[index]!, 'old'))));
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`Cannot export to ${outputs[0]?.path}: ${causeOf(error)}`);
  } finally {
    for (const stage of stages) originalFs.rmSync(stage, { recursive: true, force: true });
  }
}

/** In one turn of the event loop, so that no cancelling can come between two moves. */
function moveAll(moves: readonly Move[]): void {
  const done: Move[] = [];
  try {
    for (const [from, to] of moves) {
      fs.mkdirSync(dirname(to), { recursive: true });
      fs.renameSync(from, to);
      done.unshift([from, to]);
    }
  } catch (error) {
    for (const [from, to] of done) fs.renameSync(to, from);
    throw error;
  }
}

export function notAnExport(path: string): Failure {
  return new Failure(`${path} exists, and is not an earlier export. Remove it, or choose another place.`);
}
