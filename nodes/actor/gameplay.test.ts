import { expect, test } from 'vitest';
import { actorNamed, classOf, custom, game, on, run } from '../framework/test-game.ts';
import { beginPlay, blueprint, functionGraph, get, node, play, print, problemsOf, testProject } from '../testing.ts';

const self = () => node('Object.Self');
const at = (X) => ({ Location: { X } });
const everyRule = (rule) => ({ LocationRule: rule, RotationRule: rule, ScaleRule: rule });
const printTick = () => {
  const tick = node('Event.Tick');
  return tick.on('Then', print(tick.out('DeltaSeconds')));
};

function pair(parent, ...events) {
  const Child = blueprint({ variables: [{ name: 'Other', type: 'Actor' }] }, ...events);
  const actors = [
    { name: 'Child', class: 'Child', parent, transform: at(10), values: { Other: 'Base' } },
    { name: 'Base', class: 'Actor', transform: at(100) },
  ];
  return game({ actors }, { Child });
}

test.each([
  ['KeepRelative', 110],
  ['KeepWorld', 10],
  ['SnapToTarget', 100],
])('attaching by %s leaves the actor at %d, and it then follows its parent', async (rule, X) => {
  const { world } = await play(
    pair(undefined, beginPlay(node('Actor.AttachToActor', { ParentActor: get('Other'), ...everyRule(rule) }))),
  );
  actorNamed(world, 'Base').root.addWorldOffset({ X: 0, Y: 5, Z: 0 });
  expect(actorNamed(world, 'Child').root.worldLocation).toEqual({ X, Y: 5, Z: 0 });
});

test.each([
  ['is detached', node('Actor.Detach', everyRule('KeepWorld'))],
  ['loses its parent', node('Actor.Destroy', { Target: get('Other') })],
])('an actor placed under another stays where it is when it %s, and cycles are refused', async (_, free) => {
  const parent = () => print(node('Actor.GetAttachParentActor'));
  const cycle = node('Actor.AttachToActor', { Target: get('Other'), ParentActor: self() });
  const { world, prints, problems } = await play(pair('Base', beginPlay(parent(), cycle, free, parent())));
  expect([prints, actorNamed(world, 'Child').root.worldLocation.X]).toEqual([['Base', 'None'], 110]);
  expect(problems).toMatchObject([{ message: expect.stringContaining('Nothing was attached') }]);
  expect(problemsOf(pair('Child'))).toMatchObject([{ severity: 'error', member: 'Child' }]);
});

test("a Blueprint's root component carries the actor, and keeps its own scale", async () => {
  const components = [
    { name: 'Light', type: 'PointLight' },
    { name: 'Ball', type: 'StaticMesh', values: { RelativeScale3D: { X: 2, Y: 2, Z: 2 } } },
  ];
  const { world } = await play(
    game(
      { actors: [{ name: 'A', class: 'Shot', transform: at(7) }] },
      { Shot: blueprint({ components, root: 'Ball' }) },
    ),
  );
  const actor = actorNamed(world, 'A');
  expect([actor.root.name, actor.root.RelativeScale3D.X, actor.get('Light').worldLocation.X]).toEqual(['Ball', 2, 7]);
  expect(problemsOf(testProject(blueprint({ root: 'Gone' })))).toMatchObject([{ severity: 'error', member: 'Gone' }]);
});

test('actors are found by tag, in capitals or not, by class and tag, and by interface', async () => {
  const finders = [
    node('Actor.GetAllWithTag', { Tag: 'enemy' }),
    node('Actor.GetAllOfClassWithTag', { Tag: 'enemy' }, { class: 'Finder' }),
    node('Actor.GetAllWithInterface', {}, { class: 'Usable' }),
  ];
  const steps = finders.flatMap((finder) => [finder, print(node('Array.Length', { Array: finder.out('OutActors') }))]);
  const Finder = blueprint(
    { interfaces: ['Usable'], values: { Tags: ['Enemy'] } },
    beginPlay(...steps, print(node('Actor.HasTag', { Tag: 'Friend' }))),
  );
  const actors = [
    { name: 'A', class: 'Finder' },
    { name: 'B', class: 'Actor', values: { Tags: ['ENEMY'] } },
  ];
  expect((await play(game({ actors }, { Finder, Usable: { kind: 'interface' } }))).prints).toEqual([
    '2',
    '1',
    '1',
    'false',
  ]);
});

test('components are added in a construction script and in play, found by class, deactivated and destroyed', async () => {
  const add = () => node('Component.Add', {}, { class: 'Part' });
  const part = () => node('Actor.GetComponentByClass', {}, { class: 'Part' });
  const Part = blueprint(
    { parent: 'SceneComponent' },
    beginPlay(print('begin')),
    on('Tick', print('tick')),
    on('EndPlay', print('end')),
  );
  const holder = blueprint(
    { graphs: { ConstructionScript: functionGraph({}, () => [add()]) } },
    beginPlay(add(), node('Component.Destroy', { Target: part() })),
    custom('Stop', node('Component.Deactivate', { Target: part() })),
  );
  const { world, prints } = await play(testProject(holder, { Part }), { frames: 1 });
  actorNamed(world, 'Test').call('Stop');
  world.step();
  expect([prints, actorNamed(world, 'Test').root.children.length]).toEqual([['begin', 'begin', 'end', 'tick'], 1]);
});

test('a life span counts from BeginPlay, and setting it starts it again', async () => {
  const mortal = blueprint(
    { values: { InitialLifeSpan: 1 } },
    custom('Renew', print(node('Actor.GetLifeSpan')), node('Actor.SetLifeSpan', { InLifespan: 1 })),
  );
  const { world, prints } = await play(testProject(mortal), { frames: 30 });
  const actor = actorNamed(world, 'Test');
  actor.call('Renew');
  run(world, 59);
  expect([prints, actor.destroyed]).toEqual([['0.5'], false]);
  world.step();
  expect(actor.destroyed).toBe(true);
});

test('a spawned actor has the instigator of its spawner', async () => {
  const spawn = node('Actor.Spawn', {}, { class: 'Actor' });
  const gunner = blueprint({ parent: 'Pawn' }, beginPlay(spawn, print(node('Actor.GetInstigator', { Target: spawn }))));
  expect((await play(testProject(gunner))).prints).toEqual(['Test']);
});

test('Tick Interval counts game time, and Delta Seconds is dilated for the actor too', async () => {
  const slow = node('Game.SetGlobalTimeDilation', { TimeDilation: 0.5 });
  const ticker = blueprint(
    { values: { TickInterval: 0.25, CustomTimeDilation: 3 } },
    beginPlay(slow, print(node('Actor.GetTimeDilation'))),
    printTick(),
  );
  const { prints, world } = await play(testProject(ticker), { frames: 60 });
  expect([prints, world.time]).toEqual([['1.5', '0.75', '0.75'], 0.5]);
});

test.each([
  [false, []],
  [true, ['tick', 'delay', 'tick']],
])(
  'a pause stops timers, and with Tick Even When Paused %s an actor prints %j',
  async (TickEvenWhenPaused, expected) => {
    const timer = node('Timer.SetByName', { FunctionName: 'Ring', Time: 0.01 });
    const delay = node('Flow.Delay', { Duration: 0.01 }).on('Completed', print('delay'));
    const events = [
      beginPlay(node('Game.SetPaused', { Paused: true }), timer, delay),
      on('Tick', print('tick')),
      custom('Ring', print('ring')),
    ];
    const { prints, world } = await play(testProject(blueprint({ values: { TickEvenWhenPaused } }, ...events)), {
      frames: 2,
    });
    expect([prints, world.time]).toEqual([expected, 0]);
  },
);

function range(attack, ...more) {
  const any = node('Event.AnyDamage');
  const Target = blueprint(
    { components: [{ name: 'Body', type: 'StaticMesh' }] },
    any.on('Then', print(self()), print(any.out('Damage')), print(classOf(any.out('DamageType')))),
    on('PointDamage', print('point')),
    on('RadialDamage', print('radial')),
  );
  const Gun = blueprint({ variables: [{ name: 'Aim', type: 'Actor' }] }, beginPlay(...attack));
  const actors = [
    { name: 'Near', class: 'Target', transform: at(300) },
    ...more,
    { name: 'Gun', class: 'Gun', values: { Aim: 'Near' } },
  ];
  return play(game({ actors }, { Target, Gun, Fire: blueprint({ parent: 'DamageType' }) }));
}

test('point damage fires its own event, then AnyDamage, then the dispatcher; no damage fires nothing', async () => {
  const hit = (BaseDamage) =>
    node('Damage.ApplyPoint', { DamagedActor: get('Aim'), BaseDamage, DamageTypeClass: 'Fire' });
  const { prints, world } = await range([hit(0), hit(5)]);
  expect(prints).toEqual(['point', 'Near', '5.0', 'Fire']);
  const near = actorNamed(world, 'Near');
  near.bind('OnTakeAnyDamage', { object: near, method: 'Event.RadialDamage' });
  actorNamed(world, 'Gun').call('Event.BeginPlay');
  expect(prints.at(-1)).toBe('radial');
});

test('radial damage falls off, and spares what is far, behind cover or cannot be damaged', async () => {
  const { prints } = await range(
    [node('Damage.ApplyRadial', { BaseDamage: 100, DamageRadius: 1000 })],
    { name: 'Covered', class: 'Target', transform: at(600) },
    { name: 'Far', class: 'Target', transform: { Location: { Y: 2000 } } },
    { name: 'Tough', class: 'Target', transform: at(-300), values: { CanBeDamaged: false } },
  );
  expect(prints).toEqual(['radial', 'Near', '75.0', 'DamageType']);
});

test('a mesh deep in an actor is where traces look for it, however many moves came between them', async () => {
  const components = [
    { name: 'Arm', type: 'SceneComponent' },
    { name: 'Mesh', type: 'StaticMesh', parent: 'Arm' },
  ];
  const step = () => node('Actor.AddWorldOffset', { DeltaLocation: { X: 100 } });
  const { world } = await play(testProject(blueprint({ components }, on('Tick', step(), step()))));
  for (let frame = 1; frame <= 100; frame++) {
    world.step();
    expect(world.physics.castRay({ X: 0, Y: 0, Z: 0 }, { X: 1, Y: 0, Z: 0 }, 1e5, () => true).distance).toBeCloseTo(
      200 * frame - 50,
      1,
    );
  }
});
