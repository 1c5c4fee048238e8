// The part of a node's drag that looks for a wire to go into.
import { applyEdit, combineEdits, type Edit } from '#authoring/edit.ts';
import type { Positions } from '#authoring/graph/layout.ts';
import { canBeSpliced, planSplice, spliceNode, type Splice } from '#authoring/graph/rewire.ts';
import { currentProject } from '../state/document.ts';
import type { Canvas } from './canvas.ts';
import { linksCrossing } from './hit.ts';
import { markWires } from './wire-marks.ts';

/** `positions` are those of all the dragged nodes. Only a single one is spliced. */
function spliceAt(canvas: Canvas, positions: Positions): Splice | undefined {
  if (positions.size !== 1) return undefined;
  const [id, [x, y]] = [...positions][0]!;
  if (!canBeSpliced(canvas.analysis, id)) return undefined;
  const { width, height } = canvas.geometryOf(id);
  return linksCrossing(canvas, [x + width / 2, y], height)
    .map((link) => planSplice(canvas.analysis, id, link))
    .find((splice) => splice !== undefined);
}

/** Lights the wire up, or without `positions` puts the light out. */
export function previewSplice(canvas: Canvas, positions?: Positions): void {
  const splice = positions && spliceAt(canvas, positions);
  markWires(canvas, 'splice', splice ? [splice.link] : []);
}

/** The move, and with it the splice if the node has come to lie on a wire that it fits. */
export function withSplice(canvas: Canvas, positions: Positions, move: Edit): Edit {
  const splice = spliceAt(canvas, positions);
  if (!splice) return move;
  const edit = spliceNode(canvas.scope, splice);
  // Each end may fit a wildcard node by itself, and the two still not fit together.
  const refused = applyEdit(currentProject(), edit).refusal !== undefined;
  return refused ? move : combineEdits(edit.label, edit.place, [move, edit]);
}
