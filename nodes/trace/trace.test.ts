import { expect, test } from 'vitest';
import { beginPlay, blueprint, get, node, play, set, testProject } from '../testing.ts';

const prop = (name, Location, values = {}, more = {}) => ({
  name,
  class: 'StaticMeshActor',
  transform: { Location, ...more },
  values: Object.fromEntries(Object.entries(values).map(([key, value]) => [`StaticMeshComponent.${key}`, value])),
});

/** The tracer has a cube of its own at the origin, and a variable for the placed actor `Near`. */
async function scene(props, ...events) {
  const variables = [
    { name: 'Hit', type: 'HitResult' },
    { name: 'Near', type: 'StaticMeshActor' },
  ];
  const tracer = blueprint({ variables, components: [{ name: 'Body', type: 'StaticMesh' }] }, ...events);
  const values = props.some(({ name }) => name === 'Near') ? { Near: 'Near' } : {};
  const Main = { kind: 'level', actors: [{ name: 'Test', class: 'BP_Test', values }, ...props] };
  const { world } = await play(testProject(tracer, { Main }));
  return { world, hit: () => [...world.actors][0].get('Hit') };
}

async function trace(props, inputs = {}, ...before) {
  const line = node('Trace.Line', { End: { X: 1000 }, ...inputs });
  const { world, hit } = await scene(props, beginPlay(...before, line, set('Hit', line.out('OutHit'))));
  return { ...hit(), name: hit().HitActor?.name, world };
}

const two = (values?) => [prop('Far', { X: 800 }), prop('Near', { X: 500 }, values)];

test('a hit describes the nearest surface', async () => {
  const hit = await trace(two());
  const point = { X: 450, Y: 0, Z: 0 };
  expect(hit).toMatchObject({ name: 'Near', BlockingHit: true, InitialOverlap: false, Distance: 450, Time: 0.45 });
  expect(hit).toMatchObject({ Location: point, ImpactPoint: point, ImpactNormal: { X: -1, Y: 0, Z: 0 } });
  expect(hit.HitComponent.name).toBe('StaticMeshComponent');
});

test.each([{ X: 400 }, { X: 0 }])('a trace that ends at %j misses, with a Time of 1', async (End) => {
  expect(await trace(two(), { End })).toMatchObject({ BlockingHit: false, Time: 1, HitActor: null, TraceEnd: End });
});

test('without Ignore Self, a trace starts inside its own actor', async () => {
  const hit = await trace(two(), { IgnoreSelf: false });
  expect(hit).toMatchObject({ name: 'Test', InitialOverlap: true, Distance: 0, Normal: { X: -1 } });
});

test('a trace passes through the actors that it ignores', async () => {
  const ActorsToIgnore = node('Array.Make', { Item0: get('Near') }, { count: 1 });
  expect((await trace(two(), { ActorsToIgnore })).name).toBe('Far');
});

test.each([
  ['NoCollision', 'Visibility', 'Far'],
  ['OverlapAll', 'Visibility', 'Far'],
  ['InvisibleWall', 'Visibility', 'Far'],
  ['InvisibleWall', 'Camera', 'Near'],
  ['UI', 'Visibility', 'Near'],
  ['UI', 'Camera', 'Far'],
])('with the profile %s, a trace on %s hits %s', async (CollisionProfile, Channel, name) => {
  expect((await trace(two({ CollisionProfile }), { Channel })).name).toBe(name);
});

test.each([
  ['Actor.Destroy', 'Far'],
  ['Actor.SetEnableCollision', 'Far'],
  ['Actor.SetHiddenInGame', 'Near'],
])('after %s, the trace hits %s', async (type, name) => {
  const change = node(type, { Target: get('Near'), ...(type.endsWith('InGame') && { NewHidden: true }) });
  expect((await trace(two(), {}, node('Trace.Line', { End: { X: 1000 } }), change)).name).toBe(name);
});

test.each([
  ['Cube', {}, { Scale: { X: 3 } }, 350],
  ['Cube', {}, { Scale: { X: -3 } }, 350],
  ['Cube', {}, { Rotation: { Yaw: 45 } }, 429.3],
  ['Sphere', { Z: 30 }, {}, 460],
  ['Sphere', {}, { Scale: { X: 2 } }, 400],
  ['Cylinder', { Z: 30 }, {}, 450],
  ['Cylinder', { Y: 30 }, {}, 460],
  ['Cylinder', { Z: 120 }, { Scale: { X: 2, Z: 3 } }, 400],
  ['Cone', { Z: 30 }, {}, 460],
  ['Cone', { Z: 30 }, { Scale: { Z: -1 } }, 490],
  ['Cone', { Z: 30 }, { Scale: { X: 2 } }, 420],
  ['Plane', {}, { Rotation: { Pitch: 90 } }, 500],
])('a %s offset by %j with %j is hit at %d', async (StaticMesh, offset, placement, distance) => {
  const hit = await trace([prop('Near', { X: 500, ...offset }, { StaticMesh }, placement)]);
  expect(hit.Distance).toBeCloseTo(distance, 1);
});

test('a drawn trace changes colour at the hit, and lasts as long as asked', async () => {
  const { world } = await trace(two(), { DrawDebugType: 'ForDuration', DrawTime: 0.5 });
  expect(world.debugLines.slice(0, 2)).toMatchObject([
    { end: { X: 450 }, color: { R: 1, G: 0 } },
    { end: { X: 1000 }, color: { R: 0, G: 1 } },
  ]);
  while (world.debugLines.length > 0) world.step();
  expect(world.frame).toBe(30);
  expect((await trace(two())).world.debugLines).toEqual([]);
});

test('the hit under the cursor has +Y on the right and +Z at the top', async () => {
  const camera = { name: 'Eye', class: 'CameraActor', transform: { Location: { X: 100 } } };
  const props = [camera, prop('Right', { X: 1100, Y: 500 }), prop('Top', { X: 1100, Z: 250 })];
  const under = node('Trace.UnderCursor').out('HitResult');
  const { world, hit } = await scene(props, node('Event.Tick').on('Then', set('Hit', under)));
  const names = [{ X: 600, Y: 200 }, { X: 400, Y: 100 }, { X: 200, Y: 200 }, null].map((cursor) => {
    world.step({ cursor, viewport: { X: 800, Y: 400 } });
    return hit().HitActor?.name;
  });
  expect(names).toEqual(['Right', 'Top', undefined, undefined]);
});
