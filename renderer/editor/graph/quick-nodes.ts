// Hold a letter and click to place a node. This is the only key that the canvas remembers, since a click cannot tell
// of it. It is forgotten whenever its release could go unseen.
import { isTextField, keyName } from '../commands/shortcuts.ts';
import type { Canvas, ClientPoint } from './canvas.ts';
import { addToCanvas, zoomToSelection } from './node-actions.ts';

export const QUICK_NODES = [
  { letter: 'B', type: 'Flow.Branch', title: 'Branch' },
  { letter: 'S', type: 'Flow.Sequence', title: 'Sequence' },
  { letter: 'D', type: 'Flow.Delay', title: 'Delay' },
  { letter: 'G', type: 'Flow.Gate', title: 'Gate' },
  { letter: 'F', type: 'Flow.ForEachLoop', title: 'For Each Loop' },
  { letter: 'M', type: 'Flow.MultiGate', title: 'Multi Gate' },
  { letter: 'N', type: 'Flow.DoN', title: 'Do N' },
  { letter: 'O', type: 'Flow.DoOnce', title: 'Do Once' },
  { letter: 'P', type: 'Event.BeginPlay', title: 'Event BeginPlay' },
] as const;

const held = new WeakMap<Canvas, { readonly letter: string; readonly code: string; used: boolean }>();

export function watchHeldLetter(canvas: Canvas, signal: AbortSignal): void {
  const forget = (): void => void held.delete(canvas);
  const press = (event: KeyboardEvent): void => {
    // A Mac sends no release for a letter while Command is down.
    if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey || isTextField(event.target)) forget();
    else if (!event.repeat) held.set(canvas, { letter: keyName(event), code: event.code, used: false });
  };
  const release = (event: KeyboardEvent): void => {
    const key = held.get(canvas);
    if (key?.code !== event.code) return;
    forget();
    // F by itself fits the view. It waits for the release, or the view would jump before each click.
    if (key.letter === 'F' && !key.used && event.target === canvas.element) zoomToSelection(canvas);
  };
  const options = { signal, capture: true };
  window.addEventListener('keydown', press, options);
  window.addEventListener('keyup', release, options);
  window.addEventListener('blur', forget, { signal });
  signal.addEventListener('abort', forget);
}

/** Says whether a letter was held. */
export function placeQuickNode(canvas: Canvas, press: ClientPoint): boolean {
  const key = held.get(canvas);
  const quick = QUICK_NODES.find(({ letter }) => letter === key?.letter);
  if (!key || !quick) return false;
  key.used = true;
  addToCanvas(canvas, { type: quick.type }, canvas.toGraph(press));
  return true;
}
