import { basename } from 'node:path';
import { projectFrom, type ChangedAsset } from '#runtime/project/changes.ts';
import { refusal } from '#runtime/project/decode.ts';
import { SETTINGS_FILE } from '#runtime/project/paths.ts';
import { claimAssetName, parseBundle, parseSettings } from '#runtime/project/read.ts';
import type { LoadedProject, ParsedBundle, ParsedSettings } from '#runtime/project/read.ts';
import { FORMAT_VERSION, type Project } from '#runtime/project/schema.ts';
import { Failure } from '../failure.ts';
import { readBytes, readBytesInside } from '../files.ts';
import { findAssetFiles, readAssetFile } from './asset-files.ts';
import type { ProjectLocation } from './locate.ts';
import { finishInterruptedSaves } from './transaction.ts';

/** Reads all that can be read and reports the rest. Throws only when there is nothing to show. */
export function loadProject({ kind, path }: ProjectLocation): LoadedProject {
  if (kind === 'folder') return loadFolder(path);
  const { value: project, problems, unreadable } = readBundle(path);
  return { project, problems, unreadable: unreadable.map(({ name }) => name) };
}

export function readBundle(path: string): ParsedBundle & { readonly value: Project } {
  const file = basename(path);
  const { value: bytes, problems } = readBytes(path, file);
  const bundle = bytes ? parseBundle(bytes, file) : { problems, unreadable: [] };
  if (!bundle.value) throw new Failure(`Cannot read ${path}.`, { problems: bundle.problems });
  return { ...bundle, value: bundle.value };
}

/** Throws for a newer format, which this version could only misread or damage. */
export function readSettings(folder: string): ParsedSettings {
  const { value: bytes, problems } = readBytesInside(folder, SETTINGS_FILE);
  const settings: ParsedSettings = bytes ? parseSettings(bytes, SETTINGS_FILE) : { problems };
  if (settings.newerFormat) throw new Failure(`Cannot read ${folder}.`, { problems: settings.problems });
  return settings;
}

function loadFolder(path: string): LoadedProject {
  // Read twice: a newer format has to be refused untouched, and finishing a save may change the settings.
  readSettings(path);
  const recoveryProblems = finishInterruptedSaves(path);
  const loaded = readFolder(path);
  return { ...loaded, problems: [...recoveryProblems, ...loaded.problems] };
}

/** Only reads, and of the assets only those that are wanted. */
export function readFolder(path: string, isWanted: (asset: string) => boolean = () => true): LoadedProject {
  const settings = readSettings(path);
  const found = findAssetFiles(path);
  const problems = [...settings.problems, ...found.problems];

  const assets: ChangedAsset[] = [];
  const unreadable: string[] = [];
  const taken = new Map<string, string>();
  for (const entry of found.files.filter(({ name }) => isWanted(name))) {
    const { name, folder, file } = entry;
    const fault = claimAssetName(name, folder, taken, file);
    const read = fault ? refusal({ file }, fault) : readAssetFile(path, entry);
    if (read.value) assets.push({ name, folder, asset: read.value.asset });
    else unreadable.push(name);
    problems.push(...read.problems.map((problem) => ({ ...problem, asset: name })));
  }
  const project = projectFrom(settings.value ?? { format: FORMAT_VERSION, name: basename(path) }, assets);
  return { project, problems, unreadable };
}
