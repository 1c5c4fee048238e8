import { analyzeGraph, type GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import { useSymbols } from '../state/compilation.ts';
import { useDocument } from '../state/document.ts';

export function useAnalysis(asset: string, name: string): GraphAnalysis | undefined {
  const graph = useDocument(({ project }) => lookup(graphsOf(lookup(project.assets, asset)), name));
  const scope = useSymbols().scope(asset, name);
  return graph && scope && analyzeGraph(graph, scope);
}
