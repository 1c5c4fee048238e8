import { expect, test } from 'vitest';
import { beginPlay, blueprint, node, play, print, sequence, testProject } from '../testing.ts';

const delay = (Duration, ...steps) => node('Flow.Delay', { Duration }).on('Completed', ...steps);
const tick = (...steps) => node('Event.Tick').on('Then', ...steps);

async function timeline(frames, ...events) {
  const { world } = await play(testProject(blueprint({}, ...events)), { frames });
  return world.log.map(({ frame, message }) => `${frame} ${message}`);
}

test('a delay of 0.1 s is six frames, however long the game has run', async () => {
  const wait = node('Flow.Delay', { Duration: 0.1 });
  const lines = await timeline(6000, beginPlay(wait.on('Completed', print('x'), wait)));
  expect(lines).toEqual(Array.from({ length: 1000 }, (_, i) => `${6 * (i + 1)} x`));
});

test('a pending Delay ignores further triggers', async () => {
  expect(await timeline(130, tick(delay(1, print('done'))))).toEqual(['61 done', '122 done']);
});

test('a Retriggerable Delay starts again at each trigger', async () => {
  const wait = node('Flow.RetriggerableDelay', { Duration: 1 }).on('Completed', print('done'));
  expect(await timeline(200, beginPlay(sequence(wait, delay(0.5, wait))))).toEqual(['90 done']);
});

test.each([0, -1])('a Delay of %d that loops back runs once a frame', async (Duration) => {
  const wait = node('Flow.Delay', { Duration });
  const lines = await timeline(3, tick(), beginPlay(wait.on('Completed', print('x'), wait)));
  expect(lines).toEqual(['1 x', '2 x', '3 x']);
});

test('after a Tick, Delay Until Next Tick goes on in the same frame and Delay Until Next Frame in the next', async () => {
  const until = (what) => node(`Flow.DelayUntilNext${what}`).on('Completed', print(what));
  const lines = await timeline(2, tick(sequence(until('Frame'), until('Tick'), print('end'))));
  expect(lines).toEqual(['1 end', '1 Tick', '2 end', '2 Frame', '2 Tick']);
});

test('the delays of a ticking actor run straight after its own Tick', async () => {
  const name = () => print(node('Object.Self'));
  const actor = blueprint({}, beginPlay(delay(0, print('resumed'))), tick(name()));
  const Main = { kind: 'level', actors: ['A', 'B'].map((actorName) => ({ name: actorName, class: 'BP_Test' })) };
  expect((await play(testProject(actor, { Main }), { frames: 1 })).prints).toEqual(['A', 'resumed', 'B', 'resumed']);
});

test('a destroyed actor leaves no delay behind, not even one that it starts afterwards', async () => {
  const steps = sequence(delay(1, print('never')), node('Actor.Destroy'), delay(1, print('never')));
  const { world } = await play(testProject(blueprint({}, beginPlay(steps))));
  expect(world.snapshot().objects.map((object) => object.class)).not.toContain('BP_Test');
});
