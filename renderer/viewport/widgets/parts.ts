// Keeps plain elements like their descriptions, and writes only what differs. Text is only ever set as text.
import type { Box } from '#runtime/ui/boxes.ts';

/** An entry that is undefined is not set. */
export type Settings = Readonly<Record<string, string | undefined>>;

export interface Part {
  readonly className: string;
  readonly style?: Settings;
  readonly attributes?: Settings;
  readonly text?: string;
}

export const px = (length: number): string => `${length}px`;
export const flag = (on: boolean): string | undefined => (on ? '' : undefined);

export function boxStyle({ at, size }: Box): Settings {
  return { left: px(at.X), top: px(at.Y), width: px(size.X), height: px(size.Y) };
}

function forChanges(before: Settings = {}, now: Settings = {}, write: (name: string, value?: string) => void): void {
  for (const name in { ...before, ...now }) if (before[name] !== now[name]) write(name, now[name]);
}

export class PartElement<E extends HTMLElement = HTMLElement> {
  #shown: Part | undefined;

  constructor(readonly element: E) {}

  show(part: Part): void {
    const [{ element }, before] = [this, this.#shown];
    this.#shown = part;
    if (before?.className !== part.className) element.className = part.className;
    if (before?.text !== part.text) element.textContent = part.text ?? '';
    forChanges(before?.style, part.style, (name, value = '') => element.style.setProperty(name, value));
    forChanges(before?.attributes, part.attributes, (name, value) =>
      value === undefined ? element.removeAttribute(name) : element.setAttribute(name, value),
    );
  }
}

export class PartList {
  readonly element = document.createElement('div');
  readonly #parts: PartElement[] = [];

  constructor(className: string) {
    this.element.className = className;
  }

  show(parts: readonly Part[]): void {
    for (const { element } of this.#parts.splice(parts.length)) element.remove();
    parts.forEach((part, i) =>
      (this.#parts[i] ??= new PartElement(this.element.appendChild(document.createElement('div')))).show(part),
    );
  }
}
