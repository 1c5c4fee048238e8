// What the player itself has to say, over the game.

function make<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, text: string): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent: text });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Covers the game until its one button is pressed. */
export function showScreen(over: HTMLElement, title: string, message: string, action: string, act: () => void): void {
  const screen = Object.assign(document.createElement('div'), { className: 'wirework-screen', role: 'alert' });
  const button = Object.assign(make('button', action), { type: 'button' });
  button.addEventListener('click', () => {
    screen.remove();
    act();
  });
  screen.append(make('h1', title), make('p', message), button);
  over.append(screen);
}

/** Shows for a while, and play goes on. */
export function showWarning(over: HTMLElement, message: string): void {
  const warning = Object.assign(make('div', message), { className: 'wirework-warning', role: 'alert' });
  warning.addEventListener('animationend', () => warning.remove());
  over.querySelector('.wirework-warning')?.remove();
  over.append(warning);
}
