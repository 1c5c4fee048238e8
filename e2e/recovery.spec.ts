// Crashes, failing disks and failing panels. Hosts are really killed.
import { randomUUID } from 'node:crypto';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from '#host/project/create.ts';
import { writeAsset } from '#runtime/project/write.ts';
import { expect, test } from './fixture.ts';
import { DOOR_FILE, DoorEditor, DOORS, doorSaying, expectCopies, projectFiles } from './pages/doors.ts';

const NODE = [process.execPath];
const LOST_HOST = /net::ERR_/;

test('a host killed in the middle of saving a rename leaves the old files and the work, or the new files', async ({
  wirework,
}) => {
  wirework.allowErrors(LOST_HOST);
  const folder = join(wirework.home, 'Doors');
  createProject(folder, DOORS);
  const old = projectFiles(folder);

  async function openToStallAt(call: string, on: string) {
    const signal = join(wirework.home, call);
    const stall = new URL(
      `../host/testing/stall-save.mjs?${new URLSearchParams({ call, on, signal })}`,
      import.meta.url,
    );
    const { page, killHost } = await wirework.open({ folder, hostCommand: [...NODE, '--import', stall.href] });
    async function saveAndCrash() {
      await page.keyboard.press('ControlOrMeta+s');
      await expect.poll(() => existsSync(signal)).toBe(true);
      await killHost();
    }
    return { editor: new DoorEditor(page), saveAndCrash };
  }

  const first = await openToStallAt('copyFileSync', 'backup$');
  await first.editor.content.row('BP_Door').click();
  await first.editor.page.keyboard.press('F2');
  await first.editor.page.getByRole('textbox', { name: 'New name' }).fill('BP_Hatch');
  await first.editor.page.keyboard.press('Enter');
  await first.saveAndCrash();
  expect(projectFiles(folder)).toEqual(old);

  // The page has outlived its host.
  await first.editor.answer(first.editor.dialog('The project was not saved'), 'OK');
  await expect(first.editor.notices).toContainText(['Wirework has stopped']);
  expect((await first.editor.export(first.editor.notices)).assets.BP_Hatch).toEqual(DOORS.assets.BP_Door);
  await first.editor.page.close();

  const { editor, saveAndCrash } = await openToStallAt('renameSync', 'content.[^.]+\\.\\w+\\.json$');
  await expect(editor.offer.getByRole('listitem')).toHaveCount(4);
  await expect(editor.offer).toContainText(/BP_DoorDeleted/);
  await expect(editor.offer).toContainText(/BP_HatchNew/);
  await editor.answer(editor.offer, 'Restore');
  await expect(editor.saveStatus).toHaveText('4 Unsaved');
  await editor.undo();
  await expect(editor.saveStatus).toHaveText('All Saved');
  await editor.redo();
  expect(projectFiles(folder)).toEqual(old);
  await saveAndCrash();
  await editor.page.close();
  // One of the three new files is in place, so this is truly the middle.
  const untouched = Object.entries(projectFiles(folder)).filter(([file, text]) => old[file] === text);
  expect(untouched.length).toBeGreaterThan(1);
  expect(projectFiles(folder)).not.toEqual(old);

  const last = new DoorEditor((await wirework.open({ folder })).page);
  await expect(last.content.row('BP_Hatch')).toBeVisible();
  expect(projectFiles(folder)).toEqual(JSON.parse(JSON.stringify(old).replaceAll('BP_Door', 'BP_Hatch')));
  await expectCopies(folder);
  await expect(last.saveStatus).toHaveText('All Saved');
});

test('each window of each project recovers its own work and no other', async ({ wirework }) => {
  wirework.allowErrors(LOST_HOST);
  const [doors, gates] = [join(wirework.projectsFolder, 'Doors'), join(wirework.projectsFolder, 'Gates')];
  createProject(doors, DOORS);
  createProject(gates, { ...DOORS, name: 'Gates' });
  const { page, killHost } = await wirework.open({ folder: doors, asset: 'BP_Door', hostCommand: NODE });
  const one = new DoorEditor(page);
  await one.say('for doors');
  await expectCopies(doors, 'for doors');
  rmSync(join(doors, '.wirework'), { recursive: true });
  await expectCopies(doors, 'for doors');

  // The first window is alive, so its work is not offered to the second.
  const two = new DoorEditor(await page.context().newPage());
  await two.page.goto(page.url());
  await two.menu('File', 'Recover Unsaved Work');
  await expect(two.toasts).toContainText('no unsaved work');

  // The switch comes while a copy is waiting to be written.
  await two.content.open('BP_Door');
  await two.say('given up');
  await two.page.keyboard.press('ControlOrMeta+o');
  await two.dialog('Open Project').getByRole('treeitem', { name: 'Gates' }).dblclick();
  await two.answer(two.dialog('Save changes to Doors?'), "Don't Save");
  await expect(two.page).toHaveTitle('Gates - Wirework');
  await two.content.open('BP_Door');
  await two.say('for gates');
  await expectCopies(gates, 'for gates');
  await expectCopies(doors, 'for doors');
  await killHost();
  await page.context().close();

  const again = new DoorEditor((await wirework.open({ folder: doors })).page);
  await again.answer(again.offer, 'Decide Later');
  await again.menu('File', 'Recover Unsaved Work');
  await again.answer(again.offer, 'Restore');
  await again.save();
  expect(JSON.parse(projectFiles(doors)[DOOR_FILE]!)).toEqual(doorSaying('for doors'));
  await expectCopies(doors);

  await again.menu('File', 'Close Project');
  writeFileSync(join(gates, DOOR_FILE), writeAsset(doorSaying('newer')));
  writeFileSync(join(gates, `.wirework/recovery/${randomUUID()}.json`), '{"torn');
  await again.page.getByRole('button', { name: 'Gates', exact: true }).click();
  await again.answer(again.dialog('A recovery copy is damaged'), 'Discard');
  await expect(again.offer).toContainText('Has changed since');
  await expectCopies(gates, 'for gates');
  await again.answer(again.offer, 'Discard');
  await expectCopies(gates);
  expect(projectFiles(gates)[DOOR_FILE]).toContain('newer');
});

// Windows cannot limit the size of a process's files.
if (process.platform !== 'win32') {
  test('a disk with no room says so, keeps the edits, and lets them out', async ({ wirework }) => {
    wirework.allowErrors(/api\/(saveProject|writeRecoveryCopy|saveViewState)/);
    const hostCommand = ['sh', '-c', 'ulimit -f 16 && exec "$@"', 'sh', ...NODE];
    const { page, folder } = await wirework.open({ project: DOORS, asset: 'BP_Door', hostCommand });
    const [editor, old, long] = [new DoorEditor(page), projectFiles(folder), 'long'.repeat(5000)];
    await editor.text.fill(long);
    await page.keyboard.press('Enter');
    await expect(editor.notices).toContainText(['The recovery copy is out of date']);

    await editor.press('Save');
    const failure = editor.dialog('The project was not saved');
    await expect(failure).toContainText(`Cannot write ${DOOR_FILE}: The file is larger than this disk allows.`);
    expect((await editor.export(failure)).assets.BP_Door).toEqual(doorSaying(long));
    await editor.answer(failure, 'OK');
    await expect(editor.saveStatus).toHaveText('1 Unsaved');
    expect(projectFiles(folder)).toEqual(old);

    await editor.undo();
    await editor.say('short');
    await editor.save();
    await expect(editor.notices).toHaveCount(0);
  });
}

test('errors in a panel, in a command and in the window itself are shown, and saving still works', async ({
  wirework,
}) => {
  wirework.allowErrors(/sabotage/);
  const { page, folder } = await wirework.open({ project: DOORS, asset: 'BP_Door' });
  const editor = new DoorEditor(page);
  /** Makes a built-in function or setter throw, until the function that this gives is called. */
  async function sabotage(owner: 'String' | 'HTMLAnchorElement' | 'Document', key: string) {
    const mend = await page.evaluateHandle(
      ([name, property]) => {
        const { prototype } = globalThis[name];
        const original = Object.getOwnPropertyDescriptor(prototype, property)!;
        const fail = () => {
          throw new Error(`sabotaged ${property}`);
        };
        Object.defineProperty(prototype, property, original.set ? { set: fail } : { value: fail });
        return () => void Object.defineProperty(prototype, property, original);
      },
      [owner, key] as const,
    );
    return () => mend.evaluate((run) => run());
  }

  await editor.say('first');
  const mendSorting = await sabotage('String', 'localeCompare');
  await editor.content.panel.getByRole('searchbox').fill('bp');
  await expect(editor.content.panel).toContainText('This panel ran into a problem');
  await editor.save();
  expect(projectFiles(folder)[DOOR_FILE]).toContain('first');
  await sabotage('HTMLAnchorElement', 'download');
  await editor.menu('File', 'Export Project as JSON');
  await expect(editor.toasts).toContainText('sabotaged download');
  await mendSorting();
  await editor.answer(editor.content.panel, 'Try Again');
  await expect(editor.content.row('BP_Door')).toBeVisible();

  const mendTitle = await sabotage('Document', 'title');
  await editor.print.type('In String', 'second');
  await expect(page.getByRole('main')).toContainText('Your unsaved changes are still here');
  await editor.answer(page.getByRole('main'), 'Save');
  await expect(page.getByRole('main')).toContainText('Everything is saved');
  expect(projectFiles(folder)[DOOR_FILE]).toContain('second');
  await mendTitle();
  await editor.answer(page.getByRole('main'), 'Try Again');
  await expect(editor.text).toHaveValue('second');
});
