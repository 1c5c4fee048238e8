import type { ReactElement } from 'react';
import { TextField } from '../controls/TextField.tsx';
import { useCanvas } from './canvas.ts';
import { stopEditingComment } from './comment-actions.ts';

interface Props {
  readonly id: string;
  readonly label: string;
  readonly text: string;
  onCommit(text: string): void;
}

const keepFromCanvas = (event: { stopPropagation(): void }): void => event.stopPropagation();

/** Edits a comment where it shows. Enter ends the edit, and Shift+Enter starts a line. */
export function CommentField({ id, label, text, onCommit }: Props): ReactElement {
  const canvas = useCanvas();
  return (
    <div className="graph-comment-field" onPointerDown={keepFromCanvas} onDoubleClick={keepFromCanvas}>
      <TextField
        multiline
        autoFocus
        label={label}
        value={text}
        onCommit={onCommit}
        onDone={() => stopEditingComment(canvas, id)}
      />
    </div>
  );
}
