// Event graphs, functions and macros as members of a class. What lies inside a graph is edited elsewhere.
import { library } from '#nodes/library.ts';
import { CONSTRUCTION_SCRIPT, type Graph, type Parameter, type Project } from '#runtime/project/schema.ts';
import type { GraphSpecifiers } from '#runtime/symbols/members.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { EVENT_GRAPH, eventGraph, functionGraph, macroGraph } from '../assets/templates.ts';
import { assetIn, graphIn } from '../drafts.ts';
import { assignOrRemove, refuse, type Edit } from '../edit.ts';
import { freshNodeId } from '../fresh-names.ts';
import { memberNames, requireFreeName, scopeNames } from './member-names.ts';

const NEW_GRAPHS = {
  event: { label: 'Add Graph', make: () => eventGraph() },
  function: { label: 'Add Function', make: functionGraph },
  macro: { label: 'Add Macro', make: macroGraph },
};

function graphsIn(draft: Project, asset: string): Record<string, Graph> {
  return (assetIn(draft, asset, 'blueprint', 'level', 'function-library', 'macro-library').graphs ??= {});
}

function insertGraph(label: string, asset: string, name: string, make: () => Graph): Edit {
  return {
    label,
    place: { asset, graph: name },
    change(draft, before) {
      requireFreeName(name, memberNames(before, buildSymbols(before, library), asset));
      graphsIn(draft, asset)[name] = make();
    },
  };
}

export function addGraph(asset: string, name: string, kind: keyof typeof NEW_GRAPHS): Edit {
  return insertGraph(NEW_GRAPHS[kind].label, asset, name, NEW_GRAPHS[kind].make);
}

export function addLevelBlueprint(level: string): Edit {
  return insertGraph('Add Level Blueprint', level, EVENT_GRAPH, () => eventGraph(['Event.BeginPlay', 'Event.Tick']));
}

/** Calls to it stay, and the compiler marks each. */
export function deleteGraph(asset: string, name: string): Edit {
  return {
    label: `Delete ${name}`,
    place: { asset, graph: name },
    change(draft) {
      graphIn(draft, asset, name);
      if (name === CONSTRUCTION_SCRIPT) refuse('The construction script cannot be deleted. Empty it instead.');
      delete graphsIn(draft, asset)[name];
    },
  };
}

/** For an event graph, which nothing refers to by name. Functions and macros go through `renameSymbol`. */
export function renameEventGraph(asset: string, name: string, newName: string): Edit {
  return {
    label: `Rename ${name}`,
    place: { asset, graph: newName },
    renames: { asset, graph: name },
    change(draft, before) {
      const graph = graphIn(before, asset, name);
      if (graph.kind !== 'event') refuse(`${name} is not an event graph.`);
      const others = memberNames(before, buildSymbols(before, library), asset).filter((other) => other !== name);
      requireFreeName(newName, others);
      delete graphsIn(draft, asset)[name];
      graphsIn(draft, asset)[newName] = graph;
    },
  };
}

export function updateGraph(asset: string, name: string, changes: Partial<GraphSpecifiers>): Edit {
  return {
    label: `Edit ${name}`,
    place: { asset, graph: name },
    change: (draft) => assignOrRemove<Graph>(graphIn(draft, asset, name), changes),
  };
}

/** Adds, removes, reorders or retypes. Wires are stored by name, so none moves to another pin. */
export function setParameters(
  asset: string,
  name: string,
  side: 'inputs' | 'outputs',
  parameters: readonly Parameter[],
): Edit {
  return {
    label: `Edit ${side === 'inputs' ? 'Inputs' : 'Outputs'} of ${name}`,
    place: { asset, graph: name },
    change(draft) {
      const graph = graphIn(draft, asset, name);
      if (name === CONSTRUCTION_SCRIPT && parameters.length > 0) refuse('The construction script has no parameters.');
      const known = new Set(graph[side]?.map((parameter) => parameter.name));
      const taken = scopeNames(graph);
      for (const added of parameters.filter((parameter) => !known.has(parameter.name))) {
        requireFreeName(added.name, taken);
        taken.push(added.name);
      }
      assignOrRemove(graph, { [side]: parameters.length > 0 ? [...parameters] : undefined });
      if (graph.kind === 'function' && side === 'outputs' && parameters.length > 0) ensureReturnNode(graph);
    },
  };
}

const RETURN_NODE_GAP = 400;

function ensureReturnNode(graph: Graph): void {
  const nodes = (graph.nodes ??= {});
  const all = Object.values(nodes);
  if (all.some(({ type }) => type === 'Function.Return')) return;
  const entry = all.find(({ type }) => type === 'Function.Entry');
  const right = all.reduce((most, { at }) => Math.max(most, at?.[0] ?? 0), 0);
  const id = freshNodeId(nodes);
  nodes[id] = { type: 'Function.Return', at: [right + RETURN_NODE_GAP, entry?.at?.[1] ?? 0] };
  if (entry && entry.next?.Then === undefined) entry.next = { ...entry.next, Then: id };
}
