// Picks the typed form of an operator, such as Int.Add or Vector.Add, that fits its wires.
import { wireFault, type GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { declaredShape, type NodeShape, type PinShape } from '#runtime/analysis/shape.ts';
import type { NodeDeclaration } from '#runtime/declare/node.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { fits } from '#runtime/types/fit.ts';
import { literalFault } from '#runtime/types/literals.ts';
import { hasWildcard, type Type } from '#runtime/types/type.ts';
import { endOn, linksOfNode, otherSide, samePin, type PinRef } from './links.ts';
import type { NodeForm } from './node-edits.ts';
import { fitCost, socketAt } from './pin-fit.ts';
import { isSelect, selectForm } from './select-forms.ts';

export interface OperatorChoice {
  readonly form: NodeForm;
  /** The new name of each input, or null for one that the form lacks. */
  readonly inputs: ReadonlyMap<string, string | null>;
}

/** Their operands may change places, so that a float times a vector finds the form for a vector times a float. */
const COMMUTATIVE = new Set(['Add', 'Multiply']);
const LOST_LITERAL_COST = 2;
const SWAP_COST = 0.75;
const CHANGE_COST = 0.1;
/** Some forms of Equal and Not Equal have this pin after their operands. */
const TOLERANCE = 'ErrorTolerance';

const operandsOf = ({ inputs }: NodeShape): PinShape[] => inputs.filter(({ name }) => name !== TOLERANCE);

export function operatorFamily({ symbols }: GraphScope, operator: string): NodeDeclaration[] {
  return [...symbols.library.nodes.values()].filter((declaration) => declaration.operator === operator);
}

/** One of the operator's pins, and the pin at the far end of its wire. */
type Demand = readonly [own: PinRef, far: PinShape];

function wiresCost(shape: NodeShape, inputs: OperatorChoice['inputs'], demands: readonly Demand[]): number {
  let cost = 0;
  let wildcard: Type | undefined;
  for (const [own, far] of demands) {
    const pin = shape.pins[own.side].get(own.side === 'inputs' ? (inputs.get(own.pin) ?? '') : own.pin);
    if (!pin) return Infinity;
    const [output, input] = own.side === 'inputs' ? [far, pin] : [pin, far];
    if (wireFault(output, input)) return Infinity;
    if (hasWildcard(pin.type) && !hasWildcard(far.type)) {
      wildcard ??= far.type;
      if (!fits(wildcard, far.type) && !fits(far.type, wildcard)) return Infinity;
    }
    // What reads the result must fit, but only the operands choose between int and float.
    if (own.side === 'inputs') cost += fitCost(output, input);
  }
  return cost;
}

/** The best form once `own` is wired to `far`. It may be the present one. */
export function bestOperatorForm(analysis: GraphAnalysis, own: PinRef, far: PinShape): OperatorChoice | undefined {
  const { scope } = analysis;
  const { node } = analysis.nodes.get(own.node)!;
  const present = declaredShape(node, scope);
  const operator = present.declaration?.operator;
  if (node.split || present.placeholder) return undefined;
  if (isSelect(node.type)) return selectForm(analysis, own, far.type);
  if (operator === undefined) return undefined;

  const demands: Demand[] = [[own, far]];
  for (const link of linksOfNode(analysis, own.node)) {
    const side = link.to.node === own.node ? 'inputs' : 'outputs';
    const other = socketAt(analysis, endOn(link, otherSide(side)));
    if (other && !link.exec && !samePin(link.to, own)) demands.push([endOn(link, side), other.pin]);
  }
  const literals = Object.entries(node.values ?? {}).filter(([name]) =>
    demands.every(([{ side, pin }]) => side === 'outputs' || pin !== name),
  );

  let best: OperatorChoice | undefined;
  let lowest = Infinity;
  for (const { type, settings } of operatorFamily(scope, operator)) {
    const kept = Object.entries(node.with ?? {}).filter(([name]) => lookup(settings, name));
    const form = { type, with: kept.length > 0 ? Object.fromEntries(kept) : undefined };
    const shape = declaredShape(form, scope);
    const operands = operandsOf(shape);
    if (operands.length !== operandsOf(present).length) continue;
    const swappable = COMMUTATIVE.has(operator) && operands.length === 2;
    for (const order of swappable ? [operands, operands.toReversed()] : [operands]) {
      const renamed = (index: number): string | null =>
        (order[index] ?? shape.pins.inputs.get(TOLERANCE))?.name ?? null;
      const inputs = new Map(present.inputs.map(({ name }, index) => [name, renamed(index)]));
      const lost = literals.filter(([name, value]) => {
        const pin = shape.pins.inputs.get(inputs.get(name) ?? '');
        return !pin || (!hasWildcard(pin.type) && literalFault(pin.type, value, scope.symbols));
      });
      const change = (order === operands ? 0 : SWAP_COST) + (type === node.type ? 0 : CHANGE_COST);
      const cost = wiresCost(shape, inputs, demands) + lost.length * LOST_LITERAL_COST + change;
      if (cost < lowest) [best, lowest] = [{ form, inputs }, cost];
    }
  }
  return best;
}
