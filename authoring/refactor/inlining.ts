// Copies a graph's nodes into another, and joins the wires on both sides of its boundary.
import type { AnalyzedNode, GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { symbolsNamedBy } from '#runtime/analysis/shape.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { GraphNode, Json, Project } from '#runtime/project/schema.ts';
import { sameSymbol, type SymbolRef } from '#runtime/symbols/members.ts';
import { valueOrZero, writeLiteral } from '#runtime/types/literals.ts';
import { hasWildcard } from '#runtime/types/type.ts';
import { refuse } from '../edit.ts';
import { allLinks, linksOfNode, linksOfPin, pinAt, type PinRef } from '../graph/links.ts';
import { areaOf, NodeSet, snapped, type End } from './node-set.ts';

/** What feeds a data input: a pin of the host, or a literal. */
export type Feed = End | { readonly literal: Json };

const STARTS = ['Macro.Inputs', 'Function.Entry'];
const ENDS = ['Macro.Outputs', 'Function.Return'];

export class Inlining {
  readonly host: NodeSet;
  /** The id in the host of each node that was copied. */
  readonly copies = new Map<string, string>();
  /** Parameters that come from somewhere else than the wire to the node, by name. */
  readonly inputs = new Map<string, Feed>();
  readonly outputs = new Map<string, Feed>();
  /** Turns where execution would enter the copies into where it does. */
  lead = (first: End | undefined): End | undefined => first;
  /** Turns where execution goes on after the node into where it goes at one of the graph's ends. */
  trail = (_end: string, next: End | undefined): End | undefined => next;
  private readonly entrances = new Map<string, End | undefined>();

  constructor(
    readonly draft: Project,
    readonly before: Project,
    readonly outer: GraphAnalysis,
    readonly subject: AnalyzedNode,
    readonly body: GraphAnalysis,
  ) {
    this.host = new NodeSet(Object.fromEntries(Array.from(outer.nodes, ([id, { node }]) => [id, node])));
  }

  touches(node: string): boolean {
    return (
      node === this.subject.id ||
      linksOfNode(this.outer, this.subject.id).some(({ from, to }) => from.node === node || to.node === node)
    );
  }

  isStart(node: string): boolean {
    return STARTS.includes(this.body.nodes.get(node)!.node.type);
  }

  /** A Return inside a collapsed graph belongs to the function around it, and is copied like any node. */
  isEnd(node: string): boolean {
    return this.body.nodes.get(node)!.node.type === ENDS[this.body.scope.kind === 'function' ? 1 : 0];
  }

  copyNodes(): void {
    const { body, outer, subject, host } = this;
    const ids = [...body.nodes.keys()].filter((id) => !this.isStart(id) && !this.isEnd(id));
    const [area, [x, y]] = [areaOf(body, ids), subject.node.at ?? [0, 0]];
    const library =
      body.scope.owner.kind.endsWith('library') && body.scope.owner !== outer.scope.owner
        ? body.scope.owner.name
        : undefined;
    for (const id of ids) {
      const { node, shape, wildcards } = body.nodes.get(id)!;
      const copy = host.add({
        ...node,
        ...(node.at && { at: snapped([node.at[0] - area.x + x, node.at[1] - area.y + y]) }),
      });
      this.copies.set(id, copy);
      if (library && Object.values(shape.uses ?? {}).some(({ asset, within }) => asset === library && !within))
        host.put(copy, 'with', 'class', library);
      // A parameter may have been all that gave it a type.
      const typed =
        shape.declaration!.settings?.type &&
        wildcards[0] &&
        linksOfNode(body, id).some(({ from }) => this.isStart(from.node));
      if (typed && !shape.settings.type) host.put(copy, 'with', 'type', wildcards[0].id);
    }
    for (const link of linksOfNode(outer, subject.id)) host.unlink(link);
    delete host.nodes[subject.id];
  }

  copyWires(): void {
    const { body, outer, subject, copies } = this;
    for (const { from, to, exec } of allLinks(body)) {
      if (exec && copies.has(from.node)) this.continueAt(this.copyOf(from), this.destination(to));
      if (!exec && copies.has(to.node)) this.feed(this.copyOf(to), this.source(from));
    }
    for (const { from, to, exec } of linksOfNode(outer, subject.id)) {
      if (exec && from.node !== subject.id) this.continueAt(from, this.entrance(to.pin));
      if (!exec && to.node !== subject.id) this.feed(to, this.result(from.pin));
    }
  }

  continueAt(from: End, to: End | undefined): void {
    if (to) this.host.link(from, to, true);
  }

  feed(to: End, feed: Feed): void {
    if ('literal' in feed) this.host.put(to.node, 'values', to.pin, feed.literal);
    else this.host.link(feed, to, false);
  }

  /** What the host gives to one of the node's data inputs. */
  argument(pin: string): Feed {
    const ref: PinRef = { node: this.subject.id, side: 'inputs', pin };
    const from = linksOfPin(this.outer, ref)[0]?.from;
    if (from?.node === this.subject.id) refuse(`${this.subject.shape.title} feeds itself. Break that wire first.`);
    return from ?? literalAt(this.outer, ref);
  }

  /** What feeds a data input inside the graph. */
  feedOf(ref: PinRef): Feed {
    const [link] = linksOfPin(this.body, ref);
    return link ? this.source(link.from) : literalAt(this.body, ref);
  }

  /** The names that the copies use must mean in the host what they meant at home, and wildcards keep their types. */
  requireSameMeaning(after: GraphAnalysis): void {
    for (const [id, copy] of this.copies) {
      const [was, now] = [this.body.nodes.get(id)!, after.nodes.get(copy)!];
      const isKept = (symbol: SymbolRef): boolean =>
        symbolsNamedBy(now.shape).some((other) => sameSymbol(symbol, other));
      const hidden = symbolsNamedBy(was.shape).find(
        (symbol) => symbol.within !== this.body.scope.graph && !isKept(symbol),
      );
      if (hidden) refuse(`The name ${hidden.name} means something else in this graph. Rename one of the two first.`);
      const retyped = was.wildcards.some(
        (type, i) => type && !hasWildcard(type) && type.id !== now.wildcards[i]?.id && type.kind !== 'object',
      );
      if (retyped)
        refuse(
          `${was.shape.title} would change its type. Wire a value of the parameter's own type to ${this.subject.shape.title} first.`,
        );
    }
  }

  private copyOf({ node, pin }: End): End {
    return { node: this.copies.get(node)!, pin };
  }

  private source(from: PinRef): Feed {
    return this.isStart(from.node) ? (this.inputs.get(from.pin) ?? this.argument(from.pin)) : this.copyOf(from);
  }

  private result(pin: string): Feed {
    const end = [...this.body.nodes.keys()].find((id) => this.isEnd(id));
    const own: PinRef = { node: this.subject.id, side: 'outputs', pin };
    return (
      this.outputs.get(pin) ??
      (end === undefined ? literalAt(this.outer, own) : this.feedOf({ node: end, side: 'inputs', pin }))
    );
  }

  private entrance(pin: string): End | undefined {
    if (this.entrances.has(pin)) return this.entrances.get(pin);
    const start = [...this.body.nodes.keys()].find((id) => this.isStart(id));
    const inner = this.body.scope.kind === 'function' ? 'Then' : pin;
    const [link] = start === undefined ? [] : linksOfPin(this.body, { node: start, side: 'outputs', pin: inner });
    this.entrances.set(pin, this.lead(link && this.destination(link.to)));
    return this.entrances.get(pin);
  }

  /** Where the host goes on after one of the node's exec outputs. */
  onward(pin: string): End | undefined {
    const next = linksOfPin(this.outer, { node: this.subject.id, side: 'outputs', pin })[0]?.to;
    return next?.node === this.subject.id
      ? refuse(`${this.subject.shape.title} leads back into itself. Break that wire first.`)
      : next;
  }

  private destination(to: PinRef): End | undefined {
    if (!this.isEnd(to.node)) return this.copyOf(to);
    return this.trail(to.node, this.onward(this.body.scope.kind === 'function' ? 'Then' : to.pin));
  }
}

function literalAt(analysis: GraphAnalysis, ref: PinRef): Feed {
  const { type, default: initial } = pinAt(analysis, ref)!;
  const values: GraphNode['values'] = ref.side === 'inputs' ? analysis.nodes.get(ref.node)!.node.values : undefined;
  return { literal: writeLiteral(type, valueOrZero(type, lookup(values, ref.pin) ?? initial)) };
}
