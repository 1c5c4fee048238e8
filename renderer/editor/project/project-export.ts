// Exports are made in the page, so they work with no host and no room in the project's folder.
import { hasPart } from '#runtime/project/parts.ts';
import { writeBundle } from '#runtime/project/write.ts';
import { currentProject } from '../state/document.ts';
import { useSession } from '../state/session.ts';
import { toast } from '../state/toasts.ts';

const DOWNLOAD_LIFETIME_MS = 60_000;

export function download(fileName: string, text: string, type = 'application/json'): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
}

export function exportProject(): void {
  const project = currentProject();
  download(`${project.name}.json`, writeBundle(project));
  const missing = useSession.getState().opened?.unreadable.filter((name) => !hasPart(project, name)) ?? [];
  if (missing.length > 0) toast(`The export leaves out what could not be read: ${missing.join(', ')}.`, 'error');
}

export const EXPORT_ACTION = { label: 'Export Project as JSON', run: exportProject };
