import type { InputSettings } from '#runtime/project/input-schema.ts';
import { INPUT_LIST_KEYS, inputSymbol } from '#runtime/symbols/input-names.ts';
import type { Site } from './mentions.ts';

/** `site` is the project's `input`. */
export function findInInputSettings(site: Site, input: InputSettings = {}): void {
  for (const list of INPUT_LIST_KEYS)
    input[list]?.forEach(({ name }, i) => site.at(list, i, 'name').declaration(inputSymbol(list, name)));
  // An action's keys are a part of it: they are renamed and deleted with it, and do not count as uses.
  input.contexts?.forEach(({ mappings }, i) =>
    mappings?.forEach(({ action }, j) =>
      site.at('contexts', i, 'mappings', j, 'action').declaration(inputSymbol('actions', action)),
    ),
  );
}
