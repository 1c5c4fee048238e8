import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { newProject } from '#authoring/new-project.ts';
import { filesIn, scratchFolder } from '../testing/scratch-folder.ts';
import { createProject } from './create.ts';
import { loadProject } from './load.ts';
import { changeFiles, finishInterruptedSaves } from './transaction.ts';

const disk = vi.hoisted(() => ({ beforeWrite: undefined as (() => void) | undefined }));

vi.mock('node:fs', async (original) => {
  const fs = await original<Record<string, (...args: unknown[]) => unknown>>();
  const watched = ['mkdirSync', 'mkdtempSync', 'writeFileSync', 'fsyncSync', 'copyFileSync', 'renameSync', 'rmSync'];
  const watch =
    (name: string) =>
    (...args: unknown[]) => (disk.beforeWrite?.(), fs[name]!(...args));
  return { ...fs, ...Object.fromEntries(watched.map((name) => [name, watch(name)])) };
});

const OLD = { 'wirework.json': 'old settings', 'content/A.x': 'old a', 'content/B.x': 'old b' };
const NEW = { 'wirework.json': 'new settings', 'content/Moved/C.x': 'old a', 'content/B.x': 'new b' };
const CHANGES = [...Object.entries(NEW).map(([file, contents]) => ({ file, contents })), { file: 'content/A.x' }];

function watching(beforeWrite: () => void, action: () => void) {
  disk.beforeWrite = beforeWrite;
  try {
    action();
  } finally {
    disk.beforeWrite = undefined;
  }
}

function failingAt(step: number) {
  return () => {
    if (step-- === 0) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
  };
}

/** What a crash would leave on the disk before each write of one save. */
function crashSites() {
  const folder = scratchFolder(OLD);
  const sites: string[] = [];
  function copySite() {
    disk.beforeWrite = undefined;
    sites.push(scratchFolder());
    cpSync(folder, sites.at(-1)!, { recursive: true });
    disk.beforeWrite = copySite;
  }
  watching(copySite, () => changeFiles(folder, CHANGES));
  return sites;
}

test('several files change together and nothing is left behind', () => {
  const folder = scratchFolder(OLD);
  changeFiles(folder, CHANGES);
  expect(filesIn(folder)).toEqual(NEW);
  expect(readdirSync(join(folder, '.wirework'))).toEqual(['.gitignore']);
});

test('a full disk at any step leaves the old files and says why', () => {
  const refused = crashSites().filter((_, step) => {
    const folder = scratchFolder(OLD);
    try {
      watching(failingAt(step), () => changeFiles(folder, CHANGES));
    } catch (error) {
      expect(String(error)).toMatch(/Cannot write .*: The disk is full. No file was changed./);
      expect(filesIn(folder)).toEqual(OLD);
      return true;
    }
    expect(filesIn(folder)).toEqual(NEW);
    return false;
  });
  expect(refused.length).toBeGreaterThan(15);
});

test('after a crash at any step, the next load finds all files old or all new', () => {
  const outcomes = crashSites().map((path) => {
    loadProject({ kind: 'folder', path });
    expect([OLD, NEW]).toContainEqual(filesIn(path));
    return filesIn(path)['wirework.json'];
  });
  expect(new Set(outcomes)).toEqual(new Set(['old settings', 'new settings']));
});

test('an interrupted save does not overwrite a file that has changed since', () => {
  const halfway = crashSites().find((site) => filesIn(site)['wirework.json'] === 'new settings')!;
  writeFileSync(join(halfway, 'content/B.x'), 'checked out');
  const problems = finishInterruptedSaves(halfway);
  expect(problems).toMatchObject([{ file: 'content/B.x', message: expect.stringContaining('.wirework/unfinished-') }]);
  expect(filesIn(halfway)['content/B.x']).toBe('checked out');
  expect(Object.values(filesIn(join(halfway, '.wirework')))).toContain('new b');
});

test('a journal cannot write outside the project', () => {
  const stage = `game/.wirework/save-${process.pid}-x`;
  const journal = JSON.stringify([{ file: 'content/../../out.txt', deletes: false }]);
  const files = { [`${stage}/journal.json`]: journal, [`${stage}/0-out.txt`]: 'x' };
  const parent = scratchFolder(files);
  expect(finishInterruptedSaves(join(parent, 'game'))).toMatchObject([{ severity: 'warning' }]);
  expect(filesIn(parent)).toEqual(files);
});

test('a project that cannot be made whole is not left half made', () => {
  const parent = scratchFolder();
  const create = () => createProject(join(parent, 'Game'), newProject('Game'));
  expect(() => watching(failingAt(5), create)).toThrow('The disk is full');
  expect(readdirSync(parent)).toEqual([]);
});
