import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { loadPhysics } from '#runtime/physics/rapier.ts';
import { parseBundle } from '#runtime/project/read.ts';
import { World } from '#runtime/world/world.ts';
import { loadProject } from '../project/load.ts';
import { locateProject } from '../project/locate.ts';
import { prepareGame } from './game.ts';

const SAMPLES = readdirSync('samples').filter((name) => existsSync(`samples/${name}/wirework.json`));

function hashAfterPlay(project) {
  const world = new World(compileProject(project, library, { shipping: true }).program);
  world.begin();
  for (let frame = 0; frame < 20; frame++) world.step();
  const hash = world.hash();
  world.dispose();
  return hash;
}

test.each(SAMPLES)('a shipping export of %s plays as the whole project does', async (sample) => {
  await loadPhysics();
  const loaded = loadProject(locateProject(`samples/${sample}`));
  const { bundle } = prepareGame(loaded, true);
  expect(hashAfterPlay(parseBundle(bundle, 'game.json').value)).toBe(hashAfterPlay(loaded.project));
});
