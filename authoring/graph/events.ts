// The rules for placing events: each is handled once in a class, and a Custom Event needs a name of its own.
import { TIMELINE_NODE } from '#runtime/project/curve-schema.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import type { Place } from '#runtime/project/problem.ts';
import type { Project } from '#runtime/project/schema.ts';
import type { AnalyzedNode } from '#runtime/analysis/analyze-graph.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { sameData } from '../differences.ts';
import type { NodeForm } from './node-edits.ts';

export const CUSTOM_EVENT = 'Event.Custom';

/** A Custom Event or a timeline: it declares a member under its `name` setting, so each copy needs another. */
export function namesItself({ type }: NodeForm): boolean {
  return type === CUSTOM_EVENT || type === TIMELINE_NODE;
}

export function isEvent({ symbols }: GraphScope, type: string): boolean {
  return symbols.library.nodes.get(type)?.entries !== undefined;
}

/** Where the class already handles this event. */
export function existingEvent(project: Project, scope: GraphScope, form: NodeForm): Place | undefined {
  if (!isEvent(scope, form.type) || namesItself(form)) return undefined;
  const asset = scope.owner.name;
  const settings = Object.entries(scope.symbols.library.nodes.get(form.type)!.settings ?? {});
  const valuesOf = (node: NodeForm): unknown[] =>
    settings.map(([name, setting]) => lookup(node.with, name) ?? setting.default);
  for (const [graph, { nodes = {} }] of Object.entries(graphsOf(lookup(project.assets, asset)))) {
    for (const [node, other] of Object.entries(nodes))
      if (other.type === form.type && sameData(valuesOf(other), valuesOf(form))) return { asset, graph, node };
  }
  return undefined;
}

/** The node that runs the parent class's version of this event or function. */
export function parentCall({ owner, graph }: GraphScope, { node, shape }: AnalyzedNode): NodeForm | undefined {
  const { declaration, settings } = shape;
  const call = (name: string): NodeForm => ({ type: 'Function.CallParent', with: { function: name } });
  if (owner.parent?.kind !== 'blueprint' || !declaration) return undefined;
  if (declaration.entries && !declaration.settings) return call(node.type);
  const name = declaration.role === 'entry' ? graph : declaration.defines?.(settings).name;
  return name !== undefined && owner.parent.functions.has(name) ? call(name) : undefined;
}
