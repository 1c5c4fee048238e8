// After an undo or a redo in a graph, selects and shows all the nodes that it changed.
import { changedNodes } from '#authoring/graph/changed-nodes.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import type { GraphNode, Project } from '#runtime/project/schema.ts';
import { useDocument } from '../state/document.ts';
import { select, useWorkspace } from '../state/workspace.ts';
import { activeCanvas } from './canvas.ts';

// This runs after the workspace's own listener, which has opened the graph and selected the one node of the place.
useDocument.subscribe(({ project, lastChange: { cause, place } }, previous) => {
  const { asset, graph, node } = place ?? {};
  if (project === previous.project || (cause !== 'undo' && cause !== 'redo')) return;
  if (asset === undefined || graph === undefined || node === undefined) return;
  const nodesIn = ({ assets }: Project): Record<string, GraphNode> =>
    lookup(graphsOf(lookup(assets, asset)), graph)?.nodes ?? {};
  const [before, after] = [nodesIn(previous.project), nodesIn(project)];
  const ids = [...new Set([...(lookup(after, node) ? [node] : []), ...changedNodes(before, after)])];
  const [x, y] = lookup(before, node)?.at ?? [];
  if (ids.length > 0) {
    select({ kind: 'nodes', asset, graph, ids });
    useWorkspace.setState({ focusRequest: { asset, graph, node: ids[0]! } });
  } else if (x !== undefined && y !== undefined) activeCanvas()?.showBox({ x, y, width: 1, height: 1 });
});
