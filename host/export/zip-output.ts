import { existsSync, lstatSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, Zip, ZipDeflate } from 'fflate';
import { parseJson } from '#runtime/project/read.ts';
import { readBytes } from '../files.ts';
import type { Files } from './game-page.ts';
import { MARKER_FILE, markerFor, markerSchema, topNames } from './marker.ts';
import { notAnExport, type Move, type Output } from './publish.ts';
import type { Advance } from './task.ts';

/** Compressed between two chances to cancel. */
const SLICE_BYTES = 512 * 1024;

/** A zip with the files at its top, as game sites expect. It may take the place of nothing, or of an earlier export. */
export function zipOutput(path: string, files: Files): Output {
  return {
    path,
    check() {
      const present = lstatSync(path, { throwIfNoEntry: false });
      if (present && !(present.isFile() && isExportedZip(path))) throw notAnExport(path);
    },
    async write(draft, advance) {
      writeFileSync(draft, await zipped(new Map([...files, [MARKER_FILE, markerFor(files.keys())]]), advance));
    },
    moves(draft, replaced) {
      const clearing: Move[] = existsSync(path) ? [[path, join(replaced, 'zip')]] : [];
      return [...clearing, [draft, path]];
    },
  };
}

/** One to which the user has added is theirs. */
function isExportedZip(path: string): boolean {
  const paths: string[] = [];
  const filter = ({ name }: { name: string }): boolean => (paths.push(name), name === MARKER_FILE);
  try {
    const marker = unzipSync(readBytes(path, path).value ?? new Uint8Array(), { filter })[MARKER_FILE];
    const contents = marker && parseJson(markerSchema, marker, MARKER_FILE).value?.contents;
    return contents !== undefined && topNames(paths).every((name) => contents.includes(name));
  } catch {
    return false;
  }
}

async function zipped(files: Files, advance: Advance): Promise<Uint8Array> {
  const total = [...files.values()].reduce((sum, bytes) => sum + bytes.length, 0);
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  let done = 0;
  for (const [path, bytes] of files) {
    const entry = new ZipDeflate(path);
    zip.add(entry);
    for (let at = 0; at === 0 || at < bytes.length; at += SLICE_BYTES) {
      await advance('Compressing', (done + at) / total);
      entry.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
    }
    done += bytes.length;
  }
  zip.end();
  return Buffer.concat(chunks);
}
