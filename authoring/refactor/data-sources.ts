// When a value is read matters once a wire becomes a function's parameter, which is read once, at the call.
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { linksOfNode, pinAt, type Link, type PinRef } from '../graph/links.ts';

export function dataLinksInto(analysis: GraphAnalysis, node: string): Link[] {
  return linksOfNode(analysis, node).filter(({ exec, to }) => !exec && to.node === node);
}

export function dataLinksFrom(analysis: GraphAnalysis, node: string): Link[] {
  return linksOfNode(analysis, node).filter(({ exec, from }) => !exec && from.node === node);
}

/** A node without exec pins that has data to give. */
export function isPureSource({ nodes }: GraphAnalysis, node: string): boolean {
  const { pure, outputs, declaration } = nodes.get(node)!.shape;
  return pure && outputs.length > 0 && declaration!.role !== 'macro-inputs';
}

/** Whether an output is worked out for each reader, and so may differ from one moment to the next. */
export function isLive({ nodes }: GraphAnalysis, { node, pin }: PinRef): boolean {
  const { shape } = nodes.get(node)!;
  const whole = pin.split('.', 1)[0]!;
  const computed = Object.hasOwn(shape.declaration?.computed ?? {}, whole) && whole !== 'Delegate';
  return (
    shape.pure || computed || shape.declaration?.role === 'macro-inputs' || shape.declaration?.role === 'macro-instance'
  );
}

/** The impure nodes that read this node, directly or through the pure nodes that `within` accepts. */
export function readersOf(
  analysis: GraphAnalysis,
  links: readonly Link[],
  within: (node: string) => boolean,
): Set<string> {
  const reached = new Set(links.map(({ to }) => to.node));
  for (const node of reached) {
    if (!isPureSource(analysis, node) || !within(node)) continue;
    for (const { to } of dataLinksFrom(analysis, node)) reached.add(to.node);
  }
  return new Set([...reached].filter((node) => !isPureSource(analysis, node) || !within(node)));
}

/** Whether one of these wires ends, perhaps through a Break or a reroute, at a pin that changes what it is given. */
export function isChangedThrough(analysis: GraphAnalysis, links: readonly Link[]): boolean {
  const reached = new Set(links);
  for (const { to } of reached) {
    const { role } = pinAt(analysis, to)!;
    const { node, shape } = analysis.nodes.get(to.node)!;
    if (role === 'byRef' || role === 'mutable' || shape.declaration?.role === 'macro-instance') return true;
    if (node.type === 'Struct.Break' || node.type === 'Flow.Reroute')
      for (const link of dataLinksFrom(analysis, to.node)) reached.add(link);
  }
  return false;
}

/** Whether a node reads its inputs just once each time that it is entered. Loops and macros may read them again. */
export function readsOnce({ nodes }: GraphAnalysis, node: string): boolean {
  const { shape } = nodes.get(node)!;
  return shape.declaration?.role !== 'macro-instance' && !shape.pins.outputs.has('LoopBody');
}
