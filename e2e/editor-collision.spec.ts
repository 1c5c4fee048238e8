import type { Project } from '#runtime/project/schema.ts';
import { expect, test } from './fixture.ts';
import { Details } from './pages/details.ts';
import { readSaved } from './pages/saved-files.ts';
import { Scene } from './pages/scene.ts';
import { Workbench } from './pages/workbench.ts';

const GAME: Project = {
  format: 1,
  name: 'Range',
  startLevel: 'Main',
  assets: { Main: { kind: 'level', actors: [{ name: 'Wall', class: 'StaticMeshActor' }] } },
};

test('adds a channel and a preset, gives a wall its own responses, and renames the channel', async ({ wirework }) => {
  const { page, folder } = await wirework.open({ project: GAME });
  const editor = new Workbench(page);
  await editor.menu('Edit', 'Project Settings');
  const settings = new Details(editor.panel('Project Settings')).group('Collision');
  await settings.button('New Object Channel').click();
  await settings.type('Channel Name', 'Bullet');
  await settings.pick('Default Response', 'Overlap by default');
  await settings.button('New Preset').click();
  await settings.type('Preset Name', 'Shot');
  await settings.pick('Object Type', 'Bullet');
  await settings.panel.getByRole('radio', { name: 'Ignore Bullet' }).click();

  await editor.content.row('Main').dblclick();
  await new Scene(page).actor('Wall').click();
  const details = new Details(editor.panel('Details'));
  await details.pick('Collision Presets', 'Shot');
  await details.button('Collision Responses').click();
  await details.panel.getByRole('radio', { name: 'Ignore Pawn' }).click();
  await expect(details.picker('Collision Presets')).toHaveText('Custom');
  await editor.menu('Edit', /^Undo/);
  await expect(details.picker('Collision Presets')).toHaveText('Shot');
  await details.pick('Collision Presets', 'Custom');
  await expect(details.panel.getByRole('radio', { name: 'Ignore Bullet' })).toBeChecked();

  await editor.menu('Edit', 'Project Settings');
  await settings.type('Channel Name', 'Arrow');
  await editor.save();
  expect(await readSaved(folder, 'wirework.json')).toMatchObject({
    collision: {
      channels: [{ name: 'Arrow', kind: 'object', response: 'Overlap' }],
      presets: [{ name: 'Shot', objectType: 'Arrow', responses: { Arrow: 'Ignore' } }],
    },
  });
  await expect(editor.problems).toHaveCount(0);
});
