import { join } from 'node:path';
import { expect, test } from 'vitest';
import { beginPlay, blueprint, functionGraph, node, print, testProject } from '#nodes/testing.ts';
import { wirework } from '../testing/command-line.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { loadProject } from './index.ts';

const bundleOf = (subject) => join(scratchFolder({ 'game.json': JSON.stringify(testProject(subject)) }), 'game.json');

test('a world reaches the state that `wirework run` does with the same input', async () => {
  const script = join(scratchFolder({ 'in.json': '[{"frame":1,"to":30,"keys":["W"]}]' }), 'in.json');
  const run = await wirework(
    'run',
    'samples/first-person',
    '--frames=30',
    '--seed=7',
    '--no-saves',
    '--hash',
    '--input',
    script,
  );
  const project = await loadProject('samples/first-person');
  expect(project).toMatchObject({ name: 'First Person', levels: ['Arena'] });
  const [walking, standing] = [project.play({ seed: 7 }), project.play({ seed: 7 })];
  walking.setKey('W', true);
  for (const world of [walking, standing]) world.step(30);
  expect(run.stdout.trim().split('\n').at(-1)).toBe(walking.hash());
  expect(standing.hash()).not.toBe(walking.hash());
  for (const world of [walking, standing]) world.dispose();
  walking.step();
  expect(walking).toMatchObject({ frame: 30, running: false });
});

test('prints and warnings are heard, and a shipping project has neither them nor commands', async () => {
  const Greet = functionGraph({ exec: true }, () => [print('Hello')]);
  const bundle = bundleOf(blueprint({ graphs: { Greet } }));
  async function heard(shipping) {
    const lines = [];
    const world = (await loadProject(bundle, { shipping })).play({ onLog: (...line) => lines.push(line) });
    for (const command of ['Greet', 'Wave']) world.exec(command);
    world.step(2);
    world.dispose();
    return lines;
  }
  expect(await heard(false)).toEqual([
    ['Hello', 'print'],
    [expect.stringContaining('no command named Wave'), 'warning'],
  ]);
  expect(await heard(true)).toEqual([]);
});

test('mistakes throw with their cause and place', async () => {
  await expect(loadProject('nowhere')).rejects.toThrow('There is no project at nowhere');
  await expect(loadProject(bundleOf(blueprint({}, beginPlay(node('No.Such')))))).rejects.toThrow(
    /EventGraph.*No\.Such/,
  );
  const project = await loadProject(bundleOf(blueprint({})));
  expect(() => project.play({ level: 'Moon' })).toThrow('There is no level named "Moon"');
  const world = project.play();
  expect(() => world.setKey('Space', true)).toThrow('no key called "Space"');
  expect(() => world.step(Infinity)).toThrow(RangeError);
  world.dispose();
});
