// How a function's flow differs from that of the same nodes standing in another graph. Refactorings ask this.
import type { Project } from '../project/schema.ts';
import type { GraphScope } from '../symbols/scope.ts';
import type { Origin } from '../vm/program.ts';
import { CompileContext } from './context.ts';
import { successorsOf, type Block, type Register } from './ir.ts';
import { lowerFunction } from './lower-class.ts';
import { resolveFlowStack } from './optimize/flow-stack.ts';

export interface FunctionFlow {
  /** A Return can be reached while a loop or a Sequence is waiting. */
  readonly returnsEarly: boolean;
  /** It can end without reaching a Return. */
  readonly fallsOff: boolean;
  /** A node that may read state or an output before this call has written it. Locals do not count. */
  readonly remembering: Origin | undefined;
}

/** For a project without errors. */
export function inspectFunction(project: Project, { symbols, owner, graph }: GraphScope): FunctionFlow {
  const context = new CompileContext(project, symbols, false);
  context.macros.check();
  const { routine, expansion } = lowerFunction(context, owner.functions.get(graph)!);
  const [body] = successorsOf(routine.entries[0]!.block);

  const [outer, nested] = [new Set([body!]), new Set<Block>()];
  for (const block of outer) {
    const { exit } = block;
    if (exit.kind === 'push') nested.add(exit.to);
    for (const next of exit.kind === 'push' ? [exit.resume] : successorsOf(block)) outer.add(next);
  }
  for (const block of nested) for (const next of successorsOf(block)) nested.add(next);
  const ends = (blocks: ReadonlySet<Block>, kind: string): boolean =>
    [...blocks].some(({ exit }) => exit.kind === kind);
  const flow = { returnsEarly: ends(nested, 'return'), fallsOff: ends(outer, 'pop') };

  resolveFlowStack(routine.entries);
  const locals = new Set(Object.values(expansion!.locals));
  let remembering: Origin | undefined;
  for (const register of routine.memory.registers.keys()) {
    if (!locals.has(register)) remembering ??= readBeforeWritten(body!, register);
  }
  while (remembering?.via) remembering = remembering.via;
  return { ...flow, remembering };
}

function readBeforeWritten(start: Block, register: Register): Origin | undefined {
  const reached = new Set([start]);
  for (const block of reached) {
    const first = block.instructions.find(
      ({ inputs, outputs }) => inputs.includes(register) || outputs.includes(register),
    );
    if (first?.inputs.includes(register)) return first.origin;
    if (first) continue;
    if ('inputs' in block.exit && block.exit.inputs.includes(register)) return block.origin;
    for (const next of successorsOf(block)) reached.add(next);
  }
  return undefined;
}
