// An event in a child Blueprint replaces its parent's, so a new one starts by calling that.
import type { AnalyzedNode } from '#runtime/analysis/analyze-graph.ts';
import { THEN } from '#runtime/declare/simple-nodes.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import type { Project } from '#runtime/project/schema.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import type { Edit } from '../edit.ts';
import { freshNodeId } from '../fresh-names.ts';
import { parentCall } from './events.ts';
import { shapeGeometry, snap } from './geometry.ts';
import { graphEdit } from './graph-draft.ts';

const GAP = 64;

function handlesEngineEvent(project: Project, info: ClassInfo | undefined, type: string): boolean {
  if (info?.kind !== 'blueprint') return false;
  const nodes = Object.values(graphsOf(lookup(project.assets, info.name))).flatMap((graph) =>
    Object.values(graph.nodes ?? {}),
  );
  return nodes.some((node) => node.type === type) || handlesEngineEvent(project, info.parent, type);
}

function replacesParent(project: Project, { owner }: GraphScope, { node, shape }: AnalyzedNode): boolean {
  const name = shape.declaration?.defines?.(shape.settings).name;
  if (name === undefined) return handlesEngineEvent(project, owner.parent, node.type);
  return owner.parent?.functions.get(name)?.origin !== 'signature';
}

/** Follows the edit that adds a node. It does nothing unless that is an event which an ancestor has too. */
export function callParentFrom(scope: GraphScope, id: string): Edit {
  return graphEdit(scope, 'Add Call to Parent Function', id, (graph) => {
    if (scope.owner.parent?.kind !== 'blueprint' || !scope.symbols.library.nodes.get(graph.node(id).type)?.entries)
      return;
    const event = graph.analyzed(id);
    const form = parentCall(graph.analysis.scope, event);
    if (!form || !replacesParent(graph.before, graph.analysis.scope, event)) return;
    const call = freshNodeId(graph.nodes);
    const [x, y] = event.node.at ?? [0, 0];
    graph.nodes[call] = { ...form, at: [snap(x + shapeGeometry(event.shape, []).width + GAP), y] };
    graph.put(id, 'next', THEN.name, call);
    for (const { name, type } of event.shape.outputs)
      if (type.kind !== 'exec' && name !== 'Delegate') graph.put(call, 'wires', name, `${id}.${name}`);
  });
}
