/** A button that fills the screen with `element`, and gives it back. Alt+Enter does the same, as in Unreal. */
export function fullscreenButton(element: HTMLElement, refocus: () => void): HTMLElement {
  function toggle(): void {
    const change = document.fullscreenElement ? document.exitFullscreen() : element.requestFullscreen();
    // A browser may refuse, which is harmless.
    change.catch(() => undefined);
    refocus();
  }
  function onKey(event: KeyboardEvent): void {
    if (!event.altKey || event.key !== 'Enter') return;
    event.stopPropagation();
    if (!event.repeat) toggle();
  }
  element.addEventListener('keydown', onKey, { capture: true });

  const button = document.createElement('button');
  Object.assign(button, { type: 'button', className: 'wirework-fullscreen' });
  Object.assign(button, { ariaLabel: 'Fullscreen', title: 'Fullscreen (Alt+Enter)' });
  button.addEventListener('click', toggle);
  return button;
}
