import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { formatWireEnd, lookup } from '#runtime/project/lookup.ts';
import type { GraphNode, Json } from '#runtime/project/schema.ts';
import { freshNodeId } from '../fresh-names.ts';
import { boundsOf, nodeGeometry, snap, type Box, type Point } from '../graph/geometry.ts';
import type { Link, PinRef } from '../graph/links.ts';

export type End = Pick<PinRef, 'node' | 'pin'>;

export const endKey = (end: End): string => formatWireEnd(end);

/** A graph's nodes while a refactoring rebuilds them. A node that is not changed stays the same object. */
export class NodeSet {
  readonly nodes: Record<string, GraphNode>;

  constructor(nodes: Readonly<Record<string, GraphNode>> = {}) {
    this.nodes = { ...nodes };
  }

  /** The node comes without its wires. */
  add({ wires: _, next: __, ...node }: GraphNode, id = freshNodeId(this.nodes)): string {
    this.nodes[id] = node;
    return id;
  }

  /** Replaces the wire that the exec output or the data input had. */
  link(from: End, to: End, exec: boolean): void {
    if (exec) this.put(from.node, 'next', from.pin, to.pin === 'Exec' ? to.node : formatWireEnd(to));
    else this.put(to.node, 'wires', to.pin, formatWireEnd(from));
  }

  unlink({ from, to, exec }: Link): void {
    const holder = exec ? from : to;
    if (lookup(this.nodes, holder.node)) this.put(holder.node, exec ? 'next' : 'wires', holder.pin, undefined);
  }

  put(id: string, key: 'with' | 'values' | 'wires' | 'next', name: string, value: Json | undefined): void {
    const { [key]: record, ...node } = this.nodes[id]!;
    const entries = [
      ...Object.entries(record ?? {}).filter(([other]) => other !== name),
      ...(value === undefined ? [] : [[name, value]]),
    ];
    this.nodes[id] = (entries.length > 0 ? { ...node, [key]: Object.fromEntries(entries) } : node) as GraphNode;
  }
}

/** Nodes without a position count as lying at the origin. */
export function areaOf(analysis: GraphAnalysis, ids: Iterable<string>): Box {
  const boxes = Array.from(ids, (id) => {
    const [x, y] = analysis.nodes.get(id)!.node.at ?? [0, 0];
    const { width, height } = nodeGeometry(analysis, id);
    return { x, y, width, height };
  });
  return boundsOf(boxes) ?? { x: 0, y: 0, width: 0, height: 0 };
}

export function snapped([x, y]: Point): [number, number] {
  return [snap(x), snap(y)];
}
