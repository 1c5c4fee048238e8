import { MessageSquare, MessageSquareText, Pencil, Power, PowerOff } from 'lucide-react';
import { isComment } from '#authoring/graph/comments.ts';
import type { MenuEntry } from '../controls/Menu.tsx';
import type { Canvas } from './canvas.ts';
import { createComment, editComment, selectionDisabled, toggleDisabled } from './comment-actions.ts';

/** The part of a node's context menu that is about comments and disabling. */
export function commentMenu(canvas: Canvas, id: string): MenuEntry[] {
  const { node, shape } = canvas.analysis.nodes.get(id)!;
  const disabled = selectionDisabled(canvas);
  const edit = (): void => editComment(canvas, id);
  return [
    'separator',
    isComment(shape)
      ? { label: 'Edit Title', icon: Pencil, shortcut: 'F2', run: edit }
      : { label: `${node.comment ? 'Edit' : 'Add'} Node Comment`, icon: MessageSquareText, run: edit },
    { label: 'Create Comment from Selection', icon: MessageSquare, shortcut: 'C', run: () => createComment(canvas) },
    disabled !== undefined && {
      label: disabled ? 'Enable' : 'Disable',
      icon: disabled ? Power : PowerOff,
      run: () => toggleDisabled(canvas),
    },
  ];
}
