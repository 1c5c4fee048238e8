import { expect, test } from 'vitest';
import { play, problemsOf } from '#nodes/testing.ts';
import { hasErrors } from '#runtime/project/problem.ts';
import { duplicateAsset } from '../assets/asset-edits.ts';
import { applyEdit, edited } from '../edit.ts';
import { doorProject } from '../find/testing.ts';
import { renameSymbol } from '../refactor/rename.ts';
import { duplicateGraph, duplicateVariable } from './duplicates.ts';
import { addCollapsedGraph, deleteGraph } from './graph-edits.ts';

const graphsIn = (project) => project.assets.BP_Test.graphs;
const reloaded = (project) => JSON.parse(JSON.stringify(project));

test('two copies of a function share no id or collapsed graph, and editing one leaves the others alone', () => {
  const start = edited(doorProject(), addCollapsedGraph('BP_Test', 'Open', 'Inner'));
  const copied = edited(start, duplicateGraph('BP_Test', 'Open', 'A'), duplicateGraph('BP_Test', 'Open', 'B'));
  const graphs = graphsIn(reloaded(copied));
  const ids = ['Open', 'A', 'B'].flatMap((name) => Object.keys(graphs[name].nodes));
  expect(new Set(ids).size).toBe(ids.length);
  expect([graphs.Inner_1.parent, graphs.Inner_2.parent]).toEqual(['A', 'B']);

  const angle = { kind: 'input', asset: 'BP_Test', within: 'A', name: 'Angle' } as const;
  const changed = reloaded(edited(copied, renameSymbol(angle, 'Yaw'), deleteGraph('BP_Test', 'Inner_1')));
  for (const name of ['Open', 'Inner', 'B', 'Inner_2']) expect(graphsIn(changed)[name]).toEqual(graphs[name]);
  expect(hasErrors(problemsOf(changed))).toBe(false);
});

test('the copy of an event graph has events of its own, and calls those', async () => {
  const copied = edited(doorProject(), duplicateGraph('BP_Test', 'EventGraph', 'Second'));
  const { Second, Setup_1 } = graphsIn(copied);
  const events = Object.values(Second.nodes).filter(({ type }) => type.startsWith('Event.'));
  expect(events.map((event) => event.with.name)).toEqual(['BeginPlay_Copy', 'Ring_1']);
  expect(Object.values(Setup_1.nodes)).toContainEqual(expect.objectContaining({ with: { function: 'Ring_1' } }));

  const { prints, world } = await play(copied);
  const once = [...prints];
  expect(once).toEqual((await play(doorProject())).prints);
  [...world.actors].find((actor) => actor.name === 'Test').call('BeginPlay_Copy');
  expect(prints).toEqual([...once, ...once]);
});

test('the copy of a variable follows it, with its type and default', () => {
  const copied = edited(doorProject(), duplicateVariable({ asset: 'BP_Test', name: 'Speed' }, 'Pace'));
  expect(copied.assets.BP_Test.variables[1]).toEqual({ name: 'Pace', type: 'float', default: 2.5 });
});

test('the copy of an asset lies in its folder, and compiles', () => {
  const copied = edited({ ...doorProject(), folders: { BP_Test: 'Doors' } }, duplicateAsset('BP_Test', 'BP_Copy'));
  expect(copied.assets.BP_Copy).toEqual(copied.assets.BP_Test);
  expect(copied.folders.BP_Copy).toBe('Doors');
  expect(hasErrors(problemsOf(copied))).toBe(false);
});

test('a name that is taken is refused', () => {
  expect(applyEdit(doorProject(), duplicateGraph('BP_Test', 'Open', 'Speed')).refusal).toMatch(/already in use/);
});
