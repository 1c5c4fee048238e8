import { library } from '#nodes/library.ts';
import type { Dispatcher } from '#runtime/project/schema.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { assetIn, namedIn } from '../drafts.ts';
import { assignOrRemove, removeIfEmpty, type Edit } from '../edit.ts';
import { memberNames, requireFreeName } from './member-names.ts';

export function addDispatcher(asset: string, name: string): Edit {
  return {
    label: 'Add Event Dispatcher',
    place: { asset, member: name },
    change(draft, before) {
      requireFreeName(name, memberNames(before, buildSymbols(before, library), asset));
      (assetIn(draft, asset, 'blueprint', 'level').dispatchers ??= []).push({ name });
    },
  };
}

export function updateDispatcher(asset: string, name: string, changes: Partial<Omit<Dispatcher, 'name'>>): Edit {
  return {
    label: `Edit ${name}`,
    place: { asset, member: name },
    change(draft) {
      const dispatcher = namedIn(assetIn(draft, asset, 'blueprint', 'level').dispatchers, name);
      assignOrRemove<Dispatcher>(dispatcher, changes);
      removeIfEmpty(dispatcher, 'inputs');
    },
  };
}

/** Nodes that use it stay, and the compiler marks each. */
export function deleteDispatcher(asset: string, name: string): Edit {
  return {
    label: `Delete ${name}`,
    place: { asset, member: name },
    change(draft) {
      const owner = assetIn(draft, asset, 'blueprint', 'level');
      owner.dispatchers?.splice(owner.dispatchers.indexOf(namedIn(owner.dispatchers, name)), 1);
      removeIfEmpty(owner, 'dispatchers');
    },
  };
}
