// What a class can take over from its parents and interfaces, and the edit that does so.
import { overridesAsEvent } from '#nodes/event/custom.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import type { Place } from '#runtime/project/problem.ts';
import { CONSTRUCTION_SCRIPT, type Graph, type GraphNode, type Project } from '#runtime/project/schema.ts';
import type { ClassInfo, FunctionInfo, ParameterInfo } from '#runtime/symbols/members.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { EVENT_GRAPH, eventGraph, placeBelow } from '../assets/templates.ts';
import { assetIn } from '../drafts.ts';
import { refuse, type Edit } from '../edit.ts';
import { freshName, freshNodeId } from '../fresh-names.ts';
import { existingEvent } from '../graph/events.ts';
import type { NodeForm } from '../graph/node-edits.ts';

export interface Overridable {
  /** A function's name, or the node type of an engine event. */
  readonly name: string;
  readonly title: string;
  /** The Blueprint or interface that declares it. Left out for an engine event. */
  readonly from?: string;
  readonly tooltip?: string;
}

/** The class may have no event graph yet. */
function eventScope(symbols: Symbols, owner: ClassInfo): GraphScope {
  return {
    symbols,
    owner,
    self: owner,
    graph: EVENT_GRAPH,
    kind: 'event',
    inputs: [],
    outputs: [],
    locals: [],
    get root() {
      return this;
    },
  };
}

/** Those that the class has not overridden yet. */
export function overridables(project: Project, symbols: Symbols, info: ClassInfo): Overridable[] {
  const scope = eventScope(symbols, info);
  const functions = [...info.functions.values()]
    .filter(({ owner, spec }) => owner !== info && !spec.sealed && spec.access !== 'private')
    .filter(({ name }) => name !== CONSTRUCTION_SCRIPT)
    .map(({ name, symbol, spec }) => ({ name, title: name, from: symbol.asset, tooltip: spec.tooltip }));
  const events = [...symbols.library.nodes.values()]
    .filter(({ entries, settings, offers }) => entries && !settings && [...(offers?.(scope) ?? [])].length > 0)
    .filter(({ type }) => !existingEvent(project, scope, { type }))
    .map(({ type, title, description }) => ({ name: type, title, tooltip: description }));
  return [...functions, ...events];
}

/** `name` is an `Overridable`'s. The edit's place is the new event node or function graph. */
export function addOverride(project: Project, symbols: Symbols, info: ClassInfo, name: string): Edit {
  const asset = info.name;
  const fn = info.functions.get(name);
  const chosen = overridables(project, symbols, info).find((candidate) => candidate.name === name);
  const edit = (place: Place, change: (graphs: Record<string, Graph>) => void): Edit => ({
    label: `Override ${chosen?.title ?? name}`,
    place,
    change(draft) {
      if (!chosen) refuse(`${asset} cannot override ${name}, or does so already.`);
      change((assetIn(draft, asset, 'blueprint', 'level').graphs ??= {}));
    },
  });
  if (fn && !overridesAsEvent(fn)) {
    return edit({ asset, graph: name }, (graphs) => {
      if (lookup(graphs, name)) refuse(`${asset} already has a graph called ${name}. Rename it first.`);
      graphs[name] = overridingGraph(fn);
    });
  }
  const existing = graphsOf(lookup(project.assets, asset));
  const names = Object.keys(existing);
  const graph = names.find((other) => existing[other]?.kind === 'event') ?? freshName(EVENT_GRAPH, names);
  const node = freshNodeId(lookup(existing, graph)?.nodes);
  const form: NodeForm = fn ? { type: 'Event.Override', with: { function: name } } : { type: name };
  return edit({ asset, graph, node }, (graphs) => placeBelow((graphs[graph] ??= eventGraph()), node, form));
}

/** It lists no parameters, and so follows the first declaration. It starts by doing what the parent does. */
function overridingGraph({ name, origin, inputs, outputs, spec }: FunctionInfo): Graph {
  const nodes: Record<string, GraphNode> = {};
  const add = (node: GraphNode): [string, GraphNode] => {
    const id = freshNodeId(nodes);
    return [id, (nodes[id] = node)];
  };
  const wires = (from: string, pins: readonly ParameterInfo[]): Pick<GraphNode, 'wires'> =>
    pins.length > 0 ? { wires: Object.fromEntries(pins.map((pin) => [pin.name, `${from}.${pin.name}`])) } : {};

  const [entryId, entry] = add({ type: 'Function.Entry', at: [0, 0] });
  const [returnId, result] = add({ type: 'Function.Return', at: [576, 0] });
  entry.next = { Then: returnId };
  if (origin === 'signature') return { kind: 'function', nodes };

  // With exec pins for an enum, no one way through the parent's call is right, so the user wires it.
  const branches = [...inputs, ...outputs].some((parameter) => parameter.spec.expandAsExec);
  const inLine = !spec.pure && !branches;
  const [callId, call] = add({ type: 'Function.CallParent', at: [272, inLine ? 0 : 112], with: { function: name } });
  if (!branches) {
    Object.assign(call, wires(entryId, inputs));
    Object.assign(result, wires(callId, outputs));
  }
  if (inLine) [entry.next, call.next] = [{ Then: callId }, { Then: returnId }];
  return { kind: 'function', nodes };
}
