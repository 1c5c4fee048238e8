import { expect, test } from 'vitest';
import { beginPlay, blueprint, get, node, play, print, set, testProject } from '#nodes/testing.ts';
import { World } from './world.ts';

const variables = [
  { name: 'Count', type: 'int' },
  { name: 'Seen', type: 'int[]' },
  { name: 'Friend', type: 'Actor' },
];
const counter = () =>
  blueprint(
    { variables },
    beginPlay(
      set('Friend', node('Object.Self')),
      node('Flow.Delay', { Duration: 0.05 }).on('Completed', print('late')),
    ),
    node('Event.Tick').on('Then', set('Count', node('Int.Add', { A: get('Count'), B: 1 })), print(get('Count'))),
  );
const first = (world) => [...world.actors][0];
const lines = (world) => world.log.map(({ message }) => message);

test('a restore takes back variables, delays and the log, as often as it is asked to', async () => {
  const { world } = await play(testProject(counter()), { frames: 2 });
  const saved = world.snapshot();
  for (let round = 0; round < 2; round++) {
    world.step();
    first(world).get('Seen').push(1);
    expect(lines(world)).toEqual(['1', '2', '3', 'late']);
    world.restore(saved);
    expect([world.frame, first(world).get('Seen'), lines(world)]).toEqual([2, [], ['1', '2']]);
  }
});

test('a cloned snapshot loads into a fresh world, with references to the objects of that world', async () => {
  const { world } = await play(testProject(counter()), { frames: 2 });
  const fresh = new World(world.program);
  fresh.restore(structuredClone(world.snapshot()));
  expect(fresh.hash()).toBe(world.hash());
  expect(first(fresh).get('Friend')).toBe(first(fresh));
  fresh.step();
  expect([first(fresh).get('Count'), first(world).get('Count')]).toEqual([3, 2]);
});

test('the hash changes with any state, and not with looking', async () => {
  const { world } = await play(testProject(counter()));
  const hashes = [world.hash()];
  expect(first(world).root.worldTransform.Scale.X).toBe(1);
  expect(world.hash()).toBe(hashes[0]);
  const changes = [
    () => first(world).set('Count', 1),
    () => first(world).get('Seen').push(0),
    () => first(world).set('Friend', null),
    () => first(world).root.setWorldLocation({ X: 1e-9, Y: 0, Z: 0 }),
    () => world.random.counter++,
  ];
  for (const change of changes) {
    change();
    hashes.push(world.hash());
  }
  expect(new Set(hashes).size).toBe(changes.length + 1);
});

test.each([
  [() => 1, 'a function'],
  [Promise.resolve(), 'a Promise'],
  [{ nested: [new Date(0)] }, 'a Date'],
])('state that is not plain data is refused by name', async (value, what) => {
  const { world } = await play(testProject(counter()));
  first(world).stray = value;
  expect(() => world.snapshot()).toThrow(`Test.stray holds ${what}, which is not plain data.`);
});

test('a long chain of references is saved without running out of stack', async () => {
  const { world } = await play(testProject(counter()));
  for (let link = first(world), i = 0; i < 12_000; i++) link = link.owner = world.create('Object');
  world.restore(world.snapshot());
  expect(world.snapshot().objects.length).toBeGreaterThan(12_000);
});
