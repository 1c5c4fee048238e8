import { MAX_BITMASK_ENTRIES } from '#runtime/compiler/check-declarations.ts';
import type { EnumAsset } from '#runtime/project/schema.ts';
import { assetIn } from '../drafts.ts';
import { assignOrRemove, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { requireFreeNames } from '../members/member-names.ts';

/** Renaming goes through `renameSymbol`. A literal that names a removed entry stays, and the compiler marks it. */
export function updateEnum(asset: string, changes: Partial<Omit<EnumAsset, 'kind'>>): Edit {
  return {
    label: `Edit ${asset}`,
    place: { asset },
    change(draft) {
      const enumeration = assetIn(draft, asset, 'enum');
      const count = enumeration.entries?.length ?? 0;
      requireFreeNames(changes.entries ?? [], enumeration.entries);
      assignOrRemove<EnumAsset>(enumeration, changes);
      const { bitmask, entries = [] } = enumeration;
      if (bitmask && entries.length > MAX_BITMASK_ENTRIES && entries.length >= count)
        refuse(`A bitmask enum has at most ${MAX_BITMASK_ENTRIES} entries.`);
      removeIfEmpty(enumeration, 'entries');
    },
  };
}
