import { existsSync, lstatSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure } from '../failure.ts';
import { isFolder, readRecord } from '../files.ts';
import type { Files } from './game-page.ts';
import { MARKER_FILE, markerFor, markerSchema } from './marker.ts';
import { notAnExport, type Move, type Output } from './publish.ts';
import type { Advance } from './task.ts';

/**
 * A folder, which `fill` is given empty. It may take the place of nothing, of an empty folder or of an earlier export.
 * What the user has added at the top of an earlier one, such as `.git`, stays.
 */
export function folderOutput(path: string, fill: (folder: string, advance: Advance) => Promise<void>): Output {
  const exported = (): string[] => readRecord(markerSchema, path, MARKER_FILE)?.contents ?? [];
  return {
    path,
    check() {
      if (!lstatSync(path, { throwIfNoEntry: false })) return;
      if (!isFolder(path) || (readdirSync(path).length > 0 && exported().length === 0)) throw notAnExport(path);
    },
    async write(draft, advance) {
      mkdirSync(draft);
      await fill(draft, advance);
      writeFileSync(join(draft, MARKER_FILE), markerFor(readdirSync(draft)));
    },
    moves(draft, replaced) {
      if (!existsSync(path)) return [[draft, path]];
      const [ours, present, fresh] = [exported(), readdirSync(path), readdirSync(draft)];
      const inTheWay = fresh.find((name) => existsSync(join(path, name)) && !ours.includes(name));
      if (inTheWay)
        throw new Failure(`${join(path, inTheWay)} is in the way, and no export made it. Move it elsewhere.`);
      return [
        ...present.filter((name) => ours.includes(name)).map((name): Move => [join(path, name), join(replaced, name)]),
        ...fresh.map((name): Move => [join(draft, name), join(path, name)]),
      ];
    },
  };
}

export async function writeFiles(folder: string, files: Files, advance: Advance): Promise<void> {
  for (const [index, [file, bytes]] of [...files].entries()) {
    await advance('Writing files', index / files.size);
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), bytes);
  }
}
