import type { Block, EntryBlock } from '../ir.ts';

type Top = NonNullable<Block['top']>;

/**
 * Replaces pushes and pops of the flow stack with plain jumps wherever the top of the stack is known.
 * That is nearly everywhere: it varies only where two branches of a Sequence meet, or a wire loops back through one.
 */
export function resolveFlowStack(entries: readonly EntryBlock[]): void {
  const reached: Block[] = [];
  /** The resume points that must really be pushed, since some pop cannot tell whether they are on top. */
  const pushed = new Set<Top>();
  const pending: Block[] = [];

  function reach(block: Block, top: Top): void {
    const known = block.top;
    if (known === top) return;
    if (known === undefined) reached.push(block);
    else pushed.add(known).add(top);
    if (known === 'varies') return;
    block.top = known === undefined ? top : 'varies';
    pending.push(block);
  }

  for (const { block } of entries) reach(block, 'empty');
  for (let block = pending.pop(); block; block = pending.pop()) {
    const { exit } = block;
    const top = block.top!;
    if (exit.kind === 'push') reach(exit.resume, top);
    if (exit.kind === 'branch') reach(exit.otherwise, top);
    if ('to' in exit) reach(exit.to, exit.kind === 'push' ? exit.resume : top);
  }

  for (const block of reached) {
    const { exit, top } = block;
    if (exit.kind === 'push' && !pushed.has(exit.resume)) block.exit = { kind: 'jump', to: exit.to };
    if (exit.kind === 'pop' && typeof top === 'object' && !pushed.has(top)) block.exit = { kind: 'jump', to: top };
  }
}
