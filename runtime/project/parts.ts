// A part is what one file of a project's folder holds: an asset, known by its name, or the settings.
import { applyChanges, folderOf, settingsOf, type ProjectChanges } from './changes.ts';
import { lookup } from './lookup.ts';
import { assetPathIn, SETTINGS_FILE } from './paths.ts';
import type { LoadedProject } from './read.ts';
import type { Project } from './schema.ts';
import { writeAsset, writeSettings } from './write.ts';

/** No asset's name has a dot. */
export const SETTINGS_PART = SETTINGS_FILE;

export interface UnsavedWork {
  readonly changes: ProjectChanges;
  /** The same parts as they were read, which tells whether their files have changed since. */
  readonly base: ProjectChanges;
}

export function partsOf(...projects: readonly Project[]): string[] {
  return [...new Set(projects.flatMap(({ assets }) => Object.keys(assets))), SETTINGS_PART];
}

export function partsIn({ settings, changed, deleted }: ProjectChanges): string[] {
  return [...changed.map(({ name }) => name), ...deleted, ...(settings ? [SETTINGS_PART] : [])];
}

export function hasPart(project: Project, part: string): boolean {
  return part === SETTINGS_PART || Object.hasOwn(project.assets, part);
}

/** Whether both would be saved as the same text in the same place, or both lack the part. */
export function samePart(a: Project, b: Project, part: string): boolean {
  if (part === SETTINGS_PART) return writeSettings(settingsOf(a)) === writeSettings(settingsOf(b));
  const [first, second] = [lookup(a.assets, part), lookup(b.assets, part)];
  if (!first || !second) return first === second;
  if (folderOf(a, part) !== folderOf(b, part)) return false;
  // Canonical text is slow to make, so it is the last resort.
  if (first === second || JSON.stringify(first) === JSON.stringify(second)) return true;
  return writeAsset(first) === writeAsset(second);
}

/** The changes that give any project these parts as `source` has them. */
export function changesTo(source: Project, parts: readonly string[]): ProjectChanges {
  return {
    ...(parts.includes(SETTINGS_PART) && { settings: settingsOf(source) }),
    changed: parts.flatMap((name) => {
      const asset = lookup(source.assets, name);
      return asset ? [{ name, folder: folderOf(source, name), asset }] : [];
    }),
    deleted: parts.filter((part) => !hasPart(source, part)),
  };
}

export function withParts(project: Project, source: Project, parts: readonly string[]): Project {
  return parts.length === 0 ? project : applyChanges(project, changesTo(source, parts));
}

/** The parts of the work that someone else has changed in `current`, and not in the same way. */
export function overtakenParts(current: Project, { changes, base }: UnsavedWork): string[] {
  const [before, after] = [applyChanges(current, base), applyChanges(current, changes)];
  return partsIn(changes).filter((part) => !samePart(current, before, part) && !samePart(current, after, part));
}

/** Tells a part that could not be read from one that is gone. `known` says in which folder an asset used to lie. */
export function isUnreadable({ project, problems, unreadable }: LoadedProject, part: string, known: Project): boolean {
  const failed = problems.filter(({ severity }) => severity === 'error').map(({ file }) => file);
  if (part === SETTINGS_PART) return failed.includes(SETTINGS_FILE);
  if (hasPart(project, part)) return false;
  return unreadable.includes(part) || failed.some((folder) => assetPathIn(known, part)?.startsWith(`${folder}/`));
}
