import { join } from 'node:path';
import { expect, test } from './fixture.ts';
import { Game } from './pages/game.ts';
import { GraphCanvas } from './pages/graph.ts';
import { Scene } from './pages/scene.ts';
import { Workbench } from './pages/workbench.ts';

test('from nothing to an actor that turns and prints, saved and found again', async ({ wirework }) => {
  const { page } = await wirework.open();
  const [workbench, graph, scene, game] = [new Workbench(page), new GraphCanvas(page), new Scene(page), new Game(page)];
  await workbench.createProject('Spinner');
  await workbench.content.create('Blueprint Class', 'BP_Spinner', 'Actor');

  // A red cube off to one side, so that a turn of the actor moves it across the picture.
  await scene.addComponent('Cube');
  await workbench.details.type('Location Y', '200');
  await workbench.details.button('Color').click();
  await page.getByRole('textbox', { name: 'Color Hex' }).fill('FF0000');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');

  const turn = await graph.addFrom(graph.node('Event Tick').output('Then'), 'add actor world rotation');
  await turn.type('Delta Rotation Yaw', '180');
  const print = await graph.addFrom(turn.output('Then'), 'print string');
  await print.type('In String', 'Round we go');
  await workbench.content.contextMenu('BP_Spinner', 'Place in Level');
  await expect(scene.actor('BP_Spinner')).toBeVisible();

  const expectItToTurnAndPrint = async () => {
    await game.play();
    await expect(game.logged('Round we go')).toBeVisible();
    await game.pause();
    const before = await game.viewport.find('red');
    await game.button('Next Frame').click();
    await expect.poll(async () => Math.abs((await game.viewport.find('red')).x - before.x)).toBeGreaterThan(100);
    await game.stop();
  };
  await expectItToTurnAndPrint();

  await workbench.save();
  await page.reload();
  await expect(scene.actor('BP_Spinner')).toBeVisible();
  await workbench.content.open('BP_Spinner');
  await expect(graph.node('Print String').field('In String')).toHaveValue('Round we go');
  await expect(graph.wires).toHaveCount(2);
  await expectItToTurnAndPrint();

  const run = await wirework.cli('run', join(wirework.projectsFolder, 'Spinner'), '--frames', '2');
  expect(run).toEqual({ code: 0, stdout: 'Round we go\nRound we go\n', stderr: '' });
});
