// Leaving a project with unsaved work, and what a save keeps.
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Route } from '@playwright/test';
import { LEAVE_FUNCTION } from '#authoring/host-protocol.ts';
import { createProject } from '#host/project/create.ts';
import { MAX_FILE_BYTES } from '#runtime/project/limits.ts';
import type { BlueprintAsset } from '#runtime/project/schema.ts';
import { writeAsset, writeBundle } from '#runtime/project/write.ts';
import { expect, test } from './fixture.ts';
import { DOOR_FILE, DoorEditor, DOORS, doorSaying, expectCopies, projectFiles } from './pages/doors.ts';
import { dropFile } from './pages/drop.ts';
import { Game } from './pages/game.ts';

test('every way out of a project asks first, and Cancel changes nothing', async ({ wirework }) => {
  const folder = join(wirework.projectsFolder, 'Doors');
  const bundle = join(wirework.home, 'Other.json');
  createProject(folder, DOORS);
  writeFileSync(bundle, writeBundle({ ...DOORS, name: 'Other' }));
  // A test cannot drive Electron's own dialogs.
  const { page } = await wirework.open({ folder, asset: 'BP_Door', hostCommand: [process.execPath] });
  const [editor, old] = [new DoorEditor(page), projectFiles(folder)];
  const question = editor.dialog('Save changes to Doors?');
  async function openItAgain() {
    await editor.menu('File', 'Open Project');
    await editor.dialog('Open Project').getByRole('treeitem', { name: 'Doors' }).dblclick();
  }
  async function importBundle() {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), editor.menu('File', 'Import File')]);
    await chooser.setFiles(bundle);
  }
  async function expectNothingChanged() {
    await expect(editor.text).toHaveValue('mine');
    await expect(editor.saveStatus).toHaveText('1 Unsaved');
    await expectCopies(folder, 'mine');
    expect(projectFiles(folder)).toEqual(old);
  }

  // The text is still being typed.
  await editor.text.click();
  await editor.text.fill('mine');
  for (const leave of [
    () => page.evaluate(() => void setTimeout(() => location.reload())),
    () => page.close({ runBeforeUnload: true }),
  ]) {
    await Promise.all([page.waitForEvent('dialog').then((dialog) => dialog.dismiss()), leave()]);
    await expectNothingChanged();
  }
  // Samples and recent projects are on the start screen, which lies behind Close Project.
  const commands = ['New Project', 'Close Project'].map((title) => () => editor.menu('File', title));
  for (const leave of [...commands, openItAgain, importBundle, () => dropFile(page, bundle)]) {
    await leave();
    await expect(question).toContainText('BP_Door');
    await editor.answer(question, 'Cancel');
    await expectNothingChanged();
  }
  await editor.menu('File', 'New Project');
  await editor.answer(question, "Don't Save");
  await editor.answer(editor.dialog('New Project'), 'Cancel');
  await expectNothingChanged();

  truncateSync(bundle, MAX_FILE_BYTES + 1);
  await dropFile(page, bundle);
  await expect(editor.dialog(/could not be imported/)).toContainText('limit of 64 MB');
  await page.keyboard.press('Enter');

  // A page cannot tell a chosen reload from a shutdown, so the work is offered again.
  page.once('dialog', (dialog) => dialog.accept());
  await page.reload();
  await editor.answer(editor.offer, 'Restore');
  await expectNothingChanged();
  await openItAgain();
  await editor.answer(question, "Don't Save");
  await expect(editor.text).toHaveValue('old');
  await expectCopies(folder);

  // A second save is asked for while the first is still on its way.
  await editor.say('first');
  const firstSave = new Promise<Route>((hold) => page.route('**/api/saveProject', hold, { times: 1 }));
  await editor.press('Save');
  const held = await firstSave;
  await editor.print.type('In String', 'second');
  await editor.press('Save');
  await expectCopies(folder, 'second');
  await held.continue();
  await expect(editor.saveStatus).toHaveText('All Saved');
  expect(projectFiles(folder)[DOOR_FILE]).toContain('second');
  await expectCopies(folder);

  // What the desktop shell calls once its own question is answered.
  await editor.say('given up');
  await expectCopies(folder, 'given up');
  expect(await page.evaluate(`${LEAVE_FUNCTION}('discard')`)).toBe(true);
  await expectCopies(folder);
  await page.getByRole('button', { name: 'Doors', exact: true }).click();
  await editor.say('kept');
  expect(await page.evaluate(`${LEAVE_FUNCTION}('save')`)).toBe(true);
  expect(projectFiles(folder)).toEqual({ ...old, [DOOR_FILE]: writeAsset(doorSaying('kept')) });
});

test('files in any encoding open, and a save keeps what is unknown and nothing of play', async ({ wirework }) => {
  const folder = join(wirework.home, 'мои игры 遊び');
  const fromWindows = (text: string) => `\uFEFF${text.replace(/\n}\n$/, ',\n}\n').replaceAll('\n', '\r\n')}`;
  const withVariable = (door: BlueprintAsset): BlueprintAsset => ({
    ...door,
    variables: [{ name: 'Größe', type: 'float' }],
  });
  createProject(folder, DOORS);
  writeFileSync(join(folder, DOOR_FILE), fromWindows(writeAsset(withVariable(doorSaying('двери')))), 'utf16le');
  writeFileSync(join(folder, 'wirework.json'), fromWindows(projectFiles(folder)['wirework.json']!));
  const old = projectFiles(folder);
  const { page } = await wirework.open({ folder, asset: 'BP_Door' });
  const [editor, game] = [new DoorEditor(page), new Game(page)];
  await expect(editor.myBlueprint.row('Größe')).toBeVisible();
  await expect(page).toHaveTitle('Doors - Wirework');

  await game.play();
  await expect(game.logged('двери')).toBeVisible();
  await editor.tab('BP_Door > EventGraph').click();
  await editor.say('while playing');
  await editor.tab('Viewport').click();
  await game.runFrames(2);
  await game.stop();
  await editor.save();
  expect(projectFiles(folder)).toEqual({ ...old, [DOOR_FILE]: writeAsset(withVariable(doorSaying('while playing'))) });

  function fromTheFuture(text: string): BlueprintAsset {
    const { nodes } = doorSaying(text).graphs!.EventGraph!;
    const warp = { type: 'Future.Warp', at: [0, 200], values: { Speed: [9] }, next: { Then: 'print' }, glow: 3 };
    const graphs = { EventGraph: { kind: 'event', nodes: { ...nodes, warp } } };
    const variables = [{ name: 'Key', type: 'S_Deleted', default: { Teeth: 5 } }];
    return { kind: 'blueprint', parent: 'Actor', variables, graphs, season: 'winter' } as BlueprintAsset;
  }
  writeFileSync(join(folder, DOOR_FILE), writeAsset(fromTheFuture('old')));
  await editor.tab('BP_Door > EventGraph').click();
  await expect(editor.graph.byId('warp').locator).toBeAttached();
  await page.keyboard.press('F7');
  await expect(editor.problems.filter({ hasText: 'Future.Warp' })).toHaveCount(1);
  await expect(editor.problems.filter({ hasText: 'S_Deleted' })).toHaveCount(1);
  await editor.say('new');
  await editor.save();
  expect(JSON.parse(projectFiles(folder)[DOOR_FILE]!)).toEqual(fromTheFuture('new'));
});
