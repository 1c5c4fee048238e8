// Finds and reads the files `content/**/NAME.KIND.json` of a project's folder.
import { lstatSync, readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { refusal, type Parsed } from '#runtime/project/decode.ts';
import { MAX_FOLDER_DEPTH } from '#runtime/project/limits.ts';
import { mediaKindOf, mediaPath, type MediaKind } from '#runtime/project/media.ts';
import { CONTENT_FOLDER } from '#runtime/project/paths.ts';
import type { Problem } from '#runtime/project/problem.ts';
import { assetKindFault, parseAsset, parseJson } from '#runtime/project/read.ts';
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

export interface StoredAsset {
  readonly asset: Asset;
  /** Its JSON, then any media, as they are on the disk. */
  readonly files: readonly { readonly file: string; readonly contents: Uint8Array }[];
}

export function readAssetFile(projectFolder: string, { kind, file }: AssetFile): Parsed<StoredAsset> {
  const unknownKind = assetKindFault(kind);
  if (unknownKind) return refusal({ file }, unknownKind);
  const { value: contents, problems: readProblems } = readBytesInside(projectFolder, file);
  if (!contents) return { problems: readProblems };
  const media = mediaKindOf(kind);
  const withMedia = media && readWithMedia(projectFolder, media, { file, contents });
  if (withMedia) return withMedia;
  const { value: asset, problems } = parseAsset(contents, file);
  if (!asset) return { problems };
  if (asset.kind === kind) return { value: { asset, files: [{ file, contents }] }, problems };
  return refusal({ file }, `The file's kind is "${asset.kind}", so its name must end in .${asset.kind}.json.`);
}

/** Gives nothing for JSON that holds its own data, as an exported asset does. */
function readWithMedia(
  projectFolder: string,
  kind: MediaKind,
  json: StoredAsset['files'][number],
): Parsed<StoredAsset> | undefined {
  const { value: stored, problems } = parseJson(kind.stored, json.contents, json.file);
  if (!stored) return { problems };
  if (stored.data !== undefined) return undefined;
  const file = mediaPath(json.file, kind.extensions[stored.mediaType]!);
  const { value: contents, problems: readProblems } = readBytesInside(projectFolder, file);
  if (!contents) return { problems: readProblems };
  const read = kind.read(contents, file);
  if (!read.value) return { problems: read.problems };
  return { value: { asset: { ...stored, ...read.value }, files: [json, { file, contents }] }, problems: [] };
}

/** The paths at which an asset's media may lie. */
export function mediaFilesOf({ kind, file }: AssetFile): string[] {
  return Object.values(mediaKindOf(kind)?.extensions ?? {}).map((extension) => mediaPath(file, extension));
}
