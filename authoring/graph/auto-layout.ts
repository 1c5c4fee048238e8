// Auto Layout as a user asks for it: comment boxes still surround their nodes afterwards.
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import type { Edit } from '../edit.ts';
import type { Boxes } from './arrange.ts';
import { isComment } from './comments.ts';
import { boundsOf, contains, nodeGeometry, type Box } from './geometry.ts';
import { graphEdit } from './graph-draft.ts';
import { layOutBoxes, type Group } from './layout.ts';

const MARGIN = 24;

/** What each comment box holds directly, the smallest box first. */
function groupsOf(analysis: GraphAnalysis, boxes: Boxes): Map<string, Group> {
  const isBox = (id: string): boolean => isComment(analysis.nodes.get(id)!.shape);
  const comments = [...boxes]
    .filter(([id]) => isBox(id))
    .sort(([, a], [, b]) => a.width * a.height - b.width * b.height);
  const loose = new Map([...boxes].filter(([id]) => !isBox(id)));
  const groups = new Map<string, Group>();
  for (const [id, box] of comments) {
    const members = [...loose].filter(([, inner]) => contains(box, inner)).map(([member]) => member);
    for (const member of members) loose.delete(member);
    loose.set(id, box);
    const top = MARGIN + nodeGeometry(analysis, id).headerHeight;
    if (members.length > 0) groups.set(id, { members, margin: MARGIN, top });
  }
  return groups;
}

function around({ members, margin, top }: Group, boxes: Boxes): Box {
  const { x, y, width, height } = boundsOf(members.map((id) => boxes.get(id)!))!;
  return { x: x - margin, y: y - top, width: width + 2 * margin, height: height + top + margin };
}

/** `boxes` has every node of the graph. The top left corner of the nodes in `ids` stays where it is. */
export async function autoLayout(analysis: GraphAnalysis, boxes: Boxes, ids: readonly string[]): Promise<Edit> {
  const groups = groupsOf(analysis, boxes);
  const chosen = new Set(ids);
  for (const id of chosen) for (const member of groups.get(id)?.members ?? []) chosen.add(member);
  const corner = boundsOf([...chosen].map((id) => boxes.get(id)!));
  const inside = new Map([...groups].filter(([id]) => chosen.has(id)));
  const changed = await layOutBoxes(analysis, [...chosen], corner && [corner.x, corner.y], inside);
  for (const [id, group] of groups) {
    if (chosen.has(id) || !group.members.some((member) => changed.has(member))) continue;
    changed.set(id, boundsOf([boxes.get(id)!, around(group, new Map([...boxes, ...changed]))])!);
  }
  return graphEdit(analysis.scope, 'Auto Layout', ids[0], (graph) => {
    for (const [id, { x, y, width, height }] of changed) {
      const node = graph.node(id);
      if (node.at?.[0] !== x || node.at[1] !== y) node.at = [x, y];
      if (!groups.has(id)) continue;
      graph.put(id, 'with', 'width', Math.ceil(width));
      graph.put(id, 'with', 'height', Math.ceil(height));
    }
  });
}
