import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { Project } from '#runtime/project/schema.ts';
import { expect, test } from './fixture.ts';
import { Details } from './pages/details.ts';
import { readSaved } from './pages/saved-files.ts';
import { Workbench } from './pages/workbench.ts';

const GAME: Project = {
  format: 1,
  name: 'Doors',
  startLevel: 'Main',
  assets: {
    Main: { kind: 'level' },
    BP_Door: {
      kind: 'blueprint',
      parent: 'Actor',
      variables: [{ name: 'Speed', type: 'float' }],
      graphs: { EventGraph: { kind: 'event' } },
    },
  },
};

async function importFile(page: Page, name: string, text: string) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import File' }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
}

async function downloadOf(page: Page, start: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
}

test('makes a project, saves it, and finds it again among the recent ones and in the folder picker', async ({
  wirework,
}) => {
  const { page, folder } = await wirework.open();
  const editor = new Workbench(page);
  await editor.createProject('My Game');
  await editor.content.create('Blueprint Class', 'BP_Coin');
  await editor.content.create('Widget Blueprint', 'WBP_Score');
  await expect(editor.content.row('BP_Coin').getByRole('img', { name: 'Unsaved' })).toBeVisible();
  await editor.save();
  expect(await readSaved(join(folder, 'My Game'), 'content/WBP_Score.blueprint.json')).toMatchObject({
    parent: 'UserWidget',
  });

  await editor.menu('File', 'Close Project');
  await page
    .getByRole('region', { name: 'Recent Projects' })
    .getByRole('button', { name: 'My Game', exact: true })
    .click();
  await expect(editor.content.row('BP_Coin')).toBeVisible();
  await expect(editor.tab('BP_Coin > EventGraph')).toBeVisible();

  // Electron shows the system's dialog here, which a test cannot drive.
  if (wirework.shell === 'electron') return;
  await editor.menu('File', 'Close Project');
  await page.getByRole('button', { name: 'Open Project' }).click();
  await editor.dialog('Open Project').getByRole('treeitem', { name: 'My Game' }).dblclick();
  await expect(editor.content.row('WBP_Score')).toBeVisible();
});

test('asks before unsaved work is lost, and Cancel changes nothing', async ({ wirework }) => {
  const { page, folder } = await wirework.open({ project: GAME });
  const editor = new Workbench(page);
  const question = editor.dialog('Save changes to Doors?');
  await editor.content.create('Level', 'Second');
  for (const command of ['New Project', 'Close Project']) {
    await editor.menu('File', command);
    await expect(question).toContainText('Second');
    await question.getByRole('button', { name: 'Cancel' }).click();
    await expect(editor.saveStatus).toHaveText('1 Unsaved');
  }
  await editor.menu('File', 'Close Project');
  await question.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('button', { name: 'New Project' })).toBeVisible();
  expect(await readdir(join(folder, 'content'))).toContain('Second.level.json');
});

test('keeps the edits when a save fails', async ({ wirework }) => {
  const { page } = await wirework.open({ project: GAME });
  const editor = new Workbench(page);
  wirework.allowErrors(/saveProject/);
  await page.route('**/api/saveProject', (route) => route.abort(), { times: 1 });
  await editor.content.create('Level', 'Second');
  await editor.press('Save');
  await editor.dialog('The project was not saved').getByRole('button', { name: 'OK' }).click();
  await expect(editor.saveStatus).toHaveText('1 Unsaved');
  await editor.save();
});

test('exports a Blueprint and a project, and imports both', async ({ wirework }) => {
  const { page } = await wirework.open({ project: GAME });
  const editor = new Workbench(page);
  const blueprint = await downloadOf(page, () => editor.content.contextMenu('BP_Door', 'Export as JSON'));
  await importFile(page, blueprint.name, blueprint.text);
  await editor.dialog('BP_Door already exists').getByRole('button', { name: 'Keep Both' }).click();
  await expect(editor.tab('BP_Door_1 > EventGraph')).toBeVisible();
  await editor.save();

  const bundle = await downloadOf(page, () => editor.menu('File', 'Export Project as JSON'));
  await importFile(page, bundle.name, bundle.text);
  await editor.dialog('Import Project').getByRole('textbox', { name: 'Name' }).fill('Copy');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('Copy - Wirework');
  expect(await readSaved(join(wirework.projectsFolder, 'Copy'), 'content/BP_Door_1.blueprint.json')).toEqual(
    GAME.assets.BP_Door,
  );
});

test('refuses a damaged import, and names the place', async ({ wirework }) => {
  const { page } = await wirework.open({ project: GAME });
  const editor = new Workbench(page);
  await importFile(page, 'BP_Bad.blueprint.json', '{\n"kind": "blueprint",\n"parent": 7\n}');
  await expect(editor.dialog(/could not be imported/)).toContainText('BP_Bad.blueprint.json:3');
  await page.keyboard.press('Enter');
  await expect(editor.saveStatus).toHaveText('All Saved');
});

test('shows a broken file, opens the rest, and leaves the file alone', async ({ wirework }) => {
  const { page, folder } = await wirework.open({ project: GAME });
  const editor = new Workbench(page);
  const broken = join(folder, 'content/BP_Broken.blueprint.json');
  await writeFile(broken, '{ "kind": ');
  await page.reload();
  await expect(editor.content.row('BP_Broken')).toBeVisible();
  await expect(editor.problems).toContainText(['content/BP_Broken.blueprint.json:1']);

  await editor.menu('Asset', 'New Level');
  await editor.dialog('New Level').getByRole('textbox', { name: 'Name' }).fill('bp_broken');
  await expect(editor.dialog('New Level').getByRole('alert')).toContainText('already an asset called BP_Broken');
  await editor.dialog('New Level').getByRole('textbox', { name: 'Name' }).fill('Second');
  await page.keyboard.press('Enter');
  await editor.save();
  expect(await readFile(broken, 'utf8')).toBe('{ "kind": ');
});

test('searches assets, and deletes one after saying who uses it', async ({ wirework }) => {
  const { page } = await wirework.open({ project: GAME });
  const editor = new Workbench(page);
  await editor.content.create('Blueprint Class', 'BP_Gate', 'BP_Door');
  await editor.content.panel.getByRole('searchbox').fill('door');
  await expect(editor.content.panel.getByRole('treeitem')).toHaveCount(1);
  await editor.content.panel.getByRole('searchbox').fill('');

  await editor.content.row('BP_Door').press('Delete');
  await expect(editor.dialog('Delete BP_Door?')).toContainText('used by BP_Gate');
  await page.keyboard.press('Enter');
  await expect(editor.content.row('BP_Gate').getByRole('img', { name: 'error' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(editor.content.row('BP_Door')).toBeVisible();
  await expect(editor.problems).toHaveCount(0);
});

test('edits the project settings, and saves what is still being typed', async ({ wirework }) => {
  const { page, folder } = await wirework.open({ project: GAME });
  const editor = new Workbench(page);
  await editor.content.create('Level', 'Second');
  await editor.menu('Edit', 'Project Settings');
  const settings = new Details(editor.panel('Project Settings'));
  await settings.pick('Start Level', 'Second');
  await settings.type('Loop Limit', '5000');
  await settings.field('Project Name').fill('Gates');
  await editor.save();
  expect(await readSaved(folder, 'wirework.json')).toEqual({
    format: 1,
    name: 'Gates',
    startLevel: 'Second',
    loopLimit: 5000,
  });
});

test('restores tabs and layout after a reload, without touching the project', async ({ wirework }) => {
  const { page, folder } = await wirework.open({ project: GAME, asset: 'BP_Door' });
  const editor = new Workbench(page);
  const graph = editor.panel('BP_Door > EventGraph');
  await editor.press('Viewport Beside Graph');
  const width = (await editor.myBlueprint.panel.boundingBox())!.width;
  await editor.tab('Details').getByRole('button', { name: 'Close Details' }).click();
  await expect(editor.tab('Details')).toHaveCount(0);
  expect((await editor.myBlueprint.panel.boundingBox())!.width).toBe(width);
  const remembered = async () => Object.keys((await readSaved(folder, '.wirework/view.json')).layout.panels);
  await expect(async () => expect(await remembered()).not.toContain('details')).toPass();

  await page.reload();
  await expect(graph).toBeVisible();
  await expect(editor.panel('Viewport')).toBeVisible();
  await expect(editor.tab('Details')).toHaveCount(0);
  await expect(editor.saveStatus).toHaveText('All Saved');

  await editor.menu('Window', 'Reset Layout');
  await expect(editor.details.panel).toBeVisible();
  await expect(graph).toBeVisible();
  await expect(editor.panel('Viewport')).toBeHidden();
});

test('fills the window with a graph, until another panel is needed', async ({ wirework }) => {
  const { page } = await wirework.open({ project: GAME, asset: 'BP_Door' });
  const editor = new Workbench(page);
  const width = async () => (await editor.panel('BP_Door > EventGraph').boundingBox())?.width;
  await expect(editor.panel('BP_Door > EventGraph')).toBeVisible();
  const docked = await width();
  await editor.tab('BP_Door > EventGraph').dblclick();
  await expect.poll(width).toBe(page.viewportSize()!.width);
  await editor.press('Class Defaults');
  await expect.poll(width).toBe(docked);
  await expect(editor.details.field('Speed')).toBeVisible();
});

test('opens a copy of a sample from the start screen', async ({ wirework }) => {
  const { page, folder } = await wirework.open();
  await page.getByRole('region', { name: 'Samples' }).getByRole('button', { name: 'Shooting Gallery' }).click();
  await expect(new Workbench(page).content.row('BP_Target')).toBeAttached();
  expect(await readdir(folder)).toEqual(['Shooting Gallery']);
});
