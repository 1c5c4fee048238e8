// The declarations that copied nodes take along, so that they work in a Blueprint which lacks them.
import { z } from 'zod';
import { analyzeGraph, type AnalyzedNode, type GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { symbolsNamedBy } from '#runtime/analysis/shape.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import { memberNameFault } from '#runtime/project/names.ts';
import { blueprintSchema, type Asset, type Graph, type GraphNode, type Project } from '#runtime/project/schema.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { describeType } from '#runtime/types/fit.ts';
import { assetIn, graphIn } from '../drafts.ts';
import { freshName } from '../fresh-names.ts';
import { standsFor } from '../members/graph-edits.ts';
import { memberNames } from '../members/member-names.ts';

const { variables, dispatchers, graphs } = blueprintSchema.shape;
export const carriedSchema = z.object({ variables, locals: variables, dispatchers, graphs });
export type Carried = z.infer<typeof carriedSchema>;

/** What the nodes use of their own Blueprint, and what those functions and macros use in turn. */
export function carriedBy(project: Project, { scope }: GraphAnalysis, copied: readonly AnalyzedNode[]): Carried {
  const { owner, root, symbols } = scope;
  const asset = assetIn(project, owner.name);
  const found = {
    variables: new Set<string>(),
    locals: new Set<string>(),
    dispatchers: new Set<string>(),
    graphs: new Set<string>(),
  };
  const nodes = [...copied];
  for (const { shape } of nodes) {
    for (const { kind, asset: home, within, name } of shape.settings.class ? [] : symbolsNamedBy(shape)) {
      if (home !== owner.name) continue;
      if (kind === 'variable') found.variables.add(name);
      if (kind === 'dispatcher') found.dispatchers.add(name);
      if ((kind === 'local' || kind === 'input') && within === root.graph) found.locals.add(name);
      if ((kind !== 'function' && kind !== 'macro') || found.graphs.has(name)) continue;
      found.graphs.add(name);
      nodes.push(...analyzeGraph(graphIn(project, home, name), symbols.scope(home, name)!).nodes.values());
    }
  }
  const own = asset.kind === 'blueprint' || asset.kind === 'level' ? asset : undefined;
  const listed = <T extends { name: string }>(
    list: readonly T[] | undefined,
    names: ReadonlySet<string>,
  ): T[] | undefined => (names.size > 0 ? list?.filter(({ name }) => names.has(name)) : undefined);
  return {
    // These three name members that are not carried.
    variables: listed(own?.variables, found.variables)?.map(
      ({ getter: _, setter: __, editCondition: ___, ...rest }) => rest,
    ),
    locals: listed(
      [...root.locals, ...root.inputs].map(({ name, spec }) => ({ name, type: spec.type, default: spec.default })),
      found.locals,
    ),
    dispatchers: listed(own?.dispatchers, found.dispatchers),
    graphs:
      found.graphs.size > 0
        ? Object.fromEntries(Array.from(found.graphs, (name) => [name, graphsOf(asset)[name]!]))
        : undefined,
  };
}

export interface Unpacked {
  /** The pasted nodes, whose collapsed graphs may have new names. */
  readonly nodes: Record<string, GraphNode>;
  /** The graphs to add. */
  readonly graphs: Record<string, Graph>;
  readonly notices: readonly string[];
  /** Adds the variables and dispatchers. */
  declare(draft: Project): void;
}

/** What is missing is added. What exists is used as it is, and a collapsed graph is always copied. */
export function unpack(
  project: Project,
  scope: GraphScope,
  carried: Carried,
  pasted: Record<string, GraphNode>,
): Unpacked {
  const { owner, root, self, symbols } = scope;
  const taken = memberNames(project, symbols, owner.name);
  const isMissing = ({ name }: { name: string }): boolean => !taken.includes(name) && !memberNameFault(name);
  const visible = (name: string) =>
    [...root.locals, ...root.inputs].find((local) => local.name === name) ?? self.variables.get(name);
  const hasMembers = owner.kind === 'blueprint' || owner.kind === 'level';
  const locals = (carried.locals ?? []).filter((local) => !visible(local.name) && isMissing(local));
  const added = {
    locals: root.kind === 'event' ? [] : locals,
    variables: hasMembers
      ? [
          ...(carried.variables ?? []).filter((one) => !visible(one.name) && isMissing(one)),
          ...(root.kind === 'event' ? locals : []),
        ]
      : [],
    dispatchers: hasMembers ? (carried.dispatchers ?? []).filter(isMissing) : [],
  };

  const stored = new Map(Object.entries(carried.graphs ?? {}));
  const made: Record<string, Graph> = {};
  const adopt = (nodes: Record<string, GraphNode> = {}, parent: string): Record<string, GraphNode> =>
    Object.fromEntries(
      Object.entries(nodes).map(([id, node]) => {
        const original = String(node.with?.macro);
        const graph = stored.get(original);
        if (graph?.kind !== 'collapsed' || !standsFor(node, original)) return [id, node];
        // Used once, which also ends a cycle in damaged text.
        stored.delete(original);
        const name = freshName(original, taken);
        taken.push(name);
        made[name] = { ...graph, parent, nodes: adopt(graph.nodes, name) };
        return [id, { ...node, with: { ...node.with, macro: name } }];
      }),
    );
  const callables = [...stored].filter(
    ([name, { kind }]) => canHold(assetIn(project, owner.name), kind) && isMissing({ name }),
  );
  taken.push(...callables.map(([name]) => name));
  for (const [name, graph] of callables) made[name] = { ...graph, nodes: adopt(graph.nodes, name) };

  const names = [
    ...Object.values(added)
      .flat()
      .map(({ name }) => name),
    ...callables.map(([name]) => name),
  ];
  const retyped = [...(carried.variables ?? []), ...(carried.locals ?? [])].flatMap(({ name, type }) => {
    const [here, there] = [visible(name)?.type, symbols.type(type)];
    return here && here.id !== there.id
      ? `${name} is of type ${describeType(here)} here, and was ${describeType(there)}.`
      : [];
  });
  return {
    nodes: adopt(pasted, scope.graph),
    graphs: made,
    notices: [...(names.length > 0 ? [`Added to ${owner.name}: ${names.join(', ')}.`] : []), ...retyped],
    declare(draft) {
      const members = (): Extract<Asset, { kind: 'blueprint' | 'level' }> =>
        assetIn(draft, owner.name, 'blueprint', 'level');
      for (const variable of added.variables) (members().variables ??= []).push(variable);
      for (const dispatcher of added.dispatchers) (members().dispatchers ??= []).push(dispatcher);
      for (const local of added.locals) (graphIn(draft, owner.name, root.graph).locals ??= []).push(local);
    },
  };
}

function canHold({ kind }: Asset, graph: Graph['kind']): boolean {
  return (graph === 'function' && kind !== 'macro-library') || (graph === 'macro' && kind !== 'function-library');
}
