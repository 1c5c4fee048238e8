import { postOrder } from '../../analysis/post-order.ts';
import { successorsOf, type Block, type EntryBlock } from '../ir.ts';

/**
 * The reachable blocks in the order in which they are assembled. Each comes after all that lead to it, loops aside,
 * so only loops jump backwards. Jumps over empty blocks are shortened, and straight runs are joined into one block.
 */
export function layOut(entries: readonly EntryBlock[]): Block[] {
  const blocks = reversePostOrder(entries);
  const predecessors = countPredecessors(entries, blocks);
  const joined = new Set<Block>();
  for (const block of blocks) {
    if (joined.has(block)) continue;
    while (block.exit.kind === 'jump' && block.exit.to !== block && predecessors.get(block.exit.to) === 1) {
      const next = block.exit.to;
      for (const instruction of next.instructions) block.instructions.push(instruction);
      block.exit = next.exit;
      joined.add(next);
    }
  }
  return blocks.filter((block) => !joined.has(block));
}

/** An entry counts as one predecessor of its block. */
export function countPredecessors(entries: readonly EntryBlock[], blocks: readonly Block[]): Map<Block, number> {
  const counts = new Map<Block, number>(entries.map(({ block }) => [block, 1]));
  for (const block of blocks) for (const next of successorsOf(block)) counts.set(next, (counts.get(next) ?? 0) + 1);
  return counts;
}

function reversePostOrder(entries: readonly EntryBlock[]): Block[] {
  const shortcuts = new Map<Block, Block>();
  const starts = entries.toReversed().map(({ block }) => block);
  // The successor that is visited last is laid out first, and so is reached without a jump.
  const { order } = postOrder(starts, (block) => {
    const { exit } = block;
    if ('to' in exit) exit.to = skipEmpty(exit.to, shortcuts);
    if (exit.kind === 'branch') exit.otherwise = skipEmpty(exit.otherwise, shortcuts);
    if (exit.kind === 'push') exit.resume = skipEmpty(exit.resume, shortcuts);
    return successorsOf(block).reverse();
  });
  return order.reverse();
}

function skipEmpty(start: Block, shortcuts: Map<Block, Block>): Block {
  const passed: Block[] = [];
  let block = start;
  while (block.instructions.length === 0 && block.exit.kind === 'jump' && !shortcuts.has(block)) {
    // Marked at once, so that a circle of empty blocks ends the search.
    shortcuts.set(block, block);
    passed.push(block);
    block = block.exit.to;
  }
  const end = shortcuts.get(block) ?? block;
  for (const empty of passed) shortcuts.set(empty, end);
  return end;
}
