import { expect, test, vi } from 'vitest';
import { IDENTITY_TRANSFORM } from '#runtime/math/transform.ts';
import { destroyActor, spawnActor } from '#runtime/world/lifecycle.ts';
import { beginPlay, blueprint, get, node, play, print } from '../testing.ts';
import { at, mesh, rootOf, scene } from './test-scene.ts';

function saying(type, word, ...then) {
  const event = node(type);
  return event.on('Then', print(word), print(event.out(type === 'Event.Hit' ? 'Other' : 'OtherActor')), ...then);
}

const zoneClass = (...onBegin) =>
  blueprint(
    {
      components: [
        { name: 'Box', type: 'BoxCollision' },
        { name: 'Ball', type: 'SphereCollision' },
      ],
    },
    saying('Event.ActorBeginOverlap', 'begin', ...onBegin),
    saying('Event.ActorEndOverlap', 'end'),
  );
const zone = (Location = at()) => ({ name: 'Zone', class: 'BP_Zone', transform: { Location } });
const moverClass = (...events) =>
  blueprint({ root: 'Body', components: [{ name: 'Body', type: 'StaticMesh' }] }, ...events);
const MOVER = { name: 'Mover', class: 'BP_Mover' };
const soon = (...steps) => beginPlay(node('Flow.Delay', { Duration: 0.01 }).on('Completed', ...steps));

test('what overlaps at the start begins once for each actor, oldest first, if both sides generate events', async () => {
  const actors = [
    zone(),
    mesh('A', at()),
    mesh('Deaf', at(), { GenerateOverlapEvents: false }),
    mesh('B', at(60)),
    mesh('Touching', at(82)),
  ];
  const { prints } = await play(scene(actors, { BP_Zone: zoneClass() }));
  expect(prints).toEqual(['begin', 'A', 'begin', 'B']);
});

test('a spawn begins an overlap at once, and a destruction ends it while the actor is still valid', async () => {
  const { world, prints } = await play(scene([zone()], { BP_Zone: zoneClass() }));
  destroyActor(spawnActor(world, 'StaticMeshActor', IDENTITY_TRANSFORM, { name: 'New' }));
  expect(prints).toEqual(['begin', 'New', 'end', 'New']);
});

test('moving a parent begins and ends the overlaps of its children', async () => {
  const { world, prints } = await play(scene([zone(), mesh('A', at(500))], { BP_Zone: zoneClass() }));
  for (const X of [500, 510, 900]) {
    rootOf(world, 'Zone').setWorldLocation(at(X));
    world.step();
  }
  expect(prints).toEqual(['begin', 'A', 'end', 'A']);
});

test.each([
  () => node('Actor.SetEnableCollision'),
  () => node('Collision.SetEnabled', { Target: get('Body'), NewType: 'PhysicsOnly' }),
  () => node('Collision.SetProfileName', { Target: get('Body'), InCollisionProfileName: 'NoCollision' }),
  () => node('Collision.SetResponseToAllChannels', { Target: get('Body'), NewResponse: 'Ignore' }),
  () => node('Actor.SetLocation', { NewLocation: at(900) }),
])('an overlap ends before the node that ends it goes on (%#)', async (change) => {
  const count = () =>
    print(node('Array.Length', { Array: node('Actor.GetOverlappingActors').out('OverlappingActors') }));
  const { prints } = await play(
    scene([zone(), MOVER], { BP_Zone: zoneClass(), BP_Mover: moverClass(soon(count(), change(), count())) }),
    { frames: 2 },
  );
  expect(prints).toEqual(['begin', 'Mover', '1', 'end', 'Mover', '0']);
});

test('when a pickup destroys itself, the other side still hears of the beginning and then the end', async () => {
  const BP_Mover = moverClass(
    saying('Event.ActorBeginOverlap', 'mover begin'),
    saying('Event.ActorEndOverlap', 'mover end'),
  );
  const { world, prints } = await play(
    scene([zone(), MOVER], { BP_Zone: zoneClass(node('Actor.Destroy')), BP_Mover }),
    { frames: 2 },
  );
  expect(prints.filter((line) => line.startsWith('mover'))).toEqual(['mover begin', 'mover end']);
  expect(rootOf(world, 'Mover').overlapping).toEqual([]);
});

test('handlers that move an actor in and out without end do not hang', async () => {
  const goTo = (event, X) => node(event).on('Then', node('Actor.SetLocation', { NewLocation: at(X) }));
  const BP_Mover = moverClass(goTo('Event.ActorBeginOverlap', 900), goTo('Event.ActorEndOverlap', 0));
  const { world } = await play(scene([zone(), MOVER], { BP_Zone: zoneClass(), BP_Mover }), { frames: 3 });
  expect([world.frame, world.stopReason]).toEqual([3, null]);
});

test('a sweep passes through a trigger, stops at a wall, and tells both sides', async () => {
  const move = node('Actor.AddWorldOffset', { DeltaLocation: at(5000), Sweep: true }).splitPins({
    outputs: ['SweepHitResult'],
  });
  const hit = node('Event.Hit');
  const assets = {
    BP_Zone: zoneClass(),
    BP_Mover: moverClass(soon(move, print(move.out('SweepHitResult.Time'))), saying('Event.Hit', 'hit')),
    BP_Wall: moverClass(hit.on('Then', print(hit.out('SelfMoved')), print(hit.out('HitNormal')))),
  };
  const wall = { name: 'Wall', class: 'BP_Wall', transform: { Location: at(1100) } };
  const { world, prints } = await play(scene([zone(at(500)), MOVER, wall], assets), { frames: 2 });
  expect(prints).toEqual(['begin', 'Mover', 'end', 'Mover', 'hit', 'Wall', 'false', 'X=1.000 Y=0.000 Z=0.000', '0.2']);
  expect(rootOf(world, 'Mover').worldLocation.X).toBeCloseTo(1000, 6);
});

test('a sweep ignores what it is told to, and can leave but not enter what it starts in', async () => {
  const { world } = await play(scene([mesh('Mover', at()), mesh('Wall', at(90))]));
  const [mover, wall] = [rootOf(world, 'Mover'), rootOf(world, 'Wall')];
  expect(mover.sweepTo(at(50))).toMatchObject({ InitialOverlap: true, Time: 0 });
  expect(mover.sweepTo(at(-200))).toBeUndefined();
  mover.ignoreWhenMoving(wall.actor, true);
  expect(mover.sweepTo(at(500))).toBeUndefined();
});

test('the events of a component carry both sides and the sweep', async () => {
  const bound = node('Event.Bound', {}, { variable: 'Box', dispatcher: 'OnComponentBeginOverlap' });
  const BP_Zone = blueprint(
    { components: [{ name: 'Box', type: 'BoxCollision' }] },
    bound.on('Then', ...['OtherActor', 'FromSweep'].map((pin) => print(bound.out(pin)))),
  );
  const { world, prints } = await play(scene([zone(), mesh('A', at(-500))], { BP_Zone }));
  rootOf(world, 'A').sweepTo(at());
  expect(prints).toEqual(['A', 'true']);
});

test('custom channels and presets decide what is blocked', async () => {
  const collision = {
    channels: [{ name: 'Bullet', kind: 'object', response: 'Ignore' }],
    presets: [
      { name: 'Shot', objectType: 'Bullet' },
      { name: 'InvisibleWall', responses: { Bullet: 'Block' } },
    ],
  };
  const actors = [
    mesh('Shot', at(), { CollisionProfile: 'Shot' }),
    mesh('Plain', at(300)),
    mesh('Shield', at(600), { CollisionProfile: 'InvisibleWall' }),
    mesh('Own', at(-600), { CollisionProfile: 'Custom', CustomResponses: { Bullet: 'Block' } }),
  ];
  const { world } = await play(scene(actors, {}, { collision }));
  expect([2000, -2000].map((X) => rootOf(world, 'Shot').sweepTo(at(X)).HitActor.name)).toEqual(['Shield', 'Own']);
});

test('a spinning pickup asks nothing of the index, and still hears of what comes, goes and is reached', async () => {
  const components = [
    { name: 'Ball', type: 'SphereCollision' },
    { name: 'Face', type: 'StaticMesh', values: { CollisionProfile: 'NoCollision' } },
    { name: 'Spin', type: 'RotatingMovement' },
  ];
  const events = [saying('Event.ActorBeginOverlap', 'begin'), saying('Event.ActorEndOverlap', 'end')];
  const BP_Zone = blueprint({ components }, ...events);
  const { world, prints } = await play(scene([zone(), mesh('A', at(500))], { BP_Zone }), { frames: 1 });
  const [ball, face] = ['Ball', 'Face'].map((name) => rootOf(world, 'Zone').actor.get(name));
  const near = vi.spyOn(world.physics.index, 'near');
  world.step();
  expect(near).not.toHaveBeenCalled();
  expect(world.state.physics.index.stale.has(face)).toBe(false);

  const changes = [
    () => rootOf(world, 'A').setWorldLocation(at(60)),
    () => rootOf(world, 'A').setWorldLocation(at(200)),
    () => ball.set('SphereRadius', 160),
    () => ball.set('CollisionProfile', 'NoCollision'),
    () => ball.set('CollisionProfile', 'Trigger'),
    () => rootOf(world, 'Zone').setWorldLocation(at(-100)),
  ];
  const heard = changes.map((change) => (change(), world.step(), prints.splice(0)[0]));
  expect(heard).toEqual(['begin', 'end', 'begin', 'end', 'begin', 'end']);
  face.set('CollisionProfile', 'BlockAll');
  expect(world.physics.castRay(at(-100, 0, 500), at(0, 0, -1), 500, () => true).distance).toBeCloseTo(340);
  expect(world.physics.castRay(at(-100, 0, 500), at(0, 0, -1), 500, (hit) => hit === face).distance).toBeCloseTo(450);
});
