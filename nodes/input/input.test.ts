import { expect, test } from 'vitest';
import { beginPlay, blueprint, eventGraph, node, outputsOf, play, print, problemsOf, testProject } from '../testing.ts';

const receiving = { values: { AutoReceiveInput: 'Player0' } };
const onKey = (key, ...steps) => node('Event.Key', {}, { key }).on('Pressed', ...steps);
const down = (key) => ({ key, down: true });
const up = (key) => ({ key, down: false });
const tap = (key) => ({ keys: [down(key), up(key)] });

test('a key fires Pressed and Released once each, before Tick', async () => {
  const key = onKey('E', print('pressed')).on('Released', print('released'));
  const held = node('Event.Tick').on('Then', print(node('Input.IsKeyDown', { Key: 'E' })));
  const { world, prints } = await play(testProject(blueprint(receiving, key, held)));
  for (const keys of [[up('E')], [down('E')], [down('E'), down('F')], [up('E')]]) world.step({ keys });
  expect(prints).toEqual(['false', 'pressed', 'true', 'true', 'released', 'false']);
});

test('Any Key tells which key it was', async () => {
  const any = node('Event.Key', {}, { key: 'AnyKey' });
  const { world, prints } = await play(testProject(blueprint(receiving, any.on('Pressed', print(any.out('Key'))))));
  world.step(tap('LeftMouseButton'));
  expect(prints).toEqual(['LeftMouseButton']);
});

test('Enable Input and Disable Input switch the key events of an actor, without a warning', async () => {
  const actor = blueprint({}, beginPlay(node('Input.Enable')), onKey('E', print('e'), node('Input.Disable')));
  const { world, prints, problems } = await play(testProject(actor));
  world.step(tap('E'));
  world.step(tap('E'));
  expect([prints, problems]).toEqual([['e'], []]);
});

test('a key that an actor would have missed in silence logs one warning that says what to do', async () => {
  const { world, prints, problems } = await play(testProject(blueprint({}, onKey('SpaceBar', print('never')))));
  world.step(tap('E'));
  expect(problems).toEqual([]);
  world.step(tap('SpaceBar'));
  world.step(tap('SpaceBar'));
  expect(prints).toEqual([]);
  expect(problems).toMatchObject([{ asset: 'BP_Test', message: expect.stringMatching(/Space Bar.*Enable Input/) }]);
});

test('the level Blueprint always receives keys, after the actors', async () => {
  const actors = [{ name: 'Test', class: 'BP_Test', ...receiving }];
  const Main = { kind: 'level', actors, graphs: { EventGraph: eventGraph(onKey('E', print('level'))) } };
  const sharing = node('Event.Key', {}, { key: 'E', consumeInput: false }).on('Pressed', print('actor'));
  const { world, prints } = await play(testProject(blueprint({}, sharing), { Main }));
  world.step(tap('E'));
  expect(prints).toEqual(['actor', 'level']);
});

test('a key event in a widget is a compile error', () => {
  const WBP_Menu = blueprint({ parent: 'UserWidget' }, onKey('E', print('never')));
  const problems = problemsOf(testProject(blueprint({}), { WBP_Menu }));
  expect(problems).toMatchObject([{ severity: 'error', asset: 'WBP_Menu' }]);
});

test('a point on the ray under the mouse projects back to the mouse', async () => {
  const ray = node('Input.DeprojectMouse');
  const ahead = node('Vector.Add', { A: ray.out('WorldLocation'), B: ray.out('WorldDirection') });
  const pixel = node('Viewport.ProjectWorldToScreen', { WorldPosition: ahead }).out('ScreenPosition');
  const steps = [pixel, node('Input.GetMousePosition').out('LocationY'), node('Viewport.GetSize')].map(print);
  const { world, prints } = await play(testProject(blueprint({}, node('Event.Tick').on('Then', ...steps))));
  world.step({ cursor: { X: 30, Y: 400 }, viewport: { X: 900, Y: 500 } });
  expect(prints).toEqual(['X=30.000 Y=400.000', '400.0', 'X=900.000 Y=500.000']);
});

test('without a mouse, the mouse nodes give false', () => {
  for (const type of ['Input.GetMousePosition', 'Input.DeprojectMouse'])
    expect(outputsOf(node(type)).outputs.ReturnValue).toBe(false);
});
