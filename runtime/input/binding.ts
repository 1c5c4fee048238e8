// What an input event node listens to. The compiler lists these for each class.
import type { Chord } from '../project/input-schema.ts';

export const MODIFIER_KEYS = { shift: 'Shift', ctrl: 'Control', alt: 'Alt', cmd: 'Command' } as const;
export const MODIFIER_LABELS = { shift: 'Shift', ctrl: 'Ctrl', alt: 'Alt', cmd: 'Cmd' } as const;
export type ModifierKey = keyof typeof MODIFIER_KEYS;
export const MODIFIERS = Object.keys(MODIFIER_KEYS) as readonly ModifierKey[];

export interface InputBinding {
  readonly kind: 'Key' | 'AxisKey' | 'ActionMapping' | 'AxisMapping' | 'Action';
  /** Of the key, the mapping or the action. */
  readonly name: string;
  /** Those that must be held with a `Key`. */
  readonly modifiers?: readonly ModifierKey[];
  readonly consumeInput: boolean;
  readonly executeWhenPaused: boolean;
}

/** Equal for two events of which a class can have only one. */
export function bindingId({ kind, name, modifiers = [] }: InputBinding): string {
  return `Event.${kind}.${[...modifiers, name].join('+')}`;
}

/** The method that runs one exec output of the event. */
export function methodOf(id: string, pin: string): string {
  return `${id}.${pin}`;
}

export function modifiersOf(chord: Chord): ModifierKey[] {
  return MODIFIERS.filter((modifier) => chord[modifier]);
}
