import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { assetsOf, settingsOf, type ProjectChanges } from '#runtime/project/changes.ts';
import { changesTo, partsIn } from '#runtime/project/parts.ts';
import type { Asset } from '#runtime/project/schema.ts';
import { writeAsset } from '#runtime/project/write.ts';
import { filesIn, GAME, LEVEL, scratchFolder, SETTINGS } from '../testing/scratch-folder.ts';
import { loadProject } from './load.ts';
import { locateProject } from './locate.ts';
import { saveProject } from './save.ts';

const EDITED: Asset = { kind: 'level', actors: [{ name: 'Door', class: 'Actor' }] };
const put = (name: string, folder = '', asset: Asset = EDITED) => ({ changed: [{ name, folder, asset }] });

/** Reads the project now, and gives a function that saves changes to it. */
function open(path: string) {
  const location = locateProject(path);
  const { project } = loadProject(location);
  return (some: Partial<ProjectChanges>) => {
    const changes = { changed: [], deleted: [], ...some };
    saveProject(location, { changes, base: changesTo(project, partsIn(changes)) });
  };
}

const save = (path: string, changes: Partial<ProjectChanges>) => open(path)(changes);

function saveEverything(path: string) {
  const { project } = loadProject(locateProject(path));
  save(path, { settings: settingsOf(project), changed: assetsOf(project) });
}

describe('in a folder', () => {
  test('saving an unchanged project changes no byte, even of files written by hand', () => {
    const files = { ...GAME, 'content/Odd.level.json': '\uFEFF{ "actors": [],\r\n\t"kind": "level", }' };
    const folder = scratchFolder(files);
    saveEverything(folder);
    expect(filesIn(folder)).toEqual(files);
  });

  test('an edit rewrites its own file and no other', () => {
    const folder = scratchFolder({ ...GAME, 'content/Broken.level.json': '{' });
    save(folder, put('Main'));
    expect(filesIn(folder)).toEqual({
      'wirework.json': SETTINGS,
      'content/Broken.level.json': '{',
      'content/Main.level.json': writeAsset(EDITED),
    });
  });

  test('a move keeps the bytes and leaves no empty folder', () => {
    const folder = scratchFolder({ 'wirework.json': SETTINGS, 'content/A/B/Main.level.json': LEVEL });
    save(folder, put('Main', 'Maps', { kind: 'level' }));
    expect(filesIn(folder)).toEqual({ 'wirework.json': SETTINGS, 'content/Maps/Main.level.json': LEVEL });
    expect(existsSync(join(folder, 'content/A'))).toBe(false);
  });

  test('a rename may change only the case', () => {
    const folder = scratchFolder(GAME);
    save(folder, { ...put('MAIN'), deleted: ['Main'] });
    expect(filesIn(folder)).toEqual({ 'wirework.json': SETTINGS, 'content/MAIN.level.json': writeAsset(EDITED) });
  });

  test.each<[string, Partial<ProjectChanges>, string]>([
    ['overwrite a broken file', put('Broken'), 'content/Broken.level.json cannot be read'],
    ['delete a broken file', { deleted: ['Broken'] }, 'cannot be read'],
    ['shadow a file of an unknown kind', put('intro'), 'content/Intro.movie.json cannot be read'],
    ['take a name in another case', put('main'), 'is taken by content/Main.level.json'],
    ['move onto a file of the same name', put('Twin', 'Z'), 'is taken by both'],
    ['use a name that leaves the folder', put('../../Up'), "cannot be an asset's name"],
    ['use a folder outside content/', put('Up', '../..'), "cannot be an asset's folder"],
    ['write what could not be read back', put('New', '', { kind: 'blueprint', parent: '' }), 'could not be opened'],
  ])('a save that would %s is refused whole', (_, changes, words) => {
    const files = {
      ...GAME,
      'content/Broken.level.json': '<<<<<<< ours',
      'content/Intro.movie.json': '{}',
      'content/Twin.level.json': LEVEL,
      'content/Z/Twin.level.json': LEVEL,
    };
    const folder = scratchFolder(files);
    expect(() => save(folder, { settings: { format: 1, name: 'Renamed' }, ...changes })).toThrow(words);
    expect(filesIn(folder)).toEqual(files);
  });

  test.each(['{', '{"format":2}'])('settings that have become %s since opening are left alone', (text) => {
    const folder = scratchFolder(GAME);
    const saveLater = open(folder);
    writeFileSync(join(folder, 'wirework.json'), text);
    expect(() => saveLater({ settings: { format: 1, name: 'G' }, ...put('Main') })).toThrow();
    expect(filesIn(folder)).toEqual({ ...GAME, 'wirework.json': text });
  });

  test.each(['content/Linked', '.wirework'])('nothing is written through a link at %s', (link) => {
    const [folder, outside] = [scratchFolder(GAME), scratchFolder()];
    symlinkSync(outside, join(folder, link), 'junction');
    expect(() => save(folder, put('New', 'Linked'))).toThrow('symbolic link');
    expect(filesIn(outside)).toEqual({});
  });
});

describe.each(['', 'game.json'])('when a second window has saved first (bundle: %j)', (file) => {
  const THEIRS: Asset = { kind: 'level', actors: [{ name: 'Theirs', class: 'Actor' }] };
  const named = (name: string) => ({ settings: { format: 1, name } });

  function twoWindows() {
    const folder = scratchFolder(file ? { [file]: `{"format":1,"name":"G","assets":{"Main":${LEVEL}}}` } : GAME);
    return { folder, mine: open(join(folder, file)), theirs: open(join(folder, file)) };
  }

  test.each<[string, Partial<ProjectChanges>, Partial<ProjectChanges>]>([
    ['an edit of what it edited', put('Main'), put('Main', '', THEIRS)],
    ['an edit of what it moved', put('Main'), put('Main', 'Maps', { kind: 'level' })],
    ['an edit of what it deleted', put('Main'), { deleted: ['Main'] }],
    ['a deletion of what it edited', { deleted: ['Main'] }, put('Main', '', THEIRS)],
    ['a new asset of the name that it took', put('New'), put('New', '', THEIRS)],
    ['other settings', named('Mine'), named('Theirs')],
  ])('%s is refused', (_, myChanges, theirChanges) => {
    const { folder, mine, theirs } = twoWindows();
    theirs(theirChanges);
    const before = filesIn(folder);
    expect(() => mine(myChanges)).toThrow('changed on disk');
    expect(filesIn(folder)).toEqual(before);
  });

  test('the same edit, and an edit of another asset, are saved', () => {
    const { folder, mine, theirs } = twoWindows();
    theirs({ changed: [...put('Main').changed, ...put('Theirs').changed] });
    mine({ changed: [...put('Main').changed, ...put('Mine').changed] });
    const { assets } = loadProject(locateProject(join(folder, file))).project;
    expect(assets).toEqual({ Main: EDITED, Mine: EDITED, Theirs: EDITED });
  });
});

describe('in a bundle', () => {
  const BROKEN = '{ "kind": "blueprint", "parent": 3 }';
  const files = { 'game.json': `{"assets":{"Main":${LEVEL},"Broken":${BROKEN}},"name":"G","format":1}` };

  test('saving an unchanged project changes no byte', () => {
    const folder = scratchFolder(files);
    saveEverything(join(folder, 'game.json'));
    expect(filesIn(folder)).toEqual(files);
  });

  test('an edit keeps the text of a broken asset', () => {
    const folder = scratchFolder(files);
    save(join(folder, 'game.json'), put('Main'));
    expect(filesIn(folder)).toEqual({ 'game.json': expect.stringContaining(`"Broken": ${BROKEN}`) });
    expect(loadProject(locateProject(join(folder, 'game.json'))).project.assets).toEqual({ Main: EDITED });
  });

  test.each([put('broken'), { deleted: ['Broken'] }, put('MAIN')])('%j is refused', (changes) => {
    const folder = scratchFolder(files);
    expect(() => save(join(folder, 'game.json'), changes)).toThrow('Nothing was saved');
    expect(filesIn(folder)).toEqual(files);
  });
});
