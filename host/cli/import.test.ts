import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { beginPlay, blueprint, node, print, testProject } from '#nodes/testing.ts';
import { wirework } from '../testing/command-line.ts';
import { JPEG, pngOf } from '../testing/images.ts';
import { filesIn, GAME, scratchFolder } from '../testing/scratch-folder.ts';

function setUp(files) {
  const [game, inbox] = [scratchFolder(GAME), scratchFolder(files)];
  return { game, inbox, take: (file, ...options) => wirework('import', join(inbox, file), '--into', game, ...options) };
}

test('a table is imported, exported, and imported again without a change', async () => {
  const { game, inbox, take } = setUp({ 'DT_Shop.csv': 'Name,Price,Note\nHat,3,=1+1\n', 'notes.csv': 'Mine,Own\n' });
  const { stdout } = await take('DT_Shop.csv', '--json', '--folder', 'Data');
  expect(JSON.parse(stdout)).toEqual({ assets: ['DT_Shop', 'S_Shop'], nodes: 0, placeholders: [], rows: 1 });
  const saved = filesIn(game);
  expect(saved).toHaveProperty(['content/Data/DT_Shop.table.json']);

  const give = (...options) => wirework('export', game, '--table', 'DT_Shop', ...options);
  expect((await give('--csv', '-')).stdout).toBe("\uFEFFName,Price,Note\nHat,3,'=1+1\n");
  for (const format of ['csv', 'json']) {
    expect((await give(`--${format}`, join(inbox, `DT_Shop.${format}`))).code).toBe(0);
    expect((await take(`DT_Shop.${format}`)).stdout).toBe('Imported DT_Shop, with 1 row\n');
  }
  expect(filesIn(game)).toEqual(saved);
  expect((await give('--csv', join(inbox, 'notes.csv'))).stderr).toContain('is not a table of S_Shop');
  expect((await give()).code).toBe(2);
});

test.each([
  ['a.csv', 'Name,Price\nHat,1\nhat,2\n', 'a.csv:3: Row "hat", column "Name"'],
  ['a.png', 'GIF89a', 'not a PNG or JPEG'],
  ['a.png', pngOf(4, 4).subarray(0, 50), 'damaged or cut short'],
  ['a.jpg', JPEG.subarray(0, -2), 'damaged or cut short'],
  ['a.png', pngOf(8193, 1), 'at most 8192 pixels'],
  ['a.xlsx', 'PK', 'cannot be imported'],
])('bad file %# changes nothing', async (name, contents, message) => {
  const { game, take } = setUp({ [name]: contents });
  expect(await take(name)).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(message) });
  expect(filesIn(game)).toEqual(GAME);
});

test('an image becomes a texture, and a file beside it', async () => {
  const { game, take } = setUp({ 'Coin (1).JPEG': JPEG });
  expect((await take('Coin (1).JPEG', '--name', 'T_Coin')).stdout).toBe('Imported T_Coin\n');
  expect(readFileSync(join(game, 'content/T_Coin.jpg'))).toEqual(JPEG);
  const { assets } = JSON.parse((await wirework('export', game, '--json', '-')).stdout);
  expect(assets.T_Coin).toMatchObject({ width: 3, height: 2, data: JPEG.toString('base64') });
});

test("a bundle's assets and inputs join the project without replacing any, and --place places its actor", async () => {
  const bundle = { ...testProject(blueprint({}, beginPlay(print('Hi')))), input: { actions: [{ name: 'IA_Jump' }] } };
  const { game, take } = setUp({ 'other.json': JSON.stringify(bundle) });
  expect((await take('other.json', '--place')).stderr).toContain('Main is taken, so it was imported as Main_1.');
  expect((await wirework('run', game, '--frames', '1')).stdout).toBe('Hi\n');
  expect(filesIn(game)['wirework.json']).toContain('IA_Jump');
});

test('run keeps saved games, leaves them alone with --no-saves, and reports a write that fails', async () => {
  const SlotName = '../Best: 1';
  const exists = node('SaveGame.DoesExist', { SlotName });
  const made = node('SaveGame.Create', {}, { class: 'SG_Game' });
  const steps = [exists, print(exists), made, node('SaveGame.SaveToSlot', { SaveGameObject: made, SlotName })];
  const { assets } = testProject(blueprint({}, beginPlay(...steps)), {
    SG_Game: { kind: 'blueprint', parent: 'SaveGame' },
  });
  const files = Object.entries(assets).map(([name, at]) => [`content/${name}.${at.kind}.json`, JSON.stringify(at)]);
  const project = { ...GAME, ...Object.fromEntries(files) };
  const game = scratchFolder(project);
  const printed = [];
  for (const options of [['--no-saves'], [], [], ['--no-saves']])
    printed.push((await wirework('run', game, '--frames', '0', ...options)).stdout.trim());
  expect(printed).toEqual(['false', 'false', 'true', 'false']);
  expect(filesIn(game)).toEqual(project);

  const blocked = await wirework('run', scratchFolder({ ...project, '.wirework/saves': '' }), '--frames', '0');
  expect(blocked).toMatchObject({ code: 1, stderr: expect.stringMatching(/^error: Cannot .* saved game/) });
});
