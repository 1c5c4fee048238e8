// Edits of the project setting `input`. To rename, use `renameSymbol` with `inputSymbol`.
import type { InputSettings, KeyMapping } from '#runtime/project/input-schema.ts';
import { SETTINGS_FILE } from '#runtime/project/paths.ts';
import { INPUT_LIST_KEYS, type InputList } from '#runtime/symbols/input-names.ts';
import { assignOrRemove, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { requireFreeNames } from '../members/member-names.ts';
import { STANDARD_ACTIONS, STANDARD_CONTEXT } from './standard-input.ts';

export function takenInputNames(input: InputSettings | undefined, list: InputList): string[] {
  const names = (input?.[list] ?? []).map(({ name }) => name);
  return list === 'contexts' ? ['None', ...names] : names;
}

function inputEdit(label: string, changesTo: (input: InputSettings) => InputSettings): Edit {
  return {
    label,
    place: { file: SETTINGS_FILE },
    change(draft, { input: old = {} }) {
      const changes = changesTo(old);
      for (const list of INPUT_LIST_KEYS) requireFreeNames(changes[list] ?? [], old[list]);
      const input = (draft.input ??= {});
      assignOrRemove(input, changes);
      for (const list of Object.keys(changes) as (keyof InputSettings)[]) removeIfEmpty(input, list);
      removeIfEmpty(draft, 'input');
    },
  };
}

/** Replaces whole lists. An action that goes takes its keys with it. */
export function updateInput(changes: InputSettings): Edit {
  return inputEdit('Change Input Settings', (old) => {
    const { actions = old.actions, contexts = old.contexts } = changes;
    const gone = new Set(takenInputNames(old, 'actions'));
    for (const { name } of actions ?? []) gone.delete(name);
    if (gone.size === 0) return changes;
    const kept = (mappings?: KeyMapping[]): KeyMapping[] | undefined =>
      mappings?.filter(({ action }) => !gone.has(action));
    return { ...changes, contexts: contexts?.map((context) => ({ ...context, mappings: kept(context.mappings) })) };
  });
}

export function missingStandardActions(input: InputSettings | undefined): typeof STANDARD_ACTIONS {
  const taken = new Set(takenInputNames(input, 'actions').map((name) => name.toLowerCase()));
  return STANDARD_ACTIONS.filter(({ name }) => !taken.has(name.toLowerCase()));
}

/** Adds those of IA_Move, IA_Look and IA_Jump that the project lacks, with their keys. */
export function addStandardInput(): Edit {
  return inputEdit('Add Move, Look and Jump', (old) => {
    const { actions = [], contexts = [] } = old;
    const added = missingStandardActions(old);
    if (added.length === 0) refuse('The project already has IA_Move, IA_Look and IA_Jump.');
    const mappings = STANDARD_CONTEXT.mappings.filter(({ action }) => added.some(({ name }) => name === action));
    const index = contexts.findIndex(({ name }) => name.toLowerCase() === STANDARD_CONTEXT.name.toLowerCase());
    const existing = contexts[index];
    return {
      actions: [...actions, ...added],
      contexts: existing
        ? contexts.with(index, { ...existing, mappings: [...(existing.mappings ?? []), ...mappings] })
        : [...contexts, { ...STANDARD_CONTEXT, mappings }],
    };
  });
}
