// Moves nodes into a new function, macro or collapsed graph, and leaves one node in their place.
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import type { Graph, GraphNode, Project } from '#runtime/project/schema.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { assetIn, graphIn } from '../drafts.ts';
import { refuse, type Edit } from '../edit.ts';
import { isBoundary } from '../graph/node-edits.ts';
import { collapsedIn, graphsIn, standsFor } from '../members/graph-edits.ts';
import { memberNames, requireFreeName } from '../members/member-names.ts';
import { collapseToFunction } from './collapse-function.ts';
import { Extraction } from './extraction.ts';
import { requireSound, restructure } from './restructure.ts';

export type CollapseKind = 'function' | 'macro' | 'collapsed';

export interface Collapse {
  readonly kind: CollapseKind;
  readonly ids: readonly string[];
  /** Of the new graph. */
  readonly name: string;
  /** Of the node that takes their place. */
  readonly id: string;
}

export const COLLAPSE_LABELS = {
  function: 'Collapse to Function',
  macro: 'Collapse to Macro',
  collapsed: 'Collapse Nodes',
};

export function collapseNodes(scope: GraphScope, { kind, ids, name, id }: Collapse): Edit {
  const asset = scope.owner.name;
  return restructure(scope, COLLAPSE_LABELS[kind], id, (draft, before, analysis) => {
    requireFreeName(name, memberNames(before, analysis.scope.symbols, asset));
    const inside = new Set(ids.filter((one) => analysis.nodes.has(one) && !isBoundary(analysis.nodes.get(one)!.shape)));
    if (inside.size === 0) refuse('Select the nodes to collapse. Entry, Inputs and Outputs nodes stay where they are.');
    const extraction = new Extraction(analysis, inside, id);
    requireSound(analysis, (node) => inside.has(node) || extraction.touches(node));
    if (kind !== 'collapsed') requireMovable(before, analysis, inside, kind);

    const made =
      kind === 'function'
        ? collapseToFunction(extraction, name)
        : { graph: collapseToMacro(extraction, kind, name), check: undefined };
    const graphs = graphsIn(draft, asset);
    graphs[name] = made.graph;
    graphIn(draft, asset, scope.graph).nodes = extraction.host.nodes;
    for (const inner of collapsedIn(graphsOf(assetIn(before, asset)), scope.graph)) {
      if (Object.values(made.graph.nodes!).some((node) => standsFor(node, inner))) graphs[inner]!.parent = name;
    }
    return made.check;
  });
}

function requireMovable(
  project: Project,
  { nodes, scope }: GraphAnalysis,
  inside: ReadonlySet<string>,
  kind: CollapseKind,
): void {
  const collapsed = collapsedIn(graphsOf(assetIn(project, scope.owner.name)), scope.graph);
  for (const id of inside) {
    const { node, shape } = nodes.get(id)!;
    if (shape.declaration!.entries)
      refuse(`A ${kind} cannot hold events. Leave ${shape.title} out, or use Collapse Nodes.`);
    if (node.type === 'Function.Return')
      refuse(`A Return Node cannot leave its function. Leave it out, or use Collapse Nodes.`);
    if (scope.root.kind !== 'event' && collapsed.some((graph) => standsFor(node, graph)))
      refuse(`Expand ${shape.title} first, or use Collapse Nodes.`);
  }
}

/** A macro's pins stand for whatever is wired to them, so the wires are simply led through them. */
function collapseToMacro(extraction: Extraction, kind: 'macro' | 'collapsed', name: string): Graph {
  const { analysis, inside } = extraction;
  if (kind === 'macro') {
    for (const id of inside) {
      const { node, shape } = analysis.nodes.get(id)!;
      if (extraction.localsUsedBy(id).length === 0) continue;
      if (node.type !== 'Variable.Get')
        refuse(`${shape.title} uses a local of this graph, which a macro cannot see. Use Collapse Nodes.`);
      inside.delete(id);
    }
  }
  const instance: GraphNode = { type: 'Macro.Instance', with: { macro: name } };
  const { entries, exits, inputs, outputs } = extraction.crossings();
  const boundary = extraction.begin(instance, 'Macro.Inputs', 'Macro.Outputs');
  for (const group of entries) boundary.enter(group, entries.length === 1 ? 'Exec' : group[0]!.to.pin);
  for (const group of exits) boundary.leave(group, exits.length === 1 ? 'Then' : group[0]!.from.pin);
  for (const group of inputs) boundary.take(group);
  for (const group of outputs) boundary.give(group);
  return { kind, ...(kind === 'collapsed' && { parent: analysis.scope.graph }), ...boundary.finish() };
}
