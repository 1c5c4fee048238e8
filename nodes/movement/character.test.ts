import { describe, expect, test } from 'vitest';
import { nextRandom, seedRandom } from '#runtime/math/random.ts';
import { distance, vectorLength } from '#runtime/math/vector.ts';
import { surroundingsOf } from '#runtime/movement/contacts.ts';
import { moveCharacter } from '#runtime/movement/move-character.ts';
import { beginPlay, blueprint, node, print } from '../testing.ts';
import { box, crate, onMovement, placed, ramp, scene, STANDING, tick, trigger, xyz } from './test-scene.ts';

const settings = (values) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [`CharacterMovement.${key}`, value]));
const character = (values = {}, ...events) => blueprint({ parent: 'Character', values }, ...events);
const pushing = (X, Y = 0, Z = 0) => tick(node('Pawn.AddMovementInput', { WorldDirection: xyz(X, Y, Z) }));
const after = (Duration, ...steps) => node('Flow.Delay', { Duration }).on('Completed', ...steps);
const on = (event, ...steps) => node(`Event.${event}`).on('Then', ...steps);
const peak = (path) => Math.max(...path.map(({ Z }) => Z)) - STANDING;
const jump = () => node('Character.Jump');
const crouch = () => node('Character.Crouch');

describe('walking', () => {
  test.each([
    [1, 600],
    [0.5, 300],
    [3, 600],
  ])('an input of %d gives %d cm/s', async (input, speed) => {
    const path = (await scene(character({}, pushing(input)))).run(120);
    expect(path[119].X - path[59].X).toBeCloseTo(speed, 3);
    expect(path[119].Z).toBeCloseTo(STANDING, 3);
  });

  test('it gains speed at Max Acceleration', async () => {
    const { run, subject } = await scene(character({}, pushing(1)));
    run(12);
    expect(subject.velocity.X).toBeCloseTo(2048 * 0.2);
  });

  test.each([0, 8])('with a friction of %d it brakes as the formula says', async (GroundFriction) => {
    const { run, subject, at } = await scene(character(settings({ GroundFriction })));
    run(60, () => subject.addMovementInput(xyz(1)));
    const [from, drag] = [at().X, 2 * GroundFriction];
    run(60);
    const exact = drag ? 600 / drag - (2048 / drag ** 2) * Math.log(1 + (600 * drag) / 2048) : 600 ** 2 / (2 * 2048);
    // Steps of finite length lose up to one frame's travel.
    expect(at().X - from).toBeLessThan(exact);
    expect(at().X - from).toBeGreaterThan(exact - 10);
    expect(subject.velocity).toEqual(xyz());
  });

  test.each([
    [5, true],
    [20, true],
    [45, true],
    [47, false],
    [200, false],
  ])('a step of %d cm: climbs is %s', async (height, climbs) => {
    for (const input of [1, 0.1]) {
      const { run, at } = await scene(character({}, pushing(input)), [box([1100, 0, height / 2], [2000, 500, height])]);
      run(180);
      expect(at().Z).toBeCloseTo(STANDING + (climbs ? height : 0), 0);
      expect(at().X > 150).toBe(climbs);
    }
  });

  test('it goes up and down stairs without falling or slowing', async () => {
    const stairs = [1, 2, 3, 4, 5].map((i) => box([600, 0, i * 12.5], [800 - i * 70, 500, i * 25]));
    const { run, prints } = await scene(character({}, pushing(1), on('OnMovementModeChanged', print('mode'))), stairs);
    const path = run(130);
    expect(peak(path)).toBeCloseTo(125, 0);
    expect(path[129].X - path[19].X).toBeGreaterThan(1080);
    expect(path[129].Z).toBeCloseTo(STANDING, 0);
    expect(prints).toEqual([]);
  });

  test.each([true, false])('at a ledge, with Can Walk Off Ledges %s', async (CanWalkOffLedges) => {
    const walker = character(settings({ CanWalkOffLedges }), pushing(1), on('OnLanded', print('landed')));
    const { run, prints, at } = await scene(walker, [box([0, 0, 30], [200, 200, 60])], { at: [0, 0, STANDING + 60] });
    run(90);
    expect(prints).toEqual(CanWalkOffLedges ? ['landed'] : []);
    expect(at().X > 140).toBe(CanWalkOffLedges);
  });

  test('it keeps its pace up a walkable slope, and stands still on it', async () => {
    const { run, subject, at } = await scene(character(), [ramp(100, 44)]);
    const path = run(90, () => subject.addMovementInput(xyz(1)));
    expect(path[89].X - path[29].X).toBeCloseTo(600, 0);
    const rest = run(30).at(-1);
    run(30);
    expect(at()).toEqual(rest);
  });

  test('a slope that is too steep cannot be walked or jumped up, and sheds what lands on it', async () => {
    expect(peak((await scene(character({}, pushing(1)), [ramp(100, 50)])).run(120))).toBeLessThan(3);
    expect(peak((await scene(character({}, pushing(1)), [ramp(100, 46)])).run(120))).toBeLessThan(3);
    const jumper = await scene(character({}, pushing(1)), [ramp(100, 50)]);
    expect(peak(jumper.run(300, () => (jumper.subject.PressedJump = true)))).toBeLessThan(100);
    const dropped = await scene(character(), [ramp(100, 50)], { at: [500, 0, 700] });
    expect(dropped.run(200).at(-1).Z).toBeCloseTo(STANDING, 0);
  });

  test('it slides along a wall of many boxes, over a floor of many, at a steady speed', async () => {
    const tiles = Array.from({ length: 30 }, (_, i) => [
      box([i * 100, 0, -50], [100, 400, 100]),
      box([i * 100, 100, 100], [100, 100, 200]),
    ]);
    const path = (await scene(character({}, pushing(1, 1)), tiles.flat(), { floor: false })).run(240).slice(120);
    const strides = path.slice(1).map(({ X }, i) => X - path[i].X);
    expect(Math.min(...strides)).toBeGreaterThan(6);
    expect(Math.max(...strides) - Math.min(...strides)).toBeLessThan(0.01);
    for (const { Y, Z } of path) expect(Math.abs(Y - path[0].Y) + Math.abs(Z - STANDING)).toBeLessThan(0.05);
  });

  test.each([15, 45, 70])('it comes to rest in a corner whose walls are %d° off its way', async (Yaw) => {
    const walls = [Yaw, -Yaw].map((yaw) =>
      box([600, 0, 100], [900, 10, 200], { rotation: { Roll: 0, Pitch: 0, Yaw: yaw } }),
    );
    const path = (await scene(character({}, pushing(1, 0.05)), walls, { at: [300, 0, STANDING] })).run(150).slice(120);
    for (const point of path) expect(distance(point, path[0])).toBeLessThan(0.05);
  });

  test('it stands in the crease between two steep slopes, and can jump out', async () => {
    const banks = [60, -60].map((Pitch) => box([0, 0, 0], [1000, 1000, 10], { rotation: { Roll: 0, Pitch, Yaw: 0 } }));
    const { run, subject } = await scene(character(), banks, { at: [20, 0, 400] });
    run(120);
    expect(subject.movement.canJump(subject)).toBe(true);
  });

  test('it gets out of a floor and a wall that it starts in', async () => {
    const { run } = await scene(character(), [box([70, 0, 200], [100, 500, 400])], { at: [0, 0, 40] });
    const { X, Z } = run(5).at(-1);
    expect(X).toBeCloseTo(-14.2, 0);
    expect(Z).toBeCloseTo(STANDING, 0);
  });

  test('it raises overlaps and hits, and pushes a simulated body', async () => {
    const walker = character({}, pushing(1), on('ActorBeginOverlap', print('overlap')), on('Hit', print('hit')));
    const { run, prints, named } = await scene(walker, [trigger([100, 0, 100], [1, 200, 200]), crate([400, 0, 50])]);
    run(150);
    expect(prints.slice(0, 2)).toEqual(['overlap', 'hit']);
    expect(named('Crate').root.worldLocation.X).toBeGreaterThan(550);
  });
});

describe('jumping and falling', () => {
  test.each([
    [420, 1],
    [700, 1],
    [700, 2],
  ])('a jump at %d under gravity scale %d reaches v² ÷ 2g', async (JumpZVelocity, GravityScale) => {
    const { run } = await scene(character(settings({ JumpZVelocity, GravityScale }), beginPlay(jump())));
    const path = run(120);
    expect(peak(path)).toBeCloseTo(JumpZVelocity ** 2 / (2 * 980 * GravityScale), 0);
    expect(path[119].Z).toBeCloseTo(STANDING, 1);
  });

  test('its events come in order, and On Landed sees the speed of the fall', async () => {
    const changed = node('Event.OnMovementModeChanged');
    changed.on('Then', print(changed.out('NewMovementMode')), print(onMovement('Movement.IsFalling')));
    const events = [
      beginPlay(jump()),
      on('OnJumped', print('jumped')),
      on('OnLanded', print(node('Actor.GetVelocity'))),
      changed,
    ];
    const { run, prints } = await scene(character({}, ...events));
    run(90);
    expect(prints).toEqual(['jumped', 'Falling', 'true', expect.stringMatching(/Z=-4[23]\d/), 'Walking', 'false']);
  });

  test.each([1, 2])('Jump Max Count %d limits jumps in the air', async (JumpMaxCount) => {
    const thrice = beginPlay(jump(), after(0.4, jump(), after(0.2, jump())));
    const { run, prints } = await scene(character({ JumpMaxCount }, thrice, on('OnJumped', print('jumped'))));
    run(120);
    expect(prints).toHaveLength(JumpMaxCount);
  });

  test('holding Jump lifts it further, until Stop Jumping or the hold time', async () => {
    const heightAfter = async (seconds) =>
      peak(
        (
          await scene(
            character({ JumpMaxHoldTime: 0.5 }, beginPlay(jump(), after(seconds, node('Character.StopJumping')))),
          )
        ).run(90),
      );
    expect((await heightAfter(0.25)) - 90).toBeCloseTo(14 * (7 - 980 / 7200), 0);
    expect((await heightAfter(1)) - 90).toBeCloseTo(29 * (7 - 980 / 7200), 0);
  });

  test('a tap that is over within one frame still jumps', async () => {
    const { run } = await scene(character({ JumpMaxHoldTime: 0.5 }, beginPlay(jump(), node('Character.StopJumping'))));
    expect(peak(run(60))).toBeCloseTo(90, 0);
  });

  test('a ceiling ends a jump', async () => {
    const path = (await scene(character({}, beginPlay(jump())), [box([0, 0, 250], [500, 500, 100])])).run(30);
    expect(peak(path)).toBeLessThan(22);
    expect(path[29].Z).toBeCloseTo(STANDING, 1);
  });

  test('it steers by Air Control, and falls no faster than 4,000 cm/s', async () => {
    const { run, subject } = await scene(character(settings({ AirControl: 0.5 }), pushing(1)), [], { floor: false });
    run(12);
    expect(subject.velocity.X).toBeCloseTo((2048 + 10 * 1024) / 60);
    run(400);
    expect(subject.velocity.Z).toBe(-4000);
  });

  test('Launch Character throws it the range of a projectile', async () => {
    const { run } = await scene(
      character({}, beginPlay(node('Character.LaunchCharacter', { LaunchVelocity: xyz(1000, 0, 490) }))),
    );
    expect(run(60).at(-1).X).toBeCloseTo(1000);
  });

  test('Add Impulse is divided by its mass', async () => {
    const { run } = await scene(
      character({}, beginPlay(onMovement('CharacterMovement.AddImpulse', { Impulse: xyz(0, 0, 42000) }))),
    );
    expect(peak(run(60))).toBeCloseTo(90, 0);
  });
});

describe('modes', () => {
  test('it crouches under a ceiling, and stands only when it is clear', async () => {
    const sneaker = character(
      settings({ CanCrouch: true }),
      pushing(1),
      beginPlay(crouch(), after(1, node('Character.UnCrouch'))),
    );
    const { run, subject, at } = await scene(sneaker, [box([400, 0, 150], [500, 500, 100])]);
    run(100);
    expect([subject.IsCrouched, subject.capsule.CapsuleHalfHeight, subject.velocity.X]).toEqual([true, 40, 300]);
    expect(at().Z).toBeCloseTo(42.15);
    run(80);
    expect([subject.IsCrouched, subject.capsule.CapsuleHalfHeight]).toEqual([false, 88]);
    expect(at().Z).toBeCloseTo(STANDING);
  });

  test('Crouch says why it does nothing', async () => {
    expect((await scene(character({}, beginPlay(crouch())))).problems[0].message).toContain('Can Crouch');
  });

  test('it flies without gravity', async () => {
    const takeOff = beginPlay(onMovement('CharacterMovement.SetMovementMode', { NewMovementMode: 'Flying' }));
    const path = (await scene(character({}, takeOff, pushing(0, 0, 1)))).run(120);
    expect(path[119].Z - path[59].Z).toBeCloseTo(600);
  });

  test('Disable Movement holds it in the air, and Stop Movement Immediately only takes its speed', async () => {
    const held = await scene(
      character({}, pushing(1), beginPlay(onMovement('CharacterMovement.DisableMovement'))),
      [],
      { at: [0, 0, 500] },
    );
    expect(held.run(30).at(-1)).toEqual(xyz(0, 0, 500));
    const stopped = await scene(
      character({}, pushing(1), beginPlay(after(1, onMovement('Movement.StopMovementImmediately')))),
    );
    stopped.run(60);
    expect(stopped.subject.velocity.X).toBeLessThan(35);
  });

  test('it turns to its movement, or to its controller, at Rotation Rate', async () => {
    const free = { UseControllerRotationYaw: false };
    const oriented = await scene(
      character({ ...free, ...settings({ OrientRotationToMovement: true }) }, pushing(0, 1)),
    );
    const desired = await scene(character({ ...free, ...settings({ UseControllerDesiredRotation: true }) }));
    desired.subject.controller.setControlRotation({ Roll: 0, Pitch: 30, Yaw: 90 });
    for (const { run, subject } of [oriented, desired]) {
      run(10);
      expect(subject.root.worldRotation.Yaw).toBeCloseTo(60);
      run(20);
      expect(subject.root.worldRotation).toEqual({ Roll: 0, Pitch: 0, Yaw: expect.closeTo(90) });
    }
  });

  test('a velocity that is not a number warns, and is dropped', async () => {
    const { run, subject, problems } = await scene(character());
    subject.movement.Velocity = xyz(NaN);
    expect(run(3).at(-1)).toEqual(xyz(0, 0, STANDING));
    expect(problems[0].message).toContain('not a finite number');
  });
});

describe('moving floors', () => {
  const lift = box([0, 0, 490], [600, 600, 20], { name: 'Lift' });
  const aboard = { at: [200, 0, 500 + STANDING] } as const;

  test.each([xyz(5, 0, 0), xyz(0, 2, 8), xyz(0, 0, -6)])('a floor that moves by %o carries it', async (step) => {
    const { run, named, at } = await scene(character(), [lift], aboard);
    run(1);
    run(60, () => named('Lift').root.addWorldOffset(step));
    expect(distance(at(), xyz(200 + 60 * step.X, 60 * step.Y, 500 + STANDING + 60 * step.Z))).toBeLessThan(0.2);
  });

  test('a moving wall pushes it along', async () => {
    const { run, named, at } = await scene(character(), [box([-100, 0, 150], [20, 500, 300], { name: 'Wall' })]);
    run(60, () => named('Wall').root.addWorldOffset(xyz(5)));
    expect(distance(at(), xyz(244.2, 0, STANDING))).toBeLessThan(0.2);
  });

  test('it lands on a simulated body and stays there', async () => {
    const { run } = await scene(character(), [crate([0, 0, 50])], { at: [10, 0, 400] });
    expect(distance(run(150).at(-1), xyz(10, 0, 100 + STANDING))).toBeLessThan(2);
  });

  test('a turning floor carries it round and turns it', async () => {
    const { run, named, at, subject } = await scene(character(), [lift], aboard);
    run(1);
    run(90, () => named('Lift').root.addWorldRotation({ Roll: 0, Pitch: 0, Yaw: 1 }));
    expect(distance(at(), xyz(0, 200, 500 + STANDING))).toBeLessThan(0.2);
    expect(subject.root.worldRotation.Yaw).toBeCloseTo(90);
  });

  test('a jump keeps the speed of the floor', async () => {
    const { run, named, at } = await scene(character({}, beginPlay(after(0.2, jump()))), [lift], aboard);
    run(1);
    run(60, () => named('Lift').root.addWorldOffset(xyz(5)));
    expect(at().X).toBeCloseTo(500, -1.2);
  });
});

describe('an obstacle course', () => {
  async function course(seed) {
    const random = seedRandom(seed);
    const between = (low, high) => low + nextRandom(random) * (high - low);
    const shapes = ['Cube', 'Cube', 'Cube', 'Sphere', 'Cylinder', 'Cone'];
    const obstacles = Array.from({ length: 40 }, (_, i) =>
      placed('StaticMeshActor', [between(-700, 700), between(-700, 700), between(-40, i % 5 ? 40 : 220)], {
        scale: xyz(between(0.1, 3), between(0.1, 3), between(0.1, 1.5)),
        rotation: { Roll: i % 3 ? 0 : between(-60, 60), Pitch: i % 2 ? 0 : between(-60, 60), Yaw: between(0, 360) },
        values: { 'StaticMeshComponent.StaticMesh': shapes[i % 6] },
      }),
    );
    const walls = [-800, 800].flatMap((at) => [
      box([at, 0, 1000], [2, 1700, 2000]),
      box([0, at, 1000], [1700, 2, 2000]),
    ]);
    const played = await scene(character(settings({ CanCrouch: true, AirControl: 0.4 })), [...obstacles, ...walls], {
      at: [0, 0, 600],
    });
    const script = Array.from({ length: 60 }, () => [xyz(between(-1, 1), between(-1, 1)), between(0, 1)] as const);
    const drive = (world) => {
      const subject = [...world.actors].find(({ name }) => name === 'Subject');
      const [direction, choice] = script[Math.floor(world.frame / 25)];
      subject.addMovementInput(direction, 2);
      subject.PressedJump = choice < 0.3;
      subject.movement.wantsToCrouch = choice > 0.85;
      if (choice > 0.8 && world.frame % 100 === 0)
        subject.movement.launch({ ...direction, X: direction.X * 3000, Z: 300 }, true, true);
      world.step();
    };
    return { ...played, drive };
  }

  test.each([1, 2, 3])(
    'a random walk with seed %d never ends inside or below anything',
    async (seed) => {
      const { world, subject, drive, at, problems } = await course(seed);
      let [travelled, falling] = [0, 0];
      for (let frame = 0; frame < 1500; frame++) {
        const before = at();
        drive(world);
        const { capsule } = subject;
        expect(
          world.physics.penetrations(capsule.solid, (other) => other !== capsule).map(({ depth }) => depth),
          `frame ${frame}`,
        ).toEqual([]);
        expect(at().Z).toBeGreaterThan(capsule.CapsuleHalfHeight - 0.01);
        expect(Math.max(Math.abs(at().X), Math.abs(at().Y))).toBeLessThan(800);
        travelled += distance(before, at());
        falling = subject.movement.falling && distance(before, at()) < 0.1 ? falling + 1 : 0;
        expect(falling, `stuck in the air at frame ${frame}`).toBeLessThan(20);
      }
      expect(travelled).toBeGreaterThan(2500);
      expect(problems).toEqual([]);
    },
    60_000,
  );

  test('a restored snapshot runs on to the same hash', async () => {
    const { world, drive } = await course(7);
    const hashAfter = (frames) => (Array.from({ length: frames }, () => drive(world)), world.hash());
    hashAfter(130);
    const saved = world.snapshot();
    const unbroken = hashAfter(200);
    world.restore(saved);
    expect(hashAfter(200)).toBe(unbroken);
  });

  test('a move can be replayed from its state and its input', async () => {
    const { subject, run } = await scene(character({}, pushing(1)), [
      box([300, 0, 15], [200, 200, 30]),
      box([600, 0, 100], [20, 400, 200]),
    ]);
    const { movement, capsule } = subject;
    let state = movement.stateOf(subject);
    run(90);
    const input = { direction: xyz(1), jump: false, crouch: false, launch: null };
    for (let frame = 0; frame < 90; frame++)
      ({ state } = moveCharacter(state, input, movement.rulesOf(subject), surroundingsOf(capsule), 1 / 60));
    expect(state).toEqual(movement.stateOf(subject));
    expect(vectorLength(state.velocity)).toBe(0);
  });
});
