import type { PointerEvent as ReactPointerEvent } from 'react';
import { beginGesture, endGesture } from '../state/document.ts';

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
