import { DEFAULT_PACKAGING, packagingSchema, type PackagingSettings } from '#runtime/project/packaging.ts';
import { SETTINGS_FILE } from '#runtime/project/paths.ts';
import { assetIn } from '../drafts.ts';
import { refuse, type Edit } from '../edit.ts';

function isDefault(key: string, value: unknown): boolean {
  const initial = DEFAULT_PACKAGING[key as keyof PackagingSettings];
  return value === undefined || value === '' || JSON.stringify(value) === JSON.stringify(initial);
}

/** A setting that is given as undefined goes back to its default. */
export function updatePackaging(changes: PackagingSettings): Edit {
  return {
    label: 'Change Packaging Settings',
    place: { file: SETTINGS_FILE },
    change(draft) {
      const fault = packagingSchema.safeParse(changes).error?.issues[0];
      if (fault) refuse(`${fault.message}.`);
      if (changes.icon !== undefined) assetIn(draft, changes.icon, 'texture');
      const settings = Object.entries({ ...draft.packaging, ...changes });
      const chosen = settings.filter(([key, value]) => !isDefault(key, value));
      if (chosen.length > 0) draft.packaging = Object.fromEntries(chosen);
      else delete draft.packaging;
    },
  };
}
