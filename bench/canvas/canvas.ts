import { figure, type Goal, type Row, type Table } from '../report.ts';
import { boxOf, drag, editLiteral, openSearch, pan, showAll, viewportOf, zoom, type Gesture } from './gestures.ts';
import { Meter, workerHeap } from './meter.ts';
import { Stage } from './stage.ts';
import { largeProject } from './workload.ts';

const ROUNDS = 3;
/** A step of default React Flow can take a second. */
const ROUNDS_AGAINST_DEFAULT = 2;
const ROUNDS_FOR_FRAMES = 2;
const HEAP_LIMIT_MB = 300;

type Turn = readonly [meter: Meter, gesture: Gesture];

/** The cost of every step of each, after a round to warm up. They take turns, so a slow spell hits them all. */
async function takeTurns(turns: readonly Turn[], rounds = ROUNDS): Promise<number[][]> {
  const costs = turns.map((): number[] => []);
  for (let round = -1; round < rounds; round++) {
    for (const [index, [meter, gesture]] of turns.entries()) {
      const steps = await gesture(meter);
      if (round >= 0) costs[index]!.push(...steps);
    }
  }
  return costs;
}

/** Not the median, which would leave out work that only some steps cause. */
function mean(costs: readonly number[]): number {
  return costs.reduce((sum, cost) => sum + cost, 0) / costs.length;
}

/** The second's mean over the first's. */
function compared(label: string, costs: readonly number[][], goal: Goal): Row {
  const [first, second] = costs.map(mean);
  return { label, figures: [figure(first!), figure(second!)], ratio: second! / first!, goal };
}

function p95(costs: readonly number[]): number {
  return costs.toSorted((a, b) => a - b)[Math.ceil(costs.length * 0.95) - 1]!;
}

async function againstDefault(stage: Stage, editor: Meter, ours: Gesture, theirs: Gesture): Promise<number[][]> {
  const [size, viewport] = [await boxOf(editor.page, '.react-flow'), await viewportOf(editor.page)];
  const page = await stage.openDefaultFlow(largeProject(2000), size, viewport);
  const turns: Turn[] = [
    [editor, ours],
    [await Meter.on(page), theirs],
  ];
  const costs = await takeTurns(turns, ROUNDS_AGAINST_DEFAULT);
  await page.close();
  return costs;
}

async function measure(stage: Stage): Promise<Table[]> {
  const open = async (size: number): Promise<Meter> => Meter.on(await stage.openEditor(largeProject(size)));
  const [small, middling, large] = [await open(100), await open(500), await open(2000)];
  const both = (first: Meter, gesture: Gesture, rounds?: number): Promise<number[][]> =>
    takeTurns(
      [first, large].map((meter) => [meter, gesture]),
      rounds,
    );
  const frames = async (label: string, gesture: Gesture): Promise<Row> => {
    const slow = (await both(middling, gesture, ROUNDS_FOR_FRAMES)).map(p95);
    return { label, figures: slow.map(figure), ratio: slow[1]! / slow[0]! };
  };

  const growth = [
    compared('Drag move', await both(small, drag), { atMost: 2 }),
    compared('Literal edit, with its compile and recovery copy', await both(small, editLiteral), { atMost: 2 }),
    compared('Opening the search', await both(small, openSearch), { atMost: 2 }),
  ];
  const versus = [compared('Drag move', await againstDefault(stage, large, drag, drag), { atLeast: 8 })];
  const slowest = [await frames('Drag', drag), await frames('Pan', pan('middle')), await frames('Zoom', zoom)];
  for (const meter of [middling, large]) await showAll(meter);
  versus.push(
    compared('Pan over all nodes', await againstDefault(stage, large, pan('middle'), pan('left')), { atLeast: 5 }),
  );
  slowest.push(await frames('Pan over all nodes', pan('middle')), await frames('Zoom over all nodes', zoom));
  const [page, worker] = [large.peakHeap / 1e6, (await workerHeap(stage.browser)) / 1e6];

  return [
    {
      title: 'The canvas as a graph grows',
      headings: ['Main thread, mean', '100 nodes, ms', '2,000 nodes, ms', 'Ratio'],
      rows: growth,
      notes: [`Chromium ${stage.browser.version()}, with the minimap showing. The compile runs in a worker.`],
    },
    {
      title: 'The canvas against React Flow with default settings, at 2,000 nodes',
      headings: ['Main thread, mean', 'Wirework, ms', 'Default, ms', 'Ratio'],
      rows: versus,
    },
    {
      title: 'Slow frames',
      headings: ['Main thread, 95th percentile', '500 nodes, ms', '2,000 nodes, ms', 'Ratio'],
      rows: slowest,
    },
    {
      title: 'JavaScript heap at 2,000 nodes',
      headings: ['', 'Page at its peak, MB', 'Worker at the end, MB', 'Sum, MB'],
      rows: [
        { label: 'In use', figures: [page, worker].map(figure), ratio: page + worker, goal: { atMost: HEAP_LIMIT_MB } },
      ],
    },
  ];
}

export async function benchCanvas(): Promise<Table[]> {
  const stage = new Stage();
  try {
    await stage.start();
    return await measure(stage);
  } finally {
    await stage.stop();
  }
}
