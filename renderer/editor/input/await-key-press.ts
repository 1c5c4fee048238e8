import { connectedGamepads, readGamepads } from '#renderer/viewport/gamepad.ts';
import { keyOfCode, keyOfMouseButton } from '#runtime/input/keys.ts';

/**
 * Gives `done` the next key, gamepad button, or mouse button pressed on the element with `data-key-prompt`, and keeps
 * it from the editor's shortcuts. A click elsewhere gives nothing. Returns the function that stops waiting.
 */
export function awaitKeyPress(done: (key: string | undefined) => void): () => void {
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  const onPrompt = ({ target }: Event): boolean => target instanceof Element && target.matches('[data-key-prompt]');
  let pressed: string | undefined;
  const onKeyDown = (event: KeyboardEvent): void => {
    swallow(event);
    if (!event.repeat) pressed ??= keyOfCode(event.code);
  };
  // It ends on the release, which would otherwise click the button that has the focus.
  const onKeyUp = (event: KeyboardEvent): void => {
    swallow(event);
    if (pressed) done(pressed);
  };
  window.addEventListener('keydown', onKeyDown, options);
  window.addEventListener('keyup', onKeyUp, options);
  window.addEventListener('mousedown', (event) => (onPrompt(event) ? swallow(event) : done(undefined)), options);
  window.addEventListener('mouseup', (event) => onPrompt(event) && done(keyOfMouseButton(event.button)), options);
  window.addEventListener('contextmenu', swallow, options);
  window.addEventListener('blur', () => done(undefined), { signal: waiting.signal });

  let request = requestAnimationFrame(function poll() {
    const [button] = readGamepads(connectedGamepads()).down;
    if (button) done(button);
    else request = requestAnimationFrame(poll);
  });
  return () => {
    waiting.abort();
    cancelAnimationFrame(request);
  };
}
