// Changes are noticed by asking for a stamp again and again. Unlike a watcher, this works alike on every system and on
// network drives, misses nothing while the machine sleeps, and holds no folder open for git to trip over.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { SETTINGS_FILE } from '#runtime/project/paths.ts';
import { causeOf } from '../failure.ts';
import { isFolder } from '../files.ts';
import { findAssetFiles, mediaFilesOf } from './asset-files.ts';
import type { ProjectLocation } from './locate.ts';

/** A git that crashed leaves its lock behind, so an old one means nothing. */
const GIT_LOCK_LIFETIME_MS = 30_000;

/** Differs whenever one of the project's files was written, added, moved or deleted. Reads none of them. */
export function stampOf({ kind, path }: ProjectLocation): string {
  const hash = createHash('sha256');
  try {
    const found = kind === 'folder' ? findAssetFiles(path) : undefined;
    const files = found
      ? [SETTINGS_FILE, ...found.files.flatMap((asset) => [asset.file, ...mediaFilesOf(asset)])]
      : [''];
    hash.update(JSON.stringify(found?.problems ?? []));
    for (const file of files) hash.update(`${file}\n${signatureOf(join(path, file))}\n`);
  } catch (error) {
    hash.update(causeOf(error));
  }
  return hash.digest('hex');
}

function signatureOf(path: string): string {
  try {
    const { size, mtimeMs, ctimeMs, ino } = statSync(path);
    return [size, mtimeMs, ctimeMs, ino].join();
  } catch (error) {
    return causeOf(error);
  }
}

/** Git holds this lock for the whole of a checkout or merge, however long it pauses between files. */
export function isGitWriting({ path }: ProjectLocation): boolean {
  try {
    const git = gitFolderAbove(path);
    return git !== undefined && Date.now() - statSync(join(git, 'index.lock')).mtimeMs < GIT_LOCK_LIFETIME_MS;
  } catch {
    return false;
  }
}

function gitFolderAbove(path: string): string | undefined {
  const git = join(path, '.git');
  if (!existsSync(git)) return dirname(path) === path ? undefined : gitFolderAbove(dirname(path));
  // In a worktree or a submodule, `.git` is a file that names the folder.
  return isFolder(git) ? git : resolve(path, readFileSync(git, 'utf8').replace('gitdir:', '').trim());
}
