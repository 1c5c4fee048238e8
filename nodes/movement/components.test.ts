import { describe, expect, test } from 'vitest';
import { distance, vectorLength } from '#runtime/math/vector.ts';
import { World } from '#runtime/world/world.ts';
import { blueprint, node, print } from '../testing.ts';
import { box, crate, placed, scene, STANDING, tick, trigger, xyz } from './test-scene.ts';

const ball = (CollisionProfile) => ({
  name: 'Ball',
  type: 'SphereCollision',
  values: { SphereRadius: 5, CollisionProfile },
});

describe('projectiles', () => {
  const says = (dispatcher, word) =>
    node('Event.Bound', {}, { variable: 'Flight', dispatcher }).on('Then', print(word));
  const projectile = (values, ...events) =>
    blueprint(
      { root: 'Ball', components: [ball('BlockAllDynamic'), { name: 'Flight', type: 'ProjectileMovement', values }] },
      says('OnProjectileBounce', 'bounce'),
      says('OnProjectileStop', 'stop'),
      ...events,
    );
  const straight = { InitialSpeed: 3000, ProjectileGravityScale: 0 };

  test.each([30, 45, 60])('one fired at %d° lands at v² sin 2θ ÷ g', async (degrees) => {
    const angle = (degrees * Math.PI) / 180;
    const shot = projectile({ InitialSpeed: 1500, Velocity: xyz(Math.cos(angle), 0, Math.sin(angle)) });
    const { run, prints } = await scene(shot, [], { at: [0, 0, 5] });
    expect(run(200).at(-1).X).toBeCloseTo((1500 ** 2 * Math.sin(2 * angle)) / 980, 0);
    expect(prints).toEqual(['stop']);
  });

  test('it starts along its own X axis, follows its velocity, and keeps to Max Speed', async () => {
    const shot = projectile({ InitialSpeed: 1000, MaxSpeed: 1000, RotationFollowsVelocity: true });
    const other = placed('BP_Subject', [0, 500, 5000], { name: 'Turned', rotation: { Roll: 0, Pitch: 0, Yaw: 90 } });
    const { run, named } = await scene(shot, [other]);
    run(60);
    const { root, velocity } = named('Turned');
    expect(vectorLength(velocity)).toBeCloseTo(1000);
    expect(root.worldRotation.Yaw).toBeCloseTo(90);
    expect(root.worldRotation.Pitch).toBeCloseTo((Math.asin(velocity.Z / 1000) * 180) / Math.PI);
  });

  test.each([0, 13, 27, 41])('at 3,000 cm/s from %d it misses neither a thin trigger nor a thin wall', async (x) => {
    const events = ['ActorBeginOverlap', 'ActorEndOverlap', 'Hit'].map((name) =>
      node(`Event.${name}`).on('Then', print(name)),
    );
    const things = [trigger([500, 0, 100], [1, 200, 200]), box([1000, 0, 100], [1, 200, 200])];
    const { run, prints } = await scene(projectile(straight, ...events), things, { at: [x, 0, 100] });
    expect(run(40).at(-1).X).toBeCloseTo(994.5, 1);
    expect(prints).toEqual(['ActorBeginOverlap', 'ActorEndOverlap', 'Hit', 'stop']);
  });

  test('a bounce rises to Bounciness² of the drop', async () => {
    const { run } = await scene(projectile({ ShouldBounce: true, Velocity: xyz() }), [], { at: [0, 0, 505] });
    expect(
      Math.max(
        ...run(130)
          .slice(65)
          .map(({ Z }) => Z),
      ) - 5,
    ).toBeCloseTo(500 * 0.36, 0);
  });

  test('a bouncing one slides to rest, once, and Velocity sends it off again', async () => {
    const { run, prints, subject } = await scene(projectile({ ShouldBounce: true, InitialSpeed: 600 }), [], {
      at: [0, 0, 200],
    });
    const rest = run(600).at(-1);
    expect(rest.Z).toBeCloseTo(5, 0);
    expect(prints.join(' ')).toMatch(/^(bounce ){3,12}stop$/);
    subject.get('Flight').set('Velocity', xyz(0, 0, 500));
    expect(run(10).at(-1).Z).toBeGreaterThan(50);
  });

  test('a homing one turns to its target', async () => {
    const missile = projectile({
      ...straight,
      InitialSpeed: 600,
      MaxSpeed: 600,
      IsHomingProjectile: true,
      HomingAccelerationMagnitude: 4000,
    });
    const { run, subject, named, prints } = await scene(missile, [
      box([0, 1000, 300], [100, 100, 100], { name: 'Goal' }),
    ]);
    subject.get('Flight').set('HomingTargetComponent', named('Goal').root);
    expect(distance(run(200).at(-1), xyz(0, 1000, 300))).toBeLessThan(90);
    expect(prints).toEqual(['stop']);
  });

  test('it knocks a simulated body, even if it destroys itself on the hit', async () => {
    const shot = projectile(straight, node('Event.Hit').on('Then', node('Actor.Destroy')));
    const { run, named, subject } = await scene(shot, [crate([500, 0, 50])], { at: [0, 0, 50] });
    run(60);
    expect(subject.destroyed).toBe(true);
    expect(named('Crate').root.worldLocation.X).toBeGreaterThan(510);
  });

  test('a restored snapshot runs on to the same hash', async () => {
    const { run, world } = await scene(projectile({ ShouldBounce: true, InitialSpeed: 2000 }), [crate([900, 20, 50])]);
    run(15);
    const saved = world.snapshot();
    const unbroken = (run(120), world.hash());
    world.restore(saved);
    expect((run(120), world.hash())).toBe(unbroken);
  });
});

test('a floating pawn reaches Max Speed, ignores gravity and slides along a wall', async () => {
  const components = [ball('Pawn'), { name: 'Float', type: 'FloatingPawnMovement' }];
  const drone = blueprint(
    { parent: 'Pawn', root: 'Ball', components },
    tick(node('Pawn.AddMovementInput', { WorldDirection: xyz(1, 1) })),
  );
  const { run, subject } = await scene(drone, [box([0, 1050, 100], [9000, 100, 200])]);
  run(40);
  expect(vectorLength(subject.velocity)).toBeCloseTo(1200);
  const end = run(80).at(-1);
  expect(end).toEqual(xyz(end.X, expect.closeTo(995, 0), STANDING));
  expect(end.X).toBeGreaterThan(1400);
});

test('rotating movement turns its actor about its pivot', async () => {
  const components = [{ name: 'Spin', type: 'RotatingMovement', values: { PivotTranslation: xyz(100) } }];
  const { run, subject } = await scene(blueprint({ components }));
  expect(distance(run(30).at(-1), xyz(100, -100, STANDING))).toBeLessThan(1e-6);
  expect(subject.root.worldRotation.Yaw).toBeCloseTo(90);
});

describe('spring arms', () => {
  const rig = (values = {}) =>
    blueprint({
      parent: 'Character',
      components: [
        { name: 'Arm', type: 'SpringArm', values },
        { name: 'Eye', type: 'Camera', parent: 'Arm' },
      ],
    });
  const expectEyeAt = (actor, ...at) => expect(distance(actor.get('Eye').worldLocation, xyz(...at))).toBeLessThan(0.01);

  test('its children are at its end before play, offsets included', async () => {
    const preview = new World(
      (await scene(rig({ SocketOffset: xyz(0, 50), TargetOffset: xyz(0, 0, 20) }))).world.program,
    );
    preview.constructClass('BP_Subject');
    expectEyeAt([...preview.actors][0], -300, 50, 20);
  });

  test('its own transform is its pivot, and a child is placed in the world through its end', async () => {
    const { run, subject } = await scene(rig({ UsePawnControlRotation: true }));
    subject.controller.setControlRotation({ Roll: 0, Pitch: 0, Yaw: 90 });
    run(1);
    expect(subject.get('Arm').worldTransform.Location).toEqual(subject.root.worldLocation);
    subject.get('Eye').setWorldLocation(xyz(10, 20, 30));
    subject.get('Eye').setWorldRotation({ Roll: 0, Pitch: 0, Yaw: 45 });
    expectEyeAt(subject, 10, 20, 30);
    expect(subject.get('Eye').RelativeRotation.Yaw).toBeCloseTo(-45);
  });

  test('it swings with the control rotation, on the axes that it inherits', async () => {
    const { run, subject } = await scene(rig({ UsePawnControlRotation: true }));
    subject.controller.setControlRotation({ Roll: 0, Pitch: -30, Yaw: 90 });
    run(1);
    expectEyeAt(subject, 0, -300 * Math.cos(Math.PI / 6), STANDING + 150);
    expect(subject.get('Eye').worldRotation.Pitch).toBeCloseTo(-30);
    subject.get('Arm').set('InheritPitch', false);
    run(1);
    expectEyeAt(subject, 0, -300, STANDING);
  });

  test.each([
    [true, -138],
    [false, -300],
  ])('with Do Collision Test %s, a wall leaves its end at %d', async (DoCollisionTest, x) => {
    const { run, subject } = await scene(rig({ DoCollisionTest }), [box([-200, 0, 100], [100, 500, 200])]);
    run(1);
    expectEyeAt(subject, x, 0, STANDING);
  });

  test('lag closes a share of the gap in each frame', async () => {
    const { run, subject } = await scene(rig({ EnableCameraLag: true, EnableCameraRotationLag: true }));
    run(1);
    subject.root.addWorldOffset(xyz(600));
    run(1);
    expectEyeAt(subject, -200, 0, STANDING);
    subject.controller.setControlRotation({ Roll: 0, Pitch: 0, Yaw: 60 });
    run(1);
    expect(subject.get('Eye').worldRotation.Yaw).toBeCloseTo(10);
  });
});
