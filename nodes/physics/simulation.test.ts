import { expect, test } from 'vitest';
import { IDENTITY_TRANSFORM } from '#runtime/math/transform.ts';
import { destroyActor, spawnActor } from '#runtime/world/lifecycle.ts';
import { beginPlay, blueprint, get, node, play, print } from '../testing.ts';
import { at, floor, mesh, rootOf, run, scene } from './test-scene.ts';

const BODY = { SimulatePhysics: true, LinearDamping: 0 };
const FLOATING = { ...BODY, EnableGravity: false, OverrideMass: true, MassInKg: 10 };
const onBody = (type, inputs = {}) => node(type, { Target: get('Body'), ...inputs });
const tick = (...steps) => node('Event.Tick').on('Then', ...steps);

/** Plays one `Test`, whose root is the mesh `Body`. */
async function playBody(values, events, { others = [], Location = at(), frames = 0 } = {}) {
  const BP_Test = blueprint({ root: 'Body', components: [{ name: 'Body', type: 'StaticMesh', values }] }, ...events);
  const played = await play(
    scene([{ name: 'Test', class: 'BP_Test', transform: { Location } }, ...others], { BP_Test }),
    { frames },
  );
  return { ...played, body: rootOf(played.world, 'Test') };
}

test.each([-980, -160])('a body falls by half of g t squared under a gravity of %d', async (gravity) => {
  const project = scene([mesh('Box', at(), BODY)]);
  project.assets.Main.gravity = gravity;
  const { world } = await play(project, { frames: 60 });
  const box = rootOf(world, 'Box');
  expect(box.worldLocation.Z / (gravity / 2)).toBeCloseTo(1, 1.8);
  expect(box.actor.velocity.Z).toBeCloseTo(gravity, 0);
});

test('paused time stops a fall, and dilated time scales it', async () => {
  const { world, body } = await playBody(BODY, []);
  world.state.clock.paused = true;
  run(world, 10);
  expect(body.worldLocation).toEqual(at());
  Object.assign(world.state.clock, { paused: false, dilation: 4 });
  run(world, 15);
  expect(body.linearVelocity.Z).toBeCloseTo(-980, 0);
});

test('a bounce reaches the restitution squared of the drop, and raises one hit with its impulse', async () => {
  const hit = node('Event.Hit');
  const values = {
    ...FLOATING,
    EnableGravity: true,
    StaticMesh: 'Sphere',
    Restitution: 0.8,
    SimulationGeneratesHitEvents: true,
  };
  const events = [
    hit.on('Then', ...['Other', 'HitNormal', 'HitLocation', 'NormalImpulse'].map((pin) => print(hit.out(pin)))),
  ];
  const { world, body, prints } = await playBody(values, events, {
    others: [floor({ Restitution: 0.8 })],
    Location: at(0, 0, 540),
    frames: 65,
  });
  let highest = 0;
  for (let frame = 0; frame < 70; frame++, world.step()) highest = Math.max(highest, body.worldLocation.Z - 50);
  expect(highest / 490).toBeCloseTo(0.64, 1);
  const zOf = (text) => Number(text.split('Z=')[1]);
  expect(prints).toHaveLength(4);
  expect(prints[0]).toBe('Floor');
  expect(zOf(prints[1])).toBeCloseTo(1);
  expect(Math.abs(zOf(prints[2]))).toBeLessThan(20);
  expect(zOf(prints[3]) / (10 * 980 * 1.8)).toBeCloseTo(1, 0.5);
});

test.each([
  ['Physics.AddImpulse', { Impulse: at(500) }, 50],
  ['Physics.AddImpulse', { Impulse: at(500), VelChange: true }, 500],
  ['Physics.AddImpulseAtLocation', { Impulse: at(500), Location: at(0, 40) }, 50],
  ['Physics.AddForce', { Force: at(6000) }, 10],
  ['Physics.AddForce', { Force: at(6000), AccelChange: true }, 100],
  ['Physics.AddForceAtLocation', { Force: at(6000), Location: at(0, 40) }, 10],
  ['Physics.AddRadialImpulse', { Origin: at(-100), Radius: 400, Strength: 1000, Falloff: 'Linear' }, 75],
  ['Physics.AddRadialImpulse', { Origin: at(-500), Radius: 400, Strength: 1000 }, 0],
  ['Physics.AddRadialForce', { Origin: at(-100), Radius: 400, Strength: 6000 }, 10],
  ['Physics.SetLinearVelocity', { NewVel: at(77) }, 77],
])('%s with %j gives 10 kg a speed of %d', async (type, inputs, speed) => {
  const { body, problems } = await playBody(FLOATING, [beginPlay(onBody(type, inputs))], { frames: 10 });
  expect(body.linearVelocity.X).toBeCloseTo(speed, 1);
  expect(problems).toEqual([]);
});

test.each([
  ['Physics.SetAngularVelocityInDegrees', { NewAngVel: at(0, 0, 45) }],
  ['Physics.AddAngularImpulseInDegrees', { Impulse: at(0, 0, 45), VelChange: true }],
  ['Physics.AddAngularImpulseInRadians', { Impulse: at(0, 0, ((Math.PI / 4) * 10 * 100 ** 2) / 6) }],
  ['Physics.AddTorqueInDegrees', { Torque: at(0, 0, 45 * 60), AccelChange: true }],
])('%s turns a cube by 45 degrees in a second', async (type, inputs) => {
  const { body } = await playBody(FLOATING, [beginPlay(onBody(type, inputs))], { frames: 60 });
  expect(body.worldRotation.Yaw).toBeCloseTo(45, 0);
});

test('mass follows size, damping slows, and a locked axis holds', async () => {
  const events = [
    beginPlay(
      print(onBody('Physics.GetMass')),
      onBody('Physics.SetLinearDamping', { InDamping: 1 }),
      onBody('Physics.AddImpulse', { Impulse: at(100, 100), VelChange: true }),
    ),
  ];
  const { body, prints } = await playBody({ ...BODY, LockPositionY: true, LockPositionZ: true }, events, {
    frames: 60,
  });
  expect(Number(prints[0])).toBeCloseTo(177.8, 1);
  expect(body.linearVelocity.X).toBeCloseTo(100 / Math.E, 0);
  expect(body.worldLocation).toMatchObject({ Y: 0, Z: 0 });
});

test('friction stops a sliding box in v squared over 2 mu g', async () => {
  const events = [beginPlay(onBody('Physics.SetLinearVelocity', { NewVel: at(700) }))];
  const { body } = await playBody({ ...BODY, Friction: 0.5 }, events, {
    others: [floor({ Friction: 0.5 })],
    Location: at(0, 0, 50),
    frames: 120,
  });
  expect(body.worldLocation.X / 500).toBeCloseTo(1, 1);
});

const stack = (count) =>
  Array.from({ length: count }, (_, level) =>
    mesh(`Box${level}`, at(0, 0, 50 + 100 * level), { SimulatePhysics: true }),
  );

test('a stack stands still and sleeps, and falls when its floor is destroyed', async () => {
  const { world } = await play(scene([floor(), ...stack(6)]), { frames: 300 });
  const top = rootOf(world, 'Box5');
  expect(Math.hypot(top.worldLocation.X, top.worldLocation.Y, top.worldLocation.Z - 550)).toBeLessThan(2);
  expect(world.physics.simulation.bodyOf(top).isSleeping()).toBe(true);
  destroyActor(rootOf(world, 'Floor').actor);
  run(world, 60);
  expect(top.worldLocation.Z).toBeLessThan(100);
});

test('a body put to sleep hangs until it is woken', async () => {
  const delay = node('Flow.Delay', { Duration: 0.5 }).on('Completed', onBody('Physics.WakeRigidBody'));
  const { world, body } = await playBody(BODY, [beginPlay(onBody('Physics.PutRigidBodyToSleep'), delay)], {
    frames: 25,
  });
  expect(body.worldLocation.Z).toBe(0);
  run(world, 35);
  expect(body.worldLocation.Z).toBeLessThan(-100);
});

test('a moved mesh pushes a sleeping body, and a teleported body keeps its speed', async () => {
  const events = [tick(node('Actor.AddWorldOffset', { DeltaLocation: at(2) }))];
  const { world } = await playBody({}, events, {
    others: [floor(), ...stack(1)],
    Location: at(-500, 0, 51),
    frames: 300,
  });
  const box = rootOf(world, 'Box0');
  expect(box.worldLocation.X).toBeGreaterThan(195);
  box.setWorldLocation(at(0, 900, 900));
  world.step();
  expect(box.worldLocation.Y).toBeCloseTo(900, 0);
  expect(box.linearVelocity.X).toBeGreaterThan(50);
});

test('a body falls through what it does not block', async () => {
  const ignore = onBody('Collision.SetResponseToChannel', { Channel: 'WorldStatic', NewResponse: 'Ignore' });
  const { body } = await playBody(BODY, [beginPlay(ignore)], { others: [floor()], Location: at(0, 0, 50), frames: 60 });
  expect(body.worldLocation.Z).toBeLessThan(-400);
});

test('with CCD, a fast ball does not pass through a thin body', async () => {
  const events = [beginPlay(onBody('Physics.SetLinearVelocity', { NewVel: at(30_000) }))];
  const wall = mesh('Wall', at(1250), { ...FLOATING, MassInKg: 1e6 }, at(0.05, 10, 10));
  const { body } = await playBody({ ...FLOATING, StaticMesh: 'Sphere', UseCCD: true }, events, {
    others: [wall],
    frames: 10,
  });
  expect(body.worldLocation.X).toBeLessThan(1250);
});

test('a shape attached to a body is a part of it, and a simulating child leaves its parent', async () => {
  const components = [
    { name: 'Body', type: 'StaticMesh', values: { ...BODY, Restitution: 0 } },
    { name: 'Foot', type: 'StaticMesh', parent: 'Body', values: { RelativeLocation: at(0, 0, -60) } },
  ];
  const placed = { name: 'Test', class: 'BP_Test', transform: { Location: at(0, 0, 200) } };
  const { world } = await play(scene([floor(), placed], { BP_Test: blueprint({ components }) }), { frames: 180 });
  const { actor } = rootOf(world, 'Test');
  expect(actor.root.worldLocation.Z).toBe(200);
  expect(actor.get('Body').worldLocation.Z).toBeCloseTo(110, 0);
  destroyActor(actor);
  world.step();
  const { bodies, colliders } = world.physics.simulation.engine.world;
  expect([bodies.len(), colliders.len()]).toEqual([1, 1]);
});

test('a push on what does not simulate warns', async () => {
  const { problems } = await playBody({}, [beginPlay(onBody('Physics.AddImpulse', { Impulse: at(1) }))]);
  expect(problems).toMatchObject([{ message: expect.stringContaining('Turn on Simulate Physics') }]);
});

test.each([NaN, Infinity, 1e300, 1e11, 0, -1])(
  '%d as a push, size, mass or place disturbs no other body',
  async (odd) => {
    const names = ['Pushed', 'Scaled', 'Heavy', 'Moved', 'Twisted'];
    const { world } = await play(
      scene([floor(), ...stack(1), ...names.map((name, i) => mesh(name, at(300 * (i + 1), 0, 50), BODY))]),
      { frames: 2 },
    );
    rootOf(world, 'Pushed').addImpulse(at(odd, odd, odd), true);
    rootOf(world, 'Twisted').addImpulseAtLocation(at(odd, 0, 0), at(0, odd, 0));
    rootOf(world, 'Scaled').setWorldScale(at(1, 1, odd));
    for (const property of ['MassInKg', 'Friction', 'Restitution', 'LinearDamping'])
      rootOf(world, 'Heavy').set(property, odd);
    rootOf(world, 'Heavy').set('OverrideMass', true);
    rootOf(world, 'Moved').setWorldLocation(at(900, 900, odd));
    run(world, 30);
    expect(rootOf(world, 'Box0').worldLocation.Z).toBeCloseTo(50, 0);
  },
);

test('a world in which nothing simulates or overlaps never makes a Rapier world', async () => {
  const { world } = await playBody({}, [tick(node('Actor.AddWorldOffset', { DeltaLocation: at(2) }))], {
    others: [floor()],
    frames: 5,
  });
  expect(world.physics.snapshot()).toBeNull();
});

test('a restored world tumbles and overlaps as the original does', async () => {
  const zone = mesh('Zone', at(200, 0, 100), { CollisionProfile: 'OverlapAll' }, at(2, 2, 2));
  const events = [beginPlay(onBody('Physics.SetLinearVelocity', { NewVel: at(1500, 30, 200) }))];
  const values = { ...BODY, SimulationGeneratesHitEvents: true };
  const { world } = await playBody(values, events, {
    others: [floor(), zone, ...stack(4)],
    Location: at(-400, 0, 250),
    frames: 20,
  });
  rootOf(world, 'Zone').addWorldOffset(at(-100));
  const saved = world.snapshot();
  run(world, 90);
  const expected = world.hash();
  expect(rootOf(world, 'Box3').worldLocation.Z).toBeLessThan(300);
  world.restore(saved);
  run(world, 90);
  expect(world.hash()).toBe(expected);
});

test('a new mass counts at once, and the body keeps its speed', async () => {
  const kick = () => onBody('Physics.AddImpulse', { Impulse: at(100) });
  const { body } = await playBody(
    FLOATING,
    [beginPlay(kick(), onBody('Physics.SetMassOverrideInKg', { MassInKg: 2 }), kick())],
    { frames: 2 },
  );
  expect(body.linearVelocity.X).toBeCloseTo(10 + 50, 2);
});

test('spawning and destroying bodies that touch the floor leaves the physics memory flat', async () => {
  const { world } = await play(scene([floor()]));
  const sizeAfter = (rounds) => {
    for (let round = 0; round < rounds; round++) {
      const actor = spawnActor(world, 'StaticMeshActor', { ...IDENTITY_TRANSFORM, Location: at(0, 0, 50) });
      actor.root.set('SimulatePhysics', true);
      run(world, 2);
      destroyActor(actor);
    }
    return world.physics.snapshot().length;
  };
  const early = sizeAfter(50);
  expect(sizeAfter(500)).toBeLessThanOrEqual(early * 1.1);
});

test('Open Level leaves none of the old bodies', async () => {
  const open = node('Flow.Delay', { Duration: 0.1 }).on('Completed', node('Game.OpenLevel', { Level: 'Next' }));
  const assets = { BP_Test: blueprint({}, beginPlay(open)), Next: { kind: 'level', actors: stack(1) } };
  const { world } = await play(scene([{ name: 'Test', class: 'BP_Test' }, floor(), ...stack(3)], assets), {
    frames: 60,
  });
  const { bodies, colliders } = world.physics.simulation.engine.world;
  expect([bodies.len(), colliders.len()]).toEqual([1, 1]);
  expect(rootOf(world, 'Box0').worldLocation.Z).toBeLessThan(-200);
});

test.each([false, true])('a platform that rises with Teleport %s throws its load only without it', async (Teleport) => {
  const rise = node('Flow.Delay', { Duration: 0.1 }).on(
    'Completed',
    node('Actor.AddWorldOffset', { DeltaLocation: at(0, 0, 10), Teleport }),
  );
  const { world } = await playBody({}, [beginPlay(rise)], { others: stack(1), Location: at(0, 0, -50), frames: 30 });
  expect(rootOf(world, 'Box0').worldLocation.Z > 100).toBe(!Teleport);
});

test('the Get nodes tell what the Set nodes have set', async () => {
  const steps = [
    onBody('Collision.SetObjectType', { Channel: 'Vehicle' }),
    onBody('Collision.SetResponseToChannel', { Channel: 'Camera', NewResponse: 'Overlap' }),
    onBody('Physics.SetSimulatePhysics', { Simulate: true }),
    ...['GetProfileName', 'GetObjectType', 'GetEnabled'].map((name) => print(onBody(`Collision.${name}`))),
    print(onBody('Collision.GetResponseToChannel', { Channel: 'Camera' })),
    ...['IsSimulatingPhysics', 'IsAnyRigidBodyAwake'].map((name) => print(onBody(`Physics.${name}`))),
  ];
  const { prints } = await playBody({}, [beginPlay(...steps)]);
  expect(prints).toEqual(['Custom', 'Vehicle', 'QueryAndPhysics', 'Overlap', 'true', 'true']);
});
