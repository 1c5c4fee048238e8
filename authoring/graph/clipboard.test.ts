import { describe, expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import {
  beginPlay,
  blueprint,
  call,
  functionGraph,
  get,
  node,
  play,
  print,
  problemsOf,
  set,
  testProject,
} from '#nodes/testing.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { parseBundle } from '#runtime/project/read.ts';
import { writeBundle } from '#runtime/project/write.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { edited } from '../edit.ts';
import { EXAMPLE_PROJECT } from '../example-project.ts';
import { EMPTY_HISTORY, record, stepBack, stepForward } from '../history.ts';
import { exampleOf } from '../node-reference.ts';
import { collapseNodes } from '../refactor/collapse.ts';
import { copyNodes, pasteNodes } from './clipboard.ts';
import { addNode, deleteNodes, isBoundary, setSetting } from './node-edits.ts';

const analysisOf = (project, asset = 'BP_Test', graph = 'EventGraph', symbols = buildSymbols(project, library)) =>
  analyzeGraph(project.assets[asset].graphs[graph], symbols.scope(asset, graph));

function copyAll(project, graph) {
  const analysis = analysisOf(project, 'BP_Test', graph);
  return copyNodes(project, analysis, [...analysis.nodes.keys()]);
}

function paste(project, text) {
  const { edit, notice } = pasteNodes(project, analysisOf(project), text, [0, 0]);
  return { project: edited(project, edit), notice };
}

describe('pasting into another project', () => {
  const Report = functionGraph({}, () => [
    node('Dispatcher.Call', {}, { dispatcher: 'OnHurt' }),
    print(node('Int.Add', { A: get('Health'), B: 1 })),
  ]);
  const source = testProject(
    blueprint(
      {
        variables: [{ name: 'Health', type: 'int', default: 5 }],
        dispatchers: [{ name: 'OnHurt' }],
        graphs: { Report },
      },
      beginPlay(call('Report')),
    ),
  );
  const text = copyAll(source);

  test('adds what is missing', async () => {
    const { project, notice } = paste(testProject(blueprint({})), text);
    expect([notice, (await play(project)).prints]).toEqual(['Added to BP_Test: Health, OnHurt, Report.', ['6']]);
  });

  test('uses what is there, and leaves it as it is', async () => {
    const { project, notice } = paste(
      testProject(blueprint({ variables: [{ name: 'Health', type: 'int', default: 9 }] })),
      text,
    );
    expect([notice, (await play(project)).prints]).toEqual(['Added to BP_Test: OnHurt, Report.', ['10']]);
  });

  test('says when a variable has another type, and marks the wire that no longer fits', () => {
    const { project, notice } = paste(
      testProject(blueprint({ variables: [{ name: 'Health', type: 'vector' }] })),
      text,
    );
    expect(notice).toMatch(/Health is of type Vector here, and was Integer/);
    expect(problemsOf(project)).toMatchObject([
      { graph: 'Report', pin: 'A', message: expect.stringMatching(/Vector does not fit Integer/) },
    ]);
  });

  test("turns a function's local into a variable of an event graph", () => {
    const withLocal = testProject(
      blueprint({ graphs: { Run: functionGraph({ locals: [{ name: 'N', type: 'int' }] }, () => [set('N', 1)]) } }),
    );
    expect(paste(testProject(blueprint({})), copyAll(withLocal, 'Run')).project.assets.BP_Test.variables).toEqual([
      { name: 'N', type: 'int' },
    ]);
  });
});

test('a collapsed graph is copied with its node, and deleted with it', async () => {
  const start = testProject(blueprint({}, node('Event.Custom', {}, { name: 'Ring' }).on('Then', print('ring'))));
  const collapse = (project, ids, name) =>
    edited(project, collapseNodes(analysisOf(project).scope, { kind: 'collapsed', ids, name, id: name }));
  const nested = collapse(collapse(start, ['n0', 'n1'], 'Inner'), ['Inner'], 'Outer');
  const { project } = paste(nested, copyAll(nested));
  const parents = ({ assets }) =>
    Object.entries(assets.BP_Test.graphs)
      .flatMap(([name, { parent }]) => (parent ? `${parent}>${name}` : []))
      .sort();
  expect(parents(project)).toEqual(['EventGraph>Outer', 'EventGraph>Outer_1', 'Outer>Inner', 'Outer_1>Inner_1']);

  const { world, prints } = await play(project);
  [...world.actors][0].call('Ring_1');
  expect(prints).toEqual(['ring']);
  expect(parents(edited(project, deleteNodes(analysisOf(project).scope, ['Outer'])))).toEqual([
    'EventGraph>Outer_1',
    'Outer_1>Inner_1',
  ]);
});

const OTHER_VALUES = {
  flag: ({ default: value }) => !value,
  integer: ({ default: value }) => value + 3,
  count: ({ default: value }) => value + 2,
  cases: () => ['One', 'Two'],
  choice: ({ form }) => form.options.at(-1),
  type: () => 'int',
  fields: () => ['Amount'],
  parameters: () => [{ name: 'Amount', type: 'float' }],
};

test('every node can be added, configured, undone, redone, saved, loaded and copied without loss', () => {
  const symbols = buildSymbols(EXAMPLE_PROJECT, library);
  for (const declaration of library.nodes.values()) {
    const { asset, graph, with: settings, shape } = exampleOf(declaration, symbols);
    const scope = symbols.scope(asset, graph);
    const changes = Object.entries(declaration.settings ?? {}).filter(([, { form }]) => OTHER_VALUES[form.kind]);
    const edits = [
      addNode(scope, 'subject', {
        type: declaration.type,
        at: [0, 0],
        ...(settings && { with: settings }),
        comment: 'note',
        disabled: true,
      }),
      ...changes.map(([name, setting]) => setSetting(scope, 'subject', name, OTHER_VALUES[setting.form.kind](setting))),
    ];
    let [project, history] = [EXAMPLE_PROJECT, EMPTY_HISTORY];
    for (const edit of edits) {
      const after = edited(project, edit);
      [project, history] = [after, record(history, { ...edit, before: project, after, patches: [] })];
    }
    const undone = edits.reduce((travel) => stepBack(travel.history), { history });
    const redone = edits.reduce((travel) => stepForward(travel.history), undone);
    expect(undone.project).toEqual(EXAMPLE_PROJECT);
    const nodesOf = ({ assets }) => assets[asset].graphs[graph].nodes;
    const { subject } = nodesOf(project);
    if (changes.length > 0)
      expect(nodesOf(parseBundle(writeBundle(redone.project), 'b.json').value).subject, declaration.type).toEqual(
        subject,
      );
    if (isBoundary(shape) || declaration.entries) continue;

    const analysis = analysisOf(project, asset, graph, symbols);
    const { edit, ids } = pasteNodes(project, analysis, copyNodes(project, analysis, ['subject']), [80, 80]);
    expect(nodesOf(edited(project, edit))[ids[0]], declaration.type).toEqual({ ...subject, at: [80, 80] });
  }
});
