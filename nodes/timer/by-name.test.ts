import { expect, test } from 'vitest';
import { renameSymbol } from '#authoring/refactor/rename.ts';
import { edited } from '#authoring/edit.ts';
import { actorNamed, custom, run } from '../framework/test-game.ts';
import { beginPlay, blueprint, functionGraph, node, play, print, problemsOf, testProject } from '../testing.ts';

const timer = (action, inputs = {}) => node(`Timer.${action}ByName`, { FunctionName: 'Ring', ...inputs });
const bell = (...events) =>
  testProject(blueprint({ graphs: { Ring: functionGraph({}, () => [print('ring')]) } }, ...events));

test('a timer is set, paused, asked about and cleared by the name of its function', async () => {
  const ask = custom(
    'Ask',
    ...['Exists', 'IsActive', 'IsPaused', 'GetRemainingTime'].map((query) => print(timer(query))),
  );
  const actions = ['Pause', 'Unpause', 'Clear'].map((action) => custom(action, timer(action)));
  const { world, prints } = await play(bell(beginPlay(timer('Set', { Time: 1, Looping: true })), ask, ...actions), {
    frames: 30,
  });
  for (const event of ['Pause', 'Ask', 'Unpause', 'Clear', 'Ask']) {
    actorNamed(world, 'Test').call(event);
    run(world, 40);
  }
  expect(prints).toEqual(['true', 'false', 'true', '0.5', 'ring', 'false', 'false', 'false', '-1.0']);
});

test.each([{}, { Object: node('Object.Self') }])(
  'a typed name follows its function through a rename',
  async (object) => {
    const project = bell(beginPlay(timer('Set', { Time: 0.1, ...object })));
    const renamed = edited(project, renameSymbol({ kind: 'function', asset: 'BP_Test', name: 'Ring' }, 'Chime'));
    expect([problemsOf(renamed), (await play(renamed, { frames: 6 })).prints]).toEqual([[], ['ring']]);
  },
);

test('a name that no function has is a warning, at compile time and in play', async () => {
  const project = bell(beginPlay(timer('Set', { FunctionName: 'Rung', Time: 1 })));
  const message = 'BP_Test has no function or custom event named "Rung". Check Function Name.';
  expect(problemsOf(project)).toMatchObject([{ severity: 'warning', pin: 'FunctionName', message }]);
  expect((await play(project)).problems).toMatchObject([{ message }]);
});
