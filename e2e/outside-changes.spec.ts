// Files that change behind the editor's back, by real git and by a second window.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from '#host/project/create.ts';
import { startRepository } from '#host/testing/git.ts';
import { writeAsset } from '#runtime/project/write.ts';
import { expect, test } from './fixture.ts';
import { DOOR_FILE, DoorEditor, DOORS, doorSaying, projectFiles } from './pages/doors.ts';

test('looking leaves no diff, a checkout reloads, and merge markers are left alone until mended', async ({
  wirework,
}) => {
  const folder = join(wirework.home, 'Doors');
  const write = (file: string, text: string) => writeFileSync(join(folder, file), text);
  createProject(folder, DOORS);
  const git = startRepository(folder);
  git('checkout', '-b', 'clash');
  write(DOOR_FILE, writeAsset(doorSaying('clash')));
  git('commit', '-am', 'Clash');
  git('checkout', '-b', 'theirs', 'main');
  write(DOOR_FILE, writeAsset(doorSaying('theirs')));
  write('content/Added.level.json', '{"kind":"level"}');
  write('wirework.json', '{"format":1,"name":"Their Doors","startLevel":"Main"}');
  git('rm', 'content/BP_Gate.blueprint.json');
  mkdirSync(join(folder, 'content/Maps'));
  git('mv', 'content/Main.level.json', 'content/Maps');
  git('add', '.');
  git('commit', '-m', 'Theirs');
  git('checkout', 'main');

  const { page } = await wirework.open({ folder, asset: 'BP_Door' });
  const editor = new DoorEditor(page);
  const { graph, print } = editor;
  const unmoved = await print.grip();
  await graph.drag(await graph.spot({ x: 60, y: 60 }), await graph.spot({ x: 20, y: 100 }), 'right');
  await page.mouse.wheel(0, 100);
  await print.click();
  await editor.save();
  await editor.checks(1);
  const view = await print.grip();
  expect(view).not.toEqual(unmoved);
  expect(git('status', '--porcelain')).toBe('');

  await editor.myBlueprint.add('Variable', 'Speed');
  await editor.undo();
  await editor.content.create('Structure', 'S_Mine');
  await editor.tab('BP_Door > EventGraph').click();
  git('checkout', 'theirs');
  await expect(editor.text).toHaveValue('theirs');
  await expect(page).toHaveTitle('Their Doors* - Wirework');
  await expect(editor.content.row('Added')).toBeVisible();
  await expect(editor.content.row('BP_Gate')).toHaveCount(0);
  await expect(editor.tab('S_Mine')).toBeVisible();
  await expect(editor.saveStatus).toHaveText('1 Unsaved');
  expect(await print.grip()).toEqual(view);
  await editor.undo();
  await expect(editor.saveStatus).toHaveText('All Saved');
  await expect(editor.text).toHaveValue('theirs');

  // A slow checkout, which stops halfway through a file.
  write('.git/index.lock', '');
  write(DOOR_FILE, '{"kind": "blue');
  rmSync(join(folder, 'content/Added.level.json'));
  await editor.checks(4);
  await expect(editor.notices).toHaveCount(0);
  await expect(editor.content.row('Added')).toBeVisible();
  rmSync(join(folder, '.git/index.lock'));
  git('checkout', '.');

  expect(() => git('merge', 'clash')).toThrow();
  const marked = projectFiles(folder)[DOOR_FILE];
  await expect(editor.notices).toContainText([`${DOOR_FILE}: The file has merge conflict markers`]);
  await editor.redo();
  await editor.save();
  expect(projectFiles(folder)[DOOR_FILE]).toBe(marked);
  git('checkout', '--theirs', DOOR_FILE);
  await editor.tab('BP_Door > EventGraph').click();
  await expect(editor.text).toHaveValue('clash');
  await expect(editor.notices).toHaveCount(0);
  await expect(editor.problems).toHaveCount(0);
});

test('what changed on both sides is asked about, even when the editor had not noticed', async ({ wirework }) => {
  wirework.allowErrors(/412.*saveProject/);
  const { page, folder } = await wirework.open({ project: DOORS, asset: 'BP_Door' });
  const editor = new DoorEditor(page);
  const row = (name: string) => editor.conflict.getByRole('listitem', { name });
  const door = () => readFileSync(join(folder, DOOR_FILE), 'utf8');
  await editor.say('mine');
  await editor.content.row('BP_Gate').press('Delete');
  await editor.answer(editor.dialog('Delete BP_Gate?'), 'Delete');
  writeFileSync(join(folder, DOOR_FILE), writeAsset(doorSaying('theirs')));
  writeFileSync(join(folder, 'content/BP_Gate.blueprint.json'), '{"kind":"blueprint","parent":"Pawn"}');
  await expect(row('BP_Gate')).toContainText('You deleted it, and it was changed on disk');
  await editor.answer(editor.conflict, 'Decide Later');
  await expect(editor.notices).toContainText(['BP_Door and BP_Gate']);

  await editor.press('Save');
  await editor.answer(row('BP_Gate'), 'Reload');
  expect(door()).toContain('theirs');
  await editor.answer(row('BP_Door'), 'Keep Mine');
  await expect(editor.saveStatus).toHaveText('All Saved');
  expect(door()).toContain('mine');
  await expect(editor.content.row('BP_Gate')).toBeVisible();

  // From here on, the first window sees no change by itself.
  await page.route('**/api/checkFiles', (route) => route.fulfill({ json: { stamp: '', busy: true, hasCopy: true } }));
  await editor.checks(1);
  const second = new DoorEditor((await wirework.open({ folder, asset: 'BP_Door' })).page);
  await second.say('second window');
  await second.save();
  await second.page.close();
  await editor.say('first window');
  await editor.press('Save');
  await editor.answer(row('BP_Door'), 'Reload');
  await expect(editor.text).toHaveValue('second window');
  await expect(editor.saveStatus).toHaveText('All Saved');
  expect(door()).toContain('second window');
  await editor.undo();
  await expect(editor.text).toHaveValue('first window');
});
