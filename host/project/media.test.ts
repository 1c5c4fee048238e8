import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { deleteAsset, duplicateAsset, replaceAsset } from '#authoring/assets/asset-edits.ts';
import { moveAsset } from '#authoring/assets/folder-edits.ts';
import { edited } from '#authoring/edit.ts';
import { renameAsset } from '#authoring/refactor/rename.ts';
import { readTexture } from '#runtime/project/image.ts';
import { changesTo, partsOf } from '#runtime/project/parts.ts';
import { JPEG, pngOf } from '../testing/images.ts';
import { filesIn, GAME, scratchFolder } from '../testing/scratch-folder.ts';
import { createProject } from './create.ts';
import { loadProject } from './load.ts';
import { saveProject } from './save.ts';
import { stampOf } from './stamp.ts';

const COIN = pngOf(2, 3);

function open(others = {}) {
  const json = '{"kind":"texture","mediaType":"image/png"}';
  const path = scratchFolder({ ...GAME, 'content/T_Coin.texture.json': json, 'content/T_Coin.png': COIN, ...others });
  const location = { kind: 'folder', path };
  const { project } = loadProject(location);
  function save(edit) {
    const after = edited(project, edit);
    const parts = partsOf(project, after);
    saveProject(location, { changes: changesTo(after, parts), base: changesTo(project, parts) });
    return after;
  }
  return { path, location, project, save, image: join(path, 'content/T_Coin.png') };
}

test.each([
  ['a rename', renameAsset('T_Coin', 'T_Gem'), ['T_Gem.png', 'T_Gem.texture.json']],
  ['a move', moveAsset('T_Coin', 'UI'), ['UI/T_Coin.png', 'UI/T_Coin.texture.json']],
  ['a change of format', replaceAsset('T_Coin', readTexture(JPEG, '').value), ['T_Coin.jpg', 'T_Coin.texture.json']],
  ['a deletion', deleteAsset('T_Coin'), []],
])('the image follows %s', (_, edit, expected) => {
  const { path, location, save } = open();
  const project = save(edit);
  const files = Object.keys(filesIn(path)).filter((file) => !(file in GAME));
  expect(files.sort()).toEqual(expected.map((file) => `content/${file}`));
  expect(loadProject(location)).toEqual({ project, problems: [], unreadable: [] });
});

test('a project that is made from a bundle gets image files', () => {
  const folder = join(scratchFolder(), 'Game');
  createProject(folder, open().project);
  expect(readFileSync(join(folder, 'content/T_Coin.png'))).toEqual(COIN);
  expect(JSON.parse(filesIn(folder)['content/T_Coin.texture.json'])).toEqual({
    kind: 'texture',
    mediaType: 'image/png',
  });
});

test('an image that another program changes is noticed, read, and never saved over', () => {
  const { location, image, save } = open();
  const stamp = stampOf(location);
  writeFileSync(image, pngOf(5, 6));
  expect(stampOf(location)).not.toBe(stamp);
  expect(loadProject(location).project.assets.T_Coin).toMatchObject({ width: 5, height: 6 });
  expect(() => save(deleteAsset('T_Coin'))).toThrow('T_Coin changed on disk');
  rmSync(image);
  expect(loadProject(location)).toMatchObject({ unreadable: ['T_Coin'], problems: [{ file: 'content/T_Coin.png' }] });
});

test('an image that belongs to no asset is not overwritten', () => {
  const { path, save } = open({ 'content/T_Gem.png': pngOf(9, 9), 'content/T_Same.png': COIN });
  const before = filesIn(path);
  expect(() => save(renameAsset('T_Coin', 'T_Gem'))).toThrow('content/T_Gem.png is in the way');
  expect(filesIn(path)).toEqual(before);
  save(duplicateAsset('T_Coin', 'T_Same'));
  expect(filesIn(path)).toHaveProperty(['content/T_Same.texture.json']);
});
