// Copies of members, which share nothing with their originals.
import { library } from '#nodes/library.ts';
import { declaredShape } from '#runtime/analysis/shape.ts';
import { graphsOf, parseWireEnd } from '#runtime/project/lookup.ts';
import { CONSTRUCTION_SCRIPT, type Graph, type GraphNode } from '#runtime/project/schema.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { assetIn, graphIn, namedIn } from '../drafts.ts';
import { refuse, type Edit } from '../edit.ts';
import { freshName, freshNodeId } from '../fresh-names.ts';
import { CUSTOM_EVENT, isEvent, namesItself } from '../graph/events.ts';
import { collapsedIn } from './graph-edits.ts';
import { memberNames, placeOfSymbol, requireFreeName, scopeNames } from './member-names.ts';
import type { VariableRef } from './variable-edits.ts';

/** The copy has no getter or setter, since those read and write the original. */
export function duplicateVariable({ asset, within, name }: VariableRef, copy: string): Edit {
  return {
    label: `Duplicate ${name}`,
    place: placeOfSymbol({ kind: 'variable', asset, within, name: copy }),
    change(draft, before) {
      const graph = within === undefined ? undefined : graphIn(draft, asset, within);
      const members = memberNames(before, buildSymbols(before, library), asset);
      requireFreeName(copy, [...members, ...(graph ? scopeNames(graph) : [])]);
      const list = (graph ? graph.locals : assetIn(draft, asset, 'blueprint', 'level').variables) ?? [];
      const original = namedIn(list, name);
      const kept = Object.entries(original).filter(([key]) => key !== 'getter' && key !== 'setter');
      list.splice(list.indexOf(original) + 1, 0, { ...Object.fromEntries(kept), name: copy, type: original.type });
    },
  };
}

function withFreshIds(nodes: Readonly<Record<string, GraphNode>>): Record<string, GraphNode> {
  const taken: Record<string, unknown> = { ...nodes };
  const ids = new Map<string, string>();
  for (const id of Object.keys(nodes)) taken[ids.set(id, freshNodeId(taken)).get(id)!] = true;
  const moved = (wire: string): string => {
    const { node } = parseWireEnd(wire);
    return (ids.get(node) ?? node) + wire.slice(node.length);
  };
  const rewired = (wires: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(wires).map(([pin, wire]) => [pin, moved(wire)]));
  return Object.fromEntries(
    Object.entries(nodes).map(([id, node]) => [
      ids.get(id),
      { ...node, ...(node.wires && { wires: rewired(node.wires) }), ...(node.next && { next: rewired(node.next) }) },
    ]),
  );
}

/** A class handles an event such as BeginPlay once. As in Unreal, its copy is a Custom Event with the same pins. */
function asCustomEvent(node: GraphNode, scope: GraphScope, claim: (base: string) => string): GraphNode {
  const { title, outputs } = declaredShape(node, scope);
  if (outputs.some(({ name, type }) => type.kind === 'exec' && name !== 'Then')) return node;
  const inputs = outputs
    .filter(({ type }) => type.kind !== 'exec' && type.kind !== 'delegate')
    .map(({ name, type }) => ({ name, type: type.id }));
  const name = claim(`${title.replace(/^Event |[^\p{L}\p{N}]/gu, '')}_Copy`);
  return { ...node, type: CUSTOM_EVENT, with: { name, ...(inputs.length > 0 && { inputs }) } };
}

/** Collapsed graphs, Custom Events and timelines inside it get free names, and the copy's own nodes use those. */
export function duplicateGraph(asset: string, name: string, copy: string): Edit {
  return {
    label: `Duplicate ${name}`,
    place: { asset, graph: copy },
    change(draft, before) {
      if (name === CONSTRUCTION_SCRIPT || graphIn(before, asset, name).kind === 'collapsed')
        refuse(`${name} cannot be duplicated. Copy its nodes instead.`);
      const symbols = buildSymbols(before, library);
      const graphs = graphsOf(assetIn(before, asset));
      const taken = memberNames(before, symbols, asset);
      requireFreeName(copy, taken);
      taken.push(copy);
      const claim = (base: string): string => taken[taken.push(freshName(base, taken)) - 1]!;

      const copies = new Map([[name, copy]]);
      for (const outer of copies.keys())
        for (const inner of collapsedIn(graphs, outer)) copies.set(inner, claim(inner));
      const events = [...copies.keys()]
        .flatMap((graph) => Object.values(graphs[graph]!.nodes ?? {}))
        .filter(namesItself)
        .map((event) => String(event.with?.name ?? 'CustomEvent'));
      const renamed = new Map([...[...copies].slice(1), ...events.map((event) => [event, claim(event)] as const)]);

      const copyNode = (node: GraphNode, scope: GraphScope): GraphNode => {
        if (!namesItself(node) && isEvent(scope, node.type)) return asCustomEvent(node, scope, claim);
        const changes = Object.entries(declaredShape(node, scope).uses ?? {})
          .filter(([, symbol]) => symbol.asset === asset && symbol.within === undefined && renamed.has(symbol.name))
          .map(([setting, symbol]) => [setting, renamed.get(symbol.name)!] as const);
        return changes.length > 0 ? { ...node, with: { ...node.with, ...Object.fromEntries(changes) } } : node;
      };
      for (const [from, to] of copies) {
        const scope = symbols.scope(asset, from) ?? refuse(`Mend the errors of ${asset} first.`);
        const graph: Graph = { ...graphs[from]! };
        if (from !== name) graph.parent = copies.get(graph.parent!);
        // An override has no parameters of its own.
        for (const side of ['inputs', 'outputs'] as const)
          if (scope[side].length > 0) graph[side] ??= scope[side].map(({ spec }) => spec);
        const nodes = Object.entries(graph.nodes ?? {}).map(([id, node]) => [id, copyNode(node, scope)] as const);
        if (graph.nodes) graph.nodes = withFreshIds(Object.fromEntries(nodes));
        assetIn(draft, asset, 'blueprint', 'level', 'function-library', 'macro-library').graphs![to] = graph;
      }
    },
  };
}
