import { lookup } from '#runtime/project/lookup.ts';
import { readSound } from '#runtime/project/sound/read-sound.ts';
import { assetNameFor, hasExtension, putAsset, type Importer } from './importer.ts';

const extensions = ['.wav', '.ogg', '.mp3'];

export const soundImporter: Importer = {
  makes: 'sound',
  extensions,
  recognises: (file) => hasExtension(file, extensions),
  read(file, target, { name = assetNameFor(file.name, 'sound', target), folder }) {
    const { value: read, problems } = readSound(file.bytes, file.name);
    // A new recording keeps the settings of the one that it replaces.
    const old = lookup(target.project.assets, name);
    const sound = read && { ...(old?.kind === 'sound' ? old : {}), ...read };
    return { value: sound && { edits: [putAsset(name, sound, target, folder)], assets: [name] }, problems };
  },
};
