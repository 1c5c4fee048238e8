import { newProject } from '#authoring/new-project.ts';
import { blueprint, functionGraph, get, node } from '#nodes/testing.ts';
import { expect, test } from './fixture.ts';
import { Game } from './pages/game.ts';
import { readSaved } from './pages/saved-files.ts';
import { Scene } from './pages/scene.ts';
import { Workbench } from './pages/workbench.ts';

/** A new project with a red cube, whose construction script makes it Size times as large. */
function withCrate(...actors) {
  const project = newProject('Crates');
  const resize = node('Actor.SetScale3D', { NewScale3D: get('Size') });
  project.assets.BP_Crate = blueprint({
    variables: [{ name: 'Size', type: 'vector', default: { X: 1, Y: 1, Z: 1 }, onInstances: 'edit' }],
    components: [{ name: 'Body', type: 'StaticMesh', values: { Color: { R: 1, G: 0, B: 0, A: 1 } } }],
    graphs: { ConstructionScript: functionGraph({}, () => [resize]) },
  });
  project.assets.Main.actors.push(...actors);
  return project;
}

async function open(wirework, project) {
  const { page, folder } = await wirework.open({ project });
  const workbench = new Workbench(page);
  const saved = async (file) => (await workbench.save(), readSaved(folder, `content/${file}.json`));
  return { page, workbench, details: workbench.details, scene: new Scene(page), saved };
}

test('places a Blueprint from the menu and by dragging, in view of the game', async ({ wirework }) => {
  const { page, workbench, scene, saved } = await open(wirework, withCrate());
  const at = { x: 300, y: 400 };
  await scene.viewport.add('Point Light');
  await expect(scene.viewport.view).toBeFocused();
  await workbench.content.row('BP_Crate').dragTo(scene.viewport.view, { targetPosition: at });
  await expect(scene.actor('BP_Crate')).toHaveAttribute('aria-selected', 'true');
  const dropped = await scene.viewport.find('red');
  expect(Math.abs(dropped.x - at.x)).toBeLessThan(20);
  expect(at.y - dropped.y).toBeGreaterThan(0);
  expect(at.y - dropped.y).toBeLessThan(60);
  await page.keyboard.press('Delete');
  await expect(scene.actor('BP_Crate')).toHaveCount(0);

  await workbench.content.contextMenu('BP_Crate', 'Place in Level');
  await expect(scene.actor('BP_Crate')).toBeVisible();
  expect((await saved('Main.level')).actors.slice(4)).toEqual([
    { name: 'PointLight', class: 'PointLightActor', transform: { Location: { Z: 100 } } },
    { name: 'BP_Crate', class: 'BP_Crate', transform: { Location: { Z: 50 } } },
  ]);
  const game = new Game(page);
  await game.play();
  await game.viewport.find('red');
});

test('selects by a click, and edits, renames and duplicates the actor', async ({ wirework }) => {
  const crate = { name: 'Crate', class: 'BP_Crate', transform: { Location: { Z: 50 } } };
  const { page, details, scene, saved } = await open(wirework, withCrate(crate));
  const small = await scene.viewport.find('red');
  await scene.viewport.click(small);
  await expect(details.field('Name')).toHaveValue('Crate');
  await scene.viewport.find('orange');

  await details.type('Size Y', '5');
  await expect.poll(async () => (await scene.viewport.patch('red')).pixels).toBeGreaterThan(2 * small.pixels);
  expect((await saved('Main.level')).actors[4].values).toEqual({ Size: { X: 1, Y: 5, Z: 1 } });
  await details.button('Reset Size to Default').click();
  await details.type('Rotation Yaw', '45');

  await scene.rename(scene.actor('Crate'), 'Box');
  await scene.actor('Box').press('ControlOrMeta+d');
  await expect(details.field('Name')).toHaveValue('Box_1');
  expect((await saved('Main.level')).actors.slice(4)).toEqual([
    { ...crate, name: 'Box', transform: { Location: { Z: 50 }, Rotation: { Yaw: 45 } } },
    { ...crate, name: 'Box_1', transform: { Location: { Y: 50, Z: 50 }, Rotation: { Yaw: 45 } } },
  ]);

  await scene.viewport.click({ x: 20, y: 10 });
  await expect(page.getByText('Nothing selected')).toBeVisible();
});

test('a drag of the gizmo is one undo step, and Escape abandons one', async ({ wirework }) => {
  const { page, workbench, details, scene } = await open(wirework, withCrate({ name: 'Crate', class: 'BP_Crate' }));
  const { viewport } = scene;
  await viewport.find('red');
  await scene.actor('Crate').click();
  await viewport.find('orange');
  const { width, height } = await viewport.box();
  const upArrow = { x: width / 2, y: height / 2 - 55 };
  const undo = workbench.toolbar.getByRole('button', { name: 'Undo' });

  await viewport.drag(upArrow, { x: 0, y: -60 }, 'left', () => page.keyboard.press('Escape'));
  await expect(undo).toBeDisabled();
  await viewport.drag(upArrow, { x: 30, y: -60 });
  await expect(details.field('Location Z')).toHaveValue(/^1\d0\.0$/);
  await expect(details.field('Location Y')).toHaveValue('0.0');
  await workbench.undo();
  await expect(details.field('Location Z')).toHaveValue('0.0');
  await expect(undo).toBeDisabled();

  await viewport.view.press('e');
  await expect(viewport.panel.getByRole('button', { name: 'Rotate' })).toHaveAttribute('aria-pressed', 'true');
  // The near side of the level ring, dragged to the right, turns the actor to its left.
  const ring = await viewport.find('blue');
  await viewport.drag({ x: width / 2, y: height / 2 + ring.height - 4 }, { x: 40, y: 0 });
  await expect(details.field('Rotation Yaw')).toHaveValue(/^-\d+0\.0$/);
  await expect(details.field('Rotation Pitch')).toHaveValue('0.0');
});

test('the camera looks round, flies and focuses', async ({ wirework }) => {
  const crate = { name: 'Crate', class: 'BP_Crate', transform: { Location: { Z: 50 } } };
  const { page, scene } = await open(wirework, withCrate(crate));
  const { viewport } = scene;
  const x = async () => (await viewport.patch('red')).x;
  const start = await viewport.find('red');
  await viewport.drag({ x: 100, y: 100 }, { x: 60, y: 0 }, 'right');
  await expect.poll(x).toBeLessThan(start.x - 100);

  await scene.actor('Crate').click();
  await page.keyboard.press('f');
  await expect.poll(async () => (await viewport.patch('red')).pixels).toBeGreaterThan(4 * start.pixels);

  await viewport.drag({ x: 100, y: 100 }, { x: 0, y: 0 }, 'right', async () => {
    await page.keyboard.down('e');
    await expect.poll(async () => (await viewport.patch('red')).pixels).toBe(0);
    await page.keyboard.up('e');
  });
  await expect(viewport.panel.getByRole('button', { name: 'Move' })).toHaveAttribute('aria-pressed', 'true');
});

test('adds, attaches, renames and overrides components', async ({ wirework }) => {
  const project = withCrate();
  project.assets.BP_Lamp = blueprint({ parent: 'BP_Crate' });
  const { workbench, details, scene, saved } = await open(wirework, project);
  await workbench.content.open('BP_Lamp');
  await scene.addComponent('Sphere');
  await details.type('Location Z', '200');
  await scene.component('Body').click();
  await expect(details.field('Name')).toBeDisabled();
  await details.type('Location Z', '50');
  await scene.component('Sphere').dragTo(scene.component('Body'));
  await expect(scene.component('Sphere')).toHaveAttribute('aria-level', '3');
  await scene.rename(scene.component('Sphere'), 'Shade');
  expect(await saved('BP_Lamp.blueprint')).toMatchObject({
    values: { 'Body.RelativeLocation': { Z: 50 } },
    components: [{ name: 'Shade', parent: 'Body', values: { StaticMesh: 'Sphere', RelativeLocation: { Z: 150 } } }],
  });

  await scene.component('Shade').press('Delete');
  await expect(scene.component('Shade')).toHaveCount(0);
  const preview = await scene.openBlueprintViewport('BP_Lamp');
  await preview.click(await preview.find('red'));
  await expect(details.field('Name')).toHaveValue('Body');
});

test('rows of the Outliner and of Components are dragged into graphs', async ({ wirework }) => {
  const { workbench, scene, saved } = await open(wirework, withCrate());
  const dropInto = async (row, title) => {
    const graph = workbench.panel(title);
    await expect(graph.getByRole('group', { name: 'Graph canvas' })).toHaveAttribute('aria-busy', 'false');
    await row.dragTo(graph, { targetPosition: { x: 600, y: 400 } });
    await expect(graph.getByText(await row.getAttribute('aria-label'), { exact: true })).toBeVisible();
  };
  const nodesIn = async (file) => Object.values((await saved(file)).graphs.EventGraph.nodes);
  const getter = (variable) => expect.objectContaining({ type: 'Variable.Get', with: { variable } });

  await workbench.press('Level Blueprint');
  await dropInto(scene.actor('Floor'), 'Main > EventGraph');
  expect(await nodesIn('Main.level')).toContainEqual(getter('Floor'));
  await workbench.content.open('BP_Crate');
  await dropInto(scene.component('Body'), 'BP_Crate > EventGraph');
  expect(await nodesIn('BP_Crate.blueprint')).toContainEqual(getter('Body'));
});
