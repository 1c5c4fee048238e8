import { renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startRepository } from '../testing/git.ts';
import { GAME, LEVEL, scratchFolder } from '../testing/scratch-folder.ts';
import { locateProject } from './locate.ts';
import { isGitWriting, stampOf } from './stamp.ts';
import { writeViewState } from './view-state.ts';

test('the stamp follows every kind of change to the project, and nothing else', () => {
  const folder = scratchFolder({ ...GAME, 'content/Maps/Other.level.json': LEVEL });
  const location = locateProject(folder);
  const at = (file: string) => join(folder, file);
  const changesStamp = (change: () => void) => {
    const before = stampOf(location);
    change();
    return stampOf(location) !== before;
  };
  expect(changesStamp(() => writeViewState(location, folder, {}))).toBe(false);
  expect(changesStamp(() => writeFileSync(at('notes.txt'), ''))).toBe(false);
  expect(changesStamp(() => writeFileSync(at('wirework.json'), '{}'))).toBe(true);
  expect(changesStamp(() => writeFileSync(at('content/New.level.json'), LEVEL))).toBe(true);
  expect(changesStamp(() => renameSync(at('content/New.level.json'), at('content/Maps/New.level.json')))).toBe(true);
  expect(changesStamp(() => rmSync(at('content/Main.level.json')))).toBe(true);
  expect(changesStamp(() => rmSync(folder, { recursive: true }))).toBe(true);
});

test('git counts as writing while the lock of its worktree is fresh', () => {
  const repository = scratchFolder({ 'game/wirework.json': GAME['wirework.json'] });
  const worktree = join(scratchFolder(), 'tree');
  startRepository(repository)('worktree', 'add', worktree);
  const busy = () => [repository, worktree].map((root) => isGitWriting(locateProject(join(root, 'game'))));
  const locks = ['.git/index.lock', '.git/worktrees/tree/index.lock'].map((file) => join(repository, file));
  expect(busy()).toEqual([false, false]);
  writeFileSync(locks[0]!, '');
  expect(busy()).toEqual([true, false]);
  writeFileSync(locks[1]!, '');
  utimesSync(locks[0]!, 1, 1);
  expect(busy()).toEqual([false, true]);
});
