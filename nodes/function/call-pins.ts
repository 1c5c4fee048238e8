// How a function's parameters become the pins of a node that calls it, and those pins become arguments.
import type { Register } from '#runtime/compiler/ir.ts';
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import type { PinSpec, ShapeSpec } from '#runtime/declare/node.ts';
import { exec } from '#runtime/declare/pins.ts';
import { EXEC_IN, THEN } from '#runtime/declare/simple-nodes.ts';
import type { FunctionInfo, ParameterInfo } from '#runtime/symbols/members.ts';
import { BOOL } from '#runtime/types/type.ts';
import type { Value } from '#runtime/types/value.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { parameterPin } from '../members.ts';

type Callable = Pick<FunctionInfo, 'inputs' | 'outputs' | 'spec'>;

/** The parameter that shows as exec pins, if there is one. */
function expandedIn(parameters: readonly ParameterInfo[], { spec }: Callable): ParameterInfo | undefined {
  return spec.pure ? undefined : parameters.find((item) => item.spec.expandAsExec && casesOf(item).size > 0);
}

/** The value that each of its exec pins stands for. */
function casesOf({ type }: ParameterInfo): Map<string, Value> {
  if (type.kind === 'bool')
    return new Map([
      ['True', true],
      ['False', false],
    ]);
  return new Map(type.kind === 'enum' ? type.entries.map((entry) => [entry, entry]) : []);
}

function execPins(expanded: ParameterInfo | undefined, plain: PinSpec): PinSpec[] {
  if (!expanded) return [plain];
  return [...casesOf(expanded).keys()].map((name) => ({
    ...exec(name),
    symbol: { kind: 'entry', asset: expanded.type.id, name },
  }));
}

export function callPins(fn: Callable, target: readonly PinSpec[]): Pick<ShapeSpec, 'inputs' | 'outputs'> {
  const [expandedInput, expandedOutput] = [expandedIn(fn.inputs, fn), expandedIn(fn.outputs, fn)];
  const inputs = fn.inputs
    .filter((input) => input !== expandedInput)
    .map((input): PinSpec => ({ ...parameterPin(input), role: input.spec.byRef ? 'byRef' : undefined }));
  const outputs = fn.outputs.filter((output) => output !== expandedOutput).map(parameterPin);
  if (fn.spec.pure) return { inputs: [...target, ...inputs], outputs };
  return {
    inputs: [...execPins(expandedInput, EXEC_IN), ...target, ...inputs],
    outputs: [...execPins(expandedOutput, THEN), ...outputs],
  };
}

export function callArguments(code: NodeCode, fn: Callable): Register[] {
  const expanded = expandedIn(fn.inputs, fn);
  const operands = fn.inputs.map((input) => {
    if (input === expanded) return code.constant(input.type, casesOf(input).get(code.entry!));
    return input.spec.byRef ? code.variable(input.name).reference() : code.operand(input.name);
  });
  return operands.map((operand) => operand.load());
}

/** Gives the results to the output pins, and goes on. */
export function finishCall(code: NodeCode, fn: Callable, results: readonly Register[]): void {
  const expanded = expandedIn(fn.outputs, fn);
  fn.outputs.forEach((output, i) => {
    // The function has already copied what it returns.
    if (fn.spec.pure) code.setOutput(output.name, results[i]!);
    else if (output !== expanded) code.output(output.name).store(results[i]!);
  });
  if (fn.spec.pure) return;
  if (!expanded) return code.goto(THEN.name);
  const result = results[fn.outputs.indexOf(expanded)]!;
  for (const [pin, value] of casesOf(expanded)) {
    const matches = code.op(
      result.numeric ? Op.Equal : Op.SameValue,
      BOOL,
      result,
      code.constant(expanded.type, value),
    );
    code.if(matches, () => code.goto(pin));
  }
}
