import { expect, test } from 'vitest';
import { playScript } from '#runtime/input/script-playback.ts';
import { wantsMouseCapture } from '#runtime/input/mouse-capture.ts';
import { beginPlay, blueprint, eventGraph, node, play, print, testProject } from '../testing.ts';

const input = {
  actions: [{ name: 'IA_Go' }],
  contexts: [{ name: 'IMC', active: true, mappings: [{ action: 'IA_Go', key: 'W' }] }],
  axisMappings: [{ name: 'Forward', keys: [{ key: 'W' }] }],
};
const down = (...keys) => ({ keys: keys.map((key) => ({ key, down: true })) });
const up = (...keys) => ({ keys: keys.map((key) => ({ key, down: false })) });
const onKey = (key, settings = {}) => node('Event.Key', {}, { key, ...settings });
const pawn = (...events) => blueprint({ parent: 'Pawn', values: { AutoPossessPlayer: 'Player0' } }, ...events);
const playPawn = (...events) => play({ ...testProject(pawn(...events)), input });

async function orderOf(consumer) {
  const hears = (who) => onKey('E', { consumeInput: who === consumer }).on('Pressed', print(who));
  const actors = ['BP_Test', 'BP_Old', 'BP_New'].map((name) => ({ name: name.slice(3), class: name }));
  const project = testProject(pawn(hears('pawn')), {
    Main: { kind: 'level', actors, graphs: { EventGraph: eventGraph(hears('level')) } },
    BP_Old: blueprint({ values: { AutoReceiveInput: 'Player0' } }, hears('old')),
    BP_New: blueprint({}, beginPlay(node('Input.Enable')), hears('new')),
    BP_Controller: blueprint({ parent: 'PlayerController' }, hears('controller')),
    BP_Mode: blueprint({ parent: 'GameMode', values: { PlayerControllerClass: 'BP_Controller' } }),
  });
  const { world, prints } = await play({ ...project, gameMode: 'BP_Mode' });
  world.step(down('E'));
  return prints;
}

test('a key goes to enabled actors from the latest, the controller, the level and the pawn, until consumed', async () => {
  expect(await orderOf('nobody')).toEqual(['new', 'old', 'controller', 'level', 'pawn']);
  expect(await orderOf('controller')).toEqual(['new', 'old', 'controller']);
});

test('a consumed key adds nothing to the axes of later actors', async () => {
  const axis = node('Event.InputAxis', {}, { axis: 'Forward' });
  const project = { ...testProject(pawn(axis.on('Then', print(axis.out('AxisValue'))))), input };
  project.assets.Main.graphs = { EventGraph: eventGraph(onKey('W')) };
  const { world, prints } = await play(project);
  world.step(down('W'));
  expect(prints).toEqual(['0.0']);
});

test('a pawn that nobody possesses hears nothing, and is not warned of it', async () => {
  const { world, prints, problems } = await play(
    testProject(blueprint({ parent: 'Pawn' }, onKey('E').on('Pressed', print('e')))),
  );
  world.step(down('E'));
  expect([prints, problems]).toEqual([[], []]);
});

test('an action that an actor would have missed in silence logs a warning', async () => {
  const { world, problems } = await play({
    ...testProject(blueprint({}, node('Event.EnhancedInputAction', {}, { action: 'IA_Go' }))),
    input,
  });
  world.step(down('W'));
  expect(problems).toMatchObject([{ message: expect.stringMatching(/IA_Go started.*Enable Input/) }]);
});

function holding() {
  const axis = node('Event.InputAxis', {}, { axis: 'Forward' });
  return [
    onKey('W').on('Released', print('released')),
    node('Event.EnhancedInputAction', {}, { action: 'IA_Go' }).on('Completed', print('completed')),
    axis.on('Then', print(axis.out('AxisValue'))),
  ];
}

test.each([
  ['UI Only', () => node('Input.SetModeUIOnly')],
  ['Disable Input', () => node('Input.Disable')],
  ['unpossession', () => undefined],
])('%s ends a held key, action and axis, once', async (_, cause) => {
  const step = cause();
  const { world, prints } = await playPawn(...holding(), step ? onKey('Q').on('Pressed', step) : onKey('Q'));
  world.step(down('W'));
  if (!step) world.state.game.players[0].unpossess();
  for (const given of [down('Q'), {}, {}, up('W'), down('W')]) world.step(given);
  expect(prints.toSorted()).toEqual(['0.0', '1.0', 'completed', 'released']);
});

test('in a pause only events that ask for it fire, and a release waits for its end', async () => {
  const { world, prints } = await playPawn(
    onKey('W').on('Pressed', print('pressed')).on('Released', print('released')),
    onKey('P').on('Pressed', node('Game.SetPaused', { Paused: true })),
    onKey('O', { executeWhenPaused: true }).on('Pressed', node('Game.SetPaused', { Paused: false }), print('resumed')),
  );
  for (const given of [down('W', 'P'), up('W'), down('W'), up('W'), down('O'), {}]) world.step(given);
  expect(prints).toEqual(['pressed', 'resumed', 'released']);
});

test('the mouse is captured with a pawn in Game Only, unless the cursor is shown', async () => {
  expect(wantsMouseCapture((await play(testProject(blueprint({})))).world)).toBe(false);
  const { world } = await playPawn(
    onKey('M').on('Pressed', node('Input.SetModeGameAndUI')).on('Released', node('Input.SetModeGameOnly')),
  );
  const after = (given) => (world.step(given), wantsMouseCapture(world));
  expect([{}, down('M'), up('M')].map(after)).toEqual([true, false, true]);
  world.state.game.players[0].ShowMouseCursor = true;
  expect(wantsMouseCapture(world)).toBe(false);
});

test('a key that is held through Open Level is not left down', async () => {
  const { world, prints } = await playPawn(
    onKey('W').on('Pressed', node('Game.OpenLevelByName', { LevelName: 'Main' })),
    node('Event.Tick').on('Then', print(node('Input.IsKeyDown', { Key: 'W' }))),
  );
  playScript(world, [{ frame: 1, to: 2, keys: ['W'] }], 3);
  expect(prints).toEqual(['true', 'false', 'false']);
});

test.each([3, 20, 41])('a world restored in frame %i plays on to the same state', async (frame) => {
  const script = [
    { frame: 2, to: 40, keys: ['W'], mouse: { X: 3 } },
    { frame: 45, to: 70, keys: ['W'] },
  ];
  const [{ world }, { world: other }] = [await playPawn(...holding()), await playPawn(...holding())];
  playScript(world, script, frame);
  other.restore(world.snapshot());
  for (const each of [world, other]) playScript(each, script, 50);
  expect(other.hash()).toBe(world.hash());
});
