// What collapsing and expanding share: each either keeps the program's behaviour or is refused.
import { current } from 'immer';
import { analyzeGraph, type GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import type { Project } from '#runtime/project/schema.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { graphIn } from '../drafts.ts';
import { refuse, type Edit } from '../edit.ts';
import { causedError } from './new-errors.ts';

export interface Result {
  readonly project: Project;
  readonly symbols: Symbols;
}

/** `change` may give a further check of the project that it has made. */
export function restructure(
  { owner, graph, symbols: { library } }: GraphScope,
  label: string,
  node: string | undefined,
  change: (draft: Project, before: Project, analysis: GraphAnalysis) => ((result: Result) => void) | void,
): Edit {
  return {
    label,
    place: { asset: owner.name, graph, node },
    change(draft, before) {
      const old = compileProject(before, library);
      const check = change(draft, before, analysisOf({ project: before, symbols: old.symbols }, owner.name, graph));
      const project = current<unknown>(draft) as Project;
      const { symbols, problems } = compileProject(project, library);
      const error = causedError(old.problems, problems);
      if (error) refuse(`${label} would break ${error.title ?? error.graph ?? 'the graph'}. ${error.message}`);
      check?.({ project, symbols });
    },
  };
}

export function analysisOf({ project, symbols }: Result, asset: string, graph: string): GraphAnalysis {
  return analyzeGraph(graphIn(project, asset, graph), symbols.scope(asset, graph)!);
}

/** The pins of nodes with errors are not known, so their wires could not be carried over. */
export function requireSound({ problems }: GraphAnalysis, isInvolved: (node: string) => boolean): void {
  const error = problems.find(({ severity, node }) => severity === 'error' && isInvolved(node!));
  if (error) refuse(`Mend the error on ${error.title} first.`);
}
