import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blueprint, play, testProject } from '#nodes/testing.ts';
import { IDENTITY_TRANSFORM } from '../math/transform.ts';
import { createActor, destroyActor } from '../world/lifecycle.ts';
import { traceLine } from './trace.ts';

const emptyWorld = async () => (await play(testProject(blueprint({})))).world;
const cubeAt = (world, Location) => createActor(world, 'StaticMeshActor', { ...IDENTITY_TRANSFORM, Location });
const traceLane = (world, Y) => traceLine(world, { X: 0, Y, Z: 0 }, { X: 5000, Y, Z: 0 }, 'Visibility');

function traceUntilIndexed(world) {
  while (world.state.physics.index.stale.size > 0) traceLane(world, -1000);
}

test('traces agree with plain arithmetic after any mix of spawns, moves, scalings, removals and restores', async () => {
  const lanes = [0, 1000, 2000];
  const change = fc.record({
    kind: fc.constantFrom('spawn', 'spawn', 'move', 'move', 'scale', 'destroy', 'index', 'restore'),
    pick: fc.nat(),
    X: fc.integer({ min: 200, max: 4000 }),
    Y: fc.constantFrom(...lanes),
  });
  const property = fc.asyncProperty(fc.array(change, { maxLength: 60, size: 'max' }), async (changes) => {
    const world = await emptyWorld();
    const cubes = () => [...world.actors].filter((actor) => actor.isA('StaticMeshActor'));
    for (const { kind, pick, X, Y } of changes) {
      const cube = cubes()[pick % cubes().length];
      if (kind === 'index') traceUntilIndexed(world);
      else if (kind === 'restore') world.restore(world.snapshot());
      else if (kind === 'spawn' || !cube) cubeAt(world, { X, Y, Z: 0 });
      else if (kind === 'move') cube.root.setWorldLocation({ X, Y, Z: 0 });
      else if (kind === 'scale') cube.root.setWorldScale({ X: 1 + (X % 3), Y: 1, Z: 1 });
      else destroyActor(cube);
      for (const lane of lanes) {
        const inLane = cubes()
          .map(({ root }) => root.worldTransform)
          .filter(({ Location }) => Location.Y === lane);
        const hit = traceLane(world, lane);
        const nearest = Math.min(...inLane.map(({ Location, Scale }) => Location.X - 50 * Scale.X));
        expect(hit.BlockingHit ? hit.Distance : Infinity).toBe(nearest);
      }
    }
    world.dispose();
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test('one trace among many moving things hands Rapier only those near the ray', async () => {
  const world = await emptyWorld();
  for (let lane = 0; lane < 500; lane++) cubeAt(world, { X: 500, Y: lane * 200, Z: 0 });
  expect(traceLane(world, 400).Distance).toBe(450);
  expect(world.state.physics.index.colliders.size).toBe(1);
});

test('spawning and destroying leave the physics memory flat', async () => {
  const world = await emptyWorld();
  const sizeAfter = (rounds) => {
    let largest = 0;
    for (let round = 0; round < rounds; round++) {
      const cube = cubeAt(world, { X: 500, Y: 0, Z: 0 });
      traceLane(world, 0);
      destroyActor(cube);
      largest = Math.max(largest, world.physics.snapshot().length);
    }
    return largest;
  };
  const early = sizeAfter(200);
  expect(sizeAfter(2000)).toBeLessThanOrEqual(early * 1.1);
});

test.each([NaN, Infinity, 1e300, 0])('a place, size or turn of %d does not disturb other traces', async (odd) => {
  const world = await emptyWorld();
  const vector = { X: odd, Y: odd, Z: odd };
  cubeAt(world, { X: 500, Y: 1000, Z: 0 });
  cubeAt(world, vector);
  for (const shape of ['Cube', 'Sphere', 'Cone']) {
    const { root } = cubeAt(world, { X: 500, Y: 0, Z: 0 });
    root.set('StaticMesh', shape);
    root.setWorldScale({ ...vector, Y: 1 });
  }
  cubeAt(world, { X: 500, Y: 0, Z: 0 }).root.setWorldRotation({ Roll: odd, Pitch: 0, Yaw: 0 });
  traceLine(world, vector, { X: 1, Y: 0, Z: 0 }, 'Visibility');
  traceLine(world, { X: 1, Y: 0, Z: 0 }, vector, 'Visibility');
  traceUntilIndexed(world);
  expect(traceLane(world, 1000).Distance).toBe(450);
});

test('a world that is restored between updates of the index keeps the hash of one that is not', async () => {
  const [unbroken, restored] = [await emptyWorld(), await emptyWorld()];
  for (let round = 1; round <= 12; round++) {
    for (const world of [unbroken, restored]) {
      for (let lane = 0; lane < 5; lane++) cubeAt(world, { X: round * 70, Y: lane * 80, Z: 0 });
      const cubes = [...world.actors].filter((actor) => actor.isA('StaticMeshActor'));
      cubes[round].root.addWorldOffset({ X: 300, Y: 0, Z: 0 });
      destroyActor(cubes[0]);
      if (round % 2 === 0) traceUntilIndexed(world);
      else traceLane(world, 0);
    }
    restored.restore(restored.snapshot());
    expect(restored.hash()).toBe(unbroken.hash());
  }
});
