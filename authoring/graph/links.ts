// The wires of a graph, seen from both ends. Files store each at one end only.
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { execInput, type PinShape, type Side } from '#runtime/analysis/shape.ts';
import { parseWireEnd } from '#runtime/project/lookup.ts';

export interface PinRef {
  readonly node: string;
  readonly side: Side;
  readonly pin: string;
}

export interface Link {
  readonly from: PinRef;
  readonly to: PinRef;
  /** It is stored under `next` of its source, and not under `wires` of its target. */
  readonly exec: boolean;
}

export const SIDES: readonly Side[] = ['inputs', 'outputs'];

export function otherSide(side: Side): Side {
  return side === 'inputs' ? 'outputs' : 'inputs';
}

export function samePin(a: PinRef, b: PinRef): boolean {
  return a.node === b.node && a.side === b.side && a.pin === b.pin;
}

export function pinAt(analysis: GraphAnalysis, { node, side, pin }: PinRef): PinShape | undefined {
  return analysis.nodes.get(node)?.shape.pins[side].get(pin);
}

interface LinkIndex {
  readonly all: Link[];
  readonly byNode: Map<string, Link[]>;
}

const indexes = new WeakMap<GraphAnalysis['wiring'], LinkIndex>();

function indexOf(analysis: GraphAnalysis): LinkIndex {
  const known = indexes.get(analysis.wiring);
  if (known) return known;
  const index: LinkIndex = { all: [], byNode: new Map() };
  const add = (source: string, output: string, target: string, input: string, exec: boolean): void => {
    const link: Link = {
      from: { node: source, side: 'outputs', pin: output },
      to: { node: target, side: 'inputs', pin: input },
      exec,
    };
    index.all.push(link);
    for (const id of source === target ? [source] : [source, target]) {
      if (!index.byNode.get(id)?.push(link)) index.byNode.set(id, [link]);
    }
  };
  for (const { id, node } of analysis.nodes.values()) {
    for (const name in node.wires) {
      const end = parseWireEnd(node.wires[name]!);
      add(end.node, end.pin ?? '', id, name, false);
    }
    for (const name in node.next) {
      const end = parseWireEnd(node.next[name]!);
      const target = analysis.nodes.get(end.node);
      add(id, name, end.node, end.pin ?? (target && execInput(target.shape, undefined)?.name) ?? 'Exec', true);
    }
  }
  indexes.set(analysis.wiring, index);
  return index;
}

/** In a damaged file, a link's far end may name no node or pin. */
export function allLinks(analysis: GraphAnalysis): readonly Link[] {
  return indexOf(analysis).all;
}

export function linksOfNode(analysis: GraphAnalysis, id: string): readonly Link[] {
  return indexOf(analysis).byNode.get(id) ?? [];
}

export function endOn(link: Link, side: Side): PinRef {
  return side === 'inputs' ? link.to : link.from;
}

export function linksOfPin(analysis: GraphAnalysis, ref: PinRef): Link[] {
  return linksOfNode(analysis, ref.node).filter((link) => samePin(endOn(link, ref.side), ref));
}
