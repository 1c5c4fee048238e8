import { analyzeGraph, type AnalyzedNode } from '#runtime/analysis/analyze-graph.ts';
import type { Graph, GraphNode, Project } from '#runtime/project/schema.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';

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
  const { nodes } = analyzeGraph(graph, scope);
  return { ...graph, nodes: mapValues(graph.nodes ?? {}, (_, id) => quietNode(nodes.get(id)!)) };
}

function quietNode({ node, shape }: AnalyzedNode): GraphNode {
  if (!shape.developmentOnly || !node.values) return node;
  const isText = (pin: string): boolean => ['string', 'text'].includes(shape.pins.inputs.get(pin)?.type.kind ?? '');
  return { ...node, values: mapValues(node.values, (value, pin) => (isText(pin) ? '' : value)) };
}
