import type { InputSettings } from '../project/input-schema.ts';
import { SETTINGS_FILE } from '../project/paths.ts';
import type { Problem } from '../project/problem.ts';
import { INPUT_LIST_KEYS } from '../symbols/input-names.ts';
import { isHeadsetKey, isKey } from './keys.ts';

/** Warns of what would leave a key dead in silence. */
export function checkInputSettings(input: InputSettings = {}): Problem[] {
  const faults = new Set<string>();
  const checkKeys = (name: string, keys: readonly { readonly key?: string }[] = []): void => {
    for (const { key } of keys)
      if (key && !isKey(key) && !isHeadsetKey(key)) faults.add(`${name} uses "${key}", which is not a key.`);
  };
  for (const list of INPUT_LIST_KEYS) {
    const seen = new Set<string>();
    for (const { name } of input[list] ?? []) {
      if (seen.has(name)) faults.add(`${name} is listed twice, and only the first counts.`);
      seen.add(name);
    }
  }
  for (const { name, keys } of [...(input.actionMappings ?? []), ...(input.axisMappings ?? [])]) checkKeys(name, keys);
  const actions = new Set(input.actions?.map(({ name }) => name));
  for (const { name, mappings = [] } of input.contexts ?? []) {
    checkKeys(name, mappings);
    for (const { action } of mappings)
      if (!actions.has(action)) faults.add(`${name} maps keys to ${action}, which is not an input action.`);
  }
  return [...faults].map((fault) => ({
    severity: 'warning',
    file: SETTINGS_FILE,
    message: `${fault} Change it under Input in Project Settings.`,
  }));
}
