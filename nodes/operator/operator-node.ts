import type { Register } from '#runtime/compiler/ir.ts';
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { declareNode, type NodeDeclaration, type NodeInfo, type PinSpec } from '#runtime/declare/node.ts';
import type { Pin, PinType } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import type { Call } from '#runtime/vm/call.ts';
import type { Op } from '#runtime/vm/opcodes.ts';

interface OperatorSpec<A, B, Result> extends NodeInfo {
  /** What it is one typed form of, such as `Add`. The editor picks the form from the wires. */
  readonly operator?: string;
  /** Its sign. Without one it is drawn with a header, like any pure node. */
  readonly symbol?: string;
  readonly a: PinType<A>;
  /** The type of A when left out. So is the result's. */
  readonly b?: PinType<B>;
  readonly result?: PinType<Result>;
  /** B's literal, where zero would be a trap, as for a divisor. */
  readonly initialB?: Pin['default'];
  /** It has Add Pin, and works from left to right over A, B, C and so on. */
  readonly addPin?: boolean;
  /** Give one of these three. */
  readonly op?: Op;
  readonly run?: (a: NoInfer<A>, b: NoInfer<B>, call: Call) => NoInfer<Result>;
  readonly emit?: (code: NodeCode, a: Register, b: Register) => Register;
}

/** `A` to `Z`, then `AA`, `AB` and so on. */
export function operandName(index: number): string {
  return (index >= 26 ? operandName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** A pure node with the inputs A and B. */
export function operatorNode<A, B = A, Result = A>(type: string, spec: OperatorSpec<A, B, Result>): NodeDeclaration {
  const { symbol, a, b = a, result = a, initialB, addPin, op, run, emit, ...info } = spec;
  const inputsOf = (count = 2): PinSpec[] =>
    Array.from({ length: count }, (_, i) => (i === 0 ? a('A') : b(operandName(i), initialB)));
  const combine = (code: NodeCode, left: Register, right: Register): Register => {
    const resultType = code.outputType('ReturnValue');
    if (op !== undefined) return code.op(op, resultType, left, right);
    return emit ? emit(code, left, right) : code.native(run!, [left, right], resultType);
  };
  return declareNode(type, {
    ...info,
    keywords: [symbol, info.keywords].filter(Boolean).join(' '),
    settings: addPin ? { count: setting.count(2) } : undefined,
    shape: ({ count }) => ({
      style: symbol ? 'compact' : 'pure',
      symbol,
      inputs: inputsOf(count),
      outputs: [result()],
    }),
    lower(code) {
      const operands = code.inputs(
        [...code.shape.pins.inputs.values()].filter((pin) => !pin.parent && !pin.orphan).map(({ name }) => name),
      );
      code.setOutput(
        'ReturnValue',
        operands.reduce((left, right) => combine(code, left, right)),
      );
    },
  });
}
