import { expect, test } from 'vitest';
import { beginPlay, blueprint, get, node, play, testProject } from '../testing.ts';

const say = (InString, inputs?) => node('Debug.PrintString', { InString, ...inputs });
const projectOf = (...steps) => testProject(blueprint({}, beginPlay(...steps)));
const onScreen = (world) => world.messages.map(({ text }) => text);

test('Print String logs with its frame and place, and shows for two seconds, newest on top', async () => {
  const { world } = await play(projectOf(node('Debug.PrintString'), node('Debug.PrintText', { InText: 'there' })), {
    frames: 119,
  });
  expect(world.log[0]).toMatchObject({ message: 'Hello', frame: 0, asset: 'BP_Test', graph: 'EventGraph', node: 'n1' });
  expect(onScreen(world)).toEqual(['there', 'Hello']);
  world.step();
  expect(onScreen(world)).toEqual([]);
});

test('the screen and the log can each be left out', async () => {
  const { world, prints } = await play(
    projectOf(say('log', { PrintToScreen: false }), say('screen', { PrintToLog: false })),
  );
  expect([prints, onScreen(world)]).toEqual([['log'], ['screen']]);
});

test('a message replaces the one with the same key', async () => {
  const { world } = await play(projectOf(say('a', { Key: 'Speed' }), say('b'), say('c', { Key: 'speed' })));
  expect(onScreen(world)).toEqual(['b', 'c']);
});

test('a line without a duration is drawn for one frame', async () => {
  const { world } = await play(projectOf(node('Debug.DrawLine', { LineEnd: { Z: 5 } })));
  expect(world.debugLines).toMatchObject([{ end: { Z: 5 } }]);
  world.step();
  expect(world.debugLines).toEqual([]);
});

test('a shipping build prints and draws nothing', async () => {
  const trace = node('Trace.Line', { End: { X: 1 }, DrawDebugType: 'Persistent' });
  const { world } = await play(projectOf(say('a'), node('Debug.DrawLine'), trace), { shipping: true });
  expect([world.log, world.messages, world.debugLines]).toEqual([[], [], []]);
});

test('a warning in every frame is logged in the first, the 100th and the 1,000th', async () => {
  const tick = node('Event.Tick').on('Then', node('Actor.Destroy', { Target: get('Nobody') }));
  const actor = blueprint({ variables: [{ name: 'Nobody', type: 'Actor' }] }, tick);
  const { world } = await play(testProject(actor), { frames: 1500 });
  expect(world.log.map(({ frame }) => frame)).toEqual([1, 100, 1000]);
});
