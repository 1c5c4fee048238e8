import type { ReactElement, ReactNode } from 'react';
import './popups.css';

interface Props {
  readonly label: string;
  readonly value: string;
  /** What is wrong with the value, shown under the field. */
  readonly fault?: string;
  readonly autoFocus?: boolean;
  /** A button beside the field. */
  readonly children?: ReactNode;
  onChange(value: string): void;
}

/** A labelled line of a dialog. Unlike a `TextField`, it reports each keystroke and lets Enter submit. */
export function FormField({ label, value, fault, autoFocus, children, onChange }: Props): ReactElement {
  return (
    <div className="form-field">
      <span className="muted">{label}</span>
      <div className="form-line">
        <input
          className="field"
          aria-label={label}
          aria-invalid={fault !== undefined}
          spellCheck={false}
          autoComplete="off"
          autoFocus={autoFocus}
          value={value}
          onFocus={(event) => event.target.select()}
          onChange={(event) => onChange(event.target.value)}
        />
        {children}
      </div>
      {fault && (
        <p role="alert" className="tone-error">
          {fault}
        </p>
      )}
    </div>
  );
}
