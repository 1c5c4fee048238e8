import { existsSync, mkdirSync } from 'node:fs';
import { LOCAL_FOLDER } from '#runtime/project/paths.ts';
import { pathInside, writeAtomically } from '../files.ts';

/** Makes `.wirework/` if need be. It ignores itself, so that it stays out of git in any repository. */
export function ensureLocalFolder(projectFolder: string): string {
  const folder = pathInside(projectFolder, LOCAL_FOLDER);
  if (!existsSync(folder)) mkdirSync(folder);
  const ignore = pathInside(folder, '.gitignore');
  if (!existsSync(ignore)) writeAtomically(ignore, '*\n');
  return folder;
}
