import { blueprint, get, node, play, testProject } from '#nodes/testing.ts';
import type { Vector } from '#runtime/math/types.ts';
import { scaleVector } from '#runtime/math/vector.ts';
import type { PlacedActor } from '#runtime/project/schema.ts';
import type { Actor } from '#runtime/world/actor.ts';
import type { World } from '#runtime/world/world.ts';
import { race, requireSameResult, type Contestant } from '../measure.ts';
import { figure, type Row, type Table } from '../report.ts';

const ROUNDS = 31;
const [FEW, MANY] = [1000, 10_000];
/** Every contestant makes this many moves in a round, so each meets the garbage collector as often. */
const MOVES = 300_000;

const variables = [{ name: 'Velocity', type: 'vector', default: { X: 60, Y: 30 } }];
const components = [{ name: 'Mesh', type: 'StaticMesh', values: { GenerateOverlapEvents: false } }];

async function crowd(movers: number, idlers: number): Promise<World> {
  const tick = node('Event.Tick');
  const offset = node('Vector.MultiplyFloat', { A: get('Velocity'), B: tick.out('DeltaSeconds') });
  const Mover = blueprint(
    { variables, components },
    tick.on('Then', node('Actor.AddWorldOffset', { DeltaLocation: offset })),
  );
  const actors = Array.from({ length: movers + idlers }, (_, i): PlacedActor => ({
    name: `Actor${i}`,
    class: i < movers ? 'Mover' : 'BP_Test',
    transform: { Location: { X: 200 * (i % 100), Y: 200 * Math.floor(i / 100) } },
  }));
  return (await play(testProject(blueprint({ variables, components }), { Mover, Main: { kind: 'level', actors } })))
    .world;
}

/** The result is the mean distance that an actor went in a step. */
function moving(
  name: string,
  world: World,
  count: number,
  step: (actors: Actor[]) => void = () => world.step(),
): Contestant {
  const actors = [...world.actors].slice(0, count);
  const total = (): number => actors.reduce((sum, { root }) => sum + root.worldLocation.X + root.worldLocation.Y, 0);
  return {
    name,
    prepare() {
      // A game steps one world over and over. Here the other worlds have just had the cache.
      step(actors);
      const before = total();
      return () => {
        for (let moves = 0; moves < MOVES; moves += count) step(actors);
        return ((total() - before) / MOVES).toFixed(6);
      };
    },
  };
}

export async function benchSteps(): Promise<Table> {
  const plain = await crowd(0, MANY);
  const byHand = (actors: Actor[]): void => {
    for (const actor of actors)
      actor.root.addWorldOffset(scaleVector(actor.get('Velocity') as Vector, plain.deltaSeconds));
    plain.step();
  };
  const timings = race(
    [
      moving('Few', await crowd(FEW, 0), FEW),
      moving('Few among idle', await crowd(FEW, MANY), FEW),
      moving('Many', await crowd(MANY, 0), MANY),
      moving('By hand', plain, MANY, byHand),
    ],
    ROUNDS,
  );
  requireSameResult(timings);
  const [few, amongIdle, many, hand] = timings.map(
    ({ milliseconds }, i) => (milliseconds * (i < 2 ? FEW : MANY)) / MOVES,
  ) as [number, number, number, number];
  const row = (label: string, time: number, against: number, atMost: number): Row => ({
    label,
    figures: [figure(time), figure(against)],
    ratio: time / against,
    goal: { atMost },
  });
  return {
    title: 'A step of the world',
    headings: ['Ticking, moving actors', 'ms', 'Against, ms', 'Ratio'],
    rows: [
      row('10,000 against 1,000', many, few, 12),
      row('10,000 against a hand-written loop', many, hand, 10),
      row('1,000 among 10,000 idle ones, against 1,000', amongIdle, few, 1.2),
    ],
    notes: [
      'Each actor has a blocking mesh that raises no overlap events, and adds its velocity to its location in Tick.',
    ],
  };
}
