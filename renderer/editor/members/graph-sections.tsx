// The sections of My Blueprint that list graphs, and what lies in them.
import { Clock, Plug, Workflow, Wrench, Zap } from 'lucide-react';
import { EVENT_GRAPH } from '#authoring/assets/templates.ts';
import { isEvent, namesItself } from '#authoring/graph/events.ts';
import { deleteNodes } from '#authoring/graph/node-edits.ts';
import { duplicateGraph } from '#authoring/members/duplicates.ts';
import { addCollapsedGraph, addGraph, collapsedIn, deleteGraph, standsFor } from '#authoring/members/graph-edits.ts';
import { declaredShape } from '#runtime/analysis/shape.ts';
import { TIMELINE_NODE } from '#runtime/project/curve-schema.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import { CONSTRUCTION_SCRIPT, type Graph } from '#runtime/project/schema.ts';
import type { FunctionInfo } from '#runtime/symbols/members.ts';
import { confirmDelete } from '../find/confirm-delete.tsx';
import { apply } from '../state/document.ts';
import { applyGraphRename, applySymbolRename } from '../state/renames.ts';
import { openGraph, reveal, select } from '../state/workspace.ts';
import { callableStyle } from './callable-style.tsx';
import { freeName, type Member, type MemberSection, type MemberSource } from './member.ts';
import { override, OverrideMenu } from './OverrideMenu.tsx';

function graphAdder(asset: string, kind: 'event' | 'function' | 'macro', base: string): () => string | undefined {
  return () => {
    const name = freeName(base, asset);
    if (!apply(addGraph(asset, name, kind))) return undefined;
    openGraph(asset, name);
    if (kind !== 'event') select({ kind, asset, name });
    return name;
  };
}

function eventsIn({ symbols, info, asset: owner }: MemberSource, graph: string): Member[] {
  const asset = info.name;
  const scope = symbols.scope(asset, graph);
  if (scope?.root.kind !== 'event') return [];
  return Object.entries(lookup(graphsOf(owner), graph)?.nodes ?? {})
    .filter(([, { type }]) => isEvent(scope, type))
    .map(([id, node]): Member => {
      const { title, uses } = declaredShape(node, scope);
      const place = { asset, graph, node: id };
      const symbol = uses?.name ?? uses?.function;
      // Such a title starts with a long word, after which a row has no room for the name.
      const input = uses?.action ?? uses?.axis;
      return {
        name: input?.name ?? title,
        note: input && (uses?.axis ? 'Axis' : 'Action'),
        tooltip: title,
        icon: node.type === TIMELINE_NODE ? <Clock className="tone-warning" /> : <Zap className="tone-error" />,
        place,
        symbol,
        selection: { kind: 'nodes', asset, graph, ids: [id] },
        open: () => reveal(place),
        rename: symbol && namesItself(node) ? (name) => applySymbolRename(symbol, name) : undefined,
        remove: () =>
          confirmDelete({
            name: title,
            subjects: symbol && namesItself(node) ? [symbol] : [],
            remove: () => apply(deleteNodes(scope, [id])),
          }),
      };
    })
    .toSorted((a, b) => a.name.localeCompare(b.name));
}

/** Warns of the uses, from outside, of the function or macro and of the Custom Events that go with the graph. */
function confirmDeleteGraph({ info, asset: owner }: MemberSource, name: string): Promise<void> {
  const asset = info.name;
  const doomed = new Set([name]);
  for (const outer of doomed) for (const inner of collapsedIn(graphsOf(owner), outer)) doomed.add(inner);
  const bodies = [...info.functions.values()].filter(({ graph = '' }) => doomed.has(graph));
  const own = [...info.macros.values()].filter((macro) => macro.name === name && !macro.collapsed);
  return confirmDelete({
    name,
    // Calls of an override fall back on the parent's function.
    subjects: [...bodies, ...own].map(({ symbol }) => symbol).filter((symbol) => symbol.asset === asset),
    goesToo: (place) => place.asset === asset && doomed.has(place.graph ?? ''),
    remove: () => apply(deleteGraph(asset, name)),
  });
}

function graphMember(source: MemberSource, name: string): Member {
  const { info } = source;
  const asset = info.name;
  const graphs = graphsOf(source.asset);
  const graph = graphs[name]!;
  const shared = {
    name,
    place: { asset, graph: name },
    children: [...eventsIn(source, name), ...collapsedIn(graphs, name).map((inner) => graphMember(source, inner))],
    open: () => openGraph(asset, name),
    addCollapsed(): string | undefined {
      const inner = freeName('CollapsedGraph', asset);
      if (!apply(addCollapsedGraph(asset, name, inner))) return undefined;
      openGraph(asset, inner);
      select({ kind: 'macro', asset, name: inner });
      return inner;
    },
  };
  const remove = (): Promise<void> => confirmDeleteGraph(source, name);
  function duplicate(): string | undefined {
    const copy = freeName(name, asset);
    if (!apply(duplicateGraph(asset, name, copy))) return undefined;
    reveal({ asset, graph: copy });
    return copy;
  }
  const rename = (newName: string): void => applyGraphRename(asset, name, newName);
  if (graph.kind === 'event') return { ...shared, icon: <Workflow className="muted" />, rename, remove, duplicate };
  const selection = { kind: graph.kind === 'function' ? 'function' : 'macro', asset, name } as const;
  if (name === CONSTRUCTION_SCRIPT) return { ...shared, selection, icon: <Wrench className="muted" /> };
  const declared = (graph.kind === 'function' ? info.functions : info.macros).get(name);
  const symbol = declared?.symbol ?? selection;
  const { category, tooltip, pure } = declared?.spec ?? graph;
  // A collapsed graph has one node. Dragging the row brings that back, should it have been deleted.
  const siblings = graph.kind === 'collapsed' ? lookup(graphs, graph.parent ?? '')?.nodes : undefined;
  return {
    ...shared,
    icon: callableStyle({ kind: graph.kind, pure }).icon,
    note: symbol.asset === asset ? undefined : 'Override',
    category,
    tooltip,
    symbol: Object.values(siblings ?? {}).some((node) => standsFor(node, name)) ? undefined : symbol,
    selection,
    rename,
    remove,
    duplicate: graph.kind === 'collapsed' ? undefined : duplicate,
  };
}

function graphMembers(source: MemberSource, keep: (graph: Graph, name: string) => boolean): Member[] {
  return Object.entries(graphsOf(source.asset))
    .filter(([name, graph]) => keep(graph, name))
    .map(([name]) => graphMember(source, name));
}

export function eventGraphs(source: MemberSource): MemberSection {
  // A collapsed graph whose parent is missing shows here, where it can be deleted.
  const isStray = ({ kind, parent = '' }: Graph): boolean =>
    kind === 'collapsed' && !lookup(graphsOf(source.asset), parent);
  const members = graphMembers(source, (graph) => graph.kind === 'event' || isStray(graph));
  const add = graphAdder(source.info.name, 'event', members.length === 0 ? EVENT_GRAPH : 'NewEventGraph');
  return { title: 'Graphs', noun: 'Graph', hint: 'Add a graph to respond to events.', members, add };
}

function isOfInterface({ symbols }: MemberSource, fn: FunctionInfo | undefined): boolean {
  return fn !== undefined && symbols.classes.get(fn.symbol.asset)?.kind === 'interface';
}

export function functions(source: MemberSource): MemberSection {
  const { info } = source;
  const isListedElsewhere = (name: string): boolean => {
    const fn = info.functions.get(name);
    return fn?.owner === info && fn.origin === 'function' && isOfInterface(source, fn);
  };
  return {
    title: 'Functions',
    noun: 'Function',
    hint: 'Add a function to reuse logic.',
    members: graphMembers(source, ({ kind }, name) => kind === 'function' && !isListedElsewhere(name)),
    actions: info.kind !== 'function-library' && <OverrideMenu info={info} />,
    add: graphAdder(info.name, 'function', 'NewFunction'),
  };
}

export function macros(source: MemberSource): MemberSection {
  const members = graphMembers(source, ({ kind }) => kind === 'macro');
  const add = graphAdder(source.info.name, 'macro', 'NewMacro');
  return { title: 'Macros', noun: 'Macro', hint: 'Add a macro to reuse a flow.', members, add };
}

export function interfaces(source: MemberSource): MemberSection | false {
  const { info } = source;
  const members = [...info.functions.values()]
    .filter((fn) => isOfInterface(source, fn))
    .map(({ name, owner, origin, graph, node, spec, symbol }): Member => {
      const isOwn = owner === info;
      if (isOwn && origin === 'function') return { ...graphMember(source, name), note: undefined };
      const place = isOwn ? { asset: info.name, graph, node } : { asset: info.name, member: name };
      return {
        name,
        icon: isOwn ? <Zap className="tone-error" /> : <Plug className="muted" />,
        place,
        note: isOwn ? undefined : origin === 'signature' ? 'Not implemented' : `From ${owner.name}`,
        tooltip: spec.tooltip ?? `Declared in ${symbol.asset}`,
        symbol,
        openLabel: isOwn ? 'Open' : 'Implement',
        open: () => (isOwn ? reveal(place) : override(info, name)),
      };
    });
  return members.length > 0 && { title: 'Interfaces', noun: 'Interface', hint: '', members };
}
