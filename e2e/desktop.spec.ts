// Packages the editor with electron-builder on a stand-in for Electron, and exports games from it. This proves what
// the archives hold and that their scripts and pages work together. It proves nothing about Electron itself.
import { listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import type { BrowserContext } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { appIdentity } from '#host/desktop/app-identity.ts';
import { createProject } from '#host/project/create.ts';
import { writeStandIn } from '#host/testing/electron-stand-in.ts';
import { beginPlay, blueprint, node, print, testProject } from '#nodes/testing.ts';
import { root } from '../scripts/processes.mjs';
import { test as base, DIST, expect, watchForErrors } from './fixture.ts';
import { DOOR_FILE, DoorEditor, DOORS, projectFiles } from './pages/doors.ts';
import { dropFile } from './pages/drop.ts';
import { launchPackaged, type FakeDesktop } from './pages/fake-desktop.ts';

const test = base.extend<{ screen: BrowserContext; launch(program: string, ...args: string[]): Promise<FakeDesktop> }>({
  async screen({ chromium }, use) {
    const context = await (await chromium()).newContext({ viewport: { width: 1280, height: 720 } });
    const errors: string[] = [];
    await watchForErrors(context, errors);
    await use(context);
    await context.close();
    expect(errors).toEqual([]);
  },
  async launch({ wirework }, use) {
    const apps: FakeDesktop[] = [];
    await use(async (program, ...args) => apps[apps.push(await launchPackaged(program, wirework.home, args)) - 1]!);
    for (const { close } of apps) await close();
  },
});

test.skip(process.platform !== 'linux', 'The stand-in is laid out as the build for Linux.');

let scratch: string;
let standIn: string;
let editorProgram: string;

/** Without `electronDist`, electron-builder would download Electron. */
const offline = (output: string) => [
  '--linux',
  '--dir',
  `-c.electronDist=${standIn}`,
  `-c.directories.output=${output}`,
];
const filesInArchive = (program: string) =>
  listPackage(join(dirname(program), 'resources', 'app.asar'), { isPack: false });
const unpackedIn = (output: string) =>
  join(
    output,
    readdirSync(output).find((name) => name.endsWith('unpacked'))!,
  );

test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'wirework-desktop-'));
  standIn = dirname(writeStandIn(join(scratch, 'electron'), 'linux'));
  // electron-builder would try to read it.
  rmSync(join(standIn, 'resources', 'default_app.asar'));
  execFileSync(process.execPath, [join(root, 'scripts/dist.mjs'), '--no-build', ...offline(join(scratch, 'release'))]);
  editorProgram = join(unpackedIn(join(scratch, 'release')), 'wirework');
});

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("the editor's package holds only what runs, with its samples, licences and fuses", async () => {
  const files = filesInArchive(editorProgram);
  const top = ['editor', 'electron.js', 'game', 'icon.png', 'package.json', 'player', 'preload.cjs', 'samples'];
  expect(new Set(files.map((file) => file.split('/')[1]))).toEqual(new Set(top));
  expect(files.filter((file) => /\.(map|ts)$|node_modules/.test(file))).toEqual([]);
  for (const sample of readdirSync(join(DIST, 'samples'))) expect(files).toContain(`/samples/${sample}/wirework.json`);

  const notices = readFileSync(join(dirname(editorProgram), 'resources', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const bundled of ['react', 'three', 'elkjs', 'resedit', '@fontsource-variable/inter'])
    expect(notices).toMatch(new RegExp(`^${bundled} \\d`, 'm'));
  expect(notices).not.toMatch(/^(vitest|electron-builder) \d/m);

  const off = '0'.charCodeAt(0);
  expect(await getCurrentFuseWire(editorProgram)).toMatchObject({
    [FuseV1Options.RunAsNode]: off,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: off,
  });
});

test('the packaged editor edits by its native menu, exports a game from its own program, and asks before it quits', async ({
  wirework,
  screen,
  launch,
}) => {
  const [folder, other] = [join(wirework.home, 'Doors'), join(wirework.home, 'Other')];
  for (const path of [folder, other]) createProject(path, DOORS);
  const { state, module, show } = await launch(editorProgram, folder, '--asset=BP_Door');
  const page = await show(screen);
  const editor = new DoorEditor(page);
  await editor.say('mistake');
  await expect(page.getByRole('menubar')).toHaveCount(0);
  await editor.menu('Edit', /^Undo \w/);
  await expect(editor.text).toHaveValue('old');
  await editor.say('from the desktop');

  await editor.menu('File', 'Export Game');
  const dialog = editor.dialog('Export Game');
  await dialog.getByRole('combobox', { name: 'Target' }).click();
  await page.getByRole('option', { name: 'Linux' }).click();
  state.chosenPaths = [wirework.home];
  await dialog.getByRole('button', { name: 'Browse' }).click();
  await expect(dialog.getByRole('textbox', { name: 'Location' })).toHaveValue(wirework.home);
  await dialog.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(dialog).toContainText('Start Doors to play');
  await expect
    .poll(() => state.menu!.items[0]!.submenu!.items.find(({ id }) => id === 'project.save')!.enabled)
    .toBe(false);
  await dialog.getByText('Close', { exact: true }).click();

  await page.evaluate((droppedPath) => Object.assign(window, { droppedPath }) && null, other);
  await dropFile(page, other);
  await expect.poll(() => state.windows.length).toBe(2);

  state.windows[0]!.webContents.hasUnsavedWork = true;
  state.answers = ['Save'];
  module.app.quit();
  await expect.poll(() => state.hasQuit).toBe(true);
  expect(projectFiles(folder)[DOOR_FILE]).toContain('from the desktop');
  await page.close();

  const program = join(wirework.home, 'Doors-linux', 'Doors');
  expect(readFileSync(program)).toEqual(readFileSync(editorProgram));
  expect(readdirSync(join(dirname(program), 'resources'))).toEqual(['app.asar']);
  const game = await launch(program);
  const printed = screen.waitForEvent('console', (message) => message.text() === 'from the desktop');
  await game.show(screen);
  await printed;
});

test('a game from the command line has its window, no editor code, and saves that outlast it', async ({
  wirework,
  screen,
  launch,
}) => {
  const name = 'Tom & "Jerry\'s" <$Game>';
  const made = node('SaveGame.Create', {}, { class: 'SG_Game' });
  const exists = node('SaveGame.DoesExist', { SlotName: 'best' });
  const save = node('SaveGame.SaveToSlot', { SaveGameObject: made, SlotName: 'best' });
  const project = testProject(blueprint({}, beginPlay(exists, print(exists), made, save)), {
    SG_Game: { kind: 'blueprint', parent: 'SaveGame' },
  });
  const packaging = { version: '2.0.0', width: 800, height: 600, fixedSize: true };
  createProject(join(wirework.home, 'project'), { ...project, name, packaging });
  const exported = await wirework.cli('export', 'project', '--desktop', 'game', '--electron-dist', standIn);
  expect(exported).toMatchObject({ code: 0, stderr: '' });
  const { fileName, id } = appIdentity(name, packaging);
  const program = join(wirework.home, 'game', fileName);

  for (const hadSave of ['false', 'true']) {
    const { state, show, folder } = await launch(program);
    expect(state.windows[0]!.options).toMatchObject({ title: name, width: 800, height: 600, resizable: false });
    const printed = screen.waitForEvent('console', (message) => message.type() === 'log');
    const page = await show(screen);
    expect((await printed).text()).toBe(hadSave);
    await expect(page).toHaveTitle(name);
    await expect.poll(() => existsSync(join(wirework.home, 'Wirework Games', id, 'saves', 'best.json'))).toBe(true);
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
    await page.close();

    const main = readFileSync(join(folder, 'main.js'), 'utf8');
    expect(main).not.toMatch(/^\/\/ (renderer|nodes|node_modules)\//m);
    expect(main.length).toBeLessThan(30_000);
  }

  // The project for other systems is one that electron-builder takes as it is.
  expect(await wirework.cli('export', 'project', '--desktop', 'kit', '--system', 'windows')).toMatchObject({ code: 0 });
  const [kit, builder] = [join(wirework.home, 'kit'), join(root, 'node_modules/electron-builder/cli.js')];
  const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' };
  execFileSync(process.execPath, [builder, ...offline('release'), '--publish', 'never'], { cwd: kit, env });
  const built = join(unpackedIn(join(kit, 'release')), id);
  expect(filesInArchive(built).sort()).toEqual(filesInArchive(program).sort());
  expect((await launch(built)).state.windows[0]!.options.title).toBe(name);
});
