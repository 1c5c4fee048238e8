// The folders below `content/`. A folder is a path such as `Props/Doors`, and the empty path is the top.
import { folderOf } from '#runtime/project/changes.ts';
import { contentFolderFault, fileNameFault, fileNameKey } from '#runtime/project/paths.ts';
import type { Project } from '#runtime/project/schema.ts';
import { assetIn } from '../drafts.ts';
import { combineEdits, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { deleteAsset } from './asset-edits.ts';

export function parentFolder(folder: string): string {
  return folder.slice(0, Math.max(folder.lastIndexOf('/'), 0));
}

export function folderName(folder: string): string {
  return folder.slice(folder.lastIndexOf('/') + 1);
}

export function childFolder(parent: string, name: string): string {
  return parent === '' ? name : `${parent}/${name}`;
}

/** Whether it is that folder, or lies anywhere below it. */
export function isInFolder(folder: string, outer: string): boolean {
  return outer === '' || folder === outer || folder.startsWith(`${outer}/`);
}

/** The folders that lead to this one, from the outermost to itself. */
export function folderTrail(folder: string): string[] {
  return folder === '' ? [] : [...folderTrail(parentFolder(folder)), folder];
}

/** A project knows only the folders that hold an asset, so the `empty` ones are given. */
export function allFolders({ folders = {} }: Pick<Project, 'folders'>, empty: readonly string[] = []): string[] {
  return [...new Set([...Object.values(folders), ...empty].flatMap(folderTrail))].toSorted((a, b) =>
    a.localeCompare(b, undefined, { numeric: true }),
  );
}

export function assetsBelow(project: Project, folder: string): string[] {
  return Object.keys(project.assets).filter((name) => isInFolder(folderOf(project, name), folder));
}

/** Says why `parent` cannot have a new folder of this name, or nothing if it can. */
export function newFolderFault(parent: string, name: string, taken: readonly string[]): string | undefined {
  const folder = childFolder(parent, name);
  const other = taken.find((existing) => fileNameKey(existing) === fileNameKey(folder));
  if (other !== undefined) return `There is already a folder called ${folderName(other)} there.`;
  return fileNameFault(name) ?? contentFolderFault(folder);
}

function putInFolder(draft: Project, asset: string, folder: string): void {
  assetIn(draft, asset);
  const fault = contentFolderFault(folder);
  if (fault) refuse(fault);
  if (folder === folderOf(draft, asset)) return;
  if (folder === '') delete draft.folders?.[asset];
  else (draft.folders ??= {})[asset] = folder;
  removeIfEmpty(draft, 'folders');
}

/** Assets name each other without their folders, so nothing else changes. */
export function moveAsset(asset: string, folder: string): Edit {
  return { label: `Move ${asset}`, place: { asset }, change: (draft) => putInFolder(draft, asset, folder) };
}

/** Makes the edit that creates an asset put it in a folder too. */
export function createdIn(folder: string, asset: string, create: Edit): Edit {
  return {
    ...create,
    change(draft, before) {
      create.change(draft, before);
      putInFolder(draft, asset, folder);
    },
  };
}

/** Renames a folder, or moves it with all that it holds. */
export function moveFolder(from: string, to: string): Edit {
  return {
    label: `${parentFolder(from) === parentFolder(to) ? 'Rename' : 'Move'} Folder ${folderName(from)}`,
    place: {},
    change(draft, before) {
      if (isInFolder(parentFolder(to), from)) refuse('A folder cannot move into itself.');
      const others = allFolders(before).filter((folder) => folder !== from);
      const fault = newFolderFault(parentFolder(to), folderName(to), others);
      if (fault) refuse(fault);
      for (const asset of assetsBelow(before, from))
        putInFolder(draft, asset, to + folderOf(before, asset).slice(from.length));
    },
  };
}

export function deleteFolder(project: Project, folder: string): Edit {
  return combineEdits(`Delete Folder ${folderName(folder)}`, {}, assetsBelow(project, folder).map(deleteAsset));
}
