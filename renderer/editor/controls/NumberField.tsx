import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { toast } from '../state/toasts.ts';
import { followDrag } from './drag-gesture.ts';
import { formatNumber, parseNumber } from './number-text.ts';
import { TextField } from './TextField.tsx';

interface Props {
  /** Its accessible name. */
  readonly label: string;
  readonly value: number;
  readonly integer?: boolean;
  readonly min?: number;
  readonly max?: number;
  /** The change for each pixel of a drag. */
  readonly step?: number;
  /** Colours its left edge. */
  readonly axis?: 'x' | 'y' | 'z';
  readonly disabled?: boolean;
  onChange(value: number): void;
}

const DRAG_THRESHOLD = 4;

/** Click to type, or drag sideways to scrub. Shift scrubs ten times as fast, and Ctrl a tenth. */
export function NumberField(props: Props): ReactElement {
  const { label, value, integer, min = -Infinity, max = Infinity, step = integer ? 0.25 : 0.1, axis, disabled } = props;
  // A drag outlives the render in which it began.
  const latest = useRef(props);
  latest.current = props;

  const change = (wanted: number): void => {
    const next = Math.min(Math.max(integer ? Math.round(wanted) : wanted, min), max) || 0;
    if (next !== latest.current.value) latest.current.onChange(next);
  };

  const onPointerDown = (start: PointerEvent<HTMLElement>): void => {
    const input = start.currentTarget.querySelector('input');
    if (disabled || start.button !== 0 || document.activeElement === input) return;
    start.preventDefault();
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    let lastX = start.clientX;
    let scrubbed: number | undefined;
    followDrag(start, {
      move({ clientX, shiftKey, ctrlKey }) {
        if (scrubbed === undefined && Math.abs(clientX - lastX) < DRAG_THRESHOLD) return;
        const moved = (clientX - lastX) * step * (shiftKey ? 10 : ctrlKey ? 0.1 : 1);
        scrubbed = Math.min(Math.max((scrubbed ?? latest.current.value) + moved, min), max);
        lastX = clientX;
        change(Number(scrubbed.toFixed(4)));
      },
      end: () => scrubbed === undefined && input?.focus(),
    });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    event.stopPropagation();
    change(value + (event.key === 'ArrowUp' ? 1 : -1) * (integer ? 1 : step * 10));
  };

  const onCommit = (text: string): void => {
    const typed = parseNumber(text);
    if (typed === undefined) toast(`${label} takes a number, and "${text}" is not one.`, 'error');
    else change(typed);
  };

  return (
    <span className="number-field" data-axis={axis} onPointerDown={onPointerDown} onKeyDown={onKeyDown}>
      <TextField label={label} value={formatNumber(value, integer)} disabled={disabled} onCommit={onCommit} />
    </span>
  );
}
