import { beginPlay, blueprint, node, play, testProject } from '#nodes/testing.ts';
import type { Project } from '#runtime/project/schema.ts';
import { STEPS_PER_SECOND } from '#runtime/world/clock.ts';
import type { World } from '#runtime/world/world.ts';
import { figure, type Row, type Table } from '../report.ts';

const MINUTES = 10;

/** A crate is spawned in every frame, falls on a floor, and is destroyed with a timer and a delay still pending. */
function fountain(): Project {
  const Crate = blueprint(
    {
      root: 'Mesh',
      components: [
        { name: 'Mesh', type: 'StaticMesh', values: { CollisionProfile: 'PhysicsActor', SimulatePhysics: true } },
      ],
      values: { InitialLifeSpan: 1 },
    },
    beginPlay(
      node('Timer.SetByName', { FunctionName: 'Look', Time: 0.3, Looping: true }),
      node('Flow.Delay', { Duration: 5 }),
    ),
    node('Event.Custom', {}, { name: 'Look' }).on('Then', node('Trace.Line', { Start: node('Actor.GetLocation') })),
  );
  const Location = node('Random.PointInBoundingBox', { Center: { Z: 200 }, HalfSize: { X: 2000, Y: 2000 } });
  const spawn = node('Actor.Spawn', { Transform: node('Vector.ToTransform', { Value: Location }) }, { class: 'Crate' });
  const actors = [
    { name: 'Fountain', class: 'BP_Test' },
    { name: 'Floor', class: 'StaticMeshActor', transform: { Scale: { X: 50, Y: 50, Z: 1 } } },
  ];
  return testProject(blueprint({}, node('Event.Tick').on('Then', spawn)), { Crate, Main: { kind: 'level', actors } });
}

/** In kilobytes, by what holds them. */
function measure(world: World): Record<string, number> {
  const physics = world.physics.snapshot()!.length;
  gc!();
  const { heapUsed, external, arrayBuffers } = process.memoryUsage();
  return {
    'JavaScript heap': heapUsed / 1024,
    "Rapier's worlds, serialised": physics / 1024,
    'WebAssembly and other external memory': (external - arrayBuffers) / 1024,
  };
}

export async function benchMemory(): Promise<Table> {
  const { world, problems } = await play(fountain(), { seed: 1 });
  const [first, ...later] = Array.from({ length: MINUTES }, () => {
    for (let frame = 0; frame < 60 * STEPS_PER_SECOND; frame++) world.step();
    return measure(world);
  });
  if (problems[0]) throw new Error(problems[0].message);
  world.dispose();
  const rows = Object.entries(first!).map(([label, before]): Row => {
    const after = later.at(-1)![label]!;
    return { label, figures: [figure(before), figure(after)], ratio: after / before, goal: { atMost: 1.1 } };
  });
  return {
    title: 'Memory while spawning and destroying',
    headings: ['Memory', 'After 1 minute, KB', `After ${MINUTES}, KB`, 'Ratio'],
    rows,
    notes: [
      `${figure(world.state.nameCounts.get('Crate')!)} simulated crates were spawned, each with a timer and a delay.`,
    ],
  };
}
