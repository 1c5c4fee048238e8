import { OWN_MARKS, postOrder } from '../../analysis/post-order.ts';
import { successorsOf, type Block, type EntryBlock } from '../ir.ts';

/**
 * The reachable blocks in the order in which they are assembled. Each comes after all that lead to it, loops aside,
 * so only loops jump backwards. Jumps over empty blocks are shortened, and straight runs are joined into one block.
 */
export function layOut(entries: readonly EntryBlock[]): Block[] {
  const blocks = reversePostOrder(entries);
  for (const { block } of entries) block.predecessors = 1;
  for (const block of blocks) for (const next of successorsOf(block)) next.predecessors++;
  for (const block of blocks) {
    if (block.predecessors === 0) continue;
    while (block.exit.kind === 'jump' && block.exit.to !== block && block.exit.to.predecessors === 1) {
      const next = block.exit.to;
      for (const instruction of next.instructions) block.instructions.push(instruction);
      block.exit = next.exit;
      next.predecessors = 0;
    }
  }
  return blocks.filter((block) => block.predecessors > 0);
}

function reversePostOrder(entries: readonly EntryBlock[]): Block[] {
  const starts = entries.toReversed().map(({ block }) => block);
  // The successor that is visited last is laid out first, and so is reached without a jump.
  const successors = (block: Block): Block[] => {
    const { exit } = block;
    if ('to' in exit) exit.to = skipEmpty(exit.to);
    if (exit.kind === 'branch') exit.otherwise = skipEmpty(exit.otherwise);
    if (exit.kind === 'push') exit.resume = skipEmpty(exit.resume);
    return successorsOf(block).reverse();
  };
  return postOrder(starts, successors, OWN_MARKS).order.reverse();
}

function skipEmpty(start: Block): Block {
  const passed: Block[] = [];
  let block = start;
  while (block.instructions.length === 0 && block.exit.kind === 'jump' && !block.shortcut) {
    // Marked at once, so that a circle of empty blocks ends the search.
    block.shortcut = block;
    passed.push(block);
    block = block.exit.to;
  }
  const end = block.shortcut ?? block;
  for (const empty of passed) empty.shortcut = end;
  return end;
}
