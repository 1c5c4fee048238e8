import type { Block, EntryBlock } from '../ir.ts';

/** What is on top of the flow stack when a block runs: where to resume, nothing yet, or one of several things. */
type Top = Block | 'empty' | 'varies';

/**
 * Replaces pushes and pops of the flow stack with plain jumps wherever the top of the stack is known.
 * That is nearly everywhere: it varies only where two branches of a Sequence meet, or a wire loops back through one.
 */
export function resolveFlowStack(entries: readonly EntryBlock[]): void {
  const tops = new Map<Block, Top>();
  /** The resume points that must really be pushed, since some pop cannot tell whether they are on top. */
  const pushed = new Set<Top>();
  const pending: Block[] = [];

  function reach(block: Block, top: Top): void {
    const known = tops.get(block);
    if (known === top) return;
    if (known !== undefined) pushed.add(known).add(top);
    if (known === 'varies') return;
    tops.set(block, known === undefined ? top : 'varies');
    pending.push(block);
  }

  for (const { block } of entries) reach(block, 'empty');
  for (let block = pending.pop(); block; block = pending.pop()) {
    const { exit } = block;
    const top = tops.get(block)!;
    if (exit.kind === 'push') reach(exit.resume, top);
    if (exit.kind === 'branch') reach(exit.otherwise, top);
    if ('to' in exit) reach(exit.to, exit.kind === 'push' ? exit.resume : top);
  }

  for (const [block, top] of tops) {
    const { exit } = block;
    if (exit.kind === 'push' && !pushed.has(exit.resume)) block.exit = { kind: 'jump', to: exit.to };
    if (exit.kind === 'pop' && typeof top === 'object' && !pushed.has(top)) block.exit = { kind: 'jump', to: top };
  }
}
