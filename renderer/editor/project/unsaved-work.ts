import type { Differences } from '#authoring/differences.ts';
import type { Edit } from '#authoring/edit.ts';
import { applyChanges, type ProjectChanges } from '#runtime/project/changes.ts';
import { changesTo, SETTINGS_PART, type UnsavedWork } from '#runtime/project/parts.ts';
import { SETTINGS_FILE } from '#runtime/project/paths.ts';
import { useDocument } from '../state/document.ts';

const MAX_LISTED = 6;

export function differingParts({ assets, settings }: Differences): string[] {
  return [...assets, ...(settings ? [SETTINGS_PART] : [])];
}

export function unsavedParts(): string[] {
  return differingParts(useDocument.getState().unsaved);
}

export function unsavedWork(): UnsavedWork {
  const { project, saved } = useDocument.getState();
  const parts = unsavedParts();
  return { changes: changesTo(project, parts), base: changesTo(saved, parts) };
}

export function partTitle(part: string): string {
  return part === SETTINGS_PART ? 'Project Settings' : part;
}

export function listParts(parts: readonly string[]): string {
  const titles = parts.map(partTitle);
  const shown =
    titles.length > MAX_LISTED + 1 ? [...titles.slice(0, MAX_LISTED), `${titles.length - MAX_LISTED} others`] : titles;
  return new Intl.ListFormat('en').format(shown);
}

/** Replaces whole parts, as an edit that can be undone. */
export function replaceParts(label: string, changes: ProjectChanges): Edit {
  const asset = changes.changed[0]?.name ?? changes.deleted[0];
  return {
    label,
    place: asset === undefined ? { file: SETTINGS_FILE } : { asset },
    change(draft, before) {
      const after = applyChanges(before, changes);
      for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) Reflect.deleteProperty(draft, key);
      Object.assign(draft, after);
    },
  };
}
