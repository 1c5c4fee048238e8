import type { Project } from '#runtime/project/schema.ts';
import { expect, test } from './fixture.ts';
import { Details } from './pages/details.ts';
import { readSaved } from './pages/saved-files.ts';
import { Workbench } from './pages/workbench.ts';

const GAME: Project = {
  format: 1,
  name: 'Rules',
  startLevel: 'Main',
  assets: {
    Main: { kind: 'level' },
    BP_Instance: { kind: 'blueprint', parent: 'GameInstance' },
    BP_Mode: { kind: 'blueprint', parent: 'GameMode' },
    BP_MoonMode: { kind: 'blueprint', parent: 'BP_Mode' },
    BP_Hero: { kind: 'blueprint', parent: 'Pawn' },
  },
};

test('chooses the game classes in Project Settings, and overrides them in World Settings', async ({ wirework }) => {
  const { page, folder } = await wirework.open({ project: GAME });
  const editor = new Workbench(page);
  await editor.menu('Edit', 'Project Settings');
  const project = new Details(editor.panel('Project Settings'));
  await project.pick('Game Instance Class', 'BP_Instance');
  await project.pick('Default Game Mode', 'BP_Mode');
  await project.pick('Default Pawn Class', 'BP_Hero');

  await editor.menu('Edit', 'World Settings');
  const world = new Details(editor.panel('World Settings'));
  await world.pick('Game Mode Override', 'BP_MoonMode');
  await expect(world.picker('Default Pawn Class')).toHaveText('BP_Hero');
  await world.type('Gravity Z', '-162');
  await world.type('Kill Z', '-500');
  await editor.save();
  expect(await readSaved(folder, 'wirework.json')).toMatchObject({ gameInstance: 'BP_Instance', gameMode: 'BP_Mode' });
  expect(await readSaved(folder, 'content/BP_Mode.blueprint.json')).toMatchObject({
    values: { DefaultPawnClass: 'BP_Hero' },
  });
  expect(await readSaved(folder, 'content/Main.level.json')).toMatchObject({
    gameMode: 'BP_MoonMode',
    gravity: -162,
    killZ: -500,
  });
});
