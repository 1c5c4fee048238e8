import { expect, test } from 'vitest';
import { beginPlay, blueprint, functionGraph, get, node, play, print, testProject } from '#nodes/testing.ts';

function command(...inputs) {
  return functionGraph({ exec: true, inputs }, () => inputs.map(({ name }) => print(get(name))));
}

const graphs = {
  'Give Gold': command({ name: 'Amount', type: 'int', default: 10 }, { name: 'Loudly', type: 'bool' }),
  Say: command({ name: 'Words', type: 'string' }),
  Move: command({ name: 'Who', type: 'Actor' }, { name: 'To', type: 'vector' }),
  Secret: functionGraph({}, () => [print('secret')]),
};

async function typed(line, options) {
  const { world, prints, problems } = await play(testProject(blueprint({ graphs })), options);
  world.step({ commands: [line] });
  return [...prints, ...problems.map(({ message }) => message)].join('|');
}

test.each([
  ['givegold 5 on', '5|true'],
  ['GiveGold', '10|false'],
  ['say two  words', 'two words'],
  ['move "test" 1,2', 'Test|X=1.000 Y=2.000 Z=0.000'],
  ['   ', ''],
  ['Secret', 'There is no command named Secret. Tick Exec on a function of an actor in play.'],
  [
    'GiveGold lots',
    'Expected a whole number from -2147483648 to 2147483647, but found "lots". Write: GiveGold <Amount: Integer> <Loudly: Boolean>',
  ],
  ['GiveGold 1 on more', '"more" is one word too many. Write: GiveGold <Amount: Integer> <Loudly: Boolean>'],
  ['Move Nobody', 'There is no Actor named Nobody. Write: Move <Who: Actor Object Reference> <To: Vector>'],
])('typing %j gives %j', async (line, expected) => {
  expect(await typed(line)).toBe(expected);
});

test('a shipping build takes no typed commands', async () => {
  expect(await typed('Nothing', { shipping: true })).toBe('');
});

test('a graph can run a command, and every actor that has it runs it', async () => {
  const project = testProject(blueprint({}, beginPlay(node('Debug.ExecuteConsoleCommand', { Command: 'Say hi' }))), {
    BP_Cheats: blueprint({ graphs }),
  });
  project.assets.Main.actors.push({ name: 'A', class: 'BP_Cheats' }, { name: 'B', class: 'BP_Cheats' });
  expect((await play(project)).prints).toEqual(['hi', 'hi']);
});
