import { analyzeGraph, type AnalyzedNode } from '../analysis/analyze-graph.ts';
import { postOrder } from '../analysis/post-order.ts';
import type { SymbolRef } from '../symbols/members.ts';
import type { GraphScope } from '../symbols/scope.ts';
import type { CompileContext } from './context.ts';

export const MAX_MACRO_NODES = 100_000;
export const MAX_MACRO_DEPTH = 64;

interface Extent {
  readonly nodes: number;
  readonly depth: number;
}

/** Finds the macros that contain themselves or expand too far, by counting and without expanding any. */
export class MacroLimits {
  private readonly context: CompileContext;
  /** A macro that cannot be expanded has no extent. */
  private readonly extents = new Map<GraphScope, Extent | undefined>();

  constructor(context: CompileContext) {
    this.context = context;
  }

  check(): void {
    const { symbols } = this.context;
    const macros = [...symbols.classes.values()].flatMap(({ name, macros: own }) =>
      Array.from(own.keys(), (macro) => symbols.scope(name, macro)!),
    );
    const { order } = postOrder(macros, (macro) => this.usesIn(macro).map(([, inner]) => inner));
    for (const macro of order) this.extents.set(macro, this.measure(macro));
  }

  canExpand({ asset, name }: SymbolRef): boolean {
    return this.extents.get(this.context.symbols.scope(asset, name)!) !== undefined;
  }

  private measure(macro: GraphScope): Extent | undefined {
    const refuse = (message: string, use?: AnalyzedNode): undefined =>
      void this.context.report({
        severity: 'error',
        asset: macro.owner.name,
        graph: macro.graph,
        node: use?.id,
        title: use?.shape.title,
        message,
      });
    let nodes = this.nodesIn(macro).size;
    let depth = 1;
    for (const [use, inner] of this.usesIn(macro)) {
      // Inner macros are measured first, so one that is not must be waiting for this one.
      if (!this.extents.has(inner)) {
        const through = inner === macro ? '' : ` through ${inner.graph}`;
        return refuse(
          `The macro ${macro.graph} contains itself${through}. Break this cycle: only functions can be recursive.`,
          use,
        );
      }
      const extent = this.extents.get(inner);
      if (!extent) return undefined;
      nodes += extent.nodes;
      depth = Math.max(depth, extent.depth + 1);
    }
    if (depth > MAX_MACRO_DEPTH)
      return refuse(`Macros nest past the limit of ${MAX_MACRO_DEPTH} deep here. Turn one into a function.`);
    if (nodes <= MAX_MACRO_NODES) return { nodes, depth };
    return refuse(
      `The macro ${macro.graph} expands past the limit of ${MAX_MACRO_NODES.toLocaleString('en-US')} nodes. Turn a macro that it uses into a function.`,
    );
  }

  private nodesIn(macro: GraphScope): ReadonlyMap<string, AnalyzedNode> {
    return analyzeGraph(this.context.graphOf(macro), macro).nodes;
  }

  private usesIn(macro: GraphScope): [use: AnalyzedNode, inner: GraphScope][] {
    return [...this.nodesIn(macro).values()].flatMap((node): [AnalyzedNode, GraphScope][] => {
      const used = node.shape.uses?.macro;
      return used ? [[node, this.context.symbols.scope(used.asset, used.name)!]] : [];
    });
  }
}
