// The short forms that ordinary nodes are declared in. `run` takes the inputs in order, then the `Call`.
import { labelOf } from '../project/names.ts';
import { isA } from '../symbols/members.ts';
import type { Call } from '../vm/call.ts';
import type { NativeRun } from '../vm/natives.ts';
import type { Op } from '../vm/opcodes.ts';
import { declareNode, type NodeDeclaration, type NodeInfo, type NodeSpec, type ShapeSpec } from './node.ts';
import { exec, type Pin, type ValueOf, type ValuesOf } from './pins.ts';

export const EXEC_IN = exec('Exec', undefined, { label: '' });
export const THEN = exec('Then', undefined, { label: '' });

type Pins = readonly Pin[];
type Run<Inputs extends Pins, Result> = (...args: [...ValuesOf<Inputs>, call: Call]) => Result;

interface Common<Inputs extends Pins> extends NodeInfo, Pick<NodeSpec, 'converts' | 'operator'> {
  readonly inputs?: Inputs;
  /** Draws the node small, with this sign and no header. */
  readonly symbol?: string;
  readonly developmentOnly?: boolean;
}

/** `run` returns the value of the one `output`. */
interface OneOutput<Inputs extends Pins, Output extends Pin> extends Common<Inputs> {
  readonly output: Output;
  readonly run: Run<Inputs, ValueOf<NoInfer<Output>>>;
}

/** `run` returns the values of the `outputs`, in order. */
interface SeveralOutputs<Inputs extends Pins, Outputs extends Pins> extends Common<Inputs> {
  readonly outputs: Outputs;
  readonly run: Run<Inputs, readonly [...ValuesOf<Outputs>]>;
}

interface NoOutput<Inputs extends Pins> extends Common<Inputs> {
  readonly output?: undefined;
  readonly outputs?: undefined;
  readonly run: Run<Inputs, void>;
}

/** The VM has an instruction for it. */
interface Intrinsic extends Common<Pins> {
  readonly output: Pin;
  readonly op: Op;
}

interface AnySpec extends Common<Pins> {
  readonly output?: Pin;
  readonly outputs?: Pins;
  readonly run?: NativeRun;
  readonly op?: Op;
}

/** A node without exec pins. It runs again for each impure node that reads it. */
export function pureNode<const I extends Pins = [], O extends Pin = Pin>(
  type: string,
  spec: OneOutput<I, O>,
): NodeDeclaration;
export function pureNode<const I extends Pins = [], const O extends Pins = []>(
  type: string,
  spec: SeveralOutputs<I, O>,
): NodeDeclaration;
export function pureNode(type: string, spec: Intrinsic): NodeDeclaration;
export function pureNode(type: string, spec: AnySpec): NodeDeclaration {
  return nativeNode(type, spec, true);
}

/** A node that runs when execution reaches it and remembers its outputs. A `callback` input makes it latent. */
export function impureNode<const I extends Pins = [], O extends Pin = Pin>(
  type: string,
  spec: OneOutput<I, O>,
): NodeDeclaration;
export function impureNode<const I extends Pins = [], const O extends Pins = []>(
  type: string,
  spec: SeveralOutputs<I, O>,
): NodeDeclaration;
export function impureNode<const I extends Pins = []>(type: string, spec: NoOutput<I>): NodeDeclaration;
export function impureNode(type: string, spec: AnySpec): NodeDeclaration {
  return nativeNode(type, spec, false);
}

/** A node whose only ways on are its `callback` pins, as with Delay. */
export function latentNode<const I extends Pins>(type: string, spec: NoOutput<I>): NodeDeclaration {
  return nativeNode(type, spec as AnySpec, false, []);
}

function nativeNode(type: string, spec: AnySpec, pure: boolean, then: Pins = [THEN]): NodeDeclaration {
  const { inputs = [], output, outputs = output ? [output] : [], run, op, symbol, developmentOnly, ...info } = spec;
  const callbacks = inputs.filter((pin) => pin.role === 'callback');
  const data = inputs.filter((pin) => pin.role !== 'callback');
  const target = inputs.find((pin) => pin.role === 'target');
  const shape: ShapeSpec = {
    style: symbol ? 'compact' : pure ? 'pure' : 'function',
    symbol,
    subtitle: target && `Target is ${labelOf(target.type)}`,
    developmentOnly,
    latent: callbacks.length > 0,
    inputs: pure ? data : [EXEC_IN, ...data],
    outputs: pure ? outputs : [...then, ...callbacks, ...outputs],
  };
  return declareNode(type, {
    ...info,
    shape: () => shape,
    lower(code) {
      if (op === undefined) code.runNative(run!, inputs, output ?? outputs);
      else
        code.setOutput(
          output!.name,
          code.op(op, code.outputType(output!.name), ...inputs.map((pin) => code.input(pin.name))),
        );
      if (!pure && then.length > 0) code.goto(THEN.name);
    },
  });
}

interface EventSpec extends NodeInfo {
  /** The built-in classes whose Blueprints receive it. */
  readonly classes: readonly string[];
  readonly outputs?: Pins;
}

/** An event that the world raises with `object.call(type, ...outputs)`. */
export function eventNode(type: string, { classes, outputs = [], ...info }: EventSpec): NodeDeclaration {
  const title = info.title ?? `Event ${type.slice(type.indexOf('.') + 1)}`;
  return declareNode(type, {
    category: 'Events',
    ...info,
    title,
    shape: (_, scope) => ({
      style: 'event',
      inputs: [],
      outputs: [THEN, ...outputs],
      error: classes.some((name) => isA(scope.self, name))
        ? undefined
        : `${title} fires only in a Blueprint of ${classes.join(' or ')}. Delete it, or change the parent class.`,
    }),
    offers: (scope) => (classes.some((name) => isA(scope.self, name)) ? [{}] : []),
    entries: () => [{ method: type, pin: THEN.name, inputs: outputs.map((pin) => pin.name) }],
  });
}
