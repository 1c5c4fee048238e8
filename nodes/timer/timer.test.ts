import { expect, test } from 'vitest';
import { beginPlay, blueprint, get, node, play, print, set, testProject } from '../testing.ts';

const after = (Duration, ...steps) => node('Flow.Delay', { Duration }).on('Completed', ...steps);
const timer = (type) => node(`Timer.${type}`, { Handle: get('Handle') });

/** `script` is given a maker of the steps that set the timer of an event which prints `beat`. */
async function run(frames, script) {
  const beat = node('Event.Custom', {}, { name: 'Beat' }).on('Then', print('beat'));
  const start = (inputs) => {
    const setter = node('Timer.SetByEvent', { Event: beat.out('Delegate'), ...inputs });
    return [setter, set('Handle', setter)];
  };
  const actor = blueprint({ variables: [{ name: 'Handle', type: 'TimerHandle' }] }, beat, beginPlay(...script(start)));
  const played = await play(testProject(actor), { frames });
  const beats = played.world.log.filter(({ message }) => message === 'beat').map(({ frame }) => frame);
  return { ...played, beats, answers: played.prints.filter((line) => line !== 'beat') };
}

test('a timer fires once unless it loops', async () => {
  expect((await run(100, (start) => start({ Time: 0.5 }))).beats).toEqual([30]);
});

test('a looping timer keeps its rate when the period is no whole number of frames', async () => {
  const { beats } = await run(6000, (start) => start({ Time: 0.04, Looping: true }));
  expect([beats.slice(0, 5), beats.length]).toEqual([[3, 5, 8, 10, 12], 2500]);
});

test('a fast timer catches up within the frame, unless Max Once Per Frame is on', async () => {
  const fast = { Time: 1 / 180, Looping: true };
  expect((await run(2, (start) => start(fast))).beats).toEqual([1, 1, 1, 2, 2, 2]);
  expect((await run(2, (start) => start({ ...fast, MaxOncePerFrame: true }))).beats).toEqual([1, 2]);
});

test('Initial Start Delay adds to the first wait only', async () => {
  const { beats } = await run(130, (start) => start({ Time: 0.5, Looping: true, InitialStartDelay: 1 }));
  expect(beats).toEqual([90, 120]);
});

test('setting the timer of an event again restarts it, and a Time of 0 clears it', async () => {
  const again = (Time) => (start) => [...start({ Time: 1 }), after(0.5, ...start({ Time }))];
  expect((await run(200, again(1))).beats).toEqual([90]);
  expect(await run(200, again(0))).toMatchObject({ beats: [], problems: [] });
});

test('a timer whose Time was left at 0 warns', async () => {
  expect((await run(1, (start) => start({}))).problems[0].message).toContain('never fires');
});

test('a paused timer keeps the time that it has left', async () => {
  const ask = ['IsActive', 'IsPaused', 'Exists', 'GetElapsedTime', 'GetRemainingTime'].map((type) =>
    print(timer(type)),
  );
  const { beats, answers } = await run(200, (start) => [
    ...start({ Time: 1 }),
    after(0.25, timer('Pause'), after(1, ...ask, timer('Unpause'), print(timer('IsActive')))),
  ]);
  expect([beats, answers]).toEqual([[120], ['false', 'true', 'true', '0.25', '0.75', 'true']]);
});

test('a cleared handle gives -1, and an invalidated one gives 0', async () => {
  const ask = () => [print(timer('GetRemainingTime')), print(timer('IsValidHandle'))];
  const { beats, answers } = await run(100, (start) => [
    ...start({ Time: 1 }),
    timer('Clear'),
    ...ask(),
    ...start({ Time: 1 }),
    timer('ClearAndInvalidate'),
    ...ask(),
  ]);
  expect([beats, answers]).toEqual([[], ['-1.0', 'true', '0.0', 'false']]);
});

test('a timer ends with its actor', async () => {
  const { beats } = await run(200, (start) => [
    ...start({ Time: 0.5, Looping: true }),
    after(0.75, node('Actor.Destroy')),
  ]);
  expect(beats).toEqual([30]);
});

test('a timer that can never catch up stops play with an error at its event', async () => {
  const beat = node('Event.Custom', {}, { name: 'Beat' });
  const start = node('Timer.SetByEvent', { Event: beat.out('Delegate'), Time: 1e-30, Looping: true });
  const { world } = await play(
    { ...testProject(blueprint({}, beat, beginPlay(start))), loopLimit: 100 },
    { frames: 2 },
  );
  expect(world.stopReason.problem).toMatchObject({
    asset: 'BP_Test',
    node: 'n0',
    message: expect.stringContaining('timer'),
  });
});
