// What the editor showed, such as open tabs and zoom. A bundle has no folder, so its state lies with the user's own.
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { LOCAL_FOLDER } from '#runtime/project/paths.ts';
import type { Json } from '#runtime/project/schema.ts';
import { attempt } from '../failure.ts';
import { pathInside, readRecord, writeAtomically } from '../files.ts';
import { ensureLocalFolder } from './local-folder.ts';
import type { ProjectLocation } from './locate.ts';

function placeOf({ kind, path }: ProjectLocation, dataFolder: string): [folder: string, file: string] {
  if (kind === 'folder') return [path, `${LOCAL_FOLDER}/view.json`];
  return [dataFolder, `views/${createHash('sha256').update(path).digest('hex')}.json`];
}

export function readViewState(location: ProjectLocation, dataFolder: string): Json {
  return readRecord(z.custom<Json>(), ...placeOf(location, dataFolder)) ?? null;
}

export function writeViewState(location: ProjectLocation, dataFolder: string, state: Json): void {
  attempt("Cannot store the editor's view", () => {
    if (location.kind === 'folder') ensureLocalFolder(location.path);
    writeAtomically(pathInside(...placeOf(location, dataFolder)), `${JSON.stringify(state)}\n`);
  });
}
