// What a class can take over from its parents and interfaces, and the edit that does so.
import { overridesAsEvent } from '#nodes/event/custom.ts';
import type { NativeFunction } from '#runtime/declare/class.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { Place } from '#runtime/project/problem.ts';
import {
  CONSTRUCTION_SCRIPT,
  type Graph,
  type GraphNode,
  type Parameter,
  type Project,
} from '#runtime/project/schema.ts';
import type { ClassInfo, FunctionInfo, ParameterInfo } from '#runtime/symbols/members.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { EVENT_GRAPH, eventGraph, placeBelow } from '../assets/templates.ts';
import { assetIn } from '../drafts.ts';
import { combineEdits, refuse, type Edit } from '../edit.ts';
import { freshName, freshNodeId } from '../fresh-names.ts';
import { existingEvent } from '../graph/events.ts';
import type { NodeForm } from '../graph/node-edits.ts';
import { callParentFrom } from '../graph/parent-call.ts';

export interface Overridable {
  /** A function's name, or the node type of an engine event. */
  readonly name: string;
  readonly title: string;
  /** The Blueprint or interface that declares it. Left out for the engine's own. */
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

/** Once a Blueprint has one of these, its children override that like any other function. */
function engineFunctions({ native, functions }: ClassInfo): NativeFunction[] {
  return (native.declaration.overridable ?? []).filter(({ name }) => !functions.has(name));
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
  const asked = engineFunctions(info).map(({ name, description }) => ({
    name,
    title: labelOf(name),
    tooltip: description,
  }));
  return [...functions, ...asked, ...events];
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
  const asked = engineFunctions(info).find((candidate) => candidate.name === name);
  const body = asked ? answeringGraph(asked) : fn && !overridesAsEvent(fn) && overridingGraph(fn);
  if (body) {
    return edit({ asset, graph: name }, (graphs) => {
      if (lookup(graphs, name)) refuse(`${asset} already has a graph called ${name}. Rename it first.`);
      graphs[name] = body;
    });
  }
  const existing = graphsOf(lookup(project.assets, asset));
  const names = Object.keys(existing);
  const graph = names.find((other) => existing[other]?.kind === 'event') ?? freshName(EVENT_GRAPH, names);
  const node = freshNodeId(lookup(existing, graph)?.nodes);
  const form: NodeForm = fn ? { type: 'Event.Override', with: { function: name } } : { type: name };
  const add = edit({ asset, graph, node }, (graphs) => placeBelow((graphs[graph] ??= eventGraph()), node, form));
  return combineEdits(add.label, add.place, [add, callParentFrom({ ...eventScope(symbols, info), graph }, node)]);
}

/** It starts by giving the engine's own answer. */
function answeringGraph({ description, inputs, output, builtIn }: NativeFunction): Graph {
  const nodes: Record<string, GraphNode> = {};
  const add = (node: GraphNode): string => {
    const id = freshNodeId(nodes);
    nodes[id] = node;
    return id;
  };
  const answer = add({ type: builtIn, at: [160, 128] });
  const Then = add({ type: 'Function.Return', at: [576, 0], wires: { [output.name]: `${answer}.ReturnValue` } });
  add({ type: 'Function.Entry', at: [0, 0], next: { Then } });
  const parameter = ({ name, type }: Parameter): Parameter => ({ name, type });
  return { kind: 'function', tooltip: description, inputs: inputs.map(parameter), outputs: [parameter(output)], nodes };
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
