// Replaces the node of a function, a macro or a collapsed graph with a copy of the nodes inside.
import type { AnalyzedNode, GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import type { Graph } from '#runtime/project/schema.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { assetIn, graphIn } from '../drafts.ts';
import { refuse, type Edit } from '../edit.ts';
import { collapsedIn, graphsIn } from '../members/graph-edits.ts';
import { prepareFunction } from './expand-function.ts';
import { Inlining } from './inlining.ts';
import { analysisOf, requireSound, restructure } from './restructure.ts';

/** The scope of the graph that a node would expand to. */
export function expansionOf({ node, shape }: AnalyzedNode, scope: GraphScope): GraphScope | undefined {
  const { symbols } = scope;
  const macro = shape.uses?.macro;
  if (macro) return symbols.scope(macro.asset, macro.name);
  const owner =
    node.type === 'Function.Call' ? (symbols.classes.get(String(shape.settings.class)) ?? scope.self) : undefined;
  const fn = owner?.functions.get(String(shape.settings.function));
  return fn?.origin === 'function' ? symbols.scope(fn.owner.name, fn.name) : undefined;
}

/** A function or a macro stays for its other users. A collapsed graph goes. `onDone` is given the new nodes' ids. */
export function expandNode(scope: GraphScope, id: string, onDone?: (ids: readonly string[]) => void): Edit {
  return restructure(scope, 'Expand Node', undefined, (draft, before, analysis) => {
    const subject = analysis.nodes.get(id) ?? refuse('The node no longer exists.');
    const inner = expansionOf(subject, analysis.scope) ?? refuse(`${subject.shape.title} has no graph to expand.`);
    const body = analysisOf({ project: before, symbols: inner.symbols }, inner.owner.name, inner.graph);
    const inlining = new Inlining(draft, before, analysis, subject, body);
    requireSound(analysis, (node) => inlining.touches(node));
    requireSound(body, () => true);
    requireExpandable(subject, body, graphsOf(assetIn(before, inner.owner.name)));

    inlining.copyNodes();
    if (inner.kind === 'function') prepareFunction(inlining);
    else if (inner.locals.length > 0)
      refuse(`${inner.graph} has local variables, which only a macro can keep. Remove them first.`);
    inlining.copyWires();

    const graphs = graphsIn(draft, scope.owner.name);
    graphIn(draft, scope.owner.name, scope.graph).nodes = inlining.host.nodes;
    if (inner.kind === 'collapsed') {
      for (const nested of collapsedIn(graphsOf(assetIn(before, inner.owner.name)), inner.graph))
        graphs[nested]!.parent = scope.graph;
      delete graphs[inner.graph];
    }
    return (result) => {
      inlining.requireSameMeaning(analysisOf(result, scope.owner.name, scope.graph));
      onDone?.([...inlining.copies.values()]);
    };
  });
}

function requireExpandable(
  { node, shape }: AnalyzedNode,
  { nodes, scope }: GraphAnalysis,
  graphs: Readonly<Record<string, Graph>>,
): void {
  if (node.disabled) refuse(`Enable ${shape.title} first.`);
  const boundaries = [...nodes.values()].filter((inner) =>
    /^(Macro\.(In|Out)puts|Function\.(Entry|Return))$/.test(inner.node.type),
  );
  if ([node, ...boundaries.map((inner) => inner.node)].some(({ split }) => split))
    refuse(`Recombine the split pins of ${shape.title}, and of its own inputs and outputs, first.`);
  const [nested] = scope.kind === 'collapsed' ? [] : collapsedIn(graphs, scope.graph);
  if (nested !== undefined) refuse(`Expand ${nested} inside ${scope.graph} first.`);
  if (scope.kind === 'function' && lookup(node.wires, 'Target') !== undefined)
    refuse('Only a call on Self can be expanded.');
}
