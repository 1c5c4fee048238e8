import { imageFormatOf, readTexture } from '#runtime/project/image.ts';
import { assetNameFor, hasExtension, putAsset, type Importer } from './importer.ts';

const extensions = ['.png', '.jpg', '.jpeg'];

export const imageImporter: Importer = {
  makes: 'texture',
  extensions,
  recognises: (file) => hasExtension(file, extensions) || imageFormatOf(file.bytes) !== undefined,
  read(file, target, { name = assetNameFor(file.name, 'texture', target), folder }) {
    const { value: texture, problems } = readTexture(file.bytes, file.name);
    return { value: texture && { edits: [putAsset(name, texture, target, folder)], assets: [name] }, problems };
  },
};
