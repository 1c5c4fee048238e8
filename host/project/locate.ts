import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { SETTINGS_FILE } from '#runtime/project/paths.ts';
import { Failure, STATUS } from '../failure.ts';
import { isFolder } from '../files.ts';

export interface ProjectLocation {
  readonly kind: 'folder' | 'bundle';
  /** Absolute, with links resolved, so that one project has one path. */
  readonly path: string;
}

export function isProjectFolder(path: string): boolean {
  return existsSync(join(path, SETTINGS_FILE));
}

/** Takes a project's folder, its `wirework.json`, or a bundle. */
export function locateProject(path: string): ProjectLocation {
  const missing = { status: STATUS.notFound };
  if (!existsSync(path)) throw new Failure(`There is no project at ${path}: no such file or folder.`, missing);
  if (isFolder(path)) {
    if (!isProjectFolder(path)) throw new Failure(`${path} is not a project: it has no ${SETTINGS_FILE}.`, missing);
    return { kind: 'folder', path: realpathSync(path) };
  }
  return basename(path) === SETTINGS_FILE ? locateProject(dirname(path)) : { kind: 'bundle', path: realpathSync(path) };
}
