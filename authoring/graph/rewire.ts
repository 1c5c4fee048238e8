// Edits that change wires which exist: moving them to another pin, rerouting them, and splicing a node in.
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import type { Side } from '#runtime/analysis/shape.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { combineEdits, type Edit } from '../edit.ts';
import { connect, planConnection } from './connect.ts';
import { snap, type Point } from './geometry.ts';
import { graphEdit } from './graph-draft.ts';
import { endOn, linksOfPin, otherSide, type Link, type PinRef } from './links.ts';
import { breakLinks } from './pin-edits.ts';

const REROUTE_CENTRE: Point = [20, 8];

export function farEnds(analysis: GraphAnalysis, pin: PinRef): PinRef[] {
  return linksOfPin(analysis, pin).map((link) => endOn(link, otherSide(pin.side)));
}

/** Moves every link or, if one does not fit, none. */
export function moveLinks(analysis: GraphAnalysis, from: PinRef, to: PinRef): Edit {
  const { scope } = analysis;
  const cut = breakLinks(scope, linksOfPin(analysis, from));
  const joins = farEnds(analysis, from).map((far) => connect(scope, far, to));
  return combineEdits('Move Links', { ...cut.place, node: to.node }, [cut, ...joins]);
}

export function insertReroute(scope: GraphScope, link: Link, id: string, [x, y]: Point): Edit {
  return graphEdit(scope, 'Add Reroute Node', id, (graph) => {
    const at: [number, number] = [snap(x - REROUTE_CENTRE[0]), snap(y - REROUTE_CENTRE[1])];
    graph.nodes[id] = { type: 'Flow.Reroute', ...(link.exec && { with: { type: 'exec' } }), at };
    graph.link({ ...link, to: { node: id, side: 'inputs', pin: 'In' } });
    graph.link({ ...link, from: { node: id, side: 'outputs', pin: 'Out' } });
  });
}

export interface Splice {
  readonly link: Link;
  readonly input: PinRef;
  readonly output: PinRef;
}

/** The pins through which a wire could pass. A node that is already part of a flow offers none. */
function openPins(analysis: GraphAnalysis, id: string, side: Side): PinRef[] {
  const { shape } = analysis.nodes.get(id)!;
  const pins = shape[side]
    .filter(({ type, advanced }) => !advanced && (shape.pure || type.kind === 'exec'))
    .map(({ name }): PinRef => ({ node: id, side, pin: name }));
  const free = pins.filter((pin) => linksOfPin(analysis, pin).length === 0);
  return free.length === pins.length || (shape.pure && side === 'inputs') ? free : [];
}

export function canBeSpliced(analysis: GraphAnalysis, id: string): boolean {
  return openPins(analysis, id, 'inputs').length > 0 && openPins(analysis, id, 'outputs').length > 0;
}

/** Conversions do not count: nearly any node would then fit a string wire that it was only dragged across. */
export function planSplice(analysis: GraphAnalysis, id: string, link: Link): Splice | undefined {
  const fitting = (far: PinRef): PinRef | undefined =>
    openPins(analysis, id, otherSide(far.side)).find((pin) =>
      ['direct', 'reform'].includes(planConnection(analysis, far, pin).kind),
    );
  const [input, output] = [fitting(link.from), fitting(link.to)];
  return input && output && { link, input, output };
}

export function spliceNode(scope: GraphScope, { link, input, output }: Splice): Edit {
  const into = connect(scope, link.from, input);
  return combineEdits('Insert Node', into.place, [breakLinks(scope, [link]), into, connect(scope, output, link.to)]);
}
