// The nodes that go between two pins whose types differ.
import { wireFault } from '#runtime/analysis/analyze-graph.ts';
import { declaredShape, type NodeShape, type PinShape } from '#runtime/analysis/shape.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { hasWildcard } from '#runtime/types/type.ts';
import type { NodeForm } from './node-edits.ts';
import { fitCost } from './pin-fit.ts';

export interface Conversion {
  readonly form: NodeForm;
  readonly shape: NodeShape;
  readonly input: PinShape;
  readonly output: PinShape;
}

const known = new WeakMap<GraphScope, Conversion[]>();

function conversionsIn(scope: GraphScope): Conversion[] {
  const conversions =
    known.get(scope) ??
    [...scope.symbols.library.nodes.values()]
      .filter(({ converts }) => converts)
      .flatMap((declaration) =>
        [...(declaration.offers?.(scope) ?? [{}])].flatMap((offer) => {
          const form = { type: declaration.type, with: offer.with };
          const shape = declaredShape(form, scope);
          const [input, output] = [shape.inputs[0], shape.outputs[0]];
          return input && output ? [{ form, shape, input, output }] : [];
        }),
      );
  known.set(scope, conversions);
  return conversions;
}

export function findConversion(scope: GraphScope, from: PinShape, to: PinShape): Conversion | undefined {
  // A node that changes its input would change only the converted copy.
  if (to.role !== undefined || from.type.kind === 'delegate' || hasWildcard(from.type) || hasWildcard(to.type))
    return undefined;
  const cost = ({ input, output }: Conversion): number => fitCost(from, input) + fitCost(output, to);
  return conversionsIn(scope)
    .filter(({ input, output }) => !wireFault(from, input) && !wireFault(output, to))
    .sort((a, b) => cost(a) - cost(b))[0];
}
