// Finds and reads the files `content/**/NAME.KIND.json` of a project's folder.
import { lstatSync, readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { refusal, type Parsed } from '#runtime/project/decode.ts';
import { MAX_FOLDER_DEPTH } from '#runtime/project/limits.ts';
import { CONTENT_FOLDER } from '#runtime/project/paths.ts';
import type { Problem } from '#runtime/project/problem.ts';
import { assetKindFault, parseAsset } from '#runtime/project/read.ts';
import type { Asset } from '#runtime/project/schema.ts';
import { causeOf } from '../failure.ts';
import { isFolder, pathInside, readBytesInside } from '../files.ts';

export interface AssetFile {
  readonly name: string;
  readonly kind: string;
  readonly folder: string;
  /** Relative to the project's folder, spelt as on the disk. */
  readonly file: string;
}

/** Files come in the same order on every system. */
export function findAssetFiles(projectFolder: string): { files: AssetFile[]; problems: Problem[] } {
  const files: AssetFile[] = [];
  const problems: Problem[] = [];

  function entriesOf(file: string, depth: number): Dirent[] {
    try {
      if (depth > MAX_FOLDER_DEPTH) throw new Error(`Folders nest at most ${MAX_FOLDER_DEPTH} deep.`);
      const entries = readdirSync(pathInside(projectFolder, file), { withFileTypes: true });
      return entries.filter(({ name }) => !name.startsWith('.')).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      problems.push({ severity: 'error', file, message: causeOf(error) });
      return [];
    }
  }

  function search(folders: readonly string[]): void {
    const parent = [CONTENT_FOLDER, ...folders].join('/');
    for (const entry of entriesOf(parent, folders.length)) {
      const file = `${parent}/${entry.name}`;
      // Some macOS tools split accented letters in file names, but not where other assets refer to them.
      const [, name, kind] = /^(.*)\.([^.]+)\.json$/is.exec(entry.name.normalize('NFC')) ?? [];
      if (isFolder(join(projectFolder, file))) search([...folders, entry.name]);
      else if (name && kind) files.push({ name, kind: kind.toLowerCase(), folder: folders.join('/'), file });
      else if (/\.json$/i.test(entry.name)) {
        const message = "This file is not read. An asset's file is named NAME.KIND.json, like BP_Door.blueprint.json.";
        problems.push({ severity: 'warning', file, message });
      }
    }
  }

  // Git does not keep an empty folder.
  if (lstatSync(join(projectFolder, CONTENT_FOLDER), { throwIfNoEntry: false })) search([]);
  return { files, problems };
}

export function readAssetFile(
  projectFolder: string,
  { kind, file }: AssetFile,
): Parsed<{ asset: Asset; bytes: Uint8Array }> {
  const unknownKind = assetKindFault(kind);
  if (unknownKind) return refusal({ file }, unknownKind);
  const { value: bytes, problems: readProblems } = readBytesInside(projectFolder, file);
  if (!bytes) return { problems: readProblems };
  const { value: asset, problems } = parseAsset(bytes, file);
  if (!asset) return { problems };
  if (asset.kind === kind) return { value: { asset, bytes }, problems };
  return refusal({ file }, `The file's kind is "${asset.kind}", so its name must end in .${asset.kind}.json.`);
}
