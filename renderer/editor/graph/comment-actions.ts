// What commands, menus and gestures do with comments and disabled nodes.
import { freshNodeId } from '#authoring/fresh-names.ts';
import { addComment, boxAround, canDisable, isComment, setDisabled, withContents } from '#authoring/graph/comments.ts';
import { boundsOf, overlap, type Box } from '#authoring/graph/geometry.ts';
import { apply } from '../state/document.ts';
import type { Canvas } from './canvas.ts';
import { SKETCH_BELOW_ZOOM } from './drawn-area.ts';

const isCommentBox = (canvas: Canvas, id: string): boolean => {
  const entry = canvas.analysis.nodes.get(id);
  return entry !== undefined && isComment(entry.shape);
};

function titleShows(canvas: Canvas, id: string): boolean {
  const { left, top, width, height } = canvas.frame;
  const [x, y] = canvas.toGraph({ clientX: left, clientY: top });
  const { zoom } = canvas.flow.getViewport();
  const box = selectableBox(canvas, id);
  return box !== undefined && overlap(box, { x, y, width: width / zoom, height: height / zoom });
}

/** Opens the field of a comment box's title, or of a node's bubble. */
export function editComment(canvas: Canvas, id: string): void {
  // A field that is not drawn cannot take the keys, which would then run as shortcuts.
  if (!isCommentBox(canvas, id) && canvas.flow.getViewport().zoom < SKETCH_BELOW_ZOOM) canvas.zoomToFit([id]);
  else if (!titleShows(canvas, id)) canvas.bringIntoView(id);
  canvas.view.setState({ editing: id });
}

export function stopEditingComment(canvas: Canvas, id: string): void {
  if (canvas.view.getState().editing === id) canvas.view.setState({ editing: undefined });
}

/** Round the selection, or else at the pointer. Its title is ready to be typed. */
export function createComment(canvas: Canvas): void {
  const { scope, nodes } = canvas.analysis;
  const contents = boundsOf(canvas.selected.flatMap((id) => canvas.boxOf(id) ?? []));
  const [x, y] = canvas.toGraph(canvas.target);
  const id = freshNodeId(Object.fromEntries(nodes));
  if (!canvas.applyInPlace(addComment(scope, id, contents ? boxAround(scope, contents) : { x, y }))) return;
  canvas.select([id]);
  editComment(canvas, id);
}

/** The comment box that is selected by itself. */
export function selectedComment(canvas: Canvas): string | undefined {
  const [id, other] = canvas.selected;
  return id !== undefined && other === undefined && isCommentBox(canvas, id) ? id : undefined;
}

/** What moves when these nodes are dragged: comment boxes carry what they hold. */
export function withCarried(canvas: Canvas, ids: readonly string[]): readonly string[] {
  const comments = ids.flatMap((id) => (isCommentBox(canvas, id) && canvas.boxOf(id)) || []);
  if (comments.length === 0) return ids;
  const boxes = [...canvas.analysis.nodes.keys()].map((id) => [id, canvas.boxOf(id)] as const);
  return withContents(ids, comments, boxes);
}

/** What a marquee must touch to select a node. Of a comment box that is the title, so a marquee works inside it. */
export function selectableBox(canvas: Canvas, id: string): Box | undefined {
  const box = canvas.boxOf(id);
  return box && isCommentBox(canvas, id) ? { ...box, height: canvas.geometryOf(id).headerHeight } : box;
}

/** Whether any selected node is disabled, or nothing if none can be. */
export function selectionDisabled(canvas: Canvas): boolean | undefined {
  const { nodes } = canvas.analysis;
  const entries = canvas.selected.flatMap((id) => nodes.get(id) ?? []);
  if (entries.some(({ node }) => node.disabled)) return true;
  return entries.some(({ shape }) => canDisable(shape)) ? false : undefined;
}

export function toggleDisabled(canvas: Canvas): void {
  apply(setDisabled(canvas.scope, canvas.selected, !selectionDisabled(canvas)));
}
