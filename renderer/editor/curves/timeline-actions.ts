import { deleteNodes } from '#authoring/graph/node-edits.ts';
import type { TimelineVariable } from '#runtime/symbols/timelines.ts';
import { confirmDelete } from '../find/confirm-delete.tsx';
import type { Member } from '../members/member.ts';
import { currentSymbols } from '../state/compilation.ts';
import { apply } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import { reveal } from '../state/workspace.ts';

/** What the row of a timeline's variable can do in My Blueprint. */
export function timelineActions(variable: TimelineVariable | undefined): Partial<Member> {
  if (!variable) return {};
  const { name, owner, graph, node, symbol } = variable;
  const asset = owner.name;
  return {
    selection: { kind: 'nodes', asset, graph, ids: [node] },
    open: () => reveal({ asset, member: name }),
    rename: (to) => applySymbolRename(symbol, to),
    remove: () =>
      confirmDelete({
        name,
        subjects: [symbol],
        remove: () => apply(deleteNodes(currentSymbols().scope(asset, graph)!, [node])),
      }),
  };
}
