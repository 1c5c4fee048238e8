import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** A JSON file of a project's folder, such as `content/BP_Door.blueprint.json`. */
export async function readSaved(folder: string, path: string) {
  return JSON.parse(await readFile(join(folder, path), 'utf8'));
}
