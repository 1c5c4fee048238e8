// A text box is a real input, for the sake of its caret, selection, clipboard and input methods.
import type { Color } from '#runtime/math/types.ts';
import { MAX_TYPED_LENGTH, type EditableTextBox } from '#runtime/ui/input-controls.ts';
import { fieldStyle } from './looks.ts';
import { flag, PartElement } from './parts.ts';

/** These move the focus or end the editing, which is the world's business. */
const WORLD_KEYS = /^(Tab|Enter|Escape|ArrowUp|ArrowDown|Shift|F\d+)$/;

export class TextField {
  readonly element = document.createElement('input');
  readonly #part = new PartElement(this.element);
  /** The player's last text, until the world has had it. */
  #awaited: string | undefined;

  constructor() {
    const { element } = this;
    Object.assign(element, { tabIndex: -1, spellcheck: false, autocomplete: 'off', maxLength: MAX_TYPED_LENGTH });
    element.addEventListener('input', () => (this.#awaited = element.value));
    element.addEventListener('keydown', (event) => {
      if (event.isComposing || !WORLD_KEYS.test(event.key)) event.stopPropagation();
    });
  }

  show(box: EditableTextBox, tint: Color): void {
    this.#part.show({
      className: 'game-field',
      style: { ...fieldStyle(box, tint), 'text-align': box.Justification.toLowerCase() },
      attributes: {
        type: box.IsPassword ? 'password' : 'text',
        placeholder: box.HintText,
        'aria-label': box.HintText || box.name,
        readonly: flag(box.IsReadOnly),
      },
    });
    if (box.typed === this.#awaited || document.activeElement !== this.element) this.#awaited = undefined;
    if (this.#awaited === undefined && this.element.value !== box.Text) this.element.value = box.Text;
  }
}
