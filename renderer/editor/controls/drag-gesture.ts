import type { PointerEvent as ReactPointerEvent } from 'react';
import { abandonGesture, beginGesture, endGesture } from '../state/document.ts';

interface DragHandlers {
  move(event: PointerEvent): void;
  end?(): void;
}

/** Follows a pressed pointer until it is released. All edits made on the way are one undo step. */
export function followDrag(start: ReactPointerEvent, { move, end }: DragHandlers): void {
  const listening = new AbortController();
  const finish = (): void => {
    listening.abort();
    endGesture();
    end?.();
  };
  const { signal } = listening;
  start.currentTarget.setPointerCapture(start.pointerId);
  beginGesture();
  window.addEventListener('pointermove', move, { signal });
  window.addEventListener('pointerup', finish, { signal });
  window.addEventListener('pointercancel', finish, { signal });
}

/** How many pixels a pressed pointer goes before it drags. */
export const DRAG_SLOP = 3;

export interface PressHandlers {
  move(event: PointerEvent): void;
  /** Called however it ends, and before `drop` or `click`. */
  clear?(): void;
  drop?(): void;
  /** The button was released without a drag. */
  click?(): void;
}

/** Follows a press that may be a click or a drag. Escape abandons it, and takes back the edits that it made. */
export function followPress(start: ReactPointerEvent, { move, clear, drop, click }: PressHandlers): void {
  const active = new AbortController();
  let dragging = false;
  const abandon = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    active.abort();
    clear?.();
    abandonGesture();
  };
  window.addEventListener('keydown', abandon, { capture: true, signal: active.signal });
  followDrag(start, {
    move(event) {
      dragging ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) >= DRAG_SLOP;
      if (dragging && !active.signal.aborted) move(event);
    },
    end() {
      if (active.signal.aborted) return;
      active.abort();
      clear?.();
      (dragging ? drop : click)?.();
    },
  });
}
