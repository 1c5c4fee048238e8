import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '#runtime/project/limits.ts';
import { formatProblem } from '#runtime/project/problem.ts';
import { filesIn, GAME, LEVEL, scratchFolder } from '../testing/scratch-folder.ts';
import { loadProject } from './load.ts';
import { locateProject } from './locate.ts';

const load = (path: string) => loadProject(locateProject(path));

test('a folder gives its assets and where each lies, and other files are passed over', () => {
  const folder = scratchFolder({
    ...GAME,
    'content/Old Maps/地図/Cafe\u0301.level.json': LEVEL,
    'content/rock.png': 'x',
    'content/._Main.level.json': 'x',
  });
  const project = {
    format: 1,
    name: 'Game',
    startLevel: 'Main',
    folders: { Café: 'Old Maps/地図' },
    assets: { Main: { kind: 'level' }, Café: { kind: 'level' } },
  };
  expect(load(folder)).toEqual({ project, problems: [], unreadable: [] });
  expect(load(join(folder, 'wirework.json')).project).toEqual(project);
});

test.each([
  ['content/Bad.level.json', '{\n"kind" "level"}', ':2:8: Bad: Broken JSON'],
  ['content/Bad.movie.json', '{"kind":"movie"}', 'unknown kind of asset'],
  ['content/Bad.struct.json', LEVEL, 'must end in .level.json'],
  ['content/Old/MAIN.level.json', LEVEL, 'is taken by content/Main.level.json'],
  ['content/Main (1).level.json', LEVEL, "cannot be an asset's name"],
  ['content/Forgot.json', LEVEL, 'NAME.KIND.json'],
])('%s is reported and the rest opens', (file, text, words) => {
  const { project, problems } = load(scratchFolder({ ...GAME, [file]: text }));
  expect(Object.keys(project.assets)).toEqual(['Main']);
  expect(problems).toMatchObject([{ file }]);
  expect(formatProblem(problems[0]!)).toContain(words);
});

test('broken settings are reported and the assets open', () => {
  const { project, problems } = load(scratchFolder({ ...GAME, 'wirework.json': '{\n=======\n}' }));
  expect(Object.keys(project.assets)).toEqual(['Main']);
  expect(problems).toMatchObject([{ file: 'wirework.json', line: 2 }]);
});

test('a file over the size limit is reported', () => {
  const folder = scratchFolder({ ...GAME, 'content/Big.level.json': '' });
  truncateSync(join(folder, 'content/Big.level.json'), MAX_FILE_BYTES + 1);
  expect(load(folder)).toMatchObject({ unreadable: ['Big'], problems: [{ message: expect.stringMatching('64 MB') }] });
});

test('a newer format is refused and untouched', () => {
  const files = { ...GAME, 'wirework.json': '{"format":2}' };
  const folder = scratchFolder(files);
  const problems = [expect.objectContaining({ message: expect.stringContaining('newer') })];
  expect(() => load(folder)).toThrow(expect.objectContaining({ problems }));
  expect(filesIn(folder)).toEqual(files);
});

test('a symbolic link is reported and not followed', () => {
  const folder = scratchFolder(GAME);
  symlinkSync(scratchFolder({ 'Outside.level.json': LEVEL }), join(folder, 'content/Linked'), 'junction');
  const { project, problems } = load(folder);
  expect(Object.keys(project.assets)).toEqual(['Main']);
  expect(problems).toMatchObject([{ file: 'content/Linked', message: expect.stringContaining('symbolic link') }]);
});

test('a path that holds no project says so', () => {
  expect(() => load(scratchFolder())).toThrow('it has no wirework.json');
  expect(() => load(join(scratchFolder(), 'nothing'))).toThrow('no such file or folder');
});
