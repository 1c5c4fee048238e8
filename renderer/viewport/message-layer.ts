import type { ScreenMessage } from '#runtime/world/debug-display.ts';
import { cssColor } from './css-color.ts';

/** More would not fit on a screen, and would only slow its layout. */
const MAX_LENGTH = 500;

/** The lines of Print String at the top left of the viewport. */
export class MessageLayer {
  readonly element = document.createElement('div');
  #lines = new Map<ScreenMessage, HTMLElement>();

  constructor() {
    this.element.className = 'game-messages';
  }

  show(messages: readonly ScreenMessage[]): void {
    const before = this.#lines;
    if (messages.length === before.size && messages.every((message) => before.has(message))) return;
    this.#lines = new Map(messages.map((message) => [message, before.get(message) ?? lineOf(message)]));
    this.element.replaceChildren(...this.#lines.values());
  }
}

function lineOf({ text, color }: ScreenMessage): HTMLElement {
  const line = document.createElement('div');
  line.textContent = text.slice(0, MAX_LENGTH);
  line.style.color = cssColor(color);
  return line;
}
