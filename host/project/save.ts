// A save looks at the disk again instead of trusting what was loaded, since a file may have broken in between.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { applyChanges, type ChangedAsset, type ProjectChanges } from '#runtime/project/changes.ts';
import { filesOfAsset, type StoredFile } from '#runtime/project/media.ts';
import { overtakenParts, partsIn, type UnsavedWork } from '#runtime/project/parts.ts';
import { assetPath, fileNameKey, SETTINGS_FILE } from '#runtime/project/paths.ts';
import type { Problem } from '#runtime/project/problem.ts';
import { claimAssetName, parseAsset, parseBundle, parseSettings } from '#runtime/project/read.ts';
import type { Project, ProjectSettings } from '#runtime/project/schema.ts';
import { writeAsset, writeBundle, writeSettings } from '#runtime/project/write.ts';
import { attempt, Failure, STATUS } from '../failure.ts';
import { pathInside, readBytesInside, writeAtomically } from '../files.ts';
import { findAssetFiles, readAssetFile, type AssetFile } from './asset-files.ts';
import { readBundle, readFolder, readSettings } from './load.ts';
import { locateProject, type ProjectLocation } from './locate.ts';
import { changeFiles, finishInterruptedSaves, type FileChange } from './transaction.ts';

/** Writes all of the changes or none. A file whose meaning is unchanged keeps its bytes. */
export function saveProject({ kind, path }: ProjectLocation, work: UnsavedWork): void {
  checkChanges(work.changes);
  if (kind === 'bundle') saveBundle(path, work);
  else saveFolder(locateProject(path).path, work);
}

function refuseIfOvertaken(onDisk: Project, work: UnsavedWork): void {
  const parts = overtakenParts(onDisk, work);
  if (parts.length === 0) return;
  const message = `${new Intl.ListFormat('en').format(parts)} changed on disk after the editor last looked.`;
  throw new Failure(message, { status: STATUS.outdated });
}

/** Refuses to write anything that could not be read back. */
export function checkChanges({ settings, changed }: ProjectChanges): void {
  const problems = settings ? [...parseSettings(writeSettings(settings), SETTINGS_FILE).problems] : [];
  const taken = new Map<string, string>();
  for (const { name, folder, asset } of changed) {
    const fault = claimAssetName(name, folder, taken, `"${name}"`);
    if (fault) throw new Failure(fault, { status: STATUS.badRequest });
    problems.push(...parseAsset(writeAsset(asset), assetPath(name, asset.kind, folder)).problems);
  }
  if (problems.length > 0) throw unreadableResult(problems);
}

export function filesToWrite(
  { name, folder, asset }: ChangedAsset,
  file = assetPath(name, asset.kind, folder),
): StoredFile[] {
  const { value, problems } = filesOfAsset(asset, file);
  if (!value) throw unreadableResult(problems);
  return value;
}

function unreadableResult(problems: readonly Problem[]): Failure {
  const message = 'Nothing was written, because the result could not be opened again.';
  return new Failure(message, { status: STATUS.badRequest, problems });
}

function wouldOverwrite(what: string, problems: readonly Problem[]): Failure {
  const message = `Nothing was saved, because ${what} cannot be read and would be lost. Mend or remove it, then save again.`;
  return new Failure(message, { problems });
}

function nameTaken(name: string, owner: string): Failure {
  return new Failure(`Nothing was saved, because the name "${name}" is taken by ${owner}. Rename one of the two.`);
}

function saveBundle(path: string, work: UnsavedWork): void {
  const { changes } = work;
  const { value: before, unreadable, problems } = readBundle(path);
  const after = applyChanges(before, changes);
  for (const name of [...changes.changed.map((entry) => entry.name), ...changes.deleted]) {
    const isSame = (other: string): boolean => fileNameKey(other) === fileNameKey(name);
    const broken = unreadable.find((asset) => isSame(asset.name));
    if (broken) {
      const reasons = problems.filter(({ asset }) => asset === broken.name);
      throw wouldOverwrite(`the asset "${broken.name}"`, reasons);
    }
    const [first, second] = Object.keys(after.assets).filter(isSame);
    if (second) throw nameTaken(second, `"${first}"`);
  }
  refuseIfOvertaken(before, work);
  const text = writeBundle(after, unreadable);
  if (text === writeBundle(before, unreadable)) return;
  const readBack = parseBundle(text, basename(path));
  if (!readBack.value) throw unreadableResult(readBack.problems);
  attempt(`Cannot write ${path}`, () => writeAtomically(path, text));
}

function saveFolder(folder: string, work: UnsavedWork): void {
  const { settings, changed, deleted } = work.changes;
  readSettings(folder);
  finishInterruptedSaves(folder);
  const { files } = findAssetFiles(folder);
  const filesNamed = (name: string): AssetFile[] => files.filter((at) => fileNameKey(at.name) === fileNameKey(name));
  const gone = new Set(deleted.filter((name) => !changed.some((entry) => entry.name === name)));

  const deletions = [...gone].flatMap((name) => planDeletion(folder, name, filesNamed(name)));
  const plan = [
    ...(settings ? planSettings(folder, settings) : []),
    ...deletions,
    ...changed.flatMap((entry) => {
      const namesakes = filesNamed(entry.name).filter(({ name }) => !gone.has(name));
      return planAsset(folder, entry, namesakes, deletions);
    }),
  ];
  const parts = new Set(partsIn(work.changes));
  changeFiles(folder, plan, () => refuseIfOvertaken(readFolder(folder, (name) => parts.has(name)).project, work));
}

function planSettings(folder: string, settings: ProjectSettings): FileChange[] {
  const { value: before, problems } = readSettings(folder);
  if (!before) throw wouldOverwrite(SETTINGS_FILE, problems);
  const contents = writeSettings(settings);
  return contents === writeSettings(before) ? [] : [{ file: SETTINGS_FILE, contents }];
}

/** Of files with one name, only the first is ever loaded, so no other may be touched. */
function planDeletion(folder: string, name: string, [existing, twin]: readonly AssetFile[]): FileChange[] {
  if (existing?.name !== name) return [];
  if (twin) throw nameTaken(name, `both ${existing.file} and ${twin.file}`);
  const { value, problems } = readAssetFile(folder, existing);
  if (!value) throw wouldOverwrite(existing.file, problems);
  return value.files.map(({ file }) => ({ file }));
}

function planAsset(
  folder: string,
  entry: ChangedAsset,
  [existing, twin]: readonly AssetFile[],
  deletions: readonly FileChange[],
): FileChange[] {
  if (!existing) return sparingStrangers(folder, filesToWrite(entry), deletions);

  const { value: before, problems } = readAssetFile(folder, existing);
  if (!before) throw wouldOverwrite(existing.file, problems);
  if (existing.name.normalize() !== entry.name.normalize()) throw nameTaken(entry.name, existing.file);
  const unchanged = writeAsset(entry.asset) === writeAsset(before.asset);
  const stays = existing.folder === entry.folder && existing.kind === entry.asset.kind;
  if (stays && unchanged) return [];
  if (!stays && twin) throw nameTaken(entry.name, `both ${existing.file} and ${twin.file}`);

  const fresh = filesToWrite(entry, stays ? existing.file : undefined);
  const files = unchanged ? before.files.map(({ contents }, i) => ({ file: fresh[i]!.file, contents })) : fresh;
  const left = before.files.filter((old) => !files.some(({ file }) => file === old.file));
  return [...left.map(({ file }) => ({ file })), ...sparingStrangers(folder, files, [...deletions, ...before.files])];
}

/** An image that no asset owns may lie where an asset's media is to go. Unless it is the same, it would be lost. */
function sparingStrangers(folder: string, files: StoredFile[], owned: readonly FileChange[]): StoredFile[] {
  for (const { file, contents } of files.slice(1)) {
    const isOwned = owned.some((other) => fileNameKey(other.file) === fileNameKey(file));
    if (isOwned || !existsSync(pathInside(folder, file))) continue;
    const { value: found } = readBytesInside(folder, file);
    if (!found || !Buffer.from(contents).equals(found))
      throw new Failure(`Nothing was saved, because ${file} is in the way. Move it, or rename the asset.`);
  }
  return files;
}
