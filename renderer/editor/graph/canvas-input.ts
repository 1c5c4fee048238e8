// The input that is neither a press of the pointer nor a plain shortcut.
import { useEffect } from 'react';
import { goToDefinition } from '../find/find-commands.ts';
import { goToQuickBookmark, setQuickBookmark, showAwaitedBookmark } from './bookmarks.ts';
import type { Canvas } from './canvas.ts';
import { hitOf } from './hit.ts';
import { nodeMenu, pinMenu } from './menus.ts';
import { watchHeldLetter } from './quick-nodes.ts';
import { onWheel } from './wheel.ts';
import { addReroute } from './wire-gestures.ts';
import './undo-view.ts';

function openMenuByKey(canvas: Canvas): void {
  const { cursor, selected } = canvas;
  const box = canvas.boxOf(selected[0] ?? '');
  if (!box) return canvas.openSearch(canvas.target);
  const at = canvas.toClient((cursor && canvas.pinPoint(cursor)) ?? [box.x, box.y + box.height]);
  canvas.open({ kind: 'menu', at, entries: cursor ? pinMenu(canvas, cursor) : nodeMenu(canvas, selected[0]!) });
}

function onKeyDown(canvas: Canvas, event: KeyboardEvent): void {
  const { target, key, code, shiftKey, altKey } = event;
  // Enter presses a focused button, which the shortcuts would prevent.
  if (key === 'Enter' && target instanceof HTMLButtonElement && canvas.element?.contains(target))
    return event.stopPropagation();
  if (target !== canvas.element || altKey) return;
  // Digits go by position: with Shift, and on AZERTY without it, their keys type signs.
  const digit = /^Digit(\d)$/.exec(code)?.[1];
  const ctrl = event.ctrlKey || event.metaKey;
  if (digit && ctrl && !shiftKey) setQuickBookmark(canvas, digit);
  else if (digit && shiftKey && !ctrl) goToQuickBookmark(canvas, digit);
  else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) openMenuByKey(canvas);
  else return;
  event.preventDefault();
}

function onDoubleClick(canvas: Canvas, event: MouseEvent): void {
  const { link, node, pin, control } = hitOf(canvas, event.target) ?? {};
  if (link) addReroute(canvas, link, event);
  else if (!pin && !control) goToDefinition(canvas, node);
}

/** `ready` says that the canvas is in front, with its first view in place. */
export function useCanvasInput(canvas: Canvas, ready: boolean): void {
  useEffect(() => {
    if (!ready) return;
    const listening = new AbortController();
    const { signal } = listening;
    watchHeldLetter(canvas, signal);
    // The document hears a key after React's handlers and before the shortcuts.
    document.addEventListener('keydown', (event) => onKeyDown(canvas, event), { signal });
    canvas.element?.addEventListener('dblclick', (event) => onDoubleClick(canvas, event), { signal });
    canvas.element?.addEventListener('wheel', (event) => onWheel(canvas, event), { signal, capture: true });
    showAwaitedBookmark(canvas);
    return () => listening.abort();
  }, [canvas, ready]);
}
