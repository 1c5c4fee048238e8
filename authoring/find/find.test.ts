import { describe, expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { blueprint, call, functionGraph, node, problemsOf, beginPlay, testProject } from '#nodes/testing.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { renameAsset, renameSymbol } from '../refactor/rename.ts';
import { definitionsOf } from './definitions.ts';
import { afterRename, find } from './find.ts';
import { doorProject } from './testing.ts';

const project = doorProject();
const ask = (query, within = project) => find(within, buildSymbols(within, library), query);
const search = (text, asset?) => ask({ kind: 'text', text, asset }).map(({ label, detail }) => [label, detail]);

function definitions(asset, graph, matches, within = project) {
  const scope = buildSymbols(within, library).scope(asset, graph);
  const { nodes } = analyzeGraph(within.assets[asset].graphs[graph], scope);
  const entry = [...nodes.values()].find(({ node: { type, with: settings = {} } }) =>
    [type, ...Object.values(settings)].includes(matches),
  );
  return definitionsOf(entry, scope);
}

describe('searching', () => {
  test('finds names, titles and literals, whatever their case and spaces', () => {
    expect(search('TEETH')).toEqual([['Teeth', 'Field']]);
    expect(search('printstring')).toHaveLength(4);
    expect(search('ding dong')).toEqual([['Print String', 'In String: ding dong']]);
    expect(search('2.5')).toEqual([['Speed', 'Default: 2.5']]);
    expect(search('  ')).toEqual([]);
  });

  test('finds comments', () => {
    const commented = doorProject();
    commented.assets.BP_Test.graphs.EventGraph.nodes.n0.comment = 'Oil this';
    expect(ask({ kind: 'text', text: 'oil' }, commented)).toMatchObject([{ place: { node: 'n0' } }]);
  });

  test('keeps to one asset when asked', () => {
    expect([search('dong').length, search('dong', 'BP_Lever').length]).toEqual([2, 1]);
  });

  test('lists the uses of a built-in node', () => {
    expect(ask({ kind: 'nodes', type: 'Debug.PrintString' })).toHaveLength(4);
  });

  test('a question follows the rename of its subject, of its function and of its asset', () => {
    const subject = { kind: 'input', asset: 'BP_Test', within: 'Open', name: 'Angle' };
    const after = ({ renames, place }) => afterRename({ kind: 'references', subject }, renames, place).subject;
    expect(after(renameSymbol(subject, 'Yaw'))).toEqual({ ...subject, name: 'Yaw' });
    expect(after(renameSymbol({ kind: 'function', asset: 'BP_Test', name: 'Open' }, 'Swing')).within).toBe('Swing');
    expect(after(renameAsset('BP_Test', 'BP_Door')).asset).toBe('BP_Door');
    expect(after(renameSymbol({ kind: 'variable', asset: 'BP_Test', name: 'Angle' }, 'Yaw'))).toEqual(subject);
  });
});

describe('the definition', () => {
  test.each([
    ['EventGraph', 'Open', [{ asset: 'BP_Test', graph: 'Open' }]],
    ['EventGraph', 'Setup', [{ asset: 'BP_Test', graph: 'Setup' }]],
    ['EventGraph', 'Speed', [{ asset: 'BP_Test', member: 'Speed' }]],
    ['EventGraph', 'Struct.Break', [{ asset: 'S_Key' }]],
    ['EventGraph', 'Object.Cast', [{ asset: 'BP_Lever' }]],
    ['Setup', 'Ring', [{ asset: 'BP_Test', graph: 'EventGraph', node: 'n1' }]],
    ['EventGraph', 'Event.Custom', []],
    ['EventGraph', 'Debug.PrintString', []],
  ])('in %s, of %s', (graph, matches, places) => {
    expect(definitions('BP_Test', graph, matches)).toEqual(places);
  });

  test('of an interface message is its implementers, then the interface', () => {
    expect(definitions('BP_Test', 'EventGraph', 'Use')).toEqual([
      { asset: 'BP_Lever', graph: 'EventGraph', node: 'n0' },
      { asset: 'I_Usable', member: 'Use' },
    ]);
  });

  test("of a call is the override, and of a parent call the parent's function", () => {
    const Open = functionGraph({}, () => [node('Function.CallParent', {}, { function: 'Open' })]);
    const family = testProject(blueprint({ parent: 'BP_Base', graphs: { Open } }, beginPlay(call('Open'))), {
      BP_Base: blueprint({ graphs: { Open: functionGraph({}, () => []) } }),
    });
    expect(definitions('BP_Test', 'EventGraph', 'Open', family)).toEqual([{ asset: 'BP_Test', graph: 'Open' }]);
    expect(definitions('BP_Test', 'Open', 'Function.CallParent', family)).toEqual([
      { asset: 'BP_Base', graph: 'Open' },
    ]);
  });
});

test('a problem with a class default, and a reference from one, name its row', () => {
  const family = testProject(blueprint({ parent: 'BP_Base', values: { Count: 'many' } }), {
    BP_Base: blueprint({ variables: [{ name: 'Count', type: 'int' }] }),
  });
  expect(problemsOf(family)).toMatchObject([{ asset: 'BP_Test', member: 'Count' }]);
  const subject = { kind: 'variable', asset: 'BP_Base', name: 'Count' };
  expect(ask({ kind: 'references', subject }, family)).toMatchObject([
    { place: { asset: 'BP_Test', member: 'Count' } },
  ]);
});

test('finds the rows of a table by name, and its cells by value', () => {
  const rows = [{ name: 'Zweihander' }, { name: 'Axe', values: { Price: 3, SoldBy: 'Mr Zwei' } }, { name: 'Bow' }];
  const shop = { format: 1, name: 'Shop', assets: { DT_Shop: { kind: 'table', struct: 'S_Item', rows } } };
  expect(ask({ kind: 'text', text: 'zwei' }, shop)).toEqual([
    { label: 'Zweihander', detail: 'Row', place: { asset: 'DT_Shop', member: 'Zweihander' } },
    { label: 'Axe', detail: 'Sold By: Mr Zwei', place: { asset: 'DT_Shop', member: 'Axe', pin: 'SoldBy' } },
  ]);
});
