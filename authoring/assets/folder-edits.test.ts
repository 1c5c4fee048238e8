import { expect, test } from 'vitest';
import { applyEdit, edited } from '../edit.ts';
import { newProject } from '../new-project.ts';
import { createEnum } from './asset-edits.ts';
import { allFolders, createdIn, deleteFolder, moveAsset, moveFolder, newFolderFault } from './folder-edits.ts';

const enumIn = (folder, name) => createdIn(folder, name, createEnum(name));
const project = edited(newProject('Test'), enumIn('Props', 'A'), enumIn('Props/Doors', 'B'), enumIn('Props2', 'C'));

test('lists the folders that hold assets, those above them, and empty ones', () => {
  expect(allFolders(project, ['Art/Old'])).toEqual(['Art', 'Art/Old', 'Props', 'Props/Doors', 'Props2']);
});

test('an asset that moves in and out again leaves no trace', () => {
  const start = newProject('Test');
  expect(edited(start, moveAsset('Main', 'Maps')).folders).toEqual({ Main: 'Maps' });
  expect(edited(start, moveAsset('Main', 'Maps'), moveAsset('Main', ''))).toEqual(start);
});

test('a folder takes along what lies below it, and not a neighbour whose name starts alike', () => {
  const { folders } = edited(project, moveFolder('Props', 'Art/Things'));
  expect(folders).toEqual({ A: 'Art/Things', B: 'Art/Things/Doors', C: 'Props2' });
  expect(Object.keys(edited(project, deleteFolder(project, 'Props')).assets)).toEqual(['Main', 'C']);
});

test('refuses a move into itself, a name that is taken in any case, and one that no disk can hold', () => {
  expect(applyEdit(project, moveFolder('Props', 'Props/Doors/Props')).refusal).toMatch(/into itself/);
  expect(applyEdit(project, moveFolder('Props', 'props2')).refusal).toMatch(/already a folder called Props2/);
  expect(applyEdit(project, moveAsset('A', '..')).refusal).toMatch(/dot/);
  expect(newFolderFault('', 'a/b', [])).toMatch(/cannot hold/);
});

test('the folder of the only level is not deleted', () => {
  const moved = edited(project, moveAsset('Main', 'Props'));
  expect(applyEdit(moved, deleteFolder(moved, 'Props')).refusal).toMatch(/only level/);
});
