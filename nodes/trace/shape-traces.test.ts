import { expect, test } from 'vitest';
import { at, mesh, scene } from '../physics/test-scene.ts';
import { blueprint, functionGraph, node, play } from '../testing.ts';

const ACTORS = [
  { name: 'Test', class: 'BP_Test' },
  mesh('Mist', at(300), { CollisionProfile: 'OverlapAllDynamic' }),
  mesh('Wall', at(600)),
  mesh('Crate', at(900), { CollisionProfile: 'PhysicsActor' }),
];
const collision = { channels: [{ name: 'Weapon', kind: 'trace', response: 'Overlap' }] };
const SIZES = {
  Line: [{}, 0],
  Sphere: [{ Radius: 20 }, 20],
  Box: [{ HalfSize: at(30, 5, 5) }, 30],
  Capsule: [{ Radius: 10, HalfHeight: 40 }, 10],
};

async function output(subject, pin, type) {
  const Run = functionGraph({ outputs: [{ name: 'Out', type }] }, () => [
    subject,
    node('Function.Return', { Out: subject.out(pin) }),
  ]);
  const { world } = await play(scene(ACTORS, { BP_Test: blueprint({ graphs: { Run } }) }, { collision }));
  return { value: [...world.actors].find(({ name }) => name === 'Test').call('Run')[0], world };
}

test.each(Object.entries(SIZES))(
  '%s traces stop short by their size, and multi ones list what they pass',
  async (shape, [size, reach]) => {
    const trace = (type, more) => node(`Trace.${type}`, { End: at(2000), ...size, ...more });
    const names = async (type, more) =>
      (await output(trace(type, more), 'OutHits', 'HitResult[]')).value.map(
        (hit) => `${hit.HitActor.name} ${hit.BlockingHit}`,
      );

    const { value: hit, world } = await output(trace(shape, { DrawDebugType: 'ForDuration' }), 'OutHit', 'HitResult');
    expect(hit.Location.X).toBeCloseTo(550 - reach, 5);
    expect(hit.ImpactPoint.X).toBeCloseTo(550, 5);
    expect(hit.ImpactNormal).toEqual(at(-1));
    expect(world.debugLines.length > 5).toBe(shape !== 'Line');

    const crate = await output(trace(`${shape}ForObjects`, { ObjectTypes: ['PhysicsBody'] }), 'OutHit', 'HitResult');
    expect(crate.value.HitActor.name).toBe('Crate');
    expect(await names(`Multi${shape}`)).toEqual(['Mist false', 'Wall true']);
    expect(await names(`Multi${shape}`, { Channel: 'Weapon' })).toEqual(['Mist false', 'Wall false', 'Crate false']);
    expect(await names(`Multi${shape}ForObjects`, { ObjectTypes: ['WorldStatic', 'PhysicsBody'] })).toEqual([
      'Wall true',
      'Crate true',
    ]);
  },
);

test.each([
  ['Sphere', { SpherePos: at(450), SphereRadius: 110 }, ['Mist', 'Wall']],
  ['Box', { BoxPos: at(600), BoxExtent: at(400, 1, 1), ObjectTypes: ['PhysicsBody'] }, ['Crate']],
  ['Capsule', { CapsulePos: at(600, 0, 200), Radius: 10, HalfHeight: 160 }, ['Wall']],
  ['Sphere', { SpherePos: at(450), SphereRadius: 90 }, []],
])('a %s overlap with %j finds %j', async (shape, inputs, expected) => {
  const actors = await output(node(`Trace.${shape}OverlapActors`, inputs), 'OutActors', 'Actor[]');
  const components = await output(
    node(`Trace.${shape}OverlapComponents`, inputs),
    'OutComponents',
    'PrimitiveComponent[]',
  );
  expect(actors.value.map(({ name }) => name)).toEqual(expected);
  expect(components.value.map(({ actor }) => actor.name)).toEqual(expected);
});

test.each([
  ['Sphere', { Radius: 70 }],
  ['Box', { Extent: at(10, 20, 70) }],
  ['Capsule', { Radius: 10, HalfHeight: 70 }],
  ['Point', { Size: 140 }],
  ['Arrow', { LineEnd: at(0, 0, 70) }],
])('Draw Debug %s reaches its size, for one frame', async (shape, inputs) => {
  const BP_Test = blueprint({}, node('Event.BeginPlay').on('Then', node(`Debug.Draw${shape}`, inputs)));
  const { world } = await play(scene(ACTORS, { BP_Test }, { collision }));
  expect(Math.max(...world.debugLines.map(({ end }) => end.Z))).toBeCloseTo(70);
  world.step();
  expect(world.debugLines).toEqual([]);
});
