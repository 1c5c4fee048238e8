import { consoleCommands, type ConsoleCommand } from '#runtime/world/console.ts';
import type { World } from '#runtime/world/world.ts';

/** By position, so it is the key below Escape on every layout. */
const TOGGLE_CODE = 'Backquote';
const MAX_HINTS = 8;
const NO_COMMANDS = 'No commands. Tick Exec on a function of an actor to make one.';

/** A line for typing commands over a running game. Tab completes a name, and Up and Down recall earlier lines. */
export class GameConsole {
  readonly #element = document.createElement('div');
  readonly #hints = document.createElement('div');
  readonly #field = document.createElement('input');
  readonly #history: string[] = [];
  /** The place in the history that the field shows. */
  #recalled = 0;

  constructor(
    private readonly world: World,
    private readonly submit: (line: string) => void,
  ) {
    this.#element.className = 'game-console';
    this.#element.append(this.#hints, this.#field);
    Object.assign(this.#field, { ariaLabel: 'Console', spellcheck: false, autocomplete: 'off' });
    this.#field.addEventListener('input', () => this.#showHints());
    this.#field.addEventListener('keydown', (event) => this.#onKey(event));
    // What is typed or clicked here is not for the game.
    for (const type of ['keydown', 'keyup', 'mousedown'])
      this.#element.addEventListener(type, (event) => event.stopPropagation());
  }

  /** Lets the key open it over `view`. Gives the function that undoes this. */
  attach(view: HTMLElement): () => void {
    const open = (event: KeyboardEvent): void => {
      if (event.code !== TOGGLE_CODE) return;
      event.preventDefault();
      this.#recall(this.#history.length);
      view.append(this.#element);
      this.#field.focus({ preventScroll: true });
    };
    view.addEventListener('keydown', open);
    return () => {
      view.removeEventListener('keydown', open);
      this.#element.remove();
    };
  }

  #onKey(event: KeyboardEvent): void {
    const { key, code, isComposing } = event;
    const line = this.#field.value.trim();
    if (isComposing) return;
    if (key === 'Tab') this.#complete();
    else if (key === 'ArrowUp' || key === 'ArrowDown') this.#recall(this.#recalled + (key === 'ArrowUp' ? -1 : 1));
    else if (key === 'Enter' || key === 'Escape' || code === TOGGLE_CODE) this.#close();
    else return;
    event.preventDefault();
    if (key !== 'Enter' || line === '') return;
    if (this.#history.at(-1) !== line) this.#history.push(line);
    this.submit(line);
  }

  #close(): void {
    this.#element.parentElement?.focus({ preventScroll: true });
    this.#element.remove();
  }

  #recall(index: number): void {
    this.#recalled = Math.min(Math.max(index, 0), this.#history.length);
    this.#field.value = this.#history[this.#recalled] ?? '';
    this.#showHints();
  }

  #matches(): ConsoleCommand[] {
    const [typed = ''] = this.#field.value.trim().toLowerCase().split(' ');
    return consoleCommands(this.world).filter(({ name }) => name.toLowerCase().startsWith(typed));
  }

  #complete(): void {
    const [match] = this.#matches();
    if (match && !this.#field.value.trim().includes(' ')) this.#field.value = `${match.name} `;
    this.#showHints();
  }

  #showHints(): void {
    const usages = [...new Set(this.#matches().map(({ usage }) => usage))].slice(0, MAX_HINTS);
    this.#hints.textContent = usages.join('\n') || (this.#field.value === '' ? NO_COMMANDS : '');
  }
}
