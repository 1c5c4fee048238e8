// Whatever happens to a declaration, wires and values stay with their pins.
import { describe, expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import {
  beginPlay,
  blueprint,
  call,
  functionGraph,
  get,
  play,
  print,
  problemsOf,
  set,
  testProject,
} from '#nodes/testing.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { hasErrors } from '#runtime/project/problem.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { PRIMITIVES } from '#runtime/types/type.ts';
import { edited } from '../edit.ts';
import { removePin } from '../graph/pin-edits.ts';
import { setParameters } from './graph-edits.ts';
import { retypeVariable } from './variable-edits.ts';

const [A, B, C] = ['A', 'B', 'C'].map((name) => ({ name, type: 'int' }));
const start = testProject(
  blueprint(
    {
      variables: [1, 2].map((value) => ({ name: `V${value}`, type: 'int', default: value })),
      graphs: { Show: functionGraph({ inputs: [A, B, C] }, (entry) => [print(entry.out('B')), print(entry.out('C'))]) },
    },
    beginPlay(call('Show', { A: get('V1'), B: get('V2'), C: 3 })),
  ),
);
const withInputs = (...inputs) => edited(start, setParameters('BP_Test', 'Show', 'inputs', inputs));
const eventGraph = (project) => project.assets.BP_Test.graphs.EventGraph;
const analysisOf = (project) =>
  analyzeGraph(eventGraph(project), buildSymbols(project, library).scope('BP_Test', 'EventGraph'));

test('reordering parameters of one type moves no wire or value', async () => {
  const project = withInputs(C, { name: 'New', type: 'int' }, A, B);
  expect(eventGraph(project)).toEqual(eventGraph(start));
  expect((await play(project)).prints).toEqual(['2', '3']);
});

test('a deleted input leaves an orphan with an error, which survives a reload and can be removed', async () => {
  const project = JSON.parse(JSON.stringify(withInputs(B, C)));
  expect(eventGraph(project)).toEqual(eventGraph(start));
  const { nodes, scope } = analysisOf(project);
  expect(nodes.get('n1').shape.inputs.filter(({ orphan }) => orphan)).toMatchObject([{ name: 'A' }]);
  expect(problemsOf(project)).toMatchObject([{ severity: 'error', node: 'n1', pin: 'A' }]);

  const mended = edited(project, removePin(scope, { node: 'n1', side: 'inputs', pin: 'A' }));
  expect((await play(mended)).prints).toEqual(['2', '3']);
  expect(problemsOf(edited(project, setParameters('BP_Test', 'Show', 'inputs', [A, B, C])))).toEqual([]);
});

describe('retyping a variable', () => {
  const types = [...PRIMITIVES, 'vector', 'transform', 'Actor', 'Object', 'class<Actor>', 'int[]', 'set<int>'];
  const stillFits = ['Actor>Object', 'byte>int', 'byte>float', 'int>float'];

  test.each(types)('from %s keeps each wire, and flags it unless it fits', (from) => {
    const variables = ['Source', 'Sink'].map((name) => ({ name, type: from }));
    const before = testProject(blueprint({ variables }, beginPlay(set('Sink', get('Source')))));
    const fitting = types.filter((to) => {
      const after = edited(before, retypeVariable({ asset: 'BP_Test', name: 'Source' }, to));
      expect(eventGraph(after)).toEqual(eventGraph(before));
      expect(analysisOf(after).nodes.get('n2').shape.outputs[0].type.id).toBe(to);
      const problems = problemsOf(after);
      if (hasErrors(problems)) expect(problems).toMatchObject([{ node: 'n1', pin: 'Value' }]);
      return !hasErrors(problems);
    });
    expect(fitting).toEqual(types.filter((to) => to === from || stillFits.includes(`${to}>${from}`)));
  });
});
