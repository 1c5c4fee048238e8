import { expect, test } from 'vitest';
import {
  beginPlay,
  blueprint,
  call,
  evaluate,
  functionGraph,
  get,
  macroGraph,
  node,
  play,
  print,
  set,
  testProject,
} from '../testing.ts';
import { after, near, reporting, run, tween } from './testing.ts';

const FRAME = 1 / 60;
const variables = [
  { name: 'Number', type: 'float' },
  { name: 'Kept', type: 'Tween' },
];
const printing = (subject) => subject.on('OnUpdate', print(subject.out('Value')));
const control = (verb, subject, inputs?) => node(`Tween.${verb}`, { Tween: subject.out('Tween'), ...inputs });
const numbers = (lines) => lines.map(Number);

test.each([
  ['Float', 'float', { Start: 2, End: 4 }, 3],
  ['Float', 'float', { Easing: 'InBack', EaseParam1: 3 }, -0.25],
  ['Float', 'float', { Curve: 'C_Hump', End: 10 }, 20],
  ['Vector2D', 'vector2d', { End: { X: 2, Y: 4 } }, { X: 1, Y: 2 }],
  ['Vector', 'vector', { End: { Z: 8 } }, { X: 0, Y: 0, Z: 4 }],
  ['Vector4', 'vector4', { End: { W: 8 } }, { X: 0, Y: 0, Z: 0, W: 4 }],
  ['Rotator', 'rotator', { End: { Yaw: 270 } }, { Roll: 0, Pitch: 0, Yaw: -45 }],
  ['Rotator', 'rotator', { End: { Yaw: 270 }, ShortestPath: false }, { Roll: 0, Pitch: 0, Yaw: 135 }],
  ['Quat', 'quat', { End: { Z: 0.8, W: 0.6 } }, { X: 0, Y: 0, Z: 0.2 ** 0.5, W: 0.8 ** 0.5 }],
  ['Color', 'color', { Start: { R: 1 }, End: { G: 1 } }, { R: 0.5, G: 0.5, B: 0, A: 1 }],
  ['Color', 'color', { Start: { R: 1 }, End: { G: 1 }, UseHSV: true }, { R: 1, G: 1, B: 0, A: 1 }],
])('Tween %s (%s) with %j is half way after half its time', async (name, type, inputs, half) => {
  const subject = tween(name, inputs);
  const asked = node(`Tween.Get${name}`, { Tween: subject.out('Tween') });
  subject.on('OnUpdate', set('Seen', subject.out('Value')), set('Asked', asked));
  const C_Hump = {
    kind: 'curve',
    type: 'float',
    keys: {
      Value: [
        { time: 0, value: 0 },
        { time: 0.5, value: 2 },
        { time: 1, value: 1 },
      ],
    },
  };
  const { actor, step } = await run(
    [subject],
    {
      variables: [
        { name: 'Seen', type },
        { name: 'Asked', type },
      ],
    },
    { C_Hump },
  );
  step(30);
  expect([actor.get('Seen'), actor.get('Asked')]).toEqual([near(half), near(half)]);
});

test('the Ease node blends along an easing with its parameters', () => {
  expect(evaluate('Tween.Ease', { Easing: 'Stepped', Alpha: 0.6, A: 10, B: 20, EaseParam1: 2 })).toBe(15);
});

test('delays, loops and yoyo fire their events in the right frames', async () => {
  const options = { Delay: 0.5, Loops: 2, LoopDelay: 0.25, Yoyo: true, YoyoDelay: 0.1 };
  const { world, step } = await run([reporting(tween('Float', options))]);
  step(400);
  expect(world.log.map(({ frame, message }) => `${frame} ${message}`)).toEqual([
    '30 Start',
    '96 Yoyo',
    '171 Loop',
    '237 Yoyo',
    '297 Complete',
  ]);
  expect(world.state.tweens.tweens).toEqual([]);
});

test.each([0, -1, 0.001])('one frame skips no event and no end of a tween of %d seconds', async (Duration) => {
  const { step } = await run([printing(reporting(tween('Float', { Duration, Loops: 2, Yoyo: true })))]);
  expect(step(1).join(' ')).toBe('Start 1.0 Yoyo 0.0 Loop 1.0 Yoyo 0.0 Complete');
});

test('endless loops that take no time play one to a frame', async () => {
  const { step, problems } = await run([reporting(tween('Float', { Duration: 0, Loops: -1, Yoyo: true }))]);
  expect(step(3).join(' ')).toBe('Start Yoyo Loop Yoyo Loop Yoyo Loop');
  expect(problems).toEqual([]);
});

test('more loops in one frame than the loop limit stop play', async () => {
  const { step, problems } = await run([tween('Float', { Duration: 0, Loops: 2e9 })]);
  step(1);
  expect(problems[0].message).toContain('Infinite loop');
});

test.each([
  [{ TimeScale: 2 }, [], 30],
  [{}, [node('Game.SetGlobalTimeDilation', { TimeDilation: 0.5 })], 120],
  [{ IgnoreTimeDilation: true }, [node('Game.SetGlobalTimeDilation', { TimeDilation: 0.5 })], 60],
  [{}, [node('Game.SetPaused', { Paused: true })], undefined],
  [{ PlayWhilePaused: true }, [node('Game.SetPaused', { Paused: true })], 60],
  [{ AutoPlay: false }, [], undefined],
])('the pace with %j, case %#', async (options, steps, frame) => {
  const { world, step } = await run([reporting(tween('Float', options), '', ['Complete']), ...steps]);
  step(130);
  expect(world.log[0]?.frame).toBe(frame);
});

test('Start is read at the first update, and End only when it is told to move', async () => {
  const inputs = { Start: get('Number'), End: node('Float.Add', { A: get('Number'), B: 4 }), Duration: 4 * FRAME };
  for (const [MovingEnd, expected] of [
    [false, [8.5, 7, 5.5, 4]],
    [true, [11, 17, 20.5, 24]],
  ]) {
    const { actor, step } = await run([printing(tween('Float', { ...inputs, MovingEnd })), set('Number', 10)], {
      variables,
    });
    const first = step(1);
    actor.set('Number', 20);
    expect(numbers([...first, ...step(9)])).toEqual(expected.map(near));
  }
});

test('tweens that one node starts in a loop each keep their own values', async () => {
  const loop = node('Flow.ForEachLoop', { Array: get('Starts') });
  const item = loop.out('ArrayElement');
  const subject = tween('Float', {
    Start: item,
    End: node('Float.Multiply', { A: item, B: 3 }),
    MovingEnd: true,
    Duration: 2 * FRAME,
  });
  const { step } = await run([loop.on('LoopBody', printing(subject))], {
    variables: [{ name: 'Starts', type: 'float[]', default: [1, 10, 100] }],
  });
  expect(numbers(step(3))).toEqual([2, 20, 200, 3, 30, 300]);
});

test("a tween in a macro reads the macro's inputs late, and keeps its own", async () => {
  const pins = {
    inputs: [
      { name: 'In', type: 'exec' },
      { name: 'From', type: 'float' },
    ],
  };
  const Fade = macroGraph(pins, (inputs) =>
    inputs.on('In', printing(tween('Float', { Start: inputs.out('From'), End: 0, Duration: 2 * FRAME }))),
  );
  const loop = node('Flow.ForLoop', { FirstIndex: 1, LastIndex: 2 });
  const From = node('Float.Multiply', { A: node('Int.ToFloat', { Value: loop.out('Index') }), B: get('Number') });
  loop.on('LoopBody', node('Macro.Instance', { From }, { macro: 'Fade' }).in('In')).on('Completed', set('Number', 10));
  expect(numbers((await run([loop], { variables, graphs: { Fade } })).step(1))).toEqual([5, 10]);
});

test("an older tween's event does not change which tween the node gave last", async () => {
  const loop = node('Flow.ForLoop', { FirstIndex: 1, LastIndex: 3 });
  const subject = tween('Float', { End: node('Int.ToFloat', { Value: loop.out('Index') }), Duration: FRAME });
  subject.on('OnKilled', print('killed')).on('OnComplete', print(subject.out('Value')));
  const { step, prints } = await run(
    [loop.on('LoopBody', subject, node('Tween.Kill', { Tween: get('Kept') }), set('Kept', subject.out('Tween')))],
    { variables },
  );
  step(2);
  expect(prints).toEqual(['killed', 'killed', '3.0']);
});

test('a tween is paused, resumed, hurried, kept, restarted and killed', async () => {
  const subject = reporting(tween('Float', { AutoDestroy: false }));
  const status = () => print(control('GetState', subject).out('Status'));
  const script = [
    [0.5, control('Pause', subject), status(), print(control('IsPlaying', subject))],
    [
      1,
      print(subject.out('Value')),
      control('Resume', subject),
      control('SetTimeScale', subject, { TimeScale: 4 }),
      status(),
    ],
    [0.2, status(), control('Restart', subject)],
    [0.1, control('Kill', subject), control('Kill', subject), control('Restart', subject), status()],
  ];
  const chain = script.reduceRight((rest, [wait, ...steps]) => [after(wait, ...steps, ...rest)], []);
  const { step, problems } = await run([subject, ...chain]);
  expect(step(300).join(' ')).toMatch(/^Start Paused false 0\.483+\d* Playing Complete Complete Start Killed Ended$/);
  expect(problems).toEqual([]);
});

test('a tween that restarts or kills itself in an event plays no further in that frame', async () => {
  const again = tween('Float', { Duration: 0 });
  again.on('OnComplete', print('again'), control('Restart', again));
  const brief = reporting(tween('Float', { Duration: 0, Loops: 5 }), '', ['Complete', 'Killed']);
  brief.on('OnLoop', control('Kill', brief));
  expect((await run([again, brief])).step(2)).toEqual(['again', 'Killed', 'again']);
});

test('tweens are found and killed by tag, by object and all at once', async () => {
  const tagged = (Tag, name = 'Float', more = {}) => reporting(tween(name, { Tag, ...more }), `${Tag} `, ['Killed']);
  const root = get('DefaultSceneRoot');
  const { prints } = await run(
    [
      ...['A', 'a', 'B', ''].map((tag) => tagged(tag)),
      tagged('C', 'RelativeScale', { Target: root }),
      print(node('Array.Length', { Array: node('Tween.FindByTag', { Tag: 'A' }) })),
      node('Tween.KillByTag', { Tag: '' }),
      node('Tween.KillByTag', { Tag: 'a' }),
      node('Tween.KillOf', { Object: root }),
      node('Tween.KillAll'),
    ],
    { components: [{ name: 'DefaultSceneRoot', type: 'SceneComponent' }] },
  );
  expect(prints).toEqual(['2', 'A Killed', 'a Killed', 'C Killed', 'B Killed', ' Killed']);
});

test('a tween ends with its owner or its target, and outlives a maker that is neither', async () => {
  const other = () => node('Actor.Spawn', {}, { class: 'Actor' });
  const [doomed, heir] = [other(), other()];
  const { world, step } = await run([
    doomed,
    heir,
    reporting(tween('ActorLocation', { Target: doomed }), 'target ', ['Killed']),
    reporting(tween('Float', { Owner: doomed }), 'owner ', ['Killed']),
    tween('Float', { Loops: -1 }),
    reporting(tween('ActorLocation', { Target: heir, Owner: heir, End: { X: 60 } }), 'heir ', ['Complete']),
    node('Actor.Destroy', { Target: doomed }),
    after(0.5, node('Actor.Destroy')),
  ]);
  expect(step(61)).toEqual(['target Killed', 'owner Killed']);
  expect([...world.actors].at(-1).root.worldLocation.X).toBe(60);
  expect(world.state.tweens.tweens).toEqual([]);
});

test("a change of level ends every tween, even the game instance's, and spares those of the new level", async () => {
  const BP_Game = blueprint(
    { parent: 'GameInstance' },
    node('Event.Init').on('Then', reporting(tween('Float'), 'old ')),
  );
  const BP_New = blueprint({}, beginPlay(reporting(tween('Float'), 'new ')));
  const Next = { kind: 'level', actors: [{ name: 'New', class: 'BP_New' }] };
  const leave = after(0.1, node('Game.OpenLevelByName', { LevelName: 'Next' }));
  const project = {
    ...testProject(blueprint({}, beginPlay(leave)), { BP_Game, BP_New, Next }),
    gameInstance: 'BP_Game',
  };
  expect((await play(project, { frames: 90 })).prints).toEqual(['old Start', 'new Start', 'new Complete']);
});

test('a function starts a tween, whose events are then bound', async () => {
  const subject = tween('Float', { Start: get('Number'), End: 4, Duration: 2 * FRAME });
  const Begin = functionGraph({}, () => [subject, set('Kept', subject.out('Tween'))]);
  const heard = node('Event.Custom', {}, { name: 'Heard', inputs: [{ name: 'Tween', type: 'Tween' }] });
  heard.on('Then', print(node('Tween.GetFloat', { Tween: heard.out('Tween') })));
  const bind = node(
    'Dispatcher.Bind',
    { Target: get('Kept'), Event: heard.out('Delegate') },
    { class: 'Tween', dispatcher: 'OnUpdate' },
  );
  const { step } = await run([call('Begin'), bind], { variables, graphs: { Begin } });
  expect(step(3)).toEqual(['2.0', '4.0']);
});
