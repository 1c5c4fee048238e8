import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tweenEasing } from '#runtime/tweens/easings.ts';
import { World } from '#runtime/world/world.ts';
import { get, node, print, set } from '../testing.ts';
import { after, reporting, run, tween } from './testing.ts';

const slide = (End, more = {}) => tween('ActorLocation', { End, Additive: true, ...more });
const timed = (world) => world.log.map(({ frame, message }) => `${frame} ${message}`);

/** Each part is a tween, a sequence, `{ join }`, the seconds of a delay, or what a callback prints. */
function sequenceOf(options, ...parts) {
  const head = node('Tween.CreateSequence', options);
  const Sequence = head.out('Sequence');
  const steps = parts.flatMap((part) => {
    if (typeof part === 'number') return [node('Tween.AppendDelay', { Sequence, Duration: part })];
    if (typeof part === 'string') return [node('Tween.AppendCallback', { Sequence }).on('Callback', print(part))];
    const added = part.join ?? part;
    const Tween = added.Sequence ?? added.out('Tween');
    return [...(added.steps ?? [added]), node(part.join ? 'Tween.Join' : 'Tween.Append', { Sequence, Tween })];
  });
  return { head, Sequence, steps: [head, ...steps] };
}

test('steps follow each other, joined tweens play together, and each sets out from where the last ended', async () => {
  const inner = sequenceOf({ TimeScale: 2, Loops: 2 }, 'inner', 1);
  const grow = reporting(tween('ActorScale', { End: { X: 3, Y: 1, Z: 1 }, Duration: 2 }), 'grow ');
  const outer = sequenceOf(
    {},
    reporting(slide({ X: 10 }), 'slide '),
    { join: grow },
    0.5,
    'bell',
    inner,
    slide({ X: 5 }),
  );
  reporting(outer.head);
  const { world, actor, step } = await run(outer.steps);
  step(300);
  expect(timed(world)).toEqual([
    '1 Start',
    '1 slide Start',
    '1 grow Start',
    '60 slide Complete',
    '120 grow Complete',
    '150 bell',
    '150 inner',
    '180 inner',
    '270 Complete',
  ]);
  expect([actor.root.worldLocation.X, actor.root.RelativeScale3D.X, world.state.tweens.tweens]).toEqual([15, 3, []]);
});

test('a sequence plays backward with Yoyo, without its callbacks, and each loop starts from the beginning', async () => {
  const parts = () => [slide({ X: 60 }), 'bell', sequenceOf({ Loops: 2 }, slide({ X: 120 }, { Duration: 0.5 }))];
  const trace = async (options) => {
    const { actor, step, prints } = await run(sequenceOf({ Loops: 2, ...options }, ...parts()).steps);
    const places = Array.from({ length: 9 }, (_, i) => (step(i ? 30 : 15), Math.round(actor.root.worldLocation.X)));
    return [places, prints];
  };
  expect(await trace({ Yoyo: true })).toEqual([[15, 45, 120, 120, 120, 120, 45, 15, 15], ['bell']]);
  expect(await trace({})).toEqual([
    [15, 45, 120, 120, 15, 45, 120, 120, 180],
    ['bell', 'bell'],
  ]);
});

test('a restart puts back what later steps had changed', async () => {
  const { steps, Sequence } = sequenceOf({ AutoDestroy: false }, 0.5, slide({ X: 10 }, { Duration: 0 }));
  const { actor, step } = await run([...steps, after(1, node('Tween.Restart', { Tween: Sequence }))]);
  expect([50, 20, 30].map((frames) => (step(frames), actor.root.worldLocation.X))).toEqual([10, 0, 10]);
});

test('a long frame skips no callback, and an endless sequence that takes no time does not hang', async () => {
  const quick = sequenceOf({ Loops: 2 }, 'a', 0.001, reporting(tween('Float', { Duration: 0.001, Loops: 2 })), 'b');
  expect((await run(quick.steps)).step(1).join(' ')).toBe('a Start Loop Complete b a Start Loop Complete b');
  expect((await run(sequenceOf({ Loops: -1 }, 'a').steps)).step(3)).toEqual(['a', 'a', 'a']);
  expect((await run(sequenceOf({}, sequenceOf({ Loops: -1 }, 'a'), 'never').steps)).step(3)).toEqual(['a', 'a', 'a']);
});

test('only the outermost sequence is controlled, and killing it kills its parts', async () => {
  const part = reporting(slide({ X: 10 }, { Tag: 'Part' }), 'part ');
  const outer = sequenceOf({}, sequenceOf({}, part));
  reporting(outer.head);
  const { step, problems } = await run([
    ...outer.steps,
    node('Tween.Kill', { Tween: part.out('Tween') }),
    node('Tween.KillByTag', { Tag: 'Part' }),
    after(0.5, node('Tween.Kill', { Tween: outer.Sequence })),
  ]);
  expect(step(90)).toEqual(['Start', 'part Start', 'part Killed', 'Killed']);
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('Control the outermost one')]);
});

test('steps are inserted, and a callback that pauses holds back the next', async () => {
  const { steps, Sequence } = sequenceOf({}, 'first', 'last');
  const hold = node('Event.Custom', {}, { name: 'Hold' }).on('Then', node('Tween.Pause', { Tween: Sequence }));
  const { world, step } = await run([
    ...steps,
    node('Tween.AppendEvent', { Sequence, Event: hold.out('Delegate'), Index: 1 }),
    after(0.5, node('Tween.Resume', { Tween: Sequence })),
  ]);
  step(40);
  expect(timed(world)).toEqual(['1 first', '30 last']);
});

test('what a sequence cannot take is refused with a reason', async () => {
  const [taken, free] = [tween('Float'), tween('Float')];
  const inner = sequenceOf({}, taken);
  const { steps, Sequence } = sequenceOf({}, inner);
  const append = (Tween, to = Sequence) => node('Tween.Append', { Sequence: to, Tween });
  const { step, problems } = await run([
    ...steps,
    free,
    append(Sequence),
    append(Sequence, inner.Sequence),
    append(taken.out('Tween')),
    node('Tween.Append', { Sequence }),
    after(0.5, append(free.out('Tween')), node('Tween.AppendDelay', { Sequence, Index: 0 })),
  ]);
  step(40);
  const reasons = [
    'hold itself',
    'inside another',
    'already in a sequence',
    'Tween is None',
    'already started',
    'only at its end',
  ];
  expect(problems.map(({ message }) => message)).toEqual(reasons.map((reason) => expect.stringContaining(reason)));
});

test('a world that is restored in mid-tween goes on as the unbroken one does', async () => {
  const seconds = fc.constantFrom(0, 0.004, 0.1, 0.25);
  const timing = {
    Delay: seconds,
    LoopDelay: seconds,
    YoyoDelay: seconds,
    Yoyo: fc.boolean(),
    Loops: fc.constantFrom(1, 2, 3, -1),
    TimeScale: fc.constantFrom(0.5, 1, 3),
  };
  const eased = fc.record({ ...timing, Duration: seconds, Easing: fc.constantFrom(...tweenEasing.entries) });
  const cases = fc.tuple(fc.record(timing), fc.record(timing), eased, eased, eased, fc.integer({ min: 0, max: 50 }));
  const property = fc.asyncProperty(cases, async ([outer, inner, a, b, c, frames]) => {
    const chase = reporting(
      tween('Float', {
        ...a,
        Start: get('Number'),
        End: node('Float.Add', { A: get('Number'), B: 1 }),
        MovingEnd: true,
      }),
    );
    chase.on('OnUpdate', set('Number', chase.out('Value')));
    const spin = tween('ActorRotation', { ...c, End: { Yaw: 500 }, Additive: true });
    const { steps } = sequenceOf(outer, 'bell', sequenceOf(inner, slide({ X: 9 }, b), 0.05), { join: spin });
    const { world, step, problems } = await run([chase, ...steps], { variables: [{ name: 'Number', type: 'float' }] });
    step(frames);
    const copy = new World(world.program);
    copy.restore(structuredClone(world.snapshot()));
    const prints = step(40);
    for (let frame = 0; frame < 40; frame++) copy.step();
    expect([copy.hash(), copy.log.map(({ message }) => message), problems]).toEqual([world.hash(), prints, []]);
  });
  await fc.assert(property, { seed: 6, numRuns: 15 });
});
