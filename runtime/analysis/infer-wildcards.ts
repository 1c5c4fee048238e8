// Gives each generic node's wildcards a type: from what feeds it, else from what it feeds, else from its literals.
import { lookup, parseWireEnd } from '../project/lookup.ts';
import type { GraphNode } from '../project/schema.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { commonType, UNBOUND, type Wildcards } from '../types/fit.ts';
import { BOOL, elementTypes, FLOAT, INT, isContainer, STRING, type Type } from '../types/type.ts';
import { postOrder } from './post-order.ts';
import { refineShape } from './refine-shape.ts';
import type { NodeShape, PinShape, Side } from './shape.ts';

export interface DeclaredNode {
  readonly id: string;
  readonly node: GraphNode;
  readonly declared: NodeShape;
  wildcards: Wildcards;
}

/** A wire's far end, seen from one of a node's pins. */
interface Link {
  readonly pin: PinShape;
  readonly other: DeclaredNode;
  readonly otherPin: string;
}

/** Each round follows the wires one way and back, so only contrived graphs need a third. */
const MAX_ROUNDS = 32;

export function inferWildcards(nodes: ReadonlyMap<string, DeclaredNode>, symbols: Symbols): void {
  const links = linkGenericNodes(nodes);
  if (links.size === 0) return;
  for (const generic of links.keys()) {
    const type = generic.declared.settings.type || heldType(generic.node, generic.declared);
    if (typeof type === 'string' && type !== '') generic.wildcards = offer(generic, UNBOUND, 0, symbols.type(type));
  }
  const sourcesOf = (generic: DeclaredNode): DeclaredNode[] =>
    links
      .get(generic)!
      .inputs.map((link) => link.other)
      .filter((other) => links.has(other));
  let open = postOrder(links.keys(), sourcesOf).order;
  const bindFrom = (generic: DeclaredNode, side: Side): boolean =>
    bind(generic, candidatesOf(links.get(generic)![side], side), side === 'inputs');
  for (let round = 0; round < MAX_ROUNDS && open.length > 0; round++) {
    let changed = false;
    for (const generic of open) changed = bindFrom(generic, 'inputs') || changed;
    for (const generic of open.toReversed()) changed = bindFrom(generic, 'outputs') || changed;
    open = open.filter((generic) => refineShape(generic.declared, generic.wildcards).generic);
    if (changed) continue;
    for (const generic of open)
      changed = bindFrom(generic, 'inputs') || bind(generic, literalTypesOf(generic), true) || changed;
    if (!changed) break;
  }
}

function linkGenericNodes(nodes: ReadonlyMap<string, DeclaredNode>): Map<DeclaredNode, Record<Side, Link[]>> {
  const links = new Map<DeclaredNode, Record<Side, Link[]>>();
  // Most wires join two plain nodes, and a small map tells so sooner than the whole graph's.
  const generics = new Map<string, DeclaredNode>();
  for (const entry of nodes.values()) {
    if (!entry.declared.generic) continue;
    links.set(entry, { inputs: [], outputs: [] });
    generics.set(entry.id, entry);
  }
  for (const reader of links.size > 0 ? nodes.values() : []) {
    for (const name in reader.node.wires) {
      const end = parseWireEnd(reader.node.wires[name]!);
      const source = (reader.declared.generic ? nodes : generics).get(end.node);
      if (!source || end.pin === undefined) continue;
      const [input, output] = [reader.declared.pins.inputs.get(name), source.declared.pins.outputs.get(end.pin)];
      if (input) links.get(reader)?.inputs.push({ pin: input, other: source, otherPin: end.pin });
      if (output && !input?.acceptsAny) links.get(source)?.outputs.push({ pin: output, other: reader, otherPin: name });
    }
  }
  for (const { inputs, outputs } of links.values()) for (const side of [inputs, outputs]) side.sort(byPins);
  return links;
}

/** Where two wires disagree the first one counts, and which that is must not change with a save. */
function byPins(a: Link, b: Link): number {
  const [x, y] = a.pin === b.pin && a.other === b.other ? [a.otherPin, b.otherPin] : [a.pin.name, b.pin.name];
  return x < y ? -1 : x > y ? 1 : 0;
}

/** A pin of the node, and the type that it meets. */
type Candidate = readonly [pin: PinShape, met: Type | undefined];

function candidatesOf(links: readonly Link[], side: Side): Candidate[] {
  return links.map(({ pin, other, otherPin }) => {
    const { pins } = refineShape(other.declared, other.wildcards, other.node.split);
    return [pin, pins[side === 'inputs' ? 'outputs' : 'inputs'].get(otherPin)?.type];
  });
}

/** The type of what is in the asset that a node's pin names, such as the struct of its table. */
export function heldType({ values, wires }: GraphNode, { inputs }: NodeShape): string | undefined {
  for (const { name, type } of inputs) {
    if (type.kind === 'enum' && type.holds && lookup(wires, name) === undefined)
      return type.holds.get(String(lookup(values, name)));
  }
  return undefined;
}

/** The type that a literal suggests for a wildcard. */
export function literalType({ values }: GraphNode, pin: string): Type | undefined {
  const literal = lookup(values, pin);
  if (typeof literal === 'number') return literal === (literal | 0) ? INT : FLOAT;
  return typeof literal === 'string' ? STRING : typeof literal === 'boolean' ? BOOL : undefined;
}

function literalTypesOf({ node, declared }: DeclaredNode): Candidate[] {
  return declared.inputs.map((pin) => [pin, literalType(node, pin.name)]);
}

/**
 * Binds the wildcards that are still open, and says whether it bound one. A container or a variable
 * passed by reference fixes the type exactly. Plain values `widen` it to one that they all fit.
 */
function bind(generic: DeclaredNode, candidates: readonly Candidate[], widen: boolean): boolean {
  let exact = generic.wildcards;
  let loose = UNBOUND;
  for (const [pin, met] of candidates) {
    if (!met || met.kind === 'exec' || (isContainer(pin.type) && met.kind !== pin.type.kind && met.kind !== 'unknown'))
      continue;
    const metElements = isContainer(pin.type) ? elementTypes(met) : [met];
    elementTypes(pin.type).forEach((element, i) => {
      const type = metElements[i];
      if (element.kind !== 'wildcard' || !type) return;
      const earlier = loose[element.slot];
      if (isContainer(pin.type) || pin.role === 'byRef')
        exact = exact[element.slot] ? exact : offer(generic, exact, element.slot, type);
      else if (!earlier || widen)
        loose = offer(generic, loose, element.slot, earlier ? commonType(earlier, type) : type);
    });
  }
  const before = generic.wildcards;
  generic.wildcards = [exact[0] ?? loose[0], exact[1] ?? loose[1]];
  return generic.wildcards[0] !== before[0] || generic.wildcards[1] !== before[1];
}

/** Sets one slot, unless the type is itself open or would put a container inside a container. */
function offer({ declared }: DeclaredNode, wildcards: Wildcards, slot: 0 | 1, type: Type): Wildcards {
  if (elementTypes(type).some((element) => element.kind === 'wildcard')) return wildcards;
  const holdsSlot = (pin: PinShape): boolean =>
    isContainer(pin.type) &&
    elementTypes(pin.type).some((element) => element.kind === 'wildcard' && element.slot === slot);
  if (isContainer(type) && [...declared.inputs, ...declared.outputs].some(holdsSlot)) return wildcards;
  if (type.kind === 'exec' && declared.declaration?.role !== 'reroute') return wildcards;
  return slot === 0 ? [type, wildcards[1]] : [wildcards[0], type];
}
