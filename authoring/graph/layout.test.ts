import { expect, test } from 'vitest';
import { catalogRows } from './catalog.ts';
import { nodeGeometry, overlap, pinGeometry, shapeGeometry } from './geometry.ts';
import { layOutUnplaced } from './layout.ts';
import { getter, input, output, TestGraph } from './testing.ts';

test('every pin of every node lies inside it, apart from the others', () => {
  for (const { shape } of catalogRows(new TestGraph().analysis, undefined, false)) {
    const { width, height, pins } = shapeGeometry(shape, [], true);
    expect(pins).toHaveLength(shape.inputs.length + shape.outputs.length);
    expect(pins.filter(({ x, y }) => x <= 0 || x >= width || y <= 0 || y >= height)).toEqual([]);
    expect(new Set(pins.map(({ side, y }) => side + y)).size).toBe(pins.length);
  }
});

test('an advanced pin shows only when expanded or wired', () => {
  const { analysis } = new TestGraph({
    speed: getter('Speed'),
    a: { type: 'Debug.PrintString' },
    b: { type: 'Debug.PrintString', wires: { Duration: 'speed.Value' } },
  });
  const shows = (id: string, expanded: boolean) =>
    pinGeometry(nodeGeometry(analysis, id, expanded), input(id, 'Duration')) !== undefined;
  expect([shows('a', false), shows('a', true), shows('b', false)]).toEqual([false, true, true]);
});

test('a tween keeps the advanced pins that were changed in view', () => {
  const { analysis } = new TestGraph({ move: { type: 'Tween.ActorLocation', values: { Loops: -1 } } });
  const shows = (pin: string) => pinGeometry(nodeGeometry(analysis, 'move'), input('move', pin)) !== undefined;
  expect(['Loops', 'Yoyo'].map(shows)).toEqual([true, false]);
});

test('execution runs straight from left to right, clear of the nodes that have a place', async () => {
  const { analysis } = new TestGraph({
    placed: { type: 'Event.BeginPlay', at: [0, 0] },
    print: { type: 'Debug.PrintString' },
    delay: { type: 'Flow.Delay', wires: { Duration: 'speed.Value' }, next: { Completed: 'print' } },
    speed: getter('Speed'),
    tick: { type: 'Event.Tick', next: { Then: 'delay' } },
  });
  const positions = await layOutUnplaced(analysis);
  expect(positions.has('placed')).toBe(false);
  const boxOf = (id: string) => {
    const [x, y] = positions.get(id) ?? [0, 0];
    return { ...nodeGeometry(analysis, id), x, y };
  };
  const [tick, delay, print] = ['tick', 'delay', 'print'].map(boxOf);
  expect(tick.x < delay.x && delay.x < print.x).toBe(true);
  expect(tick.y + pinGeometry(tick, output('tick', 'Then'))!.y).toBe(
    print.y + pinGeometry(print, input('print', 'Exec'))!.y,
  );
  const boxes = [...analysis.nodes.keys()].map(boxOf);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
}, 30_000);
