import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { blueprint } from '#nodes/testing.ts';
import { compileProject } from '../compiler/compile.ts';
import { loadPhysics } from '../physics/rapier.ts';
import { World } from '../world/world.ts';

async function simulate(...actors) {
  await loadPhysics();
  const BP_Mode = blueprint({ parent: 'GameMode', values: { DefaultPawnClass: 'Pawn' } });
  const assets = { Main: { kind: 'level', actors }, BP_Mode };
  const { program } = compileProject(
    { format: 1, name: 'Test', startLevel: 'Main', gameMode: 'BP_Mode', assets },
    library,
  );
  const world = new World(program, { simulate: true });
  world.begin();
  world.step();
  return world;
}

const pawnsOf = (world) => [...world.actors].filter((actor) => actor.isA('Pawn'));

test('a simulation spawns no pawn until the player joins, and then only one', async () => {
  const world = await simulate({ name: 'Start', class: 'PlayerStart', transform: { Location: { X: 70 } } });
  expect(pawnsOf(world)).toEqual([]);
  world.join();
  world.join();
  expect(pawnsOf(world)).toHaveLength(1);
  expect(world.player.pawn.root.worldLocation.X).toBe(70);
});

test('a placed pawn that waits for the player is possessed only when the player joins', async () => {
  const world = await simulate({ name: 'Hero', class: 'Pawn', values: { AutoPossessPlayer: 'Player0' } });
  expect(world.player.pawn).toBeNull();
  world.join();
  expect(pawnsOf(world).map(({ name }) => name)).toEqual(['Hero']);
  expect(world.player.pawn.name).toBe('Hero');
});
