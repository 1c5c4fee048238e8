import type { Register } from '#runtime/compiler/ir.ts';
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { loadItem, type Storage } from '#runtime/compiler/operands.ts';
import type { NodeDeclaration, NodeInfo } from '#runtime/declare/node.ts';
import { arrayOf, bool, exec, int, wildcard } from '#runtime/declare/pins.ts';
import { EXEC_IN } from '#runtime/declare/simple-nodes.ts';
import { BOOL, INT } from '#runtime/types/type.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { flowNode } from './flow-node.ts';

const [LOOP_BODY, COMPLETED, BREAK] = [exec('LoopBody'), exec('Completed'), exec('Break')];

interface CountingLoop {
  readonly index: Storage;
  first(): Register;
  /** Runs before every pass, and so reads the loop's inputs again. */
  test(): Register;
  beforeBody?(): void;
  readonly step: 1 | -1;
}

/** Break only raises a flag, so the pass that is under way finishes. */
export function lowerCountingLoop(code: NodeCode, { index, first, test, beforeBody, step }: CountingLoop): void {
  const broken = code.shape.pins.inputs.has(BREAK.name) ? code.state('broken', BOOL) : undefined;
  if (code.entry === BREAK.name) return broken!.store(code.bool(true));
  broken?.store(code.bool(false));
  index.store(first());
  code.while(test, () => {
    beforeBody?.();
    code.run(LOOP_BODY.name);
    if (broken) code.if(broken.load(), () => code.goto(COMPLETED.name));
    index.store(code.op(Op.AddInt, INT, index.load(), code.int(step)));
  });
  code.goto(COMPLETED.name);
}

function forLoop(name: string, breaks: boolean, info: NodeInfo): NodeDeclaration {
  return flowNode(`Flow.${name}`, {
    ...info,
    keywords: 'repeat count iterate',
    unreal: name,
    inputs: [EXEC_IN, int('FirstIndex'), int('LastIndex'), ...(breaks ? [BREAK] : [])],
    outputs: [LOOP_BODY, int('Index'), COMPLETED],
    lower(code) {
      const index = code.output('Index');
      const test = (): Register => {
        const last = code.input('LastIndex');
        return code.op(Op.LessEqual, BOOL, index.load(), last);
      };
      lowerCountingLoop(code, { index, first: () => code.input('FirstIndex'), test, step: 1 });
    },
  });
}

function forEachLoop(name: string, { breaks = false, reverse = false }, info: NodeInfo): NodeDeclaration {
  return flowNode(`Flow.${name}`, {
    ...info,
    keywords: 'foreach iterate array',
    unreal: name,
    inputs: [EXEC_IN, { ...arrayOf(wildcard)('Array'), required: true }, ...(breaks ? [BREAK] : [])],
    outputs: [LOOP_BODY, wildcard('ArrayElement'), int('ArrayIndex'), COMPLETED],
    lower(code) {
      // As in Unreal, the counter runs past the end, and Array Index stays at the last item visited.
      const counter = code.state('counter', INT);
      const length = (): Register => code.op(Op.ArrayLength, INT, code.input('Array'));
      const inRange = (): Register => {
        const end = reverse ? undefined : length();
        return end
          ? code.op(Op.Less, BOOL, counter.load(), end)
          : code.op(Op.GreaterEqual, BOOL, counter.load(), code.int(0));
      };
      lowerCountingLoop(code, {
        index: counter,
        first: () => (reverse ? code.op(Op.SubtractInt, INT, length(), code.int(1)) : code.int(0)),
        test: inRange,
        beforeBody: () => code.output('ArrayIndex').store(counter.load()),
        step: reverse ? -1 : 1,
      });
    },
    computed: {
      ArrayElement: {
        reads: ['Array'],
        give: (code) =>
          loadItem(code, code.outputType('ArrayElement'), code.input('Array'), code.output('ArrayIndex').load()),
      },
    },
  });
}

export const countingLoops = [
  forLoop('ForLoop', false, {
    description: 'Runs Loop Body for each index from First Index to Last Index, both included.',
  }),
  forLoop('ForLoopWithBreak', true, {
    title: 'For Loop with Break',
    description: 'A For Loop that Break ends, once the present pass is over.',
  }),
  forEachLoop(
    'ForEachLoop',
    {},
    { description: 'Runs Loop Body for each item of an array, which it reads again on every pass.' },
  ),
  forEachLoop(
    'ForEachLoopWithBreak',
    { breaks: true },
    {
      title: 'For Each Loop with Break',
      description: 'A For Each Loop that Break ends, once the present pass is over.',
    },
  ),
  forEachLoop(
    'ReverseForEachLoop',
    { reverse: true },
    { description: 'Runs Loop Body for each item from last to first, so that the body may remove its item.' },
  ),
];

export const whileLoop = flowNode('Flow.WhileLoop', {
  description: 'Runs Loop Body for as long as Condition holds. It tests before every pass.',
  keywords: 'repeat until',
  unreal: 'WhileLoop',
  inputs: [EXEC_IN, bool('Condition')],
  outputs: [LOOP_BODY, COMPLETED],
  lower(code) {
    code.while(
      () => code.input('Condition'),
      () => code.run(LOOP_BODY.name),
    );
    code.goto(COMPLETED.name);
  },
});
