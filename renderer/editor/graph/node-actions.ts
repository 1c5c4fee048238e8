// What commands, menus and drops do to a canvas.
import { z } from 'zod';
import { freshNodeId } from '#authoring/fresh-names.ts';
import { copyNodes, pasteNodes } from '#authoring/graph/clipboard.ts';
import { existingEvent } from '#authoring/graph/events.ts';
import { boundsOf, type Point } from '#authoring/graph/geometry.ts';
import { deleteNodes, type NodeForm } from '#authoring/graph/node-edits.ts';
import { placeNode, type Placement } from '#authoring/graph/place-node.ts';
import { nodesForSymbol } from '#authoring/graph/symbol-nodes.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { apply, currentProject } from '../state/document.ts';
import { toast } from '../state/toasts.ts';
import { reveal } from '../state/workspace.ts';
import type { Canvas, ClientPoint } from './canvas.ts';

const DUPLICATE_OFFSET = 32;

/** Adds a node and selects it. An event that the class already handles is shown instead. */
export function addToCanvas(canvas: Canvas, form: NodeForm, at: Point, wire?: Placement['wire']): void {
  const { analysis } = canvas;
  const existing = existingEvent(currentProject(), analysis.scope, form);
  if (existing) return reveal(existing);
  const id = freshNodeId(Object.fromEntries(analysis.nodes));
  if (canvas.applyInPlace(placeNode(currentProject(), analysis, { id, form, at, wire }))) canvas.select([id]);
}

export function deleteSelected(canvas: Canvas): void {
  apply(deleteNodes(canvas.scope, canvas.selected));
}

function selectionText(canvas: Canvas): string | undefined {
  const text = copyNodes(canvas.analysis, canvas.selected, canvas.view.getState().laidOut);
  if (text === undefined) toast('Entry, Inputs and Outputs nodes cannot be copied.', 'error');
  return text;
}

export async function copySelected(canvas: Canvas): Promise<boolean> {
  const text = selectionText(canvas);
  if (text === undefined) return false;
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    toast('The clipboard could not be written. Allow this page to use it.', 'error');
    return false;
  }
}

export async function cutSelected(canvas: Canvas): Promise<void> {
  const edit = deleteNodes(canvas.scope, canvas.selected);
  if (await copySelected(canvas)) apply(edit);
}

export function pasteText(canvas: Canvas, text: string, at: Point = canvas.toGraph(canvas.target)): void {
  const paste = pasteNodes(currentProject(), canvas.analysis, text, at);
  if (typeof paste === 'string') return toast(paste, 'error');
  if (!canvas.applyInPlace(paste.edit)) return;
  canvas.select(paste.ids);
  if (paste.notice) toast(paste.notice);
}

export async function pasteClipboard(canvas: Canvas): Promise<void> {
  const text = await navigator.clipboard.readText().catch(() => undefined);
  if (text === undefined) toast('The clipboard could not be read. Paste with the keyboard instead.', 'error');
  else pasteText(canvas, text);
}

export function duplicateSelected(canvas: Canvas): void {
  const text = selectionText(canvas);
  const box = boundsOf(canvas.selected.flatMap((id) => canvas.boxOf(id) ?? []));
  if (text !== undefined && box) pasteText(canvas, text, [box.x + DUPLICATE_OFFSET, box.y + DUPLICATE_OFFSET]);
}

const draggedSymbol = z.object({
  kind: z.string(),
  asset: z.string(),
  within: z.string().optional(),
  name: z.string(),
});

function readSymbol(text: string): SymbolRef | undefined {
  try {
    return draggedSymbol.parse(JSON.parse(text)) as SymbolRef;
  } catch {
    return undefined;
  }
}

/** Ctrl gives a Get and Alt a Set. Otherwise a menu asks, where there is a choice. */
export function dropSymbol(
  canvas: Canvas,
  text: string,
  drop: ClientPoint & Pick<MouseEvent, 'ctrlKey' | 'metaKey' | 'altKey'>,
): void {
  const symbol = readSymbol(text);
  if (!symbol) return;
  const choices = nodesForSymbol(canvas.scope, symbol);
  if (typeof choices === 'string') return toast(choices, 'error');
  const point = canvas.toGraph(drop);
  const add = (form: NodeForm): void => {
    addToCanvas(canvas, form, point);
    canvas.focus();
  };
  const wanted = drop.ctrlKey || drop.metaKey ? 'Get' : drop.altKey ? 'Set' : undefined;
  const chosen = choices.length === 1 ? choices[0] : choices.find(({ verb }) => verb === wanted);
  if (chosen) return add(chosen.form);
  const entries = choices.map(({ verb, form }) => ({ label: `${verb} ${symbol.name}`, run: () => add(form) }));
  canvas.open({ kind: 'menu', at: { clientX: drop.clientX, clientY: drop.clientY }, entries });
}
