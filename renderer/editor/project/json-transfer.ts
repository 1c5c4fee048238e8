// Export and import of a project or one asset as a JSON file.
import { z } from 'zod';
import { importAsset, replaceAsset } from '#authoring/assets/asset-edits.ts';
import { freshName } from '#authoring/fresh-names.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { assetNameFault } from '#runtime/project/names.ts';
import { hasErrors, type Problem } from '#runtime/project/problem.ts';
import { parseAsset, parseBundle, parseJson } from '#runtime/project/read.ts';
import type { Asset } from '#runtime/project/schema.ts';
import { writeAsset, writeBundle } from '#runtime/project/write.ts';
import { ask } from '../controls/Dialog.tsx';
import { apply, currentProject } from '../state/document.ts';
import { takenAssetNames, useSession } from '../state/session.ts';
import { toast } from '../state/toasts.ts';
import { openAsset, selectAsset } from '../state/workspace.ts';
import { showFailure } from './host-failure.tsx';
import { newProject } from './NewProjectDialog.tsx';

const DOWNLOAD_LIFETIME_MS = 60_000;

function download(fileName: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
}

function chooseFile(): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json' });
    for (const event of ['change', 'cancel']) input.addEventListener(event, () => resolve(input.files?.[0]));
    input.click();
  });
}

export function exportProject(): void {
  download(`${currentProject().name}.json`, writeBundle(currentProject()));
  const unreadable = useSession.getState().opened?.unreadable ?? [];
  if (unreadable.length > 0) toast(`The export leaves out what could not be read: ${unreadable.join(', ')}.`, 'error');
}

export function exportAsset(name: string): void {
  const asset = lookup(currentProject().assets, name);
  if (asset) download(`${name}.${asset.kind}.json`, writeAsset(asset));
}

/** A whole project becomes a new project folder. One asset joins the open project. */
export async function importJson(): Promise<void> {
  const file = await chooseFile();
  if (!file) return;
  const fail = (message: string, problems?: readonly Problem[]): Promise<void> =>
    showFailure(`${file.name} could not be imported`, `${message} Nothing was changed.`, problems);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { value: top, problems } = parseJson(z.looseObject({}), bytes, file.name);
  if (!top) return fail('It is not a Wirework project or asset.', problems);

  if ('kind' in top) {
    if (!useSession.getState().opened) return fail('It holds one asset. Open a project first, and import it there.');
    const asset = parseAsset(bytes, file.name);
    return asset.value ? addImportedAsset(file.name, asset.value) : fail('The asset is damaged.', asset.problems);
  }
  const bundle = parseBundle(bytes, file.name);
  if (!bundle.value || hasErrors(bundle.problems)) return fail('The project cannot be read.', bundle.problems);
  return newProject(bundle.value);
}

async function addImportedAsset(fileName: string, asset: Asset): Promise<void> {
  const [stem = ''] = fileName.split('.');
  const name = assetNameFault(stem) ? 'Imported' : stem;
  const answer =
    lookup(currentProject().assets, name)?.kind === asset.kind
      ? await ask({
          title: `${name} already exists`,
          message: 'Replace it with the imported one, or keep both?',
          answers: ['Replace', 'Keep Both'],
        })
      : 'Keep Both';
  if (answer === undefined) return;
  const imported = answer === 'Replace' ? name : freshName(name, takenAssetNames());
  if (!apply(answer === 'Replace' ? replaceAsset(imported, asset) : importAsset(imported, asset))) return;
  selectAsset(imported);
  openAsset(imported);
  toast(`Imported ${imported}.`, 'success');
}
