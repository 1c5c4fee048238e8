import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { beginPlay, blueprint, get, node, play, print, problemsOf, testProject } from '#nodes/testing.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { parseBundle } from '#runtime/project/read.ts';
import { writeBundle } from '#runtime/project/write.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { timelinesOf, timelineSymbol } from '#runtime/symbols/timelines.ts';
import { applyEdit, edited } from '../edit.ts';
import { copyNodes, pasteNodes } from '../graph/clipboard.ts';
import { placeNode } from '../graph/place-node.ts';
import { duplicateGraph } from '../members/duplicates.ts';
import { renameAsset, renameSymbol } from '../refactor/rename.ts';
import { setCurveKeys } from './curve-edits.ts';
import { addTrack, moveTrack, removeTrack, renameTrack, setTrackCurve, setTrackKeys } from './timeline-edits.ts';

const ref = { asset: 'BP_Test', name: 'Door' };
const tracks = [
  { name: 'Alpha', type: 'float', curve: 'C_Open' },
  { name: 'Creak', type: 'event', keys: { Value: [{ time: 0, value: 0 }] } },
];
const door = node('Timeline.Timeline', {}, { name: 'Door', tracks });
door.on('Creak', print(door.out('Alpha')));
const project = testProject(blueprint({}, door, beginPlay(node('Timeline.Play', { Target: get('Door') }))), {
  C_Open: { kind: 'curve', type: 'float', keys: { Value: [{ time: 0, value: 2.5 }] } },
});
const analysisOf = (one) =>
  analyzeGraph(one.assets.BP_Test.graphs.EventGraph, buildSymbols(one, library).scope('BP_Test', 'EventGraph'));
const timelinesIn = (one) =>
  timelinesOf(buildSymbols(one, library).classes.get('BP_Test')).map(({ timeline }) => timeline);
const printsIn = async (one) => (await play(one, { frames: 1 })).prints;
const gettersIn = (one) =>
  writeBundle(one)
    .match(/(?<="variable":")\w+/g)
    .toSorted();

test('renaming a timeline, its tracks and its curve keeps every wire and use', async () => {
  const renamed = edited(
    project,
    renameTrack(ref, 'Alpha', 'Open Amount'),
    renameTrack(ref, 'Creak', 'Squeak'),
    renameSymbol(timelineSymbol('BP_Test', 'Door'), 'Gate'),
    renameAsset('C_Open', 'C_Swing'),
  );
  expect(writeBundle(renamed)).not.toMatch(/Alpha|Creak|Door|C_Open/);
  expect(await printsIn(renamed)).toEqual(['2.5']);
});

test.each(['creak', 'Update', 'A.B', ''])('a track cannot be named "%s"', (name) => {
  expect(applyEdit(project, renameTrack(ref, 'Alpha', name)).refusal).toMatch(/name/);
  expect(applyEdit(project, addTrack(ref, { name, type: 'float' })).refusal).toMatch(/name/);
});

test('a pasted, duplicated or added timeline gets a name of its own, and copies keep their tracks and getters', () => {
  const analysis = analysisOf(project);
  const text = copyNodes(project, analysis, [...analysis.nodes.keys()]);
  for (const edit of [
    pasteNodes(project, analysis, text, [0, 0]).edit,
    duplicateGraph('BP_Test', 'EventGraph', 'Copy'),
  ]) {
    const after = edited(project, edit);
    expect(timelinesIn(after).map((one) => one.tracks)).toEqual([tracks, tracks]);
    expect(gettersIn(after)).toEqual(['Door', 'Door_1']);
    expect(problemsOf(after)).toEqual([]);
  }
  const form = { type: 'Timeline.Timeline', with: { name: 'Door' } };
  const added = edited(project, placeNode(project, analysis, { id: 'z', form, at: [0, 0] }));
  expect(timelinesIn(added).map(({ name }) => name)).toEqual(['Door', 'Door_1']);
});

test('tracks are added, moved and removed, and one that leaves its asset keeps the shape', async () => {
  const after = edited(
    project,
    addTrack(ref, { name: 'Move', type: 'vector' }),
    moveTrack(ref, 'Move', 0),
    setTrackCurve(ref, 'Alpha', undefined),
    setCurveKeys('C_Open', [[]]),
  );
  expect(timelinesIn(after)[0].tracks.map(({ name }) => name)).toEqual(['Move', 'Alpha', 'Creak']);
  expect(await printsIn(after)).toEqual(['2.5']);
  expect(timelinesIn(edited(after, removeTrack(ref, 'Move')))[0].tracks).toHaveLength(2);
  expect(applyEdit(after, setTrackKeys(ref, 'Alpha', [[{ time: NaN, value: 0 }]])).refusal).toMatch(/finite/);
});

test('a file has one line for each key, and reads back the same', () => {
  const text = writeBundle(project);
  const keyLines = text.split('\n').filter((line) => line.includes('"time"'));
  expect(keyLines.map((line) => line.trim())).toEqual(['{"time":0,"value":0}', '{"time":0,"value":2.5}']);
  expect(parseBundle(text, 'bundle.json').value.assets).toEqual(project.assets);
});

test('a track name typed into Set Float Curve follows a rename, but not that of another timeline', () => {
  const lid = node('Timeline.Timeline', {}, { name: 'Lid', tracks });
  const setCurve = (name) => node('Timeline.SetFloatCurve', { Target: get(name), FloatTrackName: 'alpha' });
  const both = testProject(blueprint({}, door, lid, beginPlay(setCurve('Door'), setCurve('Lid'))));
  const text = writeBundle(edited(both, renameTrack(ref, 'Alpha', 'Angle')));
  expect(text.match(/(?<="FloatTrackName":")\w+/g).toSorted()).toEqual(['Angle', 'alpha']);
});
