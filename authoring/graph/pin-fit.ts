// Whether two pins can be wired as they are, allowing for wildcards that the new wire would set anew.
import { wireFault, type GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { heldType } from '#runtime/analysis/infer-wildcards.ts';
import { declaredShape, type NodeShape, type PinShape } from '#runtime/analysis/shape.ts';
import { describeType } from '#runtime/types/fit.ts';
import { elementTypes, hasWildcard, isContainer, type Type } from '#runtime/types/type.ts';
import { endOn, linksOfNode, pinAt, samePin, SIDES, type PinRef } from './links.ts';

/** A pin, with the shape that it belongs to. */
export interface Socket {
  readonly shape: NodeShape;
  readonly pin: PinShape;
}

/** The pin as a new wire finds it: a wildcard is open again if only the wire that is being replaced gave its type. */
export function socketAt(analysis: GraphAnalysis, ref: PinRef): Socket | undefined {
  const pin = pinAt(analysis, ref);
  if (!pin) return undefined;
  const { node, shape } = analysis.nodes.get(ref.node)!;
  const declared = declaredShape(node, analysis.scope);
  const open = declared.pins[ref.side].get(ref.pin);
  const fixed = declared.settings.type || heldType(node, declared) || node.split;
  if (!open || !hasWildcard(open.type) || fixed) return { shape, pin };
  const holdsType = (end: PinRef): boolean => {
    const type = end.node === ref.node ? declared.pins[end.side].get(end.pin)?.type : undefined;
    return type !== undefined && hasWildcard(type) && !(ref.side === 'inputs' && samePin(end, ref));
  };
  const held = linksOfNode(analysis, ref.node).some((link) => SIDES.some((side) => holdsType(endOn(link, side))));
  return held ? { shape, pin } : { shape: declared, pin: open };
}

/** Whether the wire would put a container inside a container. */
function wouldNest({ shape, pin }: Socket, met: Type): boolean {
  if (pin.type.kind !== 'wildcard' || !isContainer(met)) return false;
  return [...shape.inputs, ...shape.outputs].some(
    ({ type }) => isContainer(type) && elementTypes(type).some(({ id }) => id === pin.type.id),
  );
}

export function socketFault(output: Socket, input: Socket): string | undefined {
  if (wouldNest(input, output.pin.type)) return `A container cannot hold ${describeType(output.pin.type)}.`;
  if (wouldNest(output, input.pin.type)) return `A container cannot hold ${describeType(input.pin.type)}.`;
  return wireFault(output.pin, input.pin);
}

/** Lower is better: 0 for the same type, and more for a widening, a parent class or a wildcard. */
export function fitCost(output: PinShape, input: PinShape): number {
  if (hasWildcard(output.type) || hasWildcard(input.type))
    return isContainer(output.type) && isContainer(input.type) ? 0.5 : 1.5;
  return output.type.id === input.type.id ? 0 : 1;
}
