// Where things lie in a project's folder. These paths use `/` on every system.
import { MAX_FOLDER_DEPTH } from './limits.ts';
import { folderOf } from './changes.ts';
import { lookup } from './lookup.ts';
import type { Project } from './schema.ts';

export const SETTINGS_FILE = 'wirework.json';
export const CONTENT_FOLDER = 'content';
/** Holds what belongs to one user and stays out of version control. */
export const LOCAL_FOLDER = '.wirework';

export function assetPath(name: string, kind: string, folder: string): string {
  return [CONTENT_FOLDER, folder, `${name}.${kind}.json`].filter(Boolean).join('/');
}

/** The file in which a project's folder keeps this asset. */
export function assetPathIn(project: Project, name: string): string | undefined {
  const asset = lookup(project.assets, name);
  return asset && assetPath(name, asset.kind, folderOf(project, name));
}

/** Names with the same key are one file on Windows and macOS. */
export function fileNameKey(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** Says why a file or folder cannot have this name on every system, or nothing if it can. */
export function fileNameFault(name: string): string | undefined {
  if (name.trim() === '') return 'A name cannot be empty.';
  if (/[<>:"/\\|?*\p{Cc}]/u.test(name)) return 'A name cannot hold any of < > : " / \\ | ? *';
  if (/^[. ]|[. ]$/.test(name)) return 'A name cannot start or end with a dot or a space.';
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name)) return 'Windows reserves this name.';
  return undefined;
}

/** Says why assets cannot lie in this folder below `content/`, or nothing if they can. */
export function contentFolderFault(folder: string): string | undefined {
  if (folder === '') return undefined;
  const names = folder.split('/');
  if (names.length > MAX_FOLDER_DEPTH) return `Folders nest at most ${MAX_FOLDER_DEPTH} deep.`;
  return names.map(fileNameFault).find(Boolean);
}
