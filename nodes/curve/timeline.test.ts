import fc from 'fast-check';
import { expect, test } from 'vitest';
import { World } from '#runtime/world/world.ts';
import { beginPlay, blueprint, eventGraph, get, node, play, print, problemsOf, testProject } from '../testing.ts';

const keys = (...pairs) => pairs.map(([time, value = 0]) => ({ time, value }));
const alpha = { name: 'Alpha', type: 'float', keys: { Value: keys([0, 0], [1, 60]) } };
const events = (name, ...times) => ({ name, type: 'event', keys: { Value: keys(...times.map((time) => [time])) } });
const timeline = (settings, inputs) =>
  node('Timeline.Timeline', inputs, { name: 'Door', length: 1, tracks: [alpha], ...settings });
const rounded = (pin) => print(node('Float.Round', { A: pin }));
const on = (id, inputs) => node(`Timeline.${id}`, { Target: get('Door'), ...inputs });
const run = (frames, roots, assets?) => play(testProject(blueprint({}, ...roots), assets), { frames });
const doorOf = (world) => [...world.actors].find(({ name }) => name === 'Test').get('Door');

function reporting(settings?, inputs?) {
  const door = timeline(settings, inputs);
  return door.on('Update', rounded(door.out('Alpha'))).on('Finished', print(door.out('Direction')));
}

test('a timeline of one second updates in sixty frames, and then finishes once', async () => {
  const { prints } = await run(90, [beginPlay(reporting().in('Play'))]);
  expect(prints).toEqual([...Array.from({ length: 60 }, (_, i) => String(i + 1)), 'Forward']);
});

test.each([
  ['PlayFromStart', ['0', '1', '2']],
  ['ReverseFromEnd', ['60', '59', '58']],
  ['Reverse', ['0', 'Backward']],
  ['SetNewTime', ['30']],
  ['Stop', []],
])('%s', async (pin, expected) => {
  expect((await run(2, [beginPlay(reporting({}, { NewTime: 0.5 }).in(pin))])).prints).toEqual(expected);
});

test('Stop holds the position without Finished, and Reverse goes on from there', async () => {
  const { world, prints } = await run(2, [reporting({ autoplay: true })]);
  doorOf(world).stop();
  world.step();
  doorOf(world).play(true);
  for (let i = 0; i < 5; i++) world.step();
  expect(prints).toEqual(['1', '2', '1', '0', 'Backward']);
});

test('Use Last Keyframe ends at the last key of any track', async () => {
  const { prints } = await run(9, [
    reporting({ autoplay: true, useLastKeyframe: true, tracks: [{ ...alpha, keys: { Value: keys([0.05, 3], [0]) } }] }),
  ]);
  expect(prints).toEqual(['1', '2', '3', 'Forward']);
});

test('no rate, loop or direction skips or repeats an event key', async () => {
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(1, 7, 30, 45, 60, 200), fc.boolean(), async (NewRate, backward) => {
      const door = timeline({ loop: true, tracks: [events('A', 0, 0.5), events('B', 0.25, 1, 2)] });
      door.on('A', print('A')).on('B', print('B')).on('Finished', print('never'));
      const start = beginPlay(on('SetPlayRate', { NewRate }), door.in(backward ? 'ReverseFromEnd' : 'Play'));
      const { prints } = await run(60, [start]);
      expect(prints.join('')).toBe((backward ? 'BABA' : 'ABAB').repeat(NewRate));
    }),
    { seed: 1, numRuns: 20 },
  );
});

test('jumps fire event keys only when asked to', async () => {
  const door = timeline({ tracks: [alpha, events('Hit', 0.25)] }).on('Hit', print('hit'));
  const jump = (NewPosition, FireEvents) => on('SetPlaybackPosition', { NewPosition, FireEvents, FireUpdate: false });
  const start = beginPlay(jump(0.5, false), rounded(door.out('Alpha')), jump(0.1, true));
  expect((await run(1, [start])).prints).toEqual(['30', 'hit']);
});

test('an event key may stop its loop or destroy its actor', async () => {
  for (const ending of [on('Stop'), node('Actor.Destroy')]) {
    const door = timeline({ loop: true, autoplay: true, length: 0.001, tracks: [events('Hit', 0)] });
    expect((await run(3, [door.on('Hit', print('hit'), ending)])).prints).toEqual(['hit']);
  }
});

test.each([
  [0, 1],
  [1e-9, 1e300],
])('a loop of length %d at rate %d still ends its frame', async (length, NewRate) => {
  const { problems } = await run(2, [
    timeline({ loop: true, autoplay: true, length }),
    beginPlay(on('SetPlayRate', { NewRate })),
  ]);
  expect(problems).toEqual([]);
});

test.each([
  [false, '2'],
  [true, '4'],
])('with Ignore Time Dilation %s, four frames at half speed reach %s', async (ignoreTimeDilation, last) => {
  const { world, prints } = await run(0, [reporting({ autoplay: true, ignoreTimeDilation })]);
  world.state.clock.dilation = 0.5;
  for (let i = 0; i < 4; i++) world.step();
  expect(prints.at(-1)).toBe(last);
});

test('vector and colour tracks, curve assets, and a curve that is set during play', async () => {
  const tracks = [
    { name: 'Move', type: 'vector', curve: 'C_Move' },
    { name: 'Tint', type: 'color', keys: { G: keys([0, 0], [1, 1]) } },
  ];
  const door = timeline({ tracks });
  door.on('Update', print(door.out('Move')), print(door.out('Tint')));
  const swap = on('SetVectorCurve', { NewVectorCurve: 'C_Other', VectorTrackName: 'Move' });
  const { prints } = await run(
    0,
    [door, beginPlay(on('SetNewTime', { NewTime: 0.5 }), swap, on('SetNewTime', { NewTime: 9 }))],
    {
      C_Move: { kind: 'curve', type: 'vector', keys: { Z: keys([1, 8], [0, 0]) } },
      C_Other: { kind: 'curve', type: 'vector', keys: { X: keys([0, 7]) } },
    },
  );
  expect(prints.map((line) => line.match(/[\d.]+/g).map(Number))).toEqual([
    [0, 0, 4],
    [0, 0.5, 0, 1],
    [7, 0, 0],
    [0, 1, 0, 1],
  ]);
});

test('curve nodes read an asset whose keys are out of order, through a variable too', async () => {
  const range = node('Curve.GetTimeRange', { Target: get('Jump') });
  const start = beginPlay(
    rounded(node('Curve.GetFloatValue', { Target: get('Jump'), InTime: 3 })),
    rounded(range.out('MaxTime')),
  );
  const project = testProject(
    blueprint({ variables: [{ name: 'Jump', type: 'CurveFloat', default: 'C_Jump' }] }, start),
    {
      C_Jump: { kind: 'curve', type: 'float', keys: { Value: keys([4, 40], [2, 20]) } },
    },
  );
  expect((await play(project)).prints).toEqual(['30', '4']);
});

test('a level Blueprint and a child class play timelines', async () => {
  const project = testProject(blueprint({ parent: 'BP_Base' }, beginPlay(on('ReverseFromEnd'))), {
    BP_Base: blueprint({}, reporting()),
  });
  project.assets.Main.graphs = { EventGraph: eventGraph(reporting({ autoplay: true })) };
  expect((await play(project, { frames: 1 })).prints.toSorted()).toEqual(['1', '59', '60']);
});

test('a restored world plays on as the unbroken one does', async () => {
  const door = reporting({ autoplay: true, loop: true, tracks: [alpha, events('Turn', 0.9)] });
  const { world, prints } = await run(20, [door.on('Turn', on('SetPlayRate', { NewRate: 3 }))]);
  const later = [];
  const other = new World(world.program, { onLog: ({ message }) => later.push(message) });
  other.restore(structuredClone(world.snapshot()));
  for (let i = 0; i < 100; i++) [world, other].forEach((one) => one.step());
  expect([other.hash(), later]).toEqual([world.hash(), prints.slice(20)]);
});

test.each([
  [[timeline({ tracks: [{ ...alpha, curve: 'C_Gone' }] })], /no CurveFloat of that name/],
  [[timeline({ tracks: [{ ...alpha, name: 'Update' }] })], /two pins named Update/],
  [[timeline(), timeline()], /already has a member named Door/],
  [[timeline({ length: -1 })], /"length" is not valid/],
])('a faulty timeline is reported at its node: %#', (roots, message) => {
  expect(problemsOf(testProject(blueprint({}, ...roots)))).toContainEqual(
    expect.objectContaining({ node: expect.any(String), message: expect.stringMatching(message) }),
  );
});
