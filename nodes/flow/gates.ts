// Nodes that remember how they were last triggered.
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import type { Storage } from '#runtime/compiler/operands.ts';
import { declareNode } from '#runtime/declare/node.ts';
import { bool, exec, int } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { EXEC_IN } from '#runtime/declare/simple-nodes.ts';
import { nextRandom } from '#runtime/math/random.ts';
import { BOOL, INT, listType } from '#runtime/types/type.ts';
import type { Call } from '#runtime/vm/call.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { FLOW_CONTROL, flowNode, numberedExecs } from './flow-node.ts';

/** Start Closed is read once, when the node is first triggered by any pin. */
function closedState(code: NodeCode): Storage {
  const [started, closed] = [code.state('started', BOOL), code.state('closed', BOOL)];
  code.if(code.op(Op.Not, BOOL, started.load()), () => {
    started.store(code.bool(true));
    closed.store(code.input('StartClosed'));
  });
  return closed;
}

export const doOnce = flowNode('Flow.DoOnce', {
  description: 'Lets execution through once, and then not until Reset.',
  unreal: 'DoOnce',
  inputs: [EXEC_IN, exec('Reset'), bool('StartClosed')],
  outputs: [exec('Completed')],
  lower(code) {
    const closed = closedState(code);
    if (code.entry === 'Reset') return closed.store(code.bool(false));
    code.if(closed.load(), () => code.end());
    closed.store(code.bool(true));
    code.goto('Completed');
  },
});

export const doN = flowNode('Flow.DoN', {
  title: 'Do N',
  description: 'Lets execution through N times, and then not until Reset.',
  unreal: ['Do N', 'DoN'],
  inputs: [exec('Enter'), int('N'), exec('Reset')],
  outputs: [exec('Exit'), int('Counter')],
  lower(code) {
    const counter = code.output('Counter');
    if (code.entry === 'Reset') return counter.store(code.int(0));
    const limit = code.input('N');
    code.if(code.op(Op.Less, BOOL, counter.load(), limit), () => {
      counter.store(code.op(Op.AddInt, INT, counter.load(), code.int(1)));
      code.goto('Exit');
    });
  },
});

export const flipFlop = flowNode('Flow.FlipFlop', {
  description: 'Goes on at A and at B in turn, starting with A.',
  keywords: 'toggle alternate',
  unreal: 'FlipFlop',
  inputs: [EXEC_IN],
  outputs: [exec('A'), exec('B'), bool('IsA')],
  lower(code) {
    const isA = code.output('IsA');
    isA.store(code.op(Op.Not, BOOL, isA.load()));
    code.if(isA.load(), () => code.goto('A'));
    code.goto('B');
  },
});

export const gate = flowNode('Flow.Gate', {
  description: 'Lets Enter through to Exit while it is open.',
  unreal: 'Gate',
  inputs: [exec('Enter'), exec('Open'), exec('Close'), exec('Toggle'), bool('StartClosed', true)],
  outputs: [exec('Exit')],
  lower(code) {
    const closed = closedState(code);
    if (code.entry === 'Enter')
      code.if(
        closed.load(),
        () => code.end(),
        () => code.goto('Exit'),
      );
    else
      closed.store(code.entry === 'Toggle' ? code.op(Op.Not, BOOL, closed.load()) : code.bool(code.entry === 'Close'));
  },
});

/** Adds the next output to those that this round has `used`, and gives it, or -1 when there is none. */
function pickOutput(
  used: number[],
  count: number,
  isRandom: boolean,
  loop: boolean,
  start: number,
  call: Call,
): number {
  const first = used.length === 0 && start >= 0 && start < count;
  const last = used.at(-1) ?? -1;
  if (used.length === count && loop) used.length = 0;
  const left = Array.from({ length: count }, (_, i) => (last + 1 + i) % count).filter(
    (output) => !used.includes(output),
  );
  if (left.length === 0) return -1;
  const output = first ? start : left[isRandom ? Math.floor(nextRandom(call.world.random) * left.length) : 0]!;
  used.push(output);
  return output;
}

export const multiGate = declareNode('Flow.MultiGate', {
  title: 'MultiGate',
  category: FLOW_CONTROL,
  description: 'Goes on at a different output each time, in order or at random, until all have been used.',
  keywords: 'multi gate',
  unreal: 'K2Node_MultiGate',
  settings: { count: setting.count(2, 1) },
  shape: ({ count }) => ({
    style: 'flow',
    inputs: [EXEC_IN, exec('Reset'), bool('IsRandom'), bool('Loop'), int('StartIndex', -1)],
    outputs: numberedExecs('Out', count),
  }),
  lower(code, { count }) {
    const used = code.state('used', listType('array', INT));
    if (code.entry === 'Reset') return used.store(code.zeros([used.type])[0]!);
    const options = code.inputs(['IsRandom', 'Loop', 'StartIndex']);
    const output = code.native(pickOutput, [used.load(), code.int(count), ...options], INT);
    for (let i = 0; i < count; i++) code.if(code.op(Op.Equal, BOOL, output, code.int(i)), () => code.goto(`Out${i}`));
  },
});
