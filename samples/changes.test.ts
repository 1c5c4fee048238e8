// The samples play as before when everything in them is renamed, and when the library's pins change places.
import { describe, expect, test } from 'vitest';
import { edited } from '#authoring/edit.ts';
import { renameAsset, renameSymbol } from '#authoring/refactor/rename.ts';
import { library } from '#nodes/library.ts';
import { play, problemsOf } from '#nodes/testing.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import { CONSTRUCTION_SCRIPT } from '#runtime/project/schema.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { loadSample, SAMPLES } from './testing.ts';

const MARK = 'Ω';

function graphsIn(project, nodeLibrary = library) {
  const symbols = buildSymbols(project, nodeLibrary);
  return Object.entries(project.assets).flatMap(([name, asset]) =>
    Object.entries(graphsOf(asset)).map(([graphName, graph]) => ({ graph, scope: symbols.scope(name, graphName) })),
  );
}

function nextToRename(project) {
  const { classes, structs, enums } = buildSymbols(project, library);
  const members = [...classes.values()].flatMap((info) =>
    [info.variables, info.functions, info.macros, info.dispatchers].flatMap((map) => [...map.values()]),
  );
  const parameters = members.flatMap(({ inputs = [], outputs = [] }) => [...inputs, ...outputs]);
  const locals = graphsIn(project).flatMap(({ scope }) => scope.locals);
  return [
    ...[...members, ...parameters, ...locals].map(({ symbol }) => symbol),
    ...[...structs.values()].flatMap(({ id, fields }) =>
      fields.map(({ name }) => ({ kind: 'field', asset: id, name })),
    ),
    ...[...enums.values()].flatMap(({ id, entries }) => entries.map((name) => ({ kind: 'entry', asset: id, name }))),
  ].find(({ asset, name }) => asset in project.assets && name !== CONSTRUCTION_SCRIPT && !name.endsWith(MARK));
}

async function outcomeOf(project) {
  const { world, prints, problems } = await play(project, { frames: 180, seed: 1 });
  const places = [...world.actors].map((actor) => actor.root.worldTransform);
  world.dispose();
  return { prints: prints.map((text) => text.replaceAll(MARK, '')), problems, places };
}

describe.each(SAMPLES)('%s', (sample) => {
  const { project } = loadSample(sample);

  test('plays as before with every symbol, actor and asset renamed', { timeout: 120_000 }, async () => {
    let renamed = project;
    for (let symbol = nextToRename(renamed); symbol; symbol = nextToRename(renamed))
      renamed = edited(renamed, renameSymbol(symbol, symbol.name + MARK));
    renamed = edited(renamed, ...Object.keys(renamed.assets).map((asset) => renameAsset(asset, asset + MARK)));
    expect(problemsOf(renamed)).toEqual([]);
    const before = await outcomeOf(project);
    expect(before.places[0]).toBeDefined();
    expect(await outcomeOf(renamed)).toEqual(before);
  });

  test('keeps values and wires on their pins when nodes gain a pin and reverse the others', () => {
    const shuffled = (pins) => [
      ...pins.filter(({ type }) => (type.id ?? type) === 'exec'),
      { name: 'Added', type: 'int' },
      ...pins.filter(({ type }) => (type.id ?? type) !== 'exec').reverse(),
    ];
    const nodes = [...library.nodes].map(([type, declaration]) => {
      function shape(...args) {
        const spec = declaration.shape(...args);
        return { ...spec, inputs: shuffled(spec.inputs), outputs: shuffled(spec.outputs) };
      }
      return [type, { ...declaration, shape }];
    });
    const usedPins = (nodeLibrary) =>
      graphsIn(project, nodeLibrary).flatMap(({ graph, scope }) => {
        const analysis = analyzeGraph(graph, scope);
        expect(analysis.problems).toEqual([]);
        return [...analysis.nodes.values()].flatMap(({ id, node, shape }) =>
          Object.keys({ ...node.values, ...node.wires }).map((pin) => [id, pin, shape.pins.inputs.get(pin).type.id]),
        );
      });
    expect(usedPins({ ...library, nodes: new Map(nodes) })).toEqual(usedPins(library));
  });
});
