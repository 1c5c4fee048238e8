import { Easing, Group, Tween } from '@tweenjs/tween.js';
import { beginPlay, blueprint, node, play, testProject, type Step } from '#nodes/testing.ts';
import type { Vector } from '#runtime/math/types.ts';
import { addVectors, distance } from '#runtime/math/vector.ts';
import type { PlacedActor } from '#runtime/project/schema.ts';
import { STEPS_PER_SECOND } from '#runtime/world/clock.ts';
import type { SceneComponent } from '#runtime/world/scene-component.ts';
import type { World } from '#runtime/world/world.ts';
import { race, type Contestant } from '../measure.ts';
import { figure, type Table } from '../report.ts';

const ACTORS = 10_000;
const ROUNDS = 21;
const FRAMES = 30;
/** Longer than all the rounds together, so that every round is measured in mid-tween. */
const SECONDS = 20;
const OFFSET: Vector = { X: 900, Y: 600, Z: 300 };

async function crowd(...steps: Step[]): Promise<World> {
  const components = [{ name: 'Mesh', type: 'StaticMesh', values: { GenerateOverlapEvents: false } }];
  const actors = Array.from({ length: ACTORS }, (_, i): PlacedActor => ({
    name: `Actor${i}`,
    class: 'BP_Test',
    transform: { Location: { X: 200 * (i % 100), Y: 200 * Math.floor(i / 100) } },
  }));
  const project = testProject(blueprint({ components }, beginPlay(...steps)), { Main: { kind: 'level', actors } });
  return (await play(project)).world;
}

function rootsIn({ actors }: World): SceneComponent[] {
  return [...actors].filter((actor) => actor.isA('BP_Test')).map(({ root }) => root);
}

function groupMoving(world: World): Group {
  const group = new Group();
  for (const root of rootsIn(world)) {
    const tween = new Tween({ ...root.worldLocation })
      .to(addVectors(root.worldLocation, OFFSET), SECONDS * 1000)
      .easing(Easing.Quadratic.InOut)
      .onUpdate((location) => root.setWorldLocation(location));
    group.add(tween.start(0));
  }
  return group;
}

function contestant(name: string, step: () => void): Contestant {
  const work = (): string => {
    for (let frame = 0; frame < FRAMES; frame++) step();
    // The rounds go on from each other, so the places are compared after the last.
    return '';
  };
  return { name, prepare: () => work };
}

function requireSamePlaces(ours: World, theirs: World): void {
  const expected = rootsIn(theirs);
  rootsIn(ours).forEach(({ worldLocation }, i) => {
    const gap = distance(worldLocation, expected[i]!.worldLocation);
    if (!(gap < 1e-6)) throw new Error(`Actor${i} is ${gap} cm from where tween.js put it.`);
  });
}

export async function benchTweens(): Promise<Table[]> {
  const tween = node('Tween.ActorLocation', { End: OFFSET, Additive: true, Duration: SECONDS, Easing: 'InOutQuad' });
  const [tweened, plain] = [await crowd(tween), await crowd()];
  const group = groupMoving(plain);
  let frames = 0;
  const timings = race(
    [
      contestant('Wirework', () => tweened.step()),
      contestant('tween.js', () => group.update((++frames * 1000) / STEPS_PER_SECOND)),
    ],
    ROUNDS,
  );
  requireSamePlaces(tweened, plain);
  const [ours, theirs] = timings.map(({ milliseconds }) => milliseconds / FRAMES) as [number, number];
  return [
    {
      title: 'Tweens',
      headings: ['A frame', 'ms', 'tween.js, ms', 'Ratio'],
      rows: [
        {
          label: '10,000 actor tweens',
          figures: [figure(ours), figure(theirs)],
          ratio: ours / theirs,
          goal: { atMost: 3 },
        },
      ],
      notes: [
        'A whole step of the world is timed against an update of the group alone. Every actor ends in the same place in both.',
      ],
    },
  ];
}
