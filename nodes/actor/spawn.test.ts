import { expect, test } from 'vitest';
import { at, floor, mesh, scene } from '../physics/test-scene.ts';
import { beginPlay, blueprint, node, play, print } from '../testing.ts';

const LOW_CEILING = [mesh('Ceiling', at(0, 0, 110), {}, at(100, 100, 1))];
const BP_Box = blueprint(
  { root: 'Body', components: [{ name: 'Body', type: 'StaticMesh' }] },
  beginPlay(print('begun')),
);
const BP_Hero = blueprint({ parent: 'Character' }, beginPlay(print('begun')));

test.each([
  ['BP_Box', 'Default', 30, [], 30],
  ['BP_Box', 'AdjustIfPossibleButAlwaysSpawn', 30, [], 50],
  ['BP_Box', 'AdjustIfPossibleButAlwaysSpawn', 30, LOW_CEILING, 30],
  ['BP_Box', 'AdjustIfPossibleButDontSpawnIfColliding', 30, [], 50],
  ['BP_Box', 'AdjustIfPossibleButDontSpawnIfColliding', 30, LOW_CEILING, undefined],
  ['BP_Box', 'DontSpawnIfColliding', 30, [], undefined],
  ['BP_Box', 'DontSpawnIfColliding', 50, [], 50],
  ['BP_Hero', 'Default', 0, [], 88],
  ['BP_Hero', 'Default', 30, LOW_CEILING, undefined],
  ['BP_Hero', 'AlwaysSpawn', 30, LOW_CEILING, 30],
])('%s spawned with %s at a height of %d (case %#)', async (made, CollisionHandlingOverride, Z, others, expected) => {
  const spawn = node('Actor.Spawn', { Transform: { Location: { Z } }, CollisionHandlingOverride }, { class: made });
  const BP_Spawner = blueprint({}, beginPlay(spawn, print(spawn)));
  const actors = [floor(), ...others, { name: 'Spawner', class: 'BP_Spawner' }];
  const { world, prints, problems } = await play(scene(actors, { BP_Spawner, BP_Box, BP_Hero }));
  const spawned = [...world.actors].find((actor) => actor.isA(made));
  expect(spawned && Math.round(spawned.root.worldLocation.Z)).toBe(expected);
  expect(prints).toEqual(spawned ? ['begun', spawned.name] : ['None']);
  expect(problems.map(({ message }) => message)).toEqual(spawned ? [] : [expect.stringContaining('blocks its place')]);
});
