// Event graphs, functions, macros and collapsed graphs as members of a class. Their nodes are edited elsewhere.
import { library } from '#nodes/library.ts';
import { graphsOf, lookup, parseWireEnd } from '#runtime/project/lookup.ts';
import {
  CONSTRUCTION_SCRIPT,
  type Graph,
  type GraphNode,
  type Parameter,
  type Project,
} from '#runtime/project/schema.ts';
import type { GraphSpecifiers } from '#runtime/symbols/members.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { collapsedGraph, EVENT_GRAPH, eventGraph, functionGraph, macroGraph, placeBelow } from '../assets/templates.ts';
import { assetIn, graphIn } from '../drafts.ts';
import { assignOrRemove, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { freshNodeId } from '../fresh-names.ts';
import { memberNames, requireFreeName, scopeNames } from './member-names.ts';

const NEW_GRAPHS = {
  event: { label: 'Add Graph', make: () => eventGraph() },
  function: { label: 'Add Function', make: functionGraph },
  macro: { label: 'Add Macro', make: macroGraph },
};

export function graphsIn(draft: Project, asset: string): Record<string, Graph> {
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

/** Adds an empty collapsed graph, and the node that stands for it in `parent`. */
export function addCollapsedGraph(asset: string, parent: string, name: string): Edit {
  const insert = insertGraph('Add Collapsed Graph', asset, name, () => collapsedGraph(parent));
  return {
    ...insert,
    change(draft, before) {
      const holder = graphIn(draft, asset, parent);
      insert.change(draft, before);
      placeBelow(holder, freshNodeId(holder.nodes), { type: 'Macro.Instance', with: { macro: name } });
    },
  };
}

/** The collapsed graphs that lie directly in a graph. */
export function collapsedIn(graphs: Readonly<Record<string, Graph>>, name: string): string[] {
  return Object.keys(graphs).filter((other) => graphs[other]!.kind === 'collapsed' && graphs[other]!.parent === name);
}

export function standsFor({ type, with: settings }: GraphNode, collapsed: string): boolean {
  return type === 'Macro.Instance' && settings?.macro === collapsed && !settings.class;
}

function removeInstances({ nodes = {} }: Graph, collapsed: string): void {
  const doomed = Object.keys(nodes).filter((id) => standsFor(nodes[id]!, collapsed));
  for (const id of doomed) delete nodes[id];
  for (const node of Object.values(nodes)) {
    for (const key of ['wires', 'next'] as const) {
      const cut = Object.entries(node[key] ?? {}).filter(([, end]) => doomed.includes(parseWireEnd(end).node));
      for (const [pin] of cut) delete node[key]![pin];
      if (cut.length > 0) removeIfEmpty(node, key);
    }
  }
}

/** The collapsed graphs inside it go too. Calls to it stay, and the compiler marks each. */
export function deleteGraph(asset: string, name: string): Edit {
  return {
    label: `Delete ${name}`,
    place: { asset, graph: name },
    change(draft) {
      const { kind, parent } = graphIn(draft, asset, name);
      if (name === CONSTRUCTION_SCRIPT) refuse('The construction script cannot be deleted. Empty it instead.');
      const graphs = graphsIn(draft, asset);
      const doomed = new Set([name]);
      for (const outer of doomed) for (const inner of collapsedIn(graphs, outer)) doomed.add(inner);
      for (const graph of doomed) delete graphs[graph];
      const holder = kind === 'collapsed' ? lookup(graphs, parent ?? '') : undefined;
      if (holder) removeInstances(holder, name);
    },
  };
}

/**
 * For a graph that declares nothing, and so has no uses: an event graph, or a function whose name is not allowed.
 * Others go through `renameSymbol`.
 */
export function renameGraphAlone(asset: string, name: string, newName: string): Edit {
  return {
    label: `Rename ${name}`,
    place: { asset, graph: newName },
    renames: { asset, graph: name },
    change(draft, before) {
      const graph = graphIn(before, asset, name);
      const others = memberNames(before, buildSymbols(before, library), asset).filter((other) => other !== name);
      requireFreeName(newName, others);
      delete graphsIn(draft, asset)[name];
      graphsIn(draft, asset)[newName] = graph;
      for (const inner of collapsedIn(graphsOf(assetIn(before, asset)), name))
        graphIn(draft, asset, inner).parent = newName;
    },
  };
}

export function updateGraph(asset: string, name: string, changes: Partial<GraphSpecifiers>): Edit {
  return {
    label: `Edit ${name}`,
    place: { asset, graph: name },
    change(draft) {
      const graph = graphIn(draft, asset, name);
      assignOrRemove<Graph>(graph, changes);
      if (!changes.pure) return;
      // These are all about being executed.
      assignOrRemove(graph, { developmentOnly: undefined, callInEditor: undefined, exec: undefined });
      for (const parameter of [...(graph.inputs ?? []), ...(graph.outputs ?? [])]) delete parameter.expandAsExec;
    },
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
      if (graph.inputs) delete graph.callInEditor;
      if (graph.kind === 'function' && side === 'outputs' && parameters.length > 0) ensureReturnNode(graph);
    },
  };
}

/** Takes an override's own lists of parameters away, so that it follows the first declaration. */
export function followInherited(asset: string, name: string): Edit {
  return {
    label: 'Use Inherited Parameters',
    place: { asset, graph: name },
    change: (draft) => assignOrRemove(graphIn(draft, asset, name), { inputs: undefined, outputs: undefined }),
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
