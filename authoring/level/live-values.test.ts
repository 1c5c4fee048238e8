import { expect, test } from 'vitest';
import { blueprint, play, testProject } from '#nodes/testing.ts';
import { changesInPlay } from './live-values.ts';

test('plain values change in play, and references, containers and locked values do not', async () => {
  const variables = [
    { name: 'Speed', type: 'float' },
    { name: 'Home', type: 'transform' },
    { name: 'Locked', type: 'float', onInstances: 'view' },
    { name: 'Friend', type: 'Actor' },
    { name: 'Scores', type: 'int[]' },
  ];
  const { world } = await play(testProject(blueprint({ variables })));
  const { info } = [...world.actors].find((actor) => actor.class.info.variables.has('Speed')).class;
  const names = [...variables.map(({ name }) => name), 'HiddenInGame'];
  expect(names.filter((name) => changesInPlay(info.variables.get(name)))).toEqual(['Speed', 'Home', 'HiddenInGame']);
});
