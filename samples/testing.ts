import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadProject } from '#host/project/load.ts';
import { isProjectFolder, locateProject } from '#host/project/locate.ts';

const folderOf = (sample: string): string => join(import.meta.dirname, sample);

export const SAMPLES = readdirSync(import.meta.dirname).filter((entry) => isProjectFolder(folderOf(entry)));

export function loadSample(sample: string): ReturnType<typeof loadProject> {
  return loadProject(locateProject(folderOf(sample)));
}
