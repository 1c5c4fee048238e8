import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { pngOf } from '#host/testing/images.ts';
import { beginPlay, blueprint, node, print, testProject } from '#nodes/testing.ts';
import { expect, test } from './fixture.ts';
import { Game } from './pages/game.ts';
import { openGraph } from './pages/graph-project.ts';
import { readSaved } from './pages/saved-files.ts';
import { Workbench } from './pages/workbench.ts';

async function give(page: Page, button: string, name: string, contents: string | Buffer) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: button, exact: true }).click();
  await (await chooser).setFiles({ name, mimeType: '', buffer: Buffer.from(contents) });
}

test('imports a table and an image, edits and exports the table, and picks its row on a node', async ({ wirework }) => {
  const { page, editor, graph, folder, saved } = await openGraph(wirework, {
    row: { type: 'DataTable.GetRow', at: [0, 0] },
  });
  const filler = Array.from({ length: 500 }, (_, i) => `Item${i};${i}\n`).join('');
  await give(page, 'Import File', 'DT_Shop.csv', `Name;Price\nHat;2,5\n${filler}`);
  await expect(editor.dialog('Import DT_Shop.csv')).toContainText('501 rows. Also makes S_Shop.');
  await page.keyboard.press('Enter');

  const grid = page.getByRole('grid', { name: 'Rows' });
  const field = (row: string, label: string) => grid.getByRole('row', { name: row, exact: true }).getByLabel(label);
  await expect(field('Hat', 'Price')).toHaveValue('2.5');
  expect(await grid.getByRole('row').count()).toBeLessThan(50);
  await field('Hat', 'Row Name').press('Escape');
  await page.keyboard.press('ControlOrMeta+d');
  await expect(field('Hat_1', 'Row Name')).toBeFocused();
  await page.keyboard.type('=Cap\n');
  await grid.getByText('2', { exact: true }).dragTo(grid.getByText('1', { exact: true }));
  await page.getByRole('searchbox', { name: 'Search Rows' }).fill('item499');
  await field('Item499', 'Price').fill('7');
  await page.keyboard.press('Enter');

  await give(page, 'Reimport', 'bad.csv', 'Name,Price\nHat,dear\n');
  await expect(editor.dialog('Import bad.csv')).toContainText('Line 2: Row "Hat", column "Price": Expected a number');
  await expect(page.getByRole('button', { name: 'Replace Rows' })).toBeDisabled();
  await page.keyboard.press('Escape');
  const download = page.waitForEvent('download');
  await editor.content.contextMenu('DT_Shop', 'Export as CSV');
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(/Price\n'=Cap,2.5\nHat,2.5\n.*Item499,7\n$/s);

  await give(page, 'Import File', 'T_Coin.png', pngOf(40, 20));
  await expect(page.getByRole('img', { name: 'T_Coin' })).toHaveJSProperty('naturalWidth', 40);

  await editor.content.open('BP_Door');
  await graph.byId('row').pick('Data Table', 'DT_Shop');
  await graph.byId('row').pick('Row Name', 'Hat');
  await graph.menu(graph.byId('row').output('Out Row'), 'Split Struct Pin');
  await expect(graph.byId('row').output('Out Row Price')).toBeVisible();
  expect((await saved()).row.values).toEqual({ DataTable: 'DT_Shop', RowName: 'Hat' });
  expect((await readSaved(folder, 'content/DT_Shop.table.json')).rows).toHaveLength(502);
  expect(await readFile(join(folder, 'content/T_Coin.png'))).toEqual(pngOf(40, 20));
});

test('a saved game lasts from one play to the next, until it is cleared', async ({ wirework }) => {
  const exists = node('SaveGame.DoesExist', { SlotName: 'Best' });
  const made = node('SaveGame.Create', {}, { class: 'SG_Game' });
  const save = node('SaveGame.SaveToSlot', { SaveGameObject: made, SlotName: 'Best' });
  const project = testProject(blueprint({}, beginPlay(exists, print(exists), made, save)), {
    SG_Game: { kind: 'blueprint', parent: 'SaveGame' },
  });
  const { page } = await wirework.open({ project });
  const [editor, game] = [new Workbench(page), new Game(page)];
  for (const existed of ['false', 'true']) {
    await game.play();
    await expect(game.logged(existed)).toBeVisible();
    await game.stop();
  }
  await editor.menu('Play', 'Clear Saved Games');
  await editor.dialog('Clear Saved Games?').getByRole('button', { name: 'Clear' }).click();
  await expect(editor.toasts).toContainText('Deleted 1 saved game.');
});
