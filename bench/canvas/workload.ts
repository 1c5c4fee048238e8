// A graph of any size that compiles and runs: rows of one wired block of ten nodes, each row an event.
import type { GraphNode, Project } from '#runtime/project/schema.ts';

export const ASSET = 'BP_Large';
export const GRAPH = 'EventGraph';

const BLOCK = { nodes: 10, width: 1120, height: 320 };

/** The ids of a block's nodes end in its row and column, as in `branch-0-0`. */
function block(row: number, column: number, last: boolean): [string, GraphNode][] {
  const id = (name: string, ahead = 0): string => `${name}-${row}-${column + ahead}`;
  const at = (x: number, y: number): [number, number] => [column * BLOCK.width + x, row * BLOCK.height + y];
  const count = { variable: 'Count' };
  const head: GraphNode =
    column === 0
      ? { type: 'Event.Custom', with: { name: `Row${row}` } }
      : { type: 'Debug.PrintString', values: { InString: `Step ${column}` } };
  const nodes: Record<string, GraphNode> = {
    head: { ...head, at: at(0, 0), next: { Then: id('set') } },
    get: { type: 'Variable.Get', at: at(0, 176), with: count },
    add: { type: 'Int.Add', at: at(120, 168), values: { B: 1 }, wires: { A: `${id('get')}.Value` } },
    set: {
      type: 'Variable.Set',
      at: at(304, 0),
      with: count,
      wires: { Value: `${id('add')}.ReturnValue` },
      next: { Then: id('branch') },
    },
    less: { type: 'Int.Less', at: at(320, 168), values: { B: 100 }, wires: { A: `${id('add')}.ReturnValue` } },
    branch: {
      type: 'Flow.Branch',
      at: at(520, 0),
      wires: { Condition: `${id('less')}.ReturnValue` },
      next: { True: id('print'), False: id('reset') },
    },
    shown: { type: 'Variable.Get', at: at(504, 128), with: count },
    text: { type: 'String.From', at: at(640, 128), wires: { Value: `${id('shown')}.Value` } },
    print: {
      type: 'Debug.PrintString',
      at: at(840, 0),
      wires: { InString: `${id('text')}.ReturnValue` },
      ...(!last && { next: { Then: id('head', 1) } }),
    },
    reset: { type: 'Variable.Set', at: at(840, 176), with: count, values: { Value: 5 } },
  };
  return Object.entries(nodes).map(([name, node]) => [id(name), node]);
}

/** The top left corner is the same at every size from 100 nodes up, and it fills the window. */
export function largeProject(size: number): Project {
  const blocks = size / BLOCK.nodes;
  const columns = Math.ceil(Math.sqrt(blocks / 2));
  const nodes = Array.from({ length: blocks }, (_, index) => {
    const column = index % columns;
    return block(Math.floor(index / columns), column, column === columns - 1 || index === blocks - 1);
  });
  return {
    format: 1,
    name: 'Large',
    startLevel: 'Main',
    assets: {
      Main: { kind: 'level' },
      [ASSET]: {
        kind: 'blueprint',
        parent: 'Actor',
        variables: [{ name: 'Count', type: 'int' }],
        graphs: { [GRAPH]: { kind: 'event', nodes: Object.fromEntries(nodes.flat()) } },
      },
    },
  };
}
