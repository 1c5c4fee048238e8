// File operations are synchronous throughout the host, so two requests can never interleave their writes.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { z } from 'zod';
import { refusal, type Parsed } from '#runtime/project/decode.ts';
import { fileSizeFault } from '#runtime/project/limits.ts';
import { parseJson } from '#runtime/project/read.ts';
import { causeOf, Failure, STATUS } from './failure.ts';

/** Joins a path with `/` separators to a folder, refusing `..` and symbolic links, which could lead out of it. */
export function pathInside(folder: string, relative: string): string {
  let path = folder;
  for (const name of relative.split('/')) {
    if (name === '' || name === '.' || name === '..' || /[\\\0]/.test(name)) {
      throw new Failure(`"${relative}" is not a path inside the folder.`, { status: STATUS.forbidden });
    }
    path = join(path, name);
    if (fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
      const message = `"${name}" is a symbolic link, which could lead outside the project. Replace it with a copy.`;
      throw new Failure(message, { status: STATUS.forbidden });
    }
  }
  return path;
}

export function isFolder(path: string): boolean {
  return fs.existsSync(path) && fs.statSync(path).isDirectory();
}

/** Reads a file unless it is too large. Problems call it `file`. */
export function readBytes(path: string, file: string): Parsed<Uint8Array> {
  try {
    const stats = fs.statSync(path);
    const fault = stats.isFile() ? fileSizeFault(stats.size) : 'This is not an ordinary file.';
    return fault ? refusal({ file }, fault) : { value: fs.readFileSync(path), problems: [] };
  } catch (error) {
    return refusal({ file }, causeOf(error));
  }
}

export function readBytesInside(folder: string, file: string): Parsed<Uint8Array> {
  try {
    return readBytes(pathInside(folder, file), file);
  } catch (error) {
    return refusal({ file }, causeOf(error));
  }
}

/** For the host's own records, where a missing or damaged file only means starting afresh. */
export function readRecord<T>(schema: z.ZodType<T>, folder: string, file: string): T | undefined {
  const { value } = readBytesInside(folder, file);
  return value && parseJson(schema, value, file).value;
}

/** Makes a new file, and returns only when the disk has it. */
export function writeDurably(path: string, contents: string | Uint8Array, mode?: number): void {
  const file = fs.openSync(path, 'wx');
  try {
    fs.writeFileSync(file, contents);
    if (mode !== undefined) fs.fchmodSync(file, mode);
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}

/** The permissions of a file about to be replaced, if there is one. A rename would ignore that it is read-only. */
export function modeToKeep(path: string): number | undefined {
  if (!fs.existsSync(path)) return undefined;
  // `access` would overlook the access lists of Windows.
  fs.closeSync(fs.openSync(path, 'r+'));
  return fs.statSync(path).mode;
}

/** Whatever happens, the file is wholly old or wholly new. */
export function writeAtomically(path: string, contents: string | Uint8Array): void {
  const draft = join(dirname(path), `.${basename(path)}.${randomUUID().slice(0, 8)}.tmp`);
  fs.mkdirSync(dirname(path), { recursive: true });
  try {
    writeDurably(draft, contents, modeToKeep(path));
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
