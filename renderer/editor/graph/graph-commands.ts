import { ClipboardPaste, Copy, CopyPlus, MessageSquare, Plus, Scan, Scissors, Trash2 } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { ARRANGE_COMMANDS } from './arrange-commands.ts';
import { canvasCommand, GRAPH_SCOPE } from './canvas-command.ts';
import { activeCanvas, type Canvas } from './canvas.ts';
import { COLLAPSE_COMMANDS } from './collapse-commands.ts';
import { createComment, editComment, selectedComment, selectionDisabled, toggleDisabled } from './comment-actions.ts';
import { GESTURE_COMMANDS, PIN_COMMANDS } from './gesture-commands.ts';
import { minimapShows, toggleMinimap } from './minimap-state.ts';
import {
  copySelected,
  cutSelected,
  deleteSelected,
  duplicateSelected,
  pasteClipboard,
  zoomToSelection,
} from './node-actions.ts';

export { GRAPH_SCOPE };

type Face = Pick<Command, 'title' | 'icon' | 'shortcuts'>;

function onCanvas(id: string, face: Face, run: (canvas: Canvas) => unknown): Command {
  return canvasCommand(id, { ...face, menu: ['Edit', 'graph'] }, run);
}

function onSelection(id: string, face: Face, run: (canvas: Canvas) => unknown): Command {
  return { ...onCanvas(id, face, run), enabled: () => (activeCanvas()?.selected.length ?? 0) > 0 };
}

function holdsFor(test: (canvas: Canvas) => boolean): boolean {
  const canvas = activeCanvas();
  return canvas !== undefined && test(canvas);
}

const cut = onSelection('cut', { title: 'Cut', icon: Scissors, shortcuts: ['Ctrl+X'] }, cutSelected);
const copy = onSelection('copy', { title: 'Copy', icon: Copy, shortcuts: ['Ctrl+C'] }, copySelected);
const duplicate = onSelection(
  'duplicate',
  { title: 'Duplicate', icon: CopyPlus, shortcuts: ['Ctrl+D'] },
  duplicateSelected,
);
const remove = onSelection(
  'delete',
  { title: 'Delete', icon: Trash2, shortcuts: ['Delete', 'Backspace'] },
  deleteSelected,
);

/** A node's context menu shows these too. */
export const SELECTION_COMMANDS: readonly Command[] = [remove, cut, copy, duplicate];

export const GRAPH_COMMANDS: readonly Command[] = [
  ...PIN_COMMANDS,
  cut,
  copy,
  onCanvas('paste', { title: 'Paste', icon: ClipboardPaste, shortcuts: ['Ctrl+V'] }, pasteClipboard),
  duplicate,
  remove,
  onCanvas('select-all', { title: 'Select All Nodes', shortcuts: ['Ctrl+A'] }, (canvas) =>
    canvas.select([...canvas.analysis.nodes.keys()]),
  ),
  onCanvas('add-node', { title: 'Add Node', icon: Plus, shortcuts: ['Space'] }, (canvas) =>
    canvas.openSearch(canvas.target),
  ),
  onCanvas('add-comment', { title: 'Add Comment Box', icon: MessageSquare, shortcuts: ['C'] }, createComment),
  {
    ...onCanvas('edit-comment-title', { title: 'Edit Comment Title', shortcuts: ['F2'] }, (canvas) =>
      editComment(canvas, selectedComment(canvas)!),
    ),
    enabled: () => holdsFor((canvas) => selectedComment(canvas) !== undefined),
  },
  {
    ...onCanvas('toggle-disabled', { title: 'Disable Nodes' }, toggleDisabled),
    enabled: () => holdsFor((canvas) => selectionDisabled(canvas) !== undefined),
    checked: () => holdsFor((canvas) => selectionDisabled(canvas) === true),
  },
  { ...onCanvas('minimap', { title: 'Show Minimap', shortcuts: ['Alt+M'] }, toggleMinimap), checked: minimapShows },
  onCanvas('zoom-to-fit', { title: 'Zoom to Fit', icon: Scan, shortcuts: ['Home'] }, zoomToSelection),
  ...COLLAPSE_COMMANDS,
  ...ARRANGE_COMMANDS,
  ...GESTURE_COMMANDS,
];
