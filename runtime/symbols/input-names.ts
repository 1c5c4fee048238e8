// What graphs see of the input settings: names and types. A change of keys or scales leaves the symbols as they are.
import type { ActionType, InputSettings } from '../project/input-schema.ts';
import type { SymbolRef } from './members.ts';

/** The names of each list are entries of a built-in enum, so they are found and renamed as any entries are. */
export const INPUT_LISTS = {
  actions: 'InputAction',
  contexts: 'InputMappingContext',
  actionMappings: 'InputActionMapping',
  axisMappings: 'InputAxisMapping',
} as const;

export type InputList = keyof typeof INPUT_LISTS;
export const INPUT_LIST_KEYS = Object.keys(INPUT_LISTS) as readonly InputList[];

export interface InputNames extends Readonly<Record<InputList, readonly string[]>> {
  /** In the order of `actions`. */
  readonly actionTypes: readonly ActionType[];
}

export function inputNamesOf(input: InputSettings = {}): InputNames {
  const names = (list: InputList): string[] => (input[list] ?? []).map(({ name }) => name);
  return {
    actions: names('actions'),
    contexts: names('contexts'),
    actionMappings: names('actionMappings'),
    axisMappings: names('axisMappings'),
    actionTypes: (input.actions ?? []).map(({ type = 'bool' }) => type),
  };
}

export function sameInputNames(a: InputNames, b: InputNames): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export function inputSymbol(list: InputList, name: string): SymbolRef {
  return { kind: 'entry', asset: INPUT_LISTS[list], name };
}

export function inputListOf({ kind, asset }: SymbolRef): InputList | undefined {
  return kind === 'entry' ? INPUT_LIST_KEYS.find((list) => INPUT_LISTS[list] === asset) : undefined;
}
