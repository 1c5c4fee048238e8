import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { setNodeComment } from '#authoring/graph/comments.ts';
import { apply } from '../state/document.ts';
import { useCanvas } from './canvas.ts';
import { editComment } from './comment-actions.ts';
import { CommentField } from './CommentField.tsx';
import './comments.css';

/** A node's own comment. */
export function NodeBubble({ id, text = '' }: { readonly id: string; readonly text?: string }): ReactElement | null {
  const canvas = useCanvas();
  const editing = useStore(canvas.view, (view) => view.editing === id);
  if (!editing && text === '') return null;
  return (
    <div
      className="graph-bubble"
      role="note"
      aria-label="Node Comment"
      onDoubleClick={(event) => {
        event.stopPropagation();
        editComment(canvas, id);
      }}
    >
      <CommentField
        editing={editing}
        id={id}
        label="Node Comment"
        text={text}
        onCommit={(typed) => apply(setNodeComment(canvas.scope, id, typed))}
      />
    </div>
  );
}
