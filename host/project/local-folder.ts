import { createHash } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { LOCAL_FOLDER } from '#runtime/project/paths.ts';
import { pathInside, writeAtomically } from '../files.ts';
import type { ProjectLocation } from './locate.ts';

/** A folder for one user's files of a project. A bundle has no folder, so its own lies among the user's data. */
export function localPath({ kind, path }: ProjectLocation, dataFolder: string, name: string): string {
  if (kind === 'folder') return pathInside(path, `${LOCAL_FOLDER}/${name}`);
  return pathInside(dataFolder, `${name}/${createHash('sha256').update(path).digest('hex')}`);
}

/** Makes `.wirework/` if need be. It ignores itself, so that it stays out of git in any repository. */
export function ensureLocalFolder(projectFolder: string): string {
  const folder = pathInside(projectFolder, LOCAL_FOLDER);
  if (!existsSync(folder)) mkdirSync(folder);
  const ignore = pathInside(folder, '.gitignore');
  if (!existsSync(ignore)) writeAtomically(ignore, '*\n');
  return folder;
}
