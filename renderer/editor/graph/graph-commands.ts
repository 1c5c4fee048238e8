import { ClipboardPaste, Copy, CopyPlus, Plus, Scan, Scissors, Trash2 } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { activeCanvas, type Canvas } from './canvas.ts';
import { copySelected, cutSelected, deleteSelected, duplicateSelected, pasteClipboard } from './node-actions.ts';

export const GRAPH_SCOPE = 'graph';

type Face = Pick<Command, 'title' | 'icon' | 'shortcuts'>;

function onCanvas(id: string, face: Face, run: (canvas: Canvas) => unknown): Command {
  return {
    ...face,
    id: `graph.${id}`,
    scope: GRAPH_SCOPE,
    menu: ['Edit', 'graph'],
    enabled: () => activeCanvas() !== undefined,
    run() {
      const canvas = activeCanvas();
      canvas?.focus();
      return canvas && run(canvas);
    },
  };
}

function onSelection(id: string, face: Face, run: (canvas: Canvas) => unknown): Command {
  return { ...onCanvas(id, face, run), enabled: () => (activeCanvas()?.selected.length ?? 0) > 0 };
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
  onCanvas('zoom-to-fit', { title: 'Zoom to Fit', icon: Scan, shortcuts: ['Home', 'F'] }, (canvas) =>
    canvas.zoomToFit(canvas.selected.length > 0 ? canvas.selected : undefined),
  ),
];
