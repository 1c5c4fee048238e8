import { expect, test } from 'vitest';
import { game, on } from '#nodes/framework/test-game.ts';
import { library } from '#nodes/library.ts';
import { blueprint, functionGraph, node, play, print } from '#nodes/testing.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { edited } from '../edit.ts';
import { placeNode } from '../graph/place-node.ts';
import { addOverride, overridables } from './overrides.ts';

function classIn(project, name) {
  const symbols = buildSymbols(project, library);
  return [project, symbols, symbols.classes.get(name)];
}
const override = (project, asset, name) => edited(project, addOverride(...classIn(project, asset), name));
const typesIn = (project) => Object.values(project.assets.Child.graphs.EventGraph.nodes).map(({ type }) => type);

function place(project, type) {
  const scope = buildSymbols(project, library).scope('Child', 'EventGraph');
  const analysis = analyzeGraph(project.assets.Child.graphs.EventGraph, scope);
  return edited(project, placeNode(project, analysis, { id: 'new', form: { type }, at: [0, 0] }));
}

const tick = node('Event.Tick');
const FAMILY = game(
  { actors: [{ name: 'Child', class: 'Child' }] },
  {
    Base: blueprint({}, tick.on('Then', print(tick.out('DeltaSeconds'))), on('Destroyed')),
    Middle: blueprint({ parent: 'Base' }),
    Child: blueprint({ parent: 'Middle' }),
  },
);

test.each([
  ['Override', (type) => override(FAMILY, 'Child', type)],
  ['the search menu', (type) => place(FAMILY, type)],
])("an event from %s calls an ancestor's with its values, if there is one", async (_, add) => {
  expect(typesIn(add('Event.Tick'))).toEqual(['Event.Tick', 'Function.CallParent']);
  expect((await play(add('Event.Tick'), { frames: 1 })).prints).toEqual(['0.016667']);
  expect(typesIn(add('Event.BeginPlay'))).toEqual(['Event.BeginPlay']);
});

const STARTS = [
  { name: 'First', class: 'PlayerStart', transform: { Location: { X: 100 } } },
  { name: 'Second', class: 'PlayerStart', transform: { Location: { X: 900 } }, values: { PlayerStartTag: 'Far' } },
];
const withMode = (graphs, ...events) =>
  game(
    { gameMode: 'Mode', actors: STARTS },
    { Mode: blueprint({ parent: 'GameMode', values: { DefaultPawnClass: 'Pawn' }, graphs }, ...events) },
  );
const ASKED = ['ChoosePlayerStart', 'GetDefaultPawnClassForController'];
const OVERRIDDEN = ASKED.reduce((project, name) => override(project, 'Mode', name), withMode());

async function started(project) {
  const { world, problems, prints } = await play(project);
  const { pawn } = world.player;
  return [pawn.class.name, pawn.root.worldLocation.X, ...prints, ...problems.map(({ message }) => message)];
}

test("a game mode's functions are offered once, and start by doing what the engine does", async () => {
  const offered = (project) => overridables(...classIn(project, 'Mode')).filter(({ name }) => ASKED.includes(name));
  expect([offered(withMode()).length, offered(OVERRIDDEN).length]).toEqual([2, 0]);
  expect(await started(OVERRIDDEN)).toEqual(['Pawn', 100]);
});

test('a game mode chooses the start and the pawn, and Find Player Start asks it', async () => {
  const answers = [node('GameMode.FindPlayerStart', { IncomingName: 'Far' }), 'Character'];
  const graphs = ASKED.map((name, index) => {
    const { inputs, outputs } = OVERRIDDEN.assets.Mode.graphs[name];
    return [name, functionGraph({ inputs, outputs }, () => [node('Function.Return', { ReturnValue: answers[index] })])];
  });
  const project = withMode(Object.fromEntries(graphs), on('BeginPlay', print(node('GameMode.FindPlayerStart'))));
  expect(await started(project)).toEqual(['Character', 900, 'Second']);
});

test('a Choose Player Start with other parameters is not called, and a warning says which it needs', async () => {
  const project = withMode({ ChoosePlayerStart: functionGraph({}, () => [print('called')]) });
  expect(await started(project)).toEqual(['Pawn', 100, expect.stringContaining('take (Controller) and give (Actor)')]);
});
