import { keyOfCode, keyOfMouseButton } from '#runtime/input/keys.ts';
import type { InputQueue } from './input-queue.ts';
import type { Viewport } from './viewport.ts';
import { widgetIdAt } from './widget-layer.ts';

/** Keys that the game hears, but that stay the page's and the system's too. */
function isShared({ code, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return ctrlKey || altKey || metaKey || /^(Escape|Pause|F\d+)$/.test(code);
}

/** Feeds a viewport's keys, mouse and widget clicks to a queue. Gives the function that stops it. */
export function listenForInput(viewport: Viewport, input: InputQueue): () => void {
  const { element } = viewport;
  const listening = new AbortController();
  const options = { signal: listening.signal };

  const onKey = (event: KeyboardEvent): void => {
    const key = keyOfCode(event.code);
    if (key === undefined) return;
    if (!isShared(event)) event.preventDefault();
    input.setKey(key, event.type === 'keydown');
    // macOS reports no release for a key that came up while Command was down.
    if (event.type === 'keyup' && event.key === 'Meta') input.releaseAll();
  };
  const setButton = ({ button }: MouseEvent, down: boolean): void => {
    const key = keyOfMouseButton(button);
    if (key !== undefined) input.setKey(key, down);
  };
  const onMouseDown = (event: MouseEvent): void => {
    // The focus stays here, and not on a button that may be gone in the next frame.
    event.preventDefault();
    element.focus({ preventScroll: true });
    if (widgetIdAt(event.target) !== undefined) return;
    input.moveCursor(viewport.pixelOf(event));
    setButton(event, true);
  };
  const onClick = ({ target }: MouseEvent): void => {
    const control = widgetIdAt(target);
    if (control !== undefined) input.clickWidget(control);
  };

  element.addEventListener('keydown', onKey, options);
  element.addEventListener('keyup', onKey, options);
  element.addEventListener('mousedown', onMouseDown, options);
  element.addEventListener('click', onClick, options);
  element.addEventListener('mousemove', (event) => input.moveCursor(viewport.pixelOf(event)), options);
  element.addEventListener('mouseleave', () => input.moveCursor(null), options);
  element.addEventListener('contextmenu', (event) => event.preventDefault(), options);
  element.addEventListener('blur', () => input.releaseAll(), options);
  window.addEventListener('mouseup', (event) => setButton(event, false), options);
  window.addEventListener('blur', () => input.releaseAll(), options);
  element.dataset.gameInput = '';

  return () => {
    listening.abort();
    input.releaseAll();
    delete element.dataset.gameInput;
  };
}
