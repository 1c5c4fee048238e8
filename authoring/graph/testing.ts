// A Blueprint with one graph, for the tests of graph edits.
import { library } from '#nodes/library.ts';
import { analyzeGraph, type GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import type { BlueprintAsset, Graph, GraphNode, Project } from '#runtime/project/schema.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { buildSymbols, type Symbols } from '#runtime/symbols/symbols.ts';
import { graphIn } from '../drafts.ts';
import { edited, type Edit } from '../edit.ts';
import type { PinRef } from './links.ts';

const VARIABLES = {
  Count: 'int',
  Speed: 'float',
  Place: 'vector',
  Friend: 'Actor',
  Counts: 'int[]',
  Kind: 'class<BP_Test>',
};

export class TestGraph {
  project: Project;
  private symbols: Symbols | undefined;

  constructor(nodes: Record<string, GraphNode> = {}, kind: Graph['kind'] = 'event') {
    const BP_Test: BlueprintAsset = {
      kind: 'blueprint',
      parent: 'Actor',
      variables: Object.entries(VARIABLES).map(([name, type]) => ({ name, type })),
      dispatchers: [{ name: 'Hurt', inputs: [{ name: 'Damage', type: 'float' }] }],
      graphs: { Graph: { kind, nodes } },
    };
    this.project = { format: 1, name: 'Test', assets: { BP_Test } };
  }

  get scope(): GraphScope {
    this.symbols = buildSymbols(this.project, library, this.symbols);
    return this.symbols.scope('BP_Test', 'Graph')!;
  }

  get nodes(): Record<string, GraphNode> {
    return graphIn(this.project, 'BP_Test', 'Graph').nodes!;
  }

  get analysis(): GraphAnalysis {
    return analyzeGraph(graphIn(this.project, 'BP_Test', 'Graph'), this.scope);
  }

  apply(edit: Edit): Record<string, GraphNode> {
    this.project = edited(this.project, edit);
    return this.nodes;
  }
}

export const getter = (variable: keyof typeof VARIABLES): GraphNode => ({ type: 'Variable.Get', with: { variable } });
export const input = (node: string, pin: string): PinRef => ({ node, side: 'inputs', pin });
export const output = (node: string, pin = 'Value'): PinRef => ({ node, side: 'outputs', pin });
