// Stands in for the system's folder dialog in a browser. It tells the names of folders, and nothing about files.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { FolderEntry, FolderListing } from '#authoring/host-protocol.ts';
import { attempt } from './failure.ts';
import { isFolder } from './files.ts';
import { isProjectFolder } from './project/locate.ts';

export function listFolder(folder: string): FolderListing {
  const path = resolve(folder);
  const names = attempt(`Cannot list ${path}`, () => readdirSync(path));
  const folders = names
    .filter((name) => !name.startsWith('.') && isFolder(join(path, name)))
    .sort(new Intl.Collator(undefined, { numeric: true }).compare)
    .map((name) => entryFor(join(path, name)));
  return { ...entryFor(path), parent: dirname(path) === path ? undefined : dirname(path), folders };
}

export function nearestExistingFolder(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExistingFolder(dirname(path));
}

function entryFor(path: string): FolderEntry {
  return { name: basename(path) || path, path, isProject: isProjectFolder(path) };
}
