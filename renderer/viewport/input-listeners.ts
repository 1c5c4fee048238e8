import { keyOfCode, keyOfMouseButton } from '#runtime/input/keys.ts';
import type { InputQueue } from './input-queue.ts';
import type { PointerLock } from './pointer-lock.ts';
import type { Viewport } from './viewport.ts';
import { isTextField, widgetIdAt } from './widgets/widget-layer.ts';

/** A wheel's notch is from 50 to 120 pixels, by system. A trackpad's smaller steps add up to one. */
const NOTCH_PIXELS = 50;

/** Keys that the game hears, but that stay the page's and the system's too. */
function isShared({ code, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return ctrlKey || altKey || metaKey || /^(Escape|Pause|F\d+)$/.test(code);
}

/** Feeds a viewport's keys, mouse and typing to a queue. Gives the function that stops it. */
export function listenForInput(viewport: Viewport, input: InputQueue, lock: PointerLock): () => void {
  const { element } = viewport;
  const listening = new AbortController();
  const options = { signal: listening.signal };
  /** A button went down in the view, and is still held. */
  let dragging = false;
  let scrolled = 0;

  const onKey = (event: KeyboardEvent): void => {
    const key = keyOfCode(event.code);
    if (key === undefined) return;
    if (key === 'F1' && event.shiftKey && event.type === 'keydown') {
      event.preventDefault();
      return lock.release();
    }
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
    if (!isTextField(event.target)) {
      event.preventDefault();
      element.focus({ preventScroll: true });
    }
    if (!lock.locked) input.moveCursor(viewport.pixelOf(event));
    setButton(event, true);
    dragging = true;
    lock.onClick();
  };
  const onMouseUp = (event: MouseEvent): void => {
    setButton(event, false);
    // The thumb buttons would leave the page.
    if (dragging && event.button > 2) event.preventDefault();
    dragging &&= event.buttons !== 0;
  };
  // As in Unreal, a free cursor moves the mouse axes only while it drags.
  const onMouseMove = (event: MouseEvent): void => {
    dragging &&= event.buttons !== 0;
    if (lock.locked || dragging) input.moveMouse({ X: event.movementX, Y: event.movementY });
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    scrolled += event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : NOTCH_PIXELS);
    if (Math.abs(scrolled) < NOTCH_PIXELS) return;
    input.turnWheel(scrolled < 0 ? 1 : -1);
    scrolled = 0;
  };
  const onInput = ({ target }: Event): void => {
    if (isTextField(target)) input.sendToWidget({ control: widgetIdAt(target)!, event: 'Type', text: target.value });
  };
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget !== element && !isTextField(relatedTarget)) input.releaseAll();
  };

  element.addEventListener('keydown', onKey, options);
  element.addEventListener('keyup', onKey, options);
  element.addEventListener('mousedown', onMouseDown, options);
  element.addEventListener('input', onInput, options);
  element.addEventListener('mousemove', (event) => lock.locked || input.moveCursor(viewport.pixelOf(event)), options);
  element.addEventListener('wheel', onWheel, { ...options, passive: false });
  element.addEventListener('mouseleave', () => input.moveCursor(null), options);
  element.addEventListener('contextmenu', (event) => event.preventDefault(), options);
  element.addEventListener('focusout', onFocusOut, options);
  window.addEventListener('mouseup', onMouseUp, options);
  window.addEventListener('mousemove', onMouseMove, options);
  window.addEventListener('blur', () => input.releaseAll(), options);
  element.dataset.gameInput = '';

  return () => {
    listening.abort();
    input.releaseAll();
    delete element.dataset.gameInput;
  };
}
