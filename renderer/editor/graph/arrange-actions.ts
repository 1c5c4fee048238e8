// What the commands that tidy a graph do to its canvas.
import { straighten, type Boxes } from '#authoring/graph/arrange.ts';
import { autoLayout } from '#authoring/graph/auto-layout.ts';
import { GRID, type Point } from '#authoring/graph/geometry.ts';
import type { Positions } from '#authoring/graph/layout.ts';
import { allLinks, linksOfNode } from '#authoring/graph/links.ts';
import { moveNodes } from '#authoring/graph/node-edits.ts';
import { currentProject } from '../state/document.ts';
import { toast } from '../state/toasts.ts';
import type { Canvas } from './canvas.ts';
import { withCarried } from './comment-actions.ts';
import { snapsToGrid } from './preferences.ts';

export function boxesOf(canvas: Canvas, ids: Iterable<string>): Boxes {
  return new Map(
    [...ids].flatMap((id) => {
      const box = canvas.boxOf(id);
      return box ? [[id, box] as const] : [];
    }),
  );
}

export function arrange(canvas: Canvas, label: string, positions: Positions, mergeKey?: string): void {
  const all = new Map(positions);
  // Comment boxes carry their nodes, as in a drag.
  for (const [id, [x, y]] of positions) {
    const box = canvas.boxOf(id)!;
    for (const [other, old] of boxesOf(canvas, withCarried(canvas, [id])))
      if (!positions.has(other)) all.set(other, [old.x + x - box.x, old.y + y - box.y]);
  }
  canvas.applyInPlace({ ...moveNodes(canvas.scope, all), label }, mergeKey);
}

/** Nudges in a row are one undo step. */
export function nudgeSelected(canvas: Canvas, [dx, dy]: Point): void {
  const step = snapsToGrid.get() ? GRID : 1;
  const boxes = [...boxesOf(canvas, canvas.selected)];
  const positions: Positions = new Map(boxes.map(([id, { x, y }]) => [id, [x + dx * step, y + dy * step]]));
  arrange(canvas, 'Nudge', positions, `nudge ${canvas.asset} ${canvas.graph} ${canvas.selected.join()}`);
}

/** The leftmost of several nodes stays. A single node stays, and its neighbours move. */
export function straightenSelected(canvas: Canvas): void {
  const { analysis, selected } = canvas;
  const leftToRight = [...boxesOf(canvas, selected)].sort(([, a], [, b]) => a.x - b.x).map(([id]) => id);
  const own = selected.length === 1 ? linksOfNode(analysis, selected[0]!) : undefined;
  const boxes = boxesOf(canvas, [...leftToRight, ...(own ?? []).flatMap(({ from, to }) => [from.node, to.node])]);
  const positions = straighten(boxes, own ?? allLinks(analysis), (pin) => canvas.pinPoint(pin)?.[1]);
  arrange(canvas, 'Straighten Connections', positions);
}

/** Lays out the selection or, where that has nothing to arrange, the whole graph. */
export async function layOutCanvas(canvas: Canvas): Promise<void> {
  const { analysis, selected } = canvas;
  const project = currentProject();
  const boxes = boxesOf(canvas, analysis.nodes.keys());
  const partly = selected.length > 1 || analysis.nodes.get(selected[0] ?? '')?.shape.style === 'comment';
  const ids = partly ? selected.filter((id) => boxes.has(id)) : [...boxes.keys()];
  try {
    const edit = await autoLayout(analysis, boxes, ids);
    // An edit made meanwhile would be overwritten.
    if (currentProject() === project && canvas.applyInPlace(edit)) canvas.bringIntoView(...ids);
  } catch (error) {
    toast(`The nodes of ${canvas.graph} could not be laid out. ${String(error)}`, 'error');
  }
}
