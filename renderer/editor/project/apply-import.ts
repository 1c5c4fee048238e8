import type { FileImport } from '#authoring/import/import-file.ts';
import type { ImportTarget } from '#authoring/import/importer.ts';
import { apply, currentProject } from '../state/document.ts';
import { useSession } from '../state/session.ts';
import { toast } from '../state/toasts.ts';
import { openAsset, selectAsset } from '../state/workspace.ts';

export function importTarget(): ImportTarget {
  return { project: currentProject(), unreadable: useSession.getState().opened?.unreadable ?? [] };
}

/** Applies it as one undo step, and shows its main asset. */
export function applyImport({ edit, assets: [main] }: FileImport): void {
  if (!apply(edit) || main === undefined) return;
  selectAsset(main);
  openAsset(main);
  toast(`Imported ${main}.`, 'success');
}
