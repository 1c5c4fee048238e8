import { randomUUID } from 'node:crypto';
import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { deltaBetween } from '#authoring/delta.ts';
import type { UnsavedWork } from '#runtime/project/parts.ts';
import { filesIn, GAME, scratchFolder } from '../testing/scratch-folder.ts';
import { locateProject } from './locate.ts';
import { RecoveryCopies } from './recovery.ts';

const BUNDLE = { 'game.json': '{"format":1,"name":"G","assets":{}}' };
const workOn = (name: string): UnsavedWork => ({
  changes: { changed: [{ name, folder: 'Maps', asset: { kind: 'level', future: [1] } }], deleted: [] },
  base: { changed: [], deleted: [name] },
});
const copiesOf = (path: string, dataFolder = scratchFolder()) => new RecoveryCopies(locateProject(path), dataFolder);

test.each([
  ['', GAME],
  ['game.json', BUNDLE],
])('each window of each project has a copy of its own (bundle: %j)', (file, files) => {
  const [folder, data] = [scratchFolder(files), scratchFolder()];
  const [one, other] = [copiesOf(join(folder, file), data), copiesOf(join(scratchFolder(files), file), data)];
  const [first, second] = [randomUUID(), randomUUID()];
  one.write(first, workOn('A'));
  one.write(second, workOn('B'));
  other.write(first, workOn('C'));
  one.discard(first);
  expect(one.list().map(({ work }) => work)).toEqual([workOn('B')]);
  expect(other.list().map(({ work }) => work)).toEqual([workOn('C')]);
  expect([one.markInUse(first), one.markInUse(second)]).toEqual([false, true]);
  expect(filesIn(folder)).toEqual(files);
});

test('a copy is amended by what changed, unless it is gone or damaged', () => {
  const [copies, copy] = [copiesOf(scratchFolder(GAME)), randomUUID()];
  const delta = deltaBetween(workOn('A'), workOn('B'));
  expect(copies.amend(copy, delta)).toBe(false);
  copies.write(copy, workOn('A'));
  expect(copies.amend(copy, { value: 'no work' })).toBe(false);
  expect(copies.amend(copy, delta)).toBe(true);
  const [{ work, path }] = copies.list();
  expect(work).toEqual(workOn('B'));
  writeFileSync(path, '{"work":');
  expect(copies.amend(copy, delta)).toBe(false);
});

test('the copy of another running host is listed only once its window has gone quiet', () => {
  const copies = copiesOf(scratchFolder(GAME));
  copies.write(randomUUID(), workOn('A'));
  const { path, copy } = copies.list()[0]!;
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), hostProcess: process.ppid }));
  expect(copies.list()).toEqual([]);
  utimesSync(path, 1, 1);
  expect(copies.list()).toHaveLength(1);
  copies.markInUse(copy);
  expect(copies.list()).toEqual([]);
});

test('a damaged copy is listed without work, so that the user hears of it', () => {
  const copy = randomUUID();
  const [found] = copiesOf(scratchFolder({ ...GAME, [`.wirework/recovery/${copy}.json`]: '{"wri' })).list();
  expect(found).toEqual({ copy, path: expect.stringContaining(copy), writtenAt: expect.any(Number) });
});
