// The specifiers that show in the level: the viewport handle, Call In Editor and Exec.
import { blueprint, functionGraph, get, node, print, testProject } from '#nodes/testing.ts';
import { expect, test } from './fixture.ts';
import { Game } from './pages/game.ts';
import { Scene } from './pages/scene.ts';
import { Workbench } from './pages/workbench.ts';

test('a handle moves its variable, a button calls a function, and the console runs one', async ({ wirework }) => {
  const variables = [
    { name: 'Goal', type: 'vector', default: { Y: 400, Z: 200 }, onInstances: 'edit', viewportHandle: true },
    { name: 'Laps', type: 'int', onInstances: 'edit' },
  ];
  const graphs = {
    AddLap: functionGraph({ callInEditor: true }, () => [node('Int.Increment', { Value: get('Laps') })]),
    Shout: functionGraph({ exec: true, inputs: [{ name: 'Words', type: 'string' }] }, () => [print(get('Words'))]),
  };
  const key = node('Event.Key', {}, { key: 'S' }).on('Pressed', print('the game heard a key'));
  const project = testProject(blueprint({ variables, graphs, values: { AutoReceiveInput: 'Player0' } }, key));
  const { page } = await wirework.open({ project });
  const [scene, game, { details }] = [new Scene(page), new Game(page), new Workbench(page)];
  await scene.actor('Test').click();

  const handle = await scene.viewport.find('violet');
  await scene.viewport.click(handle);
  await expect.poll(async () => (await scene.viewport.patch('violet')).pixels).toBe(0);
  await scene.viewport.drag({ x: handle.x, y: handle.y - 45 }, { x: 0, y: -40 });
  await expect.poll(async () => Number(await details.field('Goal Z').inputValue())).toBeGreaterThan(220);
  await expect(details.field('Location Z')).toHaveValue('0.0');

  await details.button('Add Lap').click();
  await expect(details.field('Laps')).toHaveValue('1');

  await game.play();
  await page.keyboard.press('Backquote');
  await page.keyboard.type('sh');
  await expect(game.viewport.view.getByText('Shout <Words: String>')).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type('so far so good\n');
  await expect(game.logged('so far so good')).toBeVisible();
  await expect(game.viewport.view).toBeFocused();
  await expect(game.logged('the game heard a key')).toHaveCount(0);
});
