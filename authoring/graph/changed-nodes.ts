import { lookup } from '#runtime/project/lookup.ts';
import type { GraphNode } from '#runtime/project/schema.ts';
import { sameData } from '../differences.ts';

type Nodes = Readonly<Record<string, GraphNode>>;

/** The nodes of `after` that are new or differ. One that only had its automatic position stored does not count. */
export function changedNodes(before: Nodes, after: Nodes): string[] {
  return Object.keys(after).filter((id) => {
    const [old, node] = [lookup(before, id), after[id]!];
    if (!old || old === node) return !old;
    return old.at && node.at ? !sameData(old, node) : !sameData({ ...old, at: 0 }, { ...node, at: 0 });
  });
}
