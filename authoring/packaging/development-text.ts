import { parsePattern } from '#nodes/text/pattern.ts';
import { analyzeGraph, type AnalyzedNode } from '#runtime/analysis/analyze-graph.ts';
import type { Graph, GraphNode, Project } from '#runtime/project/schema.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';

const FORMAT_NODE = 'Text.Format';

function mapValues<T>(record: Readonly<Record<string, T>>, map: (value: T, key: string) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** A shipping build never runs development-only nodes. This also keeps what they would have said out of its files. */
export function withoutDevelopmentText(project: Project, symbols: Symbols): Project {
  const assets = mapValues(project.assets, (asset, name) => {
    if (!('graphs' in asset && asset.graphs)) return asset;
    return { ...asset, graphs: mapValues(asset.graphs, (graph, key) => quietGraph(graph, symbols.scope(name, key)!)) };
  });
  return { ...project, assets };
}

function quietGraph(graph: Graph, scope: GraphScope): Graph {
  const { nodes, indexed } = analyzeGraph(graph, scope);
  const skipped = skippedNodes(indexed);
  const quiet = (node: GraphNode, id: string): GraphNode => (skipped.has(id) ? quietNode(nodes.get(id)!) : node);
  return { ...graph, nodes: mapValues(graph.nodes ?? {}, quiet) };
}

/** The ids of the development-only nodes, and of the pure nodes that feed nothing else. */
function skippedNodes(nodes: readonly AnalyzedNode[]): Set<string> {
  const sourcesOf = ({ sources = {} }: AnalyzedNode): AnalyzedNode[] =>
    Object.values(sources).map(({ node }) => nodes[node.index]!);
  const liveWires = nodes.map(() => 0);
  for (const { index } of nodes.flatMap(sourcesOf)) liveWires[index]!++;

  const skipped = new Set(nodes.filter(({ shape }) => shape.developmentOnly));
  // The loop also reaches what it adds.
  for (const node of skipped)
    for (const source of sourcesOf(node))
      if (--liveWires[source.index]! === 0 && source.shape.pure) skipped.add(source);
  return new Set(Array.from(skipped, ({ id }) => id));
}

function quietNode({ node, shape }: AnalyzedNode): GraphNode {
  const isText = (pin: string): boolean => ['string', 'text'].includes(shape.pins.inputs.get(pin)?.type.kind ?? '');
  const values = node.values && mapValues(node.values, (value, pin) => (isText(pin) ? '' : value));
  const quiet = { ...node, ...(values && { values }) };
  if (node.type !== FORMAT_NODE || shape.error) return quiet;
  // Its pattern decides its pins, so their names stay.
  const { names } = parsePattern(String(shape.settings.format));
  return { ...quiet, with: { format: names.map((name) => `{${name}}`).join('') } };
}
