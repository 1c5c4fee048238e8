// Each workload is a graph, and the same work as a JavaScript programmer would write it.
import {
  beginPlay,
  blueprint,
  call,
  functionGraph,
  get,
  node,
  set,
  testProject,
  type Input,
  type NodeRef,
} from '#nodes/testing.ts';
import type { BlueprintAsset, Project } from '#runtime/project/schema.ts';
import arithmetic from './arithmetic-workload.json';

export interface Workload {
  readonly name: string;
  /** What the time is divided by. */
  readonly passes: number;
  /** Its one actor does the work in BeginPlay. */
  readonly project: Project;
  /** The actor's variables that hold the result. */
  readonly results: readonly string[];
  plain(): number[];
}

const unlimited = (test: BlueprintAsset): Project => ({ ...testProject(test), loopLimit: 1_000_000_000 });
const binary = (type: string, A: Input, B: Input): NodeRef => node(type, { A, B });
const repeat = (times: number): NodeRef => node('Flow.ForLoop', { FirstIndex: 1, LastIndex: times });

export const ARITHMETIC: Workload = {
  name: 'Arithmetic',
  passes: 1_000_000,
  project: arithmetic as unknown as Project,
  results: ['Hits', 'Acc'],
  plain() {
    const actor = { x: 0, acc: 0, hits: 0 };
    for (let i = 1; i <= ARITHMETIC.passes; i++) {
      actor.x += 1;
      actor.acc = actor.acc * 0.5 + actor.x * 0.001;
      if (actor.acc > 10) actor.hits += 1;
    }
    return [actor.hits, actor.acc];
  },
};

function functionCalls(): Workload {
  const N = 29;
  const fibonacci = (n: number): number => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2));
  const Fibonacci = functionGraph(
    { inputs: [{ name: 'N', type: 'int' }], outputs: [{ name: 'Result', type: 'int' }] },
    (entry) => {
      const n = entry.out('N');
      const [first, second] = [1, 2].map((less) => call('Fibonacci', { N: binary('Int.Subtract', n, less) }));
      const sum = binary('Int.Add', first!.out('Result'), second!.out('Result'));
      return [
        node('Flow.Branch', { Condition: binary('Int.Less', n, 2) })
          .on('True', node('Function.Return', { Result: n }))
          .on('False', first!, second!, node('Function.Return', { Result: sum })),
      ];
    },
  );
  const start = call('Fibonacci', { N });
  return {
    name: 'Function calls (a call of recursive Fibonacci)',
    passes: 2 * fibonacci(N + 1) - 1,
    project: unlimited(
      blueprint(
        { variables: [{ name: 'Result', type: 'int' }], graphs: { Fibonacci } },
        beginPlay(start, set('Result', start.out('Result'))),
      ),
    ),
    results: ['Result'],
    plain: () => [fibonacci(N)],
  };
}

function vectorMath(): Workload {
  const passes = 500_000;
  const [target, axis, step] = [{ X: 100, Y: -50, Z: 25 }, { X: 0, Y: 0, Z: 0.01 }, 1 / 60];
  type Vector = typeof target;
  const add = (a: Vector, b: Vector): Vector => ({ X: a.X + b.X, Y: a.Y + b.Y, Z: a.Z + b.Z });
  const subtract = (a: Vector, b: Vector): Vector => ({ X: a.X - b.X, Y: a.Y - b.Y, Z: a.Z - b.Z });
  const scale = (a: Vector, by: number): Vector => ({ X: a.X * by, Y: a.Y * by, Z: a.Z * by });
  const cross = (a: Vector, b: Vector): Vector => ({
    X: a.Y * b.Z - a.Z * b.Y,
    Y: a.Z * b.X - a.X * b.Z,
    Z: a.X * b.Y - a.Y * b.X,
  });
  const length = (a: Vector): number => Math.sqrt(a.X * a.X + a.Y * a.Y + a.Z * a.Z);

  const pull = binary('Vector.MultiplyFloat', binary('Vector.Subtract', target, get('Position')), step);
  const body = [
    set(
      'Velocity',
      binary('Vector.Add', binary('Vector.Add', get('Velocity'), pull), binary('Vector.Cross', axis, pull)),
    ),
    set('Position', binary('Vector.Add', get('Position'), binary('Vector.MultiplyFloat', get('Velocity'), step))),
    set('Velocity', binary('Vector.MultiplyFloat', get('Velocity'), 0.9998)),
    set('Travelled', binary('Float.Add', get('Travelled'), node('Vector.Length', { A: get('Velocity') }))),
  ];
  const variables = [
    { name: 'Position', type: 'vector' },
    { name: 'Velocity', type: 'vector' },
    { name: 'Travelled', type: 'float' },
  ];
  return {
    name: 'Vector math (a step of a body on a spring)',
    passes,
    project: unlimited(blueprint({ variables }, beginPlay(repeat(passes).on('LoopBody', ...body)))),
    results: ['Travelled'],
    plain() {
      const actor = { position: { X: 0, Y: 0, Z: 0 }, velocity: { X: 0, Y: 0, Z: 0 }, travelled: 0 };
      for (let i = 1; i <= passes; i++) {
        const pulled = scale(subtract(target, actor.position), step);
        actor.velocity = add(add(actor.velocity, pulled), cross(axis, pulled));
        actor.position = add(actor.position, scale(actor.velocity, step));
        actor.velocity = scale(actor.velocity, 0.9998);
        actor.travelled += length(actor.velocity);
      }
      return [actor.travelled];
    },
  };
}

function arrayLoops(): Workload {
  const [rounds, size] = [1000, 1000];
  const [fill, each] = [repeat(size), node('Flow.ForEachLoop', { Array: get('Items') })];
  const element = each.out('ArrayElement');
  fill.on(
    'LoopBody',
    node('Array.Add', {
      Array: get('Items'),
      Item: binary('Int.Modulo', binary('Int.Multiply', fill.out('Index'), 37), 101),
    }),
  );
  each.on(
    'LoopBody',
    node('Flow.Branch', { Condition: binary('Int.Greater', element, 50) })
      .on('True', node('Array.Set', { Array: get('Items'), Index: each.out('ArrayIndex'), Item: 50 }))
      .on('False', set('Sum', binary('Int.Add', get('Sum'), element))),
  );
  const round = [node('Array.Clear', { Array: get('Items') }), fill.on('Completed', each)];
  return {
    name: 'Array loops (an item added, then summed or replaced)',
    passes: rounds * size,
    project: unlimited(
      blueprint(
        {
          variables: [
            { name: 'Items', type: 'int[]' },
            { name: 'Sum', type: 'int' },
          ],
        },
        beginPlay(repeat(rounds).on('LoopBody', ...round)),
      ),
    ),
    results: ['Sum'],
    plain() {
      const actor = { items: [] as number[], sum: 0 };
      for (let r = 1; r <= rounds; r++) {
        actor.items.length = 0;
        for (let i = 1; i <= size; i++) actor.items.push((i * 37) % 101);
        for (let i = 0; i < actor.items.length; i++) {
          if (actor.items[i]! > 50) actor.items[i] = 50;
          else actor.sum += actor.items[i]!;
        }
      }
      return [actor.sum];
    },
  };
}

export const OTHER_WORKLOADS = [functionCalls(), vectorMath(), arrayLoops()];
