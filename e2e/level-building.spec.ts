import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { newProject } from '#authoring/new-project.ts';
import { blueprint, get, node, set } from '#nodes/testing.ts';
import { expect, test } from './fixture.ts';
import { Game } from './pages/game.ts';
import { readSaved } from './pages/saved-files.ts';
import { Scene } from './pages/scene.ts';
import { Workbench } from './pages/workbench.ts';

const RED = { R: 1, G: 0, B: 0, A: 1 };

async function open(wirework, project) {
  const { page, folder } = await wirework.open({ project });
  const workbench = new Workbench(page);
  return { page, folder, workbench, details: workbench.details, scene: new Scene(page) };
}

test('builds a level with the gizmos, the palette and the Outliner, and files assets in folders', async ({
  wirework,
}) => {
  const project = newProject('Yard');
  project.assets.Main.actors.push({
    name: 'Crate',
    class: 'StaticMeshActor',
    values: { 'StaticMeshComponent.Color': RED },
  });
  const { page, folder, workbench, details, scene } = await open(wirework, project);
  const { viewport } = scene;
  const menuItem = (name) => page.getByRole('menu').getByText(name, { exact: true });
  await viewport.find('red');
  await scene.actor('Crate').click();
  await viewport.find('orange');
  const { width, height } = await viewport.box();
  const upHandle = { x: width / 2, y: height / 2 - 55 };

  await test.step('scaling shows in Details while it is under way', async () => {
    await viewport.view.press('r');
    await viewport.drag(upHandle, { x: 0, y: -55 }, 'left', () => expect(details.field('Scale Z')).toHaveValue('2.0'));
    await expect(details.field('Scale Z')).toHaveValue('2.0');
    await details.button('Reset Scale to Default').click();
  });

  await test.step('an Alt-drag makes a snapped copy in one undo step', async () => {
    await viewport.view.press('w');
    await viewport.panel.getByRole('button', { name: 'Snap Size' }).click();
    await menuItem('100 cm').click();
    await page.keyboard.down('Alt');
    await viewport.drag(upHandle, { x: 0, y: -110 });
    await page.keyboard.up('Alt');
    await expect(details.field('Name')).toHaveValue('Crate_1');
    await expect(details.field('Location Z')).toHaveValue('300.0');
    await workbench.undo();
    await expect(scene.actor('Crate_1')).toHaveCount(0);
    await page.keyboard.press('ControlOrMeta+y');
    await scene.actor('Crate_1').click();
    await viewport.view.press('End');
    await expect(details.field('Location Z')).toHaveValue('100.0');
  });

  await test.step('several actors edit together, and the search finds a property', async () => {
    await scene.actor('Crate').click({ modifiers: ['ControlOrMeta'] });
    await expect(details.button('Location has multiple values. Use this one for all')).toBeVisible();
    await details.type('Location X', '200');
    await details.panel.getByRole('searchbox').fill('grid');
    await expect(details.field('Location X')).toHaveCount(0);
    await details.checkbox('Grid Pattern').click();
    await details.panel.getByRole('searchbox').fill('');
  });

  await test.step('a drop in the Outliner attaches, and keeps the place', async () => {
    await scene.actor('Crate_1').click();
    await scene.actor('Crate_1').dragTo(scene.actor('Crate'));
    await expect(scene.actor('Crate_1')).toHaveAttribute('aria-level', '2');
    await scene.rename(scene.actor('Crate'), 'Base');
    await page.getByRole('tab', { name: 'Place Actors' }).click();
    await page
      .getByRole('button', { name: 'Trigger Box' })
      .dragTo(viewport.view, { targetPosition: { x: 300, y: 380 } });
    await expect(details.field('Location Z')).toHaveValue('40.0');
    await workbench.save();
    const values = { 'StaticMeshComponent.Color': RED, 'StaticMeshComponent.GridPattern': true };
    expect((await readSaved(folder, 'content/Main.level.json')).actors.slice(4, 6)).toEqual([
      { name: 'Base', class: 'StaticMeshActor', transform: { Location: { X: 200 } }, values },
      { name: 'Crate_1', class: 'StaticMeshActor', parent: 'Base', transform: { Location: { Z: 100 } }, values },
    ]);
  });

  await test.step('folders take dropped and new assets, and the search looks through them', async () => {
    const { content } = workbench;
    await content.panel.getByRole('button', { name: 'Add', exact: true }).click();
    await menuItem('New Folder').click();
    await page.getByRole('textbox', { name: 'New name' }).fill('Maps');
    await page.keyboard.press('Enter');
    await content.row('Main').dragTo(content.row('Maps'));
    await expect(content.row('Main')).toHaveCount(0);
    await content.open('Maps');
    await content.create('Blueprint Class', 'BP_Ball');
    await content.panel.getByRole('button', { name: 'Content' }).click();
    await scene.rename(content.row('Maps'), 'Yard');
    await content.panel.getByRole('searchbox').fill('ball');
    await expect(content.row('BP_Ball')).toContainText('Yard');
  });

  await test.step('a component becomes the root, and a movement needs no place', async () => {
    await scene.addComponent('Sphere Collision');
    await scene.component('SphereCollision').click({ button: 'right' });
    await menuItem('Make Root').click();
    await scene.addComponent('Projectile Movement');
    await workbench.save();
    expect(await readSaved(folder, 'content/Yard/BP_Ball.blueprint.json')).toMatchObject({
      root: 'SphereCollision',
      components: [{}, { type: 'ProjectileMovement' }],
    });
    const exists = (file) => existsSync(join(folder, 'content', file));
    expect(['Main.level.json', 'Yard/Main.level.json'].map(exists)).toEqual([false, true]);
  });
});

test('simulates, possesses and ejects, lists what was spawned, and changes the game but not the level', async ({
  wirework,
}) => {
  const project = { ...newProject('Watch'), gameMode: 'BP_Mode' };
  project.assets.BP_Mode = blueprint({ parent: 'GameMode', values: { DefaultPawnClass: 'BP_Hero' } });
  project.assets.BP_Hero = blueprint(
    { parent: 'Pawn', variables: [{ name: 'Age', type: 'float' }] },
    node('Event.Tick').on('Then', set('Age', node('Float.Add', { A: get('Age'), B: 1 }))),
  );
  const cubes = Array.from({ length: 100 }, (_, index) => ({
    name: `Spare${index}`,
    class: 'Actor',
    transform: { Location: { Z: -500 } },
  }));
  const crate = {
    name: 'Crate',
    class: 'StaticMeshActor',
    transform: { Location: { Z: 50 } },
    values: { 'StaticMeshComponent.Color': RED },
  };
  project.assets.Main.actors.push(crate, ...cubes);
  const { page, workbench, details, scene } = await open(wirework, project);
  const game = new Game(page);
  const search = page.getByRole('searchbox', { name: 'Search Actors' });
  await scene.actor('Floor').press('End');
  await expect(scene.actor('Spare99')).toBeFocused();
  expect(await scene.outliner.getByRole('treeitem').count()).toBeLessThan(50);

  await page.keyboard.press('Alt+s');
  await expect(game.status).toHaveText('Simulating');
  const afar = await scene.viewport.find('red');
  await scene.viewport.click(afar);
  await expect(details.field('Location Z')).toHaveValue('50.0');

  await test.step('the gizmo and Details move the running actor, and Escape abandons only the drag', async () => {
    await scene.viewport.view.press('f');
    await game.runFrames(2);
    const { width, height } = await scene.viewport.box();
    const lift = (during) =>
      scene.viewport.drag({ x: width / 2, y: height / 2 - 55 }, { x: 0, y: -60 }, 'left', during);
    const lifted = () => expect(details.field('Location Z')).not.toHaveValue('50.0');
    await lift(() => lifted().then(() => page.keyboard.press('Escape')));
    await expect(details.field('Location Z')).toHaveValue('50.0');
    await lift(lifted);
    await game.runFrames(2);
    await lifted();
    await details.type('Location Z', '50');
  });
  await search.fill('BP_');
  await expect(scene.actor('BP_Mode_C_0')).toBeVisible();
  await expect(scene.actor('BP_Hero_C_0')).toHaveCount(0);

  await page.keyboard.press('F8');
  await expect(game.status).toHaveText('Playing');
  await expect.poll(async () => (await scene.viewport.patch('red')).pixels).toBeGreaterThan(4 * afar.pixels);
  await page.keyboard.press('F8');
  await expect(game.status).toHaveText('Simulating');
  await scene.actor('BP_Hero_C_0').click();
  const age = async () => Number(await details.field('Age').inputValue());
  await expect.poll(age).toBeGreaterThan(await age());
  await game.pause();
  await details.type('Age', '-100');
  await game.button('Next Frame').click();
  await expect.poll(age).toBe(-99);

  await game.stop();
  await expect(page.getByText('Nothing selected')).toBeVisible();
  await expect(workbench.toolbar.getByRole('button', { name: 'Undo' })).toBeDisabled();
});
