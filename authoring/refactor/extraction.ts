// Cuts nodes out of a graph, and leads the wires that crossed the cut through parameters.
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { symbolsNamedBy } from '#runtime/analysis/shape.ts';
import { memberNameFault } from '#runtime/project/names.ts';
import type { Graph, GraphNode, Parameter } from '#runtime/project/schema.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { hasWildcard } from '#runtime/types/type.ts';
import { refuse } from '../edit.ts';
import { freshName } from '../fresh-names.ts';
import { allLinks, linksOfNode, pinAt, type Link } from '../graph/links.ts';
import { areaOf, endKey, NodeSet, snapped, type End } from './node-set.ts';

/** Wires that can share one parameter. */
export type Group = readonly Link[];

export interface Crossings {
  readonly entries: readonly Group[];
  readonly exits: readonly Group[];
  readonly inputs: readonly Group[];
  readonly outputs: readonly Group[];
}

const ROOM_FOR_INPUTS = 280;
const GAP_BEFORE_OUTPUTS = 80;

export class Extraction {
  readonly host: NodeSet;
  /** Nodes of `inside` that also stay where they are. */
  readonly kept = new Set<string>();

  constructor(
    readonly analysis: GraphAnalysis,
    readonly inside: Set<string>,
    /** Of the node that takes their place. */
    readonly id: string,
  ) {
    this.host = new NodeSet(Object.fromEntries(Array.from(analysis.nodes, ([key, { node }]) => [key, node])));
  }

  touches(node: string): boolean {
    return linksOfNode(this.analysis, node).some(
      ({ from, to }) => this.inside.has(from.node) || this.inside.has(to.node),
    );
  }

  /** The locals and function inputs that a node names. */
  localsUsedBy(node: string): SymbolRef[] {
    return symbolsNamedBy(this.analysis.nodes.get(node)!.shape).filter(
      ({ kind }) => kind === 'local' || kind === 'input',
    );
  }

  /** Whether a node is still in the host afterwards. */
  stays(node: string): boolean {
    return !this.inside.has(node) || this.kept.has(node);
  }

  crossings(): Crossings {
    const groups = (crosses: (link: Link) => boolean): Group[] => {
      const byEnd = new Map<string, Link[]>();
      for (const link of allLinks(this.analysis).filter(crosses)) {
        const key = endKey(link.exec ? link.to : link.from);
        byEnd.set(key, [...(byEnd.get(key) ?? []), link]);
      }
      const heightOf = ([link]: Group): number => this.analysis.nodes.get(link!.from.node)!.node.at?.[1] ?? 0;
      return [...byEnd.values()].toSorted((a, b) => heightOf(a) - heightOf(b));
    };
    const comesIn = ({ from, to }: Link): boolean => !this.inside.has(from.node) && this.inside.has(to.node);
    const goesOut = ({ from, to }: Link): boolean => !this.stays(from.node) && this.stays(to.node);
    return {
      entries: groups((link) => link.exec && comesIn(link)),
      exits: groups((link) => link.exec && goesOut(link)),
      inputs: groups((link) => !link.exec && comesIn(link)),
      outputs: groups((link) => !link.exec && goesOut(link)),
    };
  }

  /** Moves the nodes, with the wires among them. */
  begin(replacement: GraphNode, startType: string, endType: string): Boundary {
    const { analysis, inside, host } = this;
    const inner = new NodeSet();
    const moved = [...inside].filter((node) => !this.stays(node));
    for (const node of inside) inner.add(analysis.nodes.get(node)!.node, node);
    for (const link of allLinks(analysis)) {
      if (inside.has(link.from.node) && inside.has(link.to.node)) inner.link(link.from, link.to, link.exec);
      if (!this.stays(link.from.node) || !this.stays(link.to.node)) host.unlink(link);
    }
    for (const node of moved) delete host.nodes[node];

    // The replacement goes where execution came in, so that the wire to it stays as it was.
    const first = this.crossings().entries[0]?.[0]?.to.node;
    const [area, anchor] = [areaOf(analysis, inside), areaOf(analysis, first === undefined ? moved : [first])];
    host.add({ ...replacement, at: snapped([anchor.x, anchor.y]) }, this.id);
    const start = inner.add({ type: startType, at: snapped([area.x - ROOM_FOR_INPUTS, anchor.y]) });
    const end = inner.add({ type: endType, at: snapped([area.x + area.width + GAP_BEFORE_OUTPUTS, anchor.y]) });
    return new Boundary(this, inner, start, end);
  }
}

/** The parameters of the new graph, and the nodes through which its wires enter and leave. */
export class Boundary {
  readonly inputs: Parameter[] = [];
  readonly outputs: Parameter[] = [];
  /** Names that a new parameter must avoid. */
  readonly taken = new Set<string>();

  constructor(
    private readonly extraction: Extraction,
    readonly inner: NodeSet,
    readonly start: string,
    readonly end: string,
  ) {}

  enter(links: Group, wanted: string): void {
    const pin = this.declare(this.inputs, { name: wanted, type: 'exec' });
    for (const { from } of links) this.extraction.host.link(from, this.outer(pin), true);
    this.inner.link({ node: this.start, pin }, links[0]!.to, true);
  }

  leave(links: Group, wanted: string): void {
    const pin = this.declare(this.outputs, { name: wanted, type: 'exec' });
    for (const { from } of links) this.inner.link(from, { node: this.end, pin }, true);
    this.extraction.host.link(this.outer(pin), links[0]!.to, true);
  }

  take(links: Group, byRef = false): void {
    const pin = this.declare(this.inputs, { ...this.describe(links), ...(byRef && { byRef }) });
    this.extraction.host.link(links[0]!.from, this.outer(pin), false);
    for (const { to } of links) this.inner.link({ node: this.start, pin }, to, false);
  }

  give(links: Group): void {
    const pin = this.declare(this.outputs, this.describe(links));
    this.inner.link(links[0]!.from, { node: this.end, pin }, false);
    for (const { to } of links) this.extraction.host.link(this.outer(pin), to, false);
  }

  outer(pin: string): End {
    return { node: this.extraction.id, pin };
  }

  finish(): Pick<Graph, 'inputs' | 'outputs' | 'nodes'> {
    const { inputs, outputs, inner } = this;
    return { ...(inputs.length > 0 && { inputs }), ...(outputs.length > 0 && { outputs }), nodes: inner.nodes };
  }

  private declare(list: Parameter[], parameter: Parameter): string {
    const name = freshName(parameter.name, this.taken);
    this.taken.add(name);
    list.push({ ...parameter, name });
    return name;
  }

  /** A parameter has its source's type, so that wildcards on both sides come out as before. */
  private describe([link]: Group): Parameter {
    const { analysis } = this.extraction;
    const { from, to } = link!;
    const source = analysis.nodes.get(from.node)!;
    const { type } = pinAt(analysis, from)!;
    if (hasWildcard(type) && analysis.scope.root.kind !== 'macro')
      refuse(`Give the wire from ${source.shape.title} a type first.`);
    const variable = source.node.type.startsWith('Variable.') ? source.shape.uses?.variable?.name : undefined;
    const names = [
      variable,
      ...[from.pin, to.pin]
        .map((pin) => pin.replaceAll('.', ''))
        .filter((pin) => !/^(ReturnValue|Value|Out|In|Target|[A-Z])$/.test(pin)),
    ];
    return {
      name:
        names.find((name) => name !== undefined && !memberNameFault(name)) ??
        (this.extraction.inside.has(from.node) ? 'Result' : 'Value'),
      type: type.id,
    };
  }
}
