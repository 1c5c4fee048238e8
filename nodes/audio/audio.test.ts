import { expect, test } from 'vitest';
import { heardFrom } from '#runtime/audio/hearing.ts';
import { MAX_VOICES } from '#runtime/audio/state.ts';
import { destroyActor } from '#runtime/world/lifecycle.ts';
import { World } from '#runtime/world/world.ts';
import { beginPlay, blueprint, get, node, play, print, set, testProject } from '../testing.ts';

const Beep = { kind: 'sound', duration: 1, channels: 1, sampleRate: 8000, mediaType: 'audio/wav', data: '' };
const assets = { Beep, Hum: { ...Beep, looping: true, volume: 0.5 }, Other: { kind: 'level' } };
const on = (id, inputs?) => node(`Audio.${id}`, { Target: get('Audio'), ...inputs });
const after = (Duration, ...steps) => node('Flow.Delay', { Duration }).on('Completed', ...steps);
const pauseGame = () => node('Game.SetPaused', { Paused: true });

/** An actor with an Audio component, which has these values. */
async function game(values, ...steps) {
  const components = [{ name: 'Audio', type: 'Audio', values }];
  const finished = node('Event.Bound', {}, { variable: 'Audio', dispatcher: 'OnAudioFinished' }).on(
    'Then',
    print('finished'),
  );
  const spec = { components, variables: [{ name: 'Spawned', type: 'Audio' }] };
  const { world } = await play(testProject(blueprint(spec, beginPlay(...steps), finished), assets));
  const actor = [...world.actors].find(({ name }) => name === 'Test');
  const run = (frames) => Array.from({ length: frames }, () => world.step());
  const sounding = () => [...world.state.audio.sounding];
  return { world, actor, audio: actor.get('Audio'), run, sounding };
}
const spawn = (id, inputs) => {
  const spawned = node(`Audio.${id}`, { Sound: 'Beep', ...inputs });
  return [spawned, set('Spawned', spawned)];
};

test.each([
  ['at the end of the sound', {}, [], [60]],
  ['sooner at a higher pitch', { PitchMultiplier: 2 }, [], [30]],
  ['sooner from a start time', {}, [on('Play', { StartTime: 0.75 })], [15]],
  ['never for a loop', { Sound: 'Hum' }, [], []],
  ['never without Auto Activate', { AutoActivate: false }, [on('Stop')], []],
  ['after Activate', { AutoActivate: false }, [node('Component.Activate', { Target: get('Audio') })], [60]],
  ['after Deactivate', {}, [node('Component.Deactivate', { Target: get('Audio') })], [1]],
  ['in the frame after Stop', {}, [after(0.5, on('Stop'))], [31]],
  ['once for a sound that was started again', {}, [after(0.5, on('Stop'), on('Play'))], [90]],
  ['later by a pause', {}, [on('SetPaused', { Pause: true }), after(0.5, on('SetPaused'))], [90]],
  ['at the end of Fade Out', { Sound: 'Hum' }, [on('FadeOut', { FadeOutDuration: 1.5 })], [90]],
  ['for the sound that Set Sound starts', { Sound: 'Hum' }, [after(0.5, on('SetSound', { NewSound: 'Beep' }))], [90]],
  ['in real time', {}, [node('Game.SetGlobalTimeDilation', { TimeDilation: 0.1 })], [60]],
  ['not while the game is paused', {}, [pauseGame()], []],
  ['in a paused game for a UI sound', { IsUISound: true }, [pauseGame()], [60]],
  ['not for a destroyed actor', {}, [after(0.5, node('Actor.Destroy'))], []],
])('On Audio Finished fires %s', async (_, values, steps, frames) => {
  const { world, run } = await game({ Sound: 'Beep', ...values }, ...steps);
  run(130);
  expect(world.log.map(({ message, frame }) => [message, frame])).toEqual(frames.map((frame) => ['finished', frame]));
});

test('Is Playing and Is Active follow the sound', async () => {
  const ask = () => [print(on('IsPlaying')), print(node('Component.IsActive', { Target: get('Audio') }))];
  const { world, run } = await game({ Sound: 'Beep' }, ...ask(), after(1, ...ask()));
  run(60);
  expect(world.log.map(({ message }) => message)).toEqual(['true', 'true', 'finished', 'false', 'false']);
});

test("the volume is the asset's, times the multiplier, times the fade", async () => {
  const { audio, run } = await game(
    { Sound: 'Hum' },
    on('SetVolumeMultiplier', { NewVolumeMultiplier: 3 }),
    on('SetPitchMultiplier', { NewPitchMultiplier: -1 }),
    on('FadeIn', { FadeInDuration: 1, FadeVolumeLevel: 0.8 }),
    after(1, on('AdjustVolume', { AdjustVolumeDuration: 0.5, AdjustVolumeLevel: 0.2 })),
  );
  const volumes = [0, 30, 30, 60].map((frames) => (run(frames), Number(audio.volume.toFixed(6))));
  expect(volumes).toEqual([0, 0.6, 1.2, 0.3]);
  expect(audio.pitch).toBe(0.125);
});

test.each([
  [{ Y: 300 }, 0, { gain: 1, pan: 1 }],
  [{ Y: 300 }, 180, { gain: 1, pan: -1 }],
  [{ X: 2200 }, 0, { gain: 0.5, pan: 0 }],
  [{ X: 2200 }, 90, { gain: 0.5, pan: -1 }],
  [{ Z: 5000 }, 0, { gain: 0, pan: 0 }],
  [{}, 0, { gain: 1, pan: 0 }],
])('a sound at %j is heard at a yaw of %d as %j', async (Location, Yaw, { gain, pan }) => {
  const { sounding } = await game({}, node('Audio.PlaySoundAtLocation', { Sound: 'Beep', Location }));
  const view = { location: { X: 0, Y: 0, Z: 0 }, rotation: { Roll: 0, Pitch: 0, Yaw } };
  expect(heardFrom(view, sounding()[0])).toEqual({ gain: expect.closeTo(gain), pan: expect.closeTo(pan) });
});

test.each([true, false])('a spawned sound is destroyed at its end if Auto Destroy is %s', async (AutoDestroy) => {
  const { actor, run, sounding } = await game({}, ...spawn('SpawnSoundAtLocation', { AutoDestroy }));
  run(60);
  expect([actor.get('Spawned').destroyed, sounding()]).toEqual([AutoDestroy, []]);
});

test.each([true, false])('an attached sound follows, and stops with its parent if asked: %s', async (stops) => {
  const inputs = { AttachToComponent: get('Audio'), Location: { Z: 5 }, StopWhenAttachedToDestroyed: stops };
  const { actor, run, sounding } = await game({}, ...spawn('SpawnSoundAttached', inputs));
  actor.root.setWorldLocation({ X: 7, Y: 0, Z: 0 });
  destroyActor(actor);
  run(1);
  expect(sounding().map(({ worldLocation }) => worldLocation)).toEqual(stops ? [] : [{ X: 7, Y: 0, Z: 5 }]);
});

test('Open Level ends every sound but those that persist', async () => {
  const { run, sounding } = await game(
    { Sound: 'Beep' },
    node('Audio.PlaySound2D', { Sound: 'Beep' }),
    node('Audio.SpawnSound2D', { Sound: 'Hum', PersistAcrossLevelTransition: true }),
    node('Game.OpenLevelByName', { LevelName: 'Other' }),
  );
  run(2);
  expect(sounding().map(({ Sound }) => Sound)).toEqual(['Hum']);
});

test('past the cap on voices the oldest sounds give way, and loops last of all', async () => {
  const loop = node('Flow.ForLoop', { LastIndex: 999 }).on('LoopBody', node('Audio.PlaySound2D', { Sound: 'Beep' }));
  const { world, audio, run, sounding } = await game({ Sound: 'Hum' }, loop);
  expect(sounding()).toHaveLength(MAX_VOICES);
  run(60);
  expect(sounding()).toEqual([audio]);
  expect(world.snapshot().objects.filter((object) => object.class === 'Audio')).toHaveLength(1);
});

test('a snapshot in the middle of a fade plays on the same', async () => {
  const { world, run } = await game(
    { Sound: 'Hum' },
    on('FadeOut', { FadeOutDuration: 1 }),
    ...spawn('SpawnSound2D', {}),
  );
  run(20);
  const other = new World(world.program);
  other.restore(structuredClone(world.snapshot()));
  for (let frame = 0; frame < 50; frame++) for (const each of [world, other]) each.step();
  expect(other.log).toMatchObject([{ message: 'finished', frame: 60 }]);
  expect(other.hash()).toBe(world.hash());
});
