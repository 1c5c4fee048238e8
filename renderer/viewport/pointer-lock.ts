import { isTextField } from './widgets/widget-layer.ts';

const HINTS = {
  free: 'Click to capture the mouse',
  refused: 'Click to capture the mouse, or drag to look around',
  locked: 'Shift+F1 frees the mouse',
};

/** Captures the mouse while the game wants it, and says how. A browser may refuse any request, which is harmless. */
export class PointerLock {
  readonly #hint = document.createElement('div');
  readonly #listening = new AbortController();
  #wanted = false;
  /** The game has begun to want it, and it is taken without a click once the view has the focus. */
  #due = false;
  #refused = false;
  #held = false;

  /** `onLost` is called when the player or the system, and not the game, has freed the mouse. */
  constructor(
    private readonly element: HTMLElement,
    private readonly onLost: () => void,
  ) {
    const options = { signal: this.#listening.signal };
    this.#hint.className = 'game-hint';
    element.append(this.#hint);
    document.addEventListener('pointerlockchange', () => this.#onChange(), options);
    element.addEventListener(
      'focusout',
      ({ relatedTarget }) => element.contains(relatedTarget as Node | null) || this.release(),
      options,
    );
  }

  get locked(): boolean {
    return document.pointerLockElement === this.element;
  }

  get focused(): boolean {
    return document.hasFocus() && (document.activeElement === this.element || isTextField(document.activeElement));
  }

  /** Call it for every picture. */
  setWanted(wanted: boolean): void {
    if (wanted !== this.#wanted) {
      this.#wanted = this.#due = wanted;
      if (!wanted) this.release();
      this.#showHint();
    }
    if (this.#due && this.focused) void this.#request();
  }

  onClick(): void {
    if (this.#wanted && !this.locked) void this.#request();
  }

  release(): void {
    if (this.locked) document.exitPointerLock();
  }

  dispose(): void {
    this.setWanted(false);
    this.#listening.abort();
    this.#hint.remove();
  }

  async #request(): Promise<void> {
    this.#due = false;
    // Linux has no raw mouse movement, and refuses a request for it.
    this.#refused = !(await this.#ask({ unadjustedMovement: true })) && !(await this.#ask());
    // The game may have stopped while the browser was deciding.
    if (!this.#wanted) this.release();
    this.#showHint();
  }

  async #ask(options?: PointerLockOptions): Promise<boolean> {
    try {
      if (this.#wanted) await this.element.requestPointerLock(options);
      return true;
    } catch {
      return false;
    }
  }

  #onChange(): void {
    if (this.#held && !this.locked && this.#wanted) this.onLost();
    this.#held = this.locked;
    this.#showHint();
  }

  #showHint(): void {
    const hint = this.locked ? HINTS.locked : this.#refused ? HINTS.refused : HINTS.free;
    this.#hint.textContent = this.#wanted ? hint : '';
    this.#hint.toggleAttribute('data-locked', this.locked);
  }
}
