// Import of a project, and export and import of one asset, as a JSON file.
import { z } from 'zod';
import { importAsset, replaceAsset } from '#authoring/assets/asset-edits.ts';
import { freshName } from '#authoring/fresh-names.ts';
import { fileSizeFault } from '#runtime/project/limits.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { assetNameFault } from '#runtime/project/names.ts';
import { hasErrors, type Problem } from '#runtime/project/problem.ts';
import { parseAsset, parseBundle, parseJson } from '#runtime/project/read.ts';
import type { Asset } from '#runtime/project/schema.ts';
import { writeAsset } from '#runtime/project/write.ts';
import { ask } from '../controls/Dialog.tsx';
import { apply, currentProject } from '../state/document.ts';
import { takenAssetNames, useSession } from '../state/session.ts';
import { toast } from '../state/toasts.ts';
import { openAsset, selectAsset } from '../state/workspace.ts';
import { showFailure } from './host-failure.tsx';
import { newProject } from './NewProjectDialog.tsx';
import { download } from './project-export.ts';

function chooseFile(): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json' });
    for (const event of ['change', 'cancel']) input.addEventListener(event, () => resolve(input.files?.[0]));
    input.click();
  });
}

export function exportAsset(name: string): void {
  const asset = lookup(currentProject().assets, name);
  if (asset) download(`${name}.${asset.kind}.json`, writeAsset(asset));
}

export async function importJson(): Promise<void> {
  const file = await chooseFile();
  if (file) await importFile(file);
}

/** Left to itself, the browser would leave the editor to show a dropped file. */
export function importDroppedFiles(): void {
  const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  window.addEventListener('dragover', (event) => holdsFiles(event) && event.preventDefault(), true);
  window.addEventListener(
    'drop',
    async (event) => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      if (document.querySelector('.dialog')) return;
      // The list is emptied once the event is over.
      for (const file of Array.from(event.dataTransfer?.files ?? [])) await importFile(file);
    },
    true,
  );
}

/** A whole project becomes a new project folder. One asset joins the open project. */
async function importFile(file: File): Promise<void> {
  const fail = (message: string, problems?: readonly Problem[]): Promise<void> =>
    showFailure(`${file.name} could not be imported`, `${message} Nothing was changed.`, problems);
  const tooLarge = fileSizeFault(file.size);
  if (tooLarge) return fail(tooLarge);
  const contents = await file.arrayBuffer().catch(() => undefined);
  if (!contents) return fail('It cannot be read as a file. To open a folder, use Open Project.');
  const bytes = new Uint8Array(contents);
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
