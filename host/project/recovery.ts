// Recovery copies: the unsaved work of each window, in a file of its own. A bundle's lie with the user's own files.
import { readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { z } from 'zod';
import { withDelta, type Delta } from '#authoring/delta.ts';
import type { RecoveryCopy } from '#authoring/host-protocol.ts';
import type { UnsavedWork } from '#runtime/project/parts.ts';
import { assetSchema, settingsSchema } from '#runtime/project/schema.ts';
import { attempt, errorCode } from '../failure.ts';
import { isFolder, pathInside, writeAtomically } from '../files.ts';
import { isRunning } from '../processes.ts';
import { ensureLocalFolder, localPath } from './local-folder.ts';
import type { ProjectLocation } from './locate.ts';

/** A browser lets a hidden page call in only once a minute. */
const IN_USE_FOR_MS = 90_000;
const EXTENSION = '.json';

/** Parsing would drop the fields that this version does not know. */
function intact<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return z.custom<T>((value) => schema.safeParse(value).success);
}

const changesSchema = z.object({
  settings: intact(settingsSchema).optional(),
  changed: z.array(z.object({ name: z.string(), folder: z.string(), asset: intact(assetSchema) })),
  deleted: z.array(z.string()),
});
const fileSchema = z.object({
  writtenAt: z.number(),
  hostProcess: z.int().positive(),
  work: z.object({ changes: changesSchema, base: changesSchema }),
});

export class RecoveryCopies {
  readonly #location: ProjectLocation;
  readonly #dataFolder: string;

  constructor(location: ProjectLocation, dataFolder: string) {
    this.#location = location;
    this.#dataFolder = dataFolder;
  }

  write(copy: string, work: UnsavedWork): void {
    attempt(`Cannot write in ${this.#location.kind === 'folder' ? this.#location.path : this.#dataFolder}`, () => {
      if (this.#location.kind === 'folder') ensureLocalFolder(this.#location.path);
      writeAtomically(this.#pathOf(copy), JSON.stringify({ writtenAt: Date.now(), hostProcess: process.pid, work }));
    });
  }

  /** Says whether it could: the copy may have been removed or damaged since it was written. */
  amend(copy: string, delta: Delta): boolean {
    let work: UnsavedWork;
    try {
      const stored = JSON.parse(readFileSync(this.#pathOf(copy), 'utf8')) as { work: unknown };
      work = fileSchema.shape.work.parse(withDelta(stored.work, delta));
    } catch {
      return false;
    }
    this.write(copy, work);
    return true;
  }

  discard(copy: string): void {
    attempt('Cannot remove the recovery copy', () => rmSync(this.#pathOf(copy), { force: true }));
  }

  /** Shows other hosts that the copy's window is still open. Says whether the copy exists. */
  markInUse(copy: string): boolean {
    try {
      utimesSync(this.#pathOf(copy), new Date(), new Date());
      return true;
    } catch (error) {
      return errorCode(error) !== 'ENOENT';
    }
  }

  /** The latest first, without those in use on another host. The windows of this host can tell their own. */
  list(): RecoveryCopy[] {
    return attempt('Cannot look for recovery copies', () => {
      const names = isFolder(this.#folder()) ? readdirSync(this.#folder()) : [];
      return names
        .filter((name) => name.endsWith(EXTENSION))
        .map((name) => name.slice(0, -EXTENSION.length))
        .filter((copy) => z.uuid().safeParse(copy).success)
        .flatMap((copy) => this.#read(copy) ?? [])
        .sort((a, b) => b.writtenAt - a.writtenAt);
    });
  }

  #read(copy: string): RecoveryCopy | undefined {
    const path = this.#pathOf(copy);
    const touchedAt = statSync(path).mtimeMs;
    try {
      // The limits on a project's files do not apply, since a copy holds many of them.
      const { writtenAt, hostProcess, work } = fileSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
      const inUse = hostProcess !== process.pid && Date.now() - touchedAt < IN_USE_FOR_MS && isRunning(hostProcess);
      return inUse ? undefined : { copy, path, writtenAt, work };
    } catch {
      return { copy, path, writtenAt: touchedAt };
    }
  }

  #folder(): string {
    return localPath(this.#location, this.#dataFolder, 'recovery');
  }

  #pathOf(copy: string): string {
    return pathInside(this.#folder(), copy + EXTENSION);
  }
}
