import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import './fields.css';

type Passed = Pick<
  ComponentProps<'input'>,
  'placeholder' | 'disabled' | 'autoFocus' | 'inputMode' | 'className' | 'role' | 'aria-valuenow'
>;

interface Props extends Passed {
  /** Its accessible name. */
  readonly label: string;
  readonly value: string;
  /** Shift+Enter starts a new line. */
  readonly multiline?: boolean;
  /** Called on Enter or on leaving the field, if the text changed. */
  onCommit(text: string): void;
  /** Called after every edit, whether it was committed or abandoned with Escape. */
  onDone?(): void;
}

type Input = HTMLInputElement | HTMLTextAreaElement;

export function TextField({ label, value, multiline, onCommit, onDone, className = '', ...rest }: Props): ReactElement {
  const [draft, setDraft] = useState<string>();
  const uncommitted = useRef<() => void>(undefined);
  const commit = (): void => {
    const pending = uncommitted.current;
    uncommitted.current = undefined;
    pending?.();
  };
  // A field that is taken away, as when a press on the canvas changes the selection, gets no blur event.
  useEffect(() => commit, []);
  useLayoutEffect(() => {
    uncommitted.current = draft !== undefined && draft !== value ? () => onCommit(draft) : undefined;
  });

  const onKeyDown = (event: KeyboardEvent<Input>): void => {
    if (event.nativeEvent.isComposing) return;
    const commits = event.key === 'Enter' && !(multiline && event.shiftKey);
    if (!commits && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    if (!commits) uncommitted.current = undefined;
    // The focus goes to whatever holds the field, so that Ctrl+Z then undoes the edit and not the typing.
    const holder = event.currentTarget.parentElement?.closest<HTMLElement>('[tabindex]');
    event.currentTarget.blur();
    holder?.focus({ preventScroll: true });
  };

  const Tag = multiline ? 'textarea' : 'input';
  return (
    <Tag
      {...rest}
      className={`field text-field ${className}`}
      aria-label={label}
      spellCheck={false}
      autoComplete="off"
      value={draft ?? value}
      onChange={(event: { target: Input }) => setDraft(event.target.value)}
      onFocus={(event: { target: Input }) => event.target.select()}
      onKeyDown={onKeyDown}
      onBlur={() => {
        commit();
        setDraft(undefined);
        onDone?.();
      }}
    />
  );
}
