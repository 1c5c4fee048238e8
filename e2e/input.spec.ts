import { edited } from '#authoring/edit.ts';
import { addStandardInput } from '#authoring/input/input-edits.ts';
import { blueprint, node, print, testProject } from '#nodes/testing.ts';
import { expect, test } from './fixture.ts';
import { Game } from './pages/game.ts';
import { Workbench } from './pages/workbench.ts';

const pawn = (...events) => blueprint({ parent: 'Pawn', values: { AutoPossessPlayer: 'Player0' } }, ...events);
const onAction = (action) =>
  node('Event.EnhancedInputAction', {}, { action })
    .on('Started', print(`${action} began`))
    .on('Completed', print(`${action} ended`));

test('sets up input in Project Settings, and plays with it', async ({ wirework }) => {
  const fire = node('Event.InputAction', {}, { action: 'Fire' }).on('Pressed', print('fired'));
  const { page } = await wirework.open({
    project: { ...testProject(pawn(fire)), input: { actionMappings: [{ name: 'Fire' }] } },
  });
  const [game, workbench] = [new Game(page), new Workbench(page)];
  const group = (name) => page.getByRole('group', { name, exact: true });
  const button = (within, name) => within.getByRole('button', { name, exact: true });
  await workbench.menu('Edit', 'Project Settings');

  await button(page, 'Add Move, Look and Jump').click();
  const jump = group('Keys of IA_Jump');
  await button(jump, 'Add Key').click();
  await group('No key').getByRole('combobox').click();
  await page.keyboard.type('right mouse');
  await page.keyboard.press('Enter');
  await button(group('Right Mouse Button'), 'Add Modifier or Trigger').click();
  await page.getByRole('option', { name: 'Hold' }).click();
  await button(jump, 'Hold 1 s').click();
  await page.getByRole('textbox', { name: 'Seconds' }).fill('0.5');
  await page.keyboard.press('Enter');
  await expect(button(jump, 'Hold 0.5 s')).toBeVisible();
  await page.keyboard.press('Escape');
  await button(group('Right Mouse Button'), 'Actions for Key').click();
  await page.getByRole('menuitem', { name: 'Move Up' }).click();
  await expect(jump.getByRole('combobox').nth(1)).toHaveText('Right Mouse Button');

  await button(page, 'Add Axis Mapping').click();
  await page.keyboard.type('Zoom\n');
  await button(group('Zoom'), 'Press a Key').click();
  await group('Zoom').getByRole('status').click({ button: 'middle' });
  await expect(group('Zoom').getByRole('combobox')).toHaveText('Middle Mouse Button');

  await button(group('Fire'), 'Add Key').click();
  await button(group('Fire'), 'Press a Key').click();
  await page.keyboard.press('Space');
  await expect(group('Fire').getByRole('combobox')).toHaveText('Space Bar');
  await group('Fire').getByRole('checkbox', { name: 'Shift' }).click();
  await group('Fire').getByRole('textbox').fill('Shoot');
  await page.keyboard.press('Enter');
  await button(workbench.toolbar, 'Undo').click();
  await expect(group('Fire')).toBeVisible();
  await button(workbench.toolbar, 'Redo').click();
  await expect(group('Shoot')).toBeVisible();

  await game.play();
  await page.keyboard.down('Shift');
  await page.keyboard.press('Space');
  await expect(game.logged('fired')).toBeVisible();
});

test('captures the mouse, lives with refusals, and lets nothing stick', async ({ wirework }) => {
  const menu = node('Event.Key', {}, { key: 'M' }).on('Pressed', node('Input.SetModeUIOnly'));
  const project = edited(
    testProject(pawn(menu, ...['IA_Move', 'IA_Look', 'IA_Jump'].map(onAction))),
    addStandardInput(),
  );
  const { page } = await wirework.open({ project });
  const game = new Game(page);
  const { view } = game.viewport;
  const locked = () => page.evaluate(() => document.pointerLockElement !== null);
  await page.evaluate(() => {
    const request = Element.prototype.requestPointerLock;
    Element.prototype.requestPointerLock = async function (options) {
      if (options?.unadjustedMovement || window.refusing) throw new DOMException('Refused', 'NotSupportedError');
      return request.call(this);
    };
    navigator.getGamepads = () => [null, window.pad ?? null];
  });

  await game.play();
  await expect.poll(locked).toBe(true);
  await page.keyboard.down('w');
  await expect(game.logged('IA_Move began')).toBeVisible();
  await page.keyboard.press('Shift+F1');
  await expect(view.getByText('Click to capture the mouse')).toBeVisible();
  await expect(game.logged('IA_Move ended')).toBeVisible();
  await page.keyboard.up('w');

  await page.evaluate(() => (window.refusing = true));
  await view.hover();
  await game.runFrames(2);
  const looks = await game.logged('IA_Look began').count();
  await page.mouse.down();
  await expect(view.getByText('drag to look around')).toBeVisible();
  await page.mouse.move(500, 300);
  await page.mouse.up();
  await expect(game.logged('IA_Look began')).toHaveCount(looks + 1);
  await page.evaluate(() => (window.refusing = false));
  await view.click();
  await expect.poll(locked).toBe(true);

  await page.evaluate(() => (window.pad = { axes: [0, -1, 0, 0], buttons: [{ pressed: true, value: 1 }] }));
  await expect(game.logged('IA_Jump began')).toBeVisible();
  await page.evaluate(() => (window.pad = null));
  await expect(game.logged('IA_Jump ended')).toBeVisible();
  await expect(game.logged('IA_Move ended')).toHaveCount(2);

  await page.keyboard.press('m');
  await expect.poll(locked).toBe(false);
  await expect(view.getByText('capture the mouse')).toBeHidden();
});
