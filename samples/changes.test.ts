// The samples play as before when everything in them is renamed, and when the library's pins change places.
import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { edited } from '#authoring/edit.ts';
import { findMentions } from '#authoring/refactor/find-mentions.ts';
import { renameAsset, rewriteMentions } from '#authoring/refactor/rename.ts';
import { library } from '#nodes/library.ts';
import { play, problemsOf } from '#nodes/testing.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import { CONSTRUCTION_SCRIPT } from '#runtime/project/schema.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { loadSample, SAMPLES } from './testing.ts';

const MARK = 'Ω';

function graphsIn(project, symbols) {
  return Object.entries(project.assets).flatMap(([name, asset]) =>
    Object.entries(graphsOf(asset)).map(([graphName, graph]) => ({ graph, scope: symbols.scope(name, graphName) })),
  );
}

function leftToRename(project, symbols) {
  const { classes, structs, enums } = symbols;
  const members = [...classes.values()].flatMap((info) =>
    [info.variables, info.functions, info.macros, info.dispatchers].flatMap((map) => [...map.values()]),
  );
  const parameters = members.flatMap(({ inputs = [], outputs = [] }) => [...inputs, ...outputs]);
  const locals = graphsIn(project, symbols).flatMap(({ scope }) => scope.locals);
  return [
    ...[...members, ...parameters, ...locals].map(({ symbol }) => symbol),
    ...[...structs.values()].flatMap(({ id, fields }) =>
      fields.map(({ name }) => ({ kind: 'field', asset: id, name })),
    ),
    ...[...enums.values()].flatMap(({ id, entries }) => entries.map((name) => ({ kind: 'entry', asset: id, name }))),
  ].filter(({ asset, name }) => asset in project.assets && name !== CONSTRUCTION_SCRIPT && !name.endsWith(MARK));
}

/** A checked rename compiles the project twice, so all symbols whose mentions share no text are rewritten at once. */
function withSymbolsRenamed(project) {
  const symbols = buildSymbols(project, library);
  const batch = new Map();
  const placeOf = ({ holder, path }) => JSON.stringify([holder, path]);
  for (const symbol of leftToRename(project, symbols)) {
    const mentions = findMentions(project, symbols, symbol);
    expect(mentions).not.toEqual([]);
    if (mentions.some((mention) => batch.has(placeOf(mention)))) continue;
    for (const mention of mentions)
      batch.set(placeOf(mention), { ...mention, renamed: () => mention.renamed(symbol.name + MARK) });
  }
  if (batch.size === 0) return project;
  return withSymbolsRenamed(produce(project, (draft) => rewriteMentions(draft, [...batch.values()], MARK)));
}

async function outcomeOf(project) {
  const { world, prints, problems } = await play(project, { frames: 180, seed: 1 });
  const places = [...world.actors].map((actor) => actor.root.worldTransform);
  world.dispose();
  return { prints: prints.map((text) => text.replaceAll(MARK, '')), problems, places };
}

describe.each(SAMPLES)('%s', (sample) => {
  const { project } = loadSample(sample);

  test('plays as before with every symbol, actor and asset renamed', async () => {
    const assetRenames = Object.keys(project.assets).map((asset) => renameAsset(asset, asset + MARK));
    const renamed = edited(withSymbolsRenamed(project), ...assetRenames);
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
      graphsIn(project, buildSymbols(project, nodeLibrary)).flatMap(({ graph, scope }) => {
        const analysis = analyzeGraph(graph, scope);
        expect(analysis.problems).toEqual([]);
        return [...analysis.nodes.values()].flatMap(({ id, node, shape }) =>
          Object.keys({ ...node.values, ...node.wires }).map((pin) => [id, pin, shape.pins.inputs.get(pin).type.id]),
        );
      });
    expect(usedPins({ ...library, nodes: new Map(nodes) })).toEqual(usedPins(library));
  });
});
