import { expect, test } from 'vitest';
import { compileProject } from '#runtime/compiler/compile.ts';
import { World } from '#runtime/world/world.ts';
import { library } from '../library.ts';
import {
  beginPlay,
  blueprint,
  eventGraph,
  functionGraph,
  get,
  node,
  play,
  print,
  set,
  testProject,
} from '../testing.ts';

const on = (event, ...steps) => node(`Event.${event}`).on('Then', ...steps);
const spawn = (className, inputs) => node('Actor.Spawn', inputs, { class: className });
const destroy = (Target?) => node('Actor.Destroy', Target ? { Target } : {});
const constructing = (...steps) => ({ ConstructionScript: functionGraph({}, () => steps) });
const self = () => node('Object.Self');
const withLevel = (level, test = blueprint({}), assets = {}) =>
  testProject(test, { ...assets, Main: { kind: 'level', ...level } });
const announcing = (name, spec) =>
  blueprint(spec, ...['BeginPlay', 'Tick', 'EndPlay'].map((event) => on(event, print(`${name} ${event}`))));

const blueprintActors = (world) => [...world.actors].filter((actor) => actor.class.info.kind === 'blueprint');

test('components begin play before their actor, and tick and end play after it', async () => {
  const actor = announcing('actor', { components: [{ name: 'Part', type: 'BP_Part' }] });
  const BP_Part = announcing('part', { parent: 'ActorComponent' });
  const { world, prints } = await play(testProject(actor, { BP_Part }), { frames: 1 });
  world.end();
  world.step();
  expect(prints.join()).toBe('part BeginPlay,actor BeginPlay,actor Tick,part Tick,actor EndPlay,part EndPlay');
  expect(world.stopReason).toEqual({ kind: 'ended' });
});

test('every placed actor is constructed before any begins play, and the level Blueprint begins last', async () => {
  const actor = blueprint({ graphs: constructing(print('construct')) }, beginPlay(print(self())));
  const actors = ['B', 'A'].map((name) => ({ name, class: 'BP_Test' }));
  const graphs = { EventGraph: eventGraph(beginPlay(print('level sees'), print(get('A')))) };
  const { prints } = await play(withLevel({ actors, graphs }, actor));
  expect(prints).toEqual(['construct', 'construct', 'B', 'A', 'level sees', 'A']);
});

test('a placed actor overrides variables and components, and may refer to one that is listed later', async () => {
  const actor = blueprint({
    variables: [{ name: 'Friend', type: 'Actor' }],
    components: [{ name: 'Mesh', type: 'StaticMesh' }],
    graphs: constructing(print(node('Actor.GetLocation', { Target: get('Friend') }))),
  });
  const actors = [
    { name: 'First', class: 'BP_Test', values: { Friend: 'Wall', 'Mesh.StaticMesh': 'Cone' } },
    { name: 'Wall', class: 'StaticMeshActor', transform: { Location: { Y: 7 } } },
  ];
  const { world, prints } = await play(withLevel({ actors }, actor));
  expect(prints).toEqual(['X=0.000 Y=7.000 Z=0.000']);
  expect([...world.actors].slice(0, 2).map((placed) => placed.components.at(-1).StaticMesh)).toEqual(['Cone', 'Cube']);
});

test('Destroy runs EndPlay, Destroyed and OnDestroyed once each, while the actor is still valid', async () => {
  const ending = node('Event.EndPlay');
  ending.on('Then', print(ending.out('EndPlayReason')), print(node('Object.IsValid', { Object: self() })), destroy());
  const actor = blueprint({}, on('Tick', destroy(), print('goes on')), ending, on('Destroyed', print('destroyed')));
  const bound = node('Event.Bound', {}, { variable: 'Test', dispatcher: 'OnDestroyed' });
  const graphs = { EventGraph: eventGraph(bound.on('Then', print(bound.out('DestroyedActor')))) };
  const { prints } = await play(withLevel({ actors: [{ name: 'Test', class: 'BP_Test' }], graphs }, actor), {
    frames: 3,
  });
  expect(prints).toEqual(['Destroyed', 'true', 'destroyed', 'Test', 'goes on']);
});

test('an actor that is destroyed before its turn neither begins play nor ticks', async () => {
  const victim = announcing('victim', {});
  const find = node('Actor.GetOfClass', {}, { class: 'BP_Victim' });
  const killer = blueprint({}, beginPlay(find, destroy(find)));
  const actors = ['BP_Test', 'BP_Victim'].map((name) => ({ name: `The ${name}`, class: name }));
  const { world, prints } = await play(withLevel({ actors }, killer, { BP_Victim: victim }), { frames: 2 });
  expect([prints, blueprintActors(world).length]).toEqual([[], 1]);
});

test('spawned actors are named as in Unreal, and know their owner', async () => {
  const BP_Child = blueprint({}, beginPlay(print(self()), print(node('Actor.GetOwner'))));
  const parent = blueprint({}, beginPlay(spawn('BP_Child', { Owner: self() }), spawn('BP_Child')));
  const { prints } = await play(testProject(parent, { BP_Child }));
  expect(prints).toEqual(['BP_Child_C_0', 'Test', 'BP_Child_C_1', 'None']);
});

test('an actor spawned from a Tick first ticks in the next frame', async () => {
  const { world } = await play(testProject(blueprint({}, on('Tick', spawn('BP_Test')))), { frames: 3 });
  expect(blueprintActors(world)).toHaveLength(8);
});

test('a construction script that spawns gets a warning', async () => {
  const { world, problems } = await play(testProject(blueprint({ graphs: constructing(spawn('BP_Test')) })));
  expect(blueprintActors(world)).toHaveLength(1);
  expect(problems).toMatchObject([{ graph: 'ConstructionScript', message: expect.stringContaining('cannot spawn') }]);
});

test('Get All Actors Of Class gives the living actors of a class and of its children', async () => {
  const doomed = spawn('BP_Child');
  const all = node('Actor.GetAllOfClass', {}, { class: 'BP_Base' });
  const variables = [{ name: 'Found', type: 'BP_Base[]' }];
  const steps = [spawn('BP_Base'), doomed, spawn('BP_Child'), destroy(doomed), all, set('Found', all.out('OutActors'))];
  const assets = { BP_Base: blueprint({}), BP_Child: blueprint({ parent: 'BP_Base' }) };
  const { world } = await play(testProject(blueprint({ variables }, beginPlay(...steps)), assets));
  expect([...world.actors][0].get('Found').map(({ name }) => name)).toEqual(['BP_Base_C_0', 'BP_Child_C_1']);
});

test('Set Actor Tick Enabled stops and restarts Tick', async () => {
  const enable = (Enabled) => node('Actor.SetTickEnabled', { Enabled });
  const wait = node('Flow.Delay', { Duration: 0.5 }).on('Completed', enable(true));
  const actor = blueprint({}, on('Tick', print(node('Game.GetTimeInSeconds')), enable(false), wait));
  expect((await play(testProject(actor), { frames: 40 })).prints).toEqual(['0.016667', '0.533333']);
});

test('only objects with a Tick event are visited in a frame', async () => {
  const actor = blueprint({}, on('Tick'), beginPlay(spawn('StaticMeshActor'), spawn('BP_Idle')));
  const { world } = await play(testProject(actor, { BP_Idle: blueprint({}, beginPlay()) }));
  expect([...world.state.ticking.actors, ...world.state.ticking.components].map(({ name }) => name)).toEqual(['Test']);
});

test('Quit Game ends play when the frame is over', async () => {
  const ending = node('Event.EndPlay');
  ending.on('Then', print(ending.out('EndPlayReason')));
  const actor = blueprint({}, on('Tick', node('Game.Quit'), print(node('Game.GetDeltaSeconds'))), ending);
  const { world, prints } = await play(testProject(actor), { frames: 5 });
  expect([prints, world.stopReason, world.frame]).toEqual([['0.016667', 'Quit'], { kind: 'quit' }, 1]);
});

test('a variable may have the name of a built-in property', async () => {
  const variables = [{ name: 'HiddenInGame', type: 'int[]', default: [1] }];
  const hide = node('Actor.SetHiddenInGame', { NewHidden: true });
  const [actor] = (await play(testProject(blueprint({ variables }, beginPlay(hide))))).world.actors;
  expect([actor.get('HiddenInGame'), actor.root.shown]).toEqual([[1], false]);
});

test.each([
  ['the level', (world) => world.construct(), 'Test'],
  ['a class', (world) => world.constructClass('BP_Test'), 'BP_Test_C_0'],
])('a preview of %s runs construction scripts and no BeginPlay', (_, build, name) => {
  const actor = blueprint({ graphs: constructing(print(self())) }, beginPlay(print('begin')));
  const world = new World(compileProject(testProject(actor), library).program);
  build(world);
  expect(world.log.map(({ message }) => message)).toEqual([name]);
});

test('a missing level stops the world with the names of those that exist', async () => {
  const { world, problems } = await play(testProject(blueprint({})), { level: 'Nowhere' });
  expect(world.stopReason.kind).toBe('error');
  expect(problems[0].message).toBe('There is no level named "Nowhere". Choose one of: Main.');
});
