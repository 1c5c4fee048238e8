// Modifiers are read from each event and never remembered, so none can stick.

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const IS_MAC = typeof navigator !== 'undefined' && /Mac/.test(navigator.platform);

/** The letter on the key, in capitals. Where the layout has no Latin letter there, the one that QWERTY has. */
export function keyName({ key, code }: Pick<KeyPress, 'key' | 'code'>): string {
  if (key === ' ') return 'Space';
  if (/^[!-~]$/.test(key)) return key.toUpperCase();
  if (key.length > 1 && key !== 'Dead') return key;
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? key;
}

export function matchesShortcut(press: KeyPress, shortcut: string): boolean {
  const parts = shortcut.split('+');
  return (
    parts.at(-1) === keyName(press) &&
    parts.includes('Ctrl') === (press.ctrlKey || press.metaKey) &&
    parts.includes('Alt') === press.altKey &&
    // Layouts differ in whether this sign needs Shift.
    (shortcut === '?' || parts.includes('Shift') === press.shiftKey)
  );
}

export function shortcutLabel(shortcut: string): string {
  const label = shortcut.replace('Escape', 'Esc').replace('Arrow', '');
  return IS_MAC ? label.replace('Ctrl', 'Cmd').replace('Alt', 'Option') : label;
}

export function isTextField(target: EventTarget | null): boolean {
  return target instanceof HTMLElement && (target.matches('input, textarea') || target.isContentEditable);
}
