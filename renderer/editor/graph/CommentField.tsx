import type { ReactElement } from 'react';
import { TextField } from '../controls/TextField.tsx';
import { useCanvas } from './canvas.ts';
import { stopEditingComment } from './comment-actions.ts';

interface Props {
  readonly id: string;
  readonly editing: boolean;
  readonly label: string;
  readonly text: string;
  onCommit(text: string): void;
}

const keepFromCanvas = (event: { stopPropagation(): void }): void => event.stopPropagation();

/** A comment's text, edited where it shows. Enter ends the edit, and Shift+Enter starts a line. */
export function CommentField({ id, editing, label, text, onCommit }: Props): ReactElement {
  const canvas = useCanvas();
  if (!editing) return <span>{text}</span>;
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
