import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Sample } from '#authoring/host-protocol.ts';
import { decodeText } from '#runtime/project/decode.ts';
import { Failure, STATUS } from './failure.ts';
import { isFolder, readBytesInside } from './files.ts';
import type { Installation } from './installation.ts';
import { readSettings } from './project/load.ts';
import { isProjectFolder } from './project/locate.ts';

export function listSamples({ appFolder }: Installation): Sample[] {
  const samples = join(appFolder, 'samples');
  const ids = isFolder(samples) ? readdirSync(samples).filter((id) => isProjectFolder(join(samples, id))) : [];
  return ids.sort().map((id) => {
    const folder = join(samples, id);
    return { id, name: readSettings(folder).value?.name ?? id, description: firstParagraph(folder) };
  });
}

export function findSample(installation: Installation, id: string): Sample & { readonly folder: string } {
  const samples = listSamples(installation);
  const sample = samples.find((candidate) => candidate.id === id);
  if (sample) return { ...sample, folder: join(installation.appFolder, 'samples', id) };
  const known = samples.map((candidate) => candidate.id).join(', ') || 'none';
  throw new Failure(`There is no sample called "${id}". The samples are: ${known}.`, { status: STATUS.notFound });
}

function firstParagraph(folder: string): string {
  const { value: bytes } = readBytesInside(folder, 'README.md');
  const paragraphs = (bytes && decodeText(bytes, 'README.md').value?.split(/\n{2,}/)) ?? [];
  const prose = paragraphs.find((paragraph) => !/^[#!]/.test(paragraph)) ?? '';
  return prose.replace(/\s+/g, ' ').trim();
}
