import { beforeAll, expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { beginPlay, blueprint, functionGraph, get, node, print, set, testProject } from '#nodes/testing.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { loadPhysics } from '#runtime/physics/rapier.ts';
import { edited } from '../edit.ts';
import { callInEditor } from './call-in-editor.ts';

beforeAll(loadPhysics);

function callWith(...steps) {
  const variables = [
    { name: 'Shown', type: 'int', onInstances: 'edit' },
    { name: 'Hidden', type: 'int' },
    { name: 'Made', type: 'Actor', onInstances: 'view' },
  ];
  const BP_Post = blueprint(
    { variables: [{ name: 'Height', type: 'int', exposeOnSpawn: true }] },
    beginPlay(print('playing')),
  );
  const project = testProject(
    blueprint({ variables, graphs: { Act: functionGraph({ callInEditor: true }, () => steps) } }),
    { BP_Post },
  );
  const log = [];
  const options = { level: 'Main', actor: 'Test', function: 'Act', seed: 1, onLog: ({ message }) => log.push(message) };
  const edit = callInEditor({ project, ...compileProject(project, library) }, options);
  return { log, actors: edit && (edited(project, edit).assets.Main.actors ?? []) };
}

test('the level keeps the transform and the values that instances show', () => {
  expect(
    callWith(set('Shown', 2), set('Hidden', 3), node('Actor.SetLocation', { NewLocation: { Z: 50 } })).actors,
  ).toEqual([{ name: 'Test', class: 'BP_Test', transform: { Location: { Z: 50 } }, values: { Shown: 2 } }]);
});

test('spawned actors are placed without beginning play, and can be referred to', () => {
  const spawn = node('Actor.Spawn', { Height: 4, Transform: { Location: { X: 10 } } }, { class: 'BP_Post' });
  expect(callWith(spawn, set('Made', spawn))).toEqual({
    log: [],
    actors: [
      { name: 'Test', class: 'BP_Test', values: { Made: 'BP_Post_C_0' } },
      { name: 'BP_Post_C_0', class: 'BP_Post', transform: { Location: { X: 10 } }, values: { Height: 4 } },
    ],
  });
});

test('a destroyed actor leaves the level', () => {
  expect(callWith(node('Actor.Destroy')).actors).toEqual([]);
});

test('a call that only prints, or that fails, changes nothing', () => {
  expect(callWith(print(get('Shown')))).toEqual({ log: ['0'], actors: undefined });
  expect(callWith(set('Shown', 2), node('Flow.WhileLoop', { Condition: true }))).toEqual({
    log: [expect.stringMatching(/Infinite loop/)],
    actors: undefined,
  });
});
