// Literals, links, and the pins that users add, remove and split.
import { canSplit } from '#runtime/analysis/refine-shape.ts';
import { declaredShape, type PinShape, type Side } from '#runtime/analysis/shape.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { literalFault } from '#runtime/types/literals.ts';
import { hasWildcard } from '#runtime/types/type.ts';
import { assignOrRemove, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { freshName } from '../fresh-names.ts';
import { completeLiteral, sameLiteral, type StructLiteral } from '../literal-editing.ts';
import { graphEdit, type GraphDraft } from './graph-draft.ts';
import { endOn, linksOfNode, linksOfPin, pinAt, SIDES, type Link, type PinRef } from './links.ts';
import { reform, withSetting } from './node-edits.ts';
import { growingSetting, pinGroups, removableGroup } from './pin-groups.ts';

function requirePin(graph: GraphDraft, ref: PinRef): PinShape {
  return pinAt(graph.analysis, ref) ?? refuse(`The node has no pin named ${ref.pin}.`);
}

/** What an input gives while it has no wire. */
export function literalOf(values: Readonly<Record<string, Json>> | undefined, pin: PinShape): Json {
  return completeLiteral(pin.type, lookup(values, pin.name), pin.default);
}

function putLiteral(graph: GraphDraft, id: string, pin: PinShape, value: Json | undefined): void {
  graph.put(
    id,
    'values',
    pin.name,
    value === undefined || sameLiteral(pin.type, value, pin.default) ? undefined : value,
  );
}

/** Without a value, the pin goes back to its default. */
export function setLiteral(scope: GraphScope, id: string, name: string, value: Json | undefined): Edit {
  return graphEdit(scope, value === undefined ? 'Reset Pin Value' : 'Set Pin Value', id, (graph) => {
    const pin = requirePin(graph, { node: id, side: 'inputs', pin: name });
    const { node } = graph.analyzed(id);
    if (pin.edits) return reform(graph, id, withSetting(scope, node, pin.edits, value ?? ''));
    const fault = value === undefined ? undefined : literalFault(pin.type, value, scope.symbols);
    if (fault) refuse(fault);
    const declared = declaredShape(node, scope).pins.inputs.get(name);
    // The literal may be all that gives a wildcard its type.
    if (declared && hasWildcard(declared.type)) graph.put(id, 'values', name, value);
    else putLiteral(graph, id, pin, value);
  });
}

export function breakLinks(scope: GraphScope, links: readonly Link[]): Edit {
  const label = links.length === 1 ? 'Break Link' : 'Break Links';
  return graphEdit(scope, label, links[0]?.to.node, (graph) => links.forEach((link) => graph.unlink(link)));
}

/** Moves the wires, literals and splits of a node's pins to new names, or drops those whose new name is null. */
export function renamePins(graph: GraphDraft, id: string, renamed: (side: Side, pin: string) => string | null): void {
  const rename = (side: Side, name: string): string | null => {
    const [whole = name, ...fields] = name.split('.');
    const to = renamed(side, whole);
    return to === null ? null : [to, ...fields].join('.');
  };
  const follow = (end: PinRef): PinRef | null => {
    const pin = end.node === id ? rename(end.side, end.pin) : end.pin;
    return pin === null ? null : { ...end, pin };
  };
  const links = linksOfNode(graph.analysis, id).filter((link) =>
    SIDES.some((side) => follow(endOn(link, side))?.pin !== endOn(link, side).pin),
  );
  for (const link of links) graph.unlink(link);
  for (const link of links) {
    const [from, to] = [follow(link.from), follow(link.to)];
    if (from && to && lookup(graph.nodes, to.node)) graph.link({ ...link, from, to });
  }
  const { values = {}, split } = graph.analyzed(id).node;
  const moved = Object.keys(values).filter((name) => rename('inputs', name) !== name);
  for (const name of moved) graph.put(id, 'values', name, undefined);
  for (const name of moved) {
    const to = rename('inputs', name);
    if (to !== null) graph.put(id, 'values', to, values[name]);
  }
  for (const side of split ? SIDES : [])
    putSplit(graph, id, side, split?.[side]?.flatMap((name) => rename(side, name) ?? []) ?? []);
}

export function addPin(scope: GraphScope, id: string): Edit {
  return graphEdit(scope, 'Add Pin', id, (graph) => {
    const { node, shape } = graph.analyzed(id);
    const { name, size, max, cases } = growingSetting(shape) ?? refuse(`${shape.title} takes no more pins.`);
    if (size >= max) refuse(`A node has at most ${max} added pins.`);
    reform(graph, id, withSetting(scope, node, name, cases ? [...cases, freshName(`Case_${size}`, cases)] : size + 1));
  });
}

/** The later pins close the gap, and take their wires and literals with them. */
export function removePin(scope: GraphScope, ref: PinRef): Edit {
  return graphEdit(scope, 'Remove Pin', ref.node, (graph) => {
    const { node, shape } = graph.analyzed(ref.node);
    if (requirePin(graph, ref).orphan) {
      for (const link of linksOfPin(graph.analysis, ref)) graph.unlink(link);
      if (ref.side === 'inputs') graph.put(ref.node, 'values', ref.pin, undefined);
      return;
    }
    const index = removableGroup(shape, scope, ref) ?? refuse('This pin cannot be removed.');
    const groups = pinGroups(shape, scope);
    const names = new Map<string, string | null>();
    for (let at = index; at < groups.length; at++)
      groups[at]!.forEach(({ side, pin }, i) => names.set(side + pin, at === index ? null : groups[at - 1]![i]!.pin));
    renamePins(graph, ref.node, (side, pin) => (names.has(side + pin) ? names.get(side + pin)! : pin));
    const { name, size, cases } = growingSetting(shape)!;
    reform(graph, ref.node, withSetting(scope, node, name, cases?.toSpliced(index, 1) ?? size - 1));
  });
}

function putSplit(graph: GraphDraft, id: string, side: Side, names: string[]): void {
  const node = graph.node(id);
  node.split ??= {};
  assignOrRemove(node.split, { [side]: names.length > 0 ? names : undefined });
  removeIfEmpty(node, 'split');
}

export function splitPin(scope: GraphScope, ref: PinRef): Edit {
  return graphEdit(scope, 'Split Struct Pin', ref.node, (graph) => {
    const pin = requirePin(graph, ref);
    if (!canSplit(pin) || pin.children) return refuse('This pin cannot be split.');
    if (linksOfPin(graph.analysis, ref).length > 0) refuse('Break the links of the pin before splitting it.');
    const { values, split } = graph.analyzed(ref.node).node;
    putSplit(graph, ref.node, ref.side, [...(split?.[ref.side] ?? []), pin.name]);
    if (ref.side === 'outputs') return;
    const [whole, initial] = [literalOf(values, pin), literalOf(undefined, pin)] as [StructLiteral, StructLiteral];
    graph.put(ref.node, 'values', pin.name, undefined);
    for (const { name, type } of pin.type.fields)
      putLiteral(
        graph,
        ref.node,
        { name: `${pin.name}.${name}`, label: name, type, default: initial[name] },
        whole[name],
      );
  });
}

/** `ref` is any field of the split pin. */
export function recombinePin(scope: GraphScope, ref: PinRef): Edit {
  return graphEdit(scope, 'Recombine Struct Pin', ref.node, (graph) => {
    const parent = requirePin(graph, {
      ...ref,
      pin: requirePin(graph, ref).parent ?? refuse('This pin is not split.'),
    });
    const isInside = (name: string): boolean => name.startsWith(`${parent.name}.`);
    const ends = linksOfNode(graph.analysis, ref.node).map((link) => endOn(link, ref.side));
    if (ends.some(({ node, pin }) => node === ref.node && isInside(pin)))
      refuse('Break the links of its fields before recombining the pin.');
    const { values, split } = graph.analyzed(ref.node).node;
    putSplit(
      graph,
      ref.node,
      ref.side,
      split![ref.side]!.filter((name) => name !== parent.name && !isInside(name)),
    );
    if (ref.side === 'outputs') return;
    const gather = (pin: PinShape): Json =>
      pin.children
        ? Object.fromEntries(pin.children.map((child) => [child.name.slice(pin.name.length + 1), gather(child)]))
        : literalOf(values, pin);
    for (const name of Object.keys(values ?? {}).filter(isInside)) graph.put(ref.node, 'values', name, undefined);
    putLiteral(graph, ref.node, parent, gather(parent));
  });
}
