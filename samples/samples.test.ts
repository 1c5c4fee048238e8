// What must hold for every sample, and so for every feature that a sample uses.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { play, problemsOf } from '#nodes/testing.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import { filesOfAsset } from '#runtime/project/media.ts';
import { assetPathIn } from '#runtime/project/paths.ts';
import { usableControls } from '#runtime/ui/widget-events.ts';
import { World } from '#runtime/world/world.ts';
import { tour } from './showcase-player.ts';
import { loadSample, SAMPLES } from './testing.ts';

const KEYS = [
  'LeftMouseButton',
  'LeftMouseButton',
  'LeftMouseButton',
  'SpaceBar',
  'W',
  'A',
  'S',
  'D',
  'E',
  'R',
  'Enter',
];

/** One thing that a player does, and the frames that pass after it. */
const gesture = fc.record({
  cursor: fc.record({ X: fc.nat(1280), Y: fc.nat(720) }),
  key: fc.constantFrom(...KEYS),
  /** The index of a button on screen. Most gestures name one that is not there. */
  button: fc.nat(30),
  frames: fc.integer({ min: 2, max: 30 }),
});

/** Played before the gestures, where those alone would seldom get past a menu. */
const TOURS = { showcase: tour };

function* inputsOf(world, sample, gestures) {
  yield* TOURS[sample]?.(world) ?? [];
  for (const { cursor, key, button, frames } of gestures) {
    const clicked = usableControls(world)[button];
    const widgetEvents = clicked ? [{ control: clicked.id, event: 'Click' }] : [];
    yield { cursor, widgetEvents, keys: [{ key, down: true }] };
    yield* Array(frames - 2).fill({});
    yield { keys: [{ key, down: false }] };
  }
}

test('there are samples', () => expect(SAMPLES).toContain('shooting-gallery'));

describe.each(SAMPLES)('%s', (sample) => {
  const { project, problems } = loadSample(sample);

  test('loads and compiles without a problem', () => {
    expect([...problems, ...problemsOf(project)]).toEqual([]);
  });

  test('is saved as the editor saves it, with every node in its place', () => {
    for (const [name, asset] of Object.entries(project.assets)) {
      for (const { file, contents } of filesOfAsset(asset, assetPathIn(project, name)).value)
        expect(readFileSync(join(import.meta.dirname, sample, file), 'utf8')).toBe(Buffer.from(contents).toString());
      const nodes = Object.values(graphsOf(asset)).flatMap((graph) => Object.values(graph.nodes ?? {}));
      expect(nodes.filter(({ at }) => !at)).toEqual([]);
    }
  });

  test('restored at any frame, in the same world or a fresh one, it reaches the hash of the unbroken run', async () => {
    const gestures = fc.array(gesture, { minLength: 25, maxLength: 50 });
    const property = fc.asyncProperty(fc.nat(), gestures, fc.nat(), async (seed, script, pick) => {
      const { world, problems: logged } = await play(project, { seed });
      const k = pick % script.reduce((sum, { frames }) => sum + frames, 0);
      let saved;
      const inputs = [];
      for (const input of inputsOf(world, sample, script)) {
        if (inputs.length === k) saved = world.snapshot();
        inputs.push(input);
        world.step(input);
      }
      const unbroken = { hash: world.hash(), log: [...world.log] };
      expect(logged).toEqual([]);

      const [fresh, again] = [new World(world.program), new World(world.program, { seed })];
      again.begin();
      for (const input of inputs.slice(0, k)) again.step(input);
      fresh.restore(structuredClone(saved));
      world.restore(saved);
      // In turns, so that anything which worlds shared would show.
      for (const input of inputs.slice(k)) for (const other of [world, fresh, again]) other.step(input);

      expect([world, fresh, again].map((other) => other.hash())).toEqual(Array(3).fill(unbroken.hash));
      expect(world.log).toEqual(unbroken.log);
      for (const other of [world, fresh, again]) other.dispose();
    });
    // A tour makes each run long, and the next test restores all through it.
    await fc.assert(property, { seed: 1, numRuns: sample in TOURS ? 1 : 3, unbiased: true });
  });
});

test.each(Object.keys(TOURS))('%s, moved to a fresh world all through its tour, plays the same', async (sample) => {
  const { world } = await play(loadSample(sample).project, { seed: 1 });
  let moved;
  for (const input of TOURS[sample](world)) {
    if (world.frame % 19 === 0) {
      if (moved) expect(moved.hash(), `frame ${world.frame}`).toBe(world.hash());
      moved?.dispose();
      moved = new World(world.program);
      moved.restore(structuredClone(world.snapshot()));
    }
    for (const other of [world, moved]) other.step(input);
  }
  expect(moved.hash()).toBe(world.hash());
  for (const other of [world, moved]) other.dispose();
});
