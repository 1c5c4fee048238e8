// Changes several files as one. New contents are staged in .wirework/, a journal lists the steps, and renames put
// them in place. An error undoes the steps taken. After a crash, the next load or save takes the remaining ones.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { CONTENT_FOLDER, LOCAL_FOLDER, SETTINGS_FILE } from '#runtime/project/paths.ts';
import type { Problem } from '#runtime/project/problem.ts';
import { attempt, causeOf, Failure } from '../failure.ts';
import { isFolder, modeToKeep, pathInside, readRecord, writeAtomically, writeDurably } from '../files.ts';
import { isRunning } from '../processes.ts';
import { ensureLocalFolder } from './local-folder.ts';

export interface FileChange {
  /** Relative to the project's folder. */
  readonly file: string;
  /** Left out to delete the file. */
  readonly contents?: string | Uint8Array;
}

const STAGE_PREFIX = 'save-';
const JOURNAL = 'journal.json';
/** Process ids are reused, so an old stage counts as abandoned even if its id is alive. */
const ABANDONED_AFTER_MS = 60_000;

const journalSchema = z.array(
  z.object({
    file: z.string().refine((file) => file === SETTINGS_FILE || file.startsWith(`${CONTENT_FOLDER}/`)),
    deletes: z.boolean(),
    /** The hash of the file that the step replaces, if there was one. */
    before: z.string().optional(),
  }),
);
type Journal = z.infer<typeof journalSchema>;

interface Step extends Readonly<Journal[number]> {
  readonly target: string;
  /** Holds the new contents until the step is taken or, for a deletion, the file once it is taken. */
  readonly staged: string;
  readonly backup: string;
}

/** `lastCheck` can call it all off by throwing. It runs after the slow work, just before the first file is touched. */
export function changeFiles(folder: string, changes: readonly FileChange[], lastCheck?: () => void): void {
  if (changes.length === 0) return;
  // Deletions go first: where case is ignored, `door` renamed to `Door` is the same file.
  const ordered = changes.toSorted((a, b) => Number(a.contents !== undefined) - Number(b.contents !== undefined));
  const stage = makeStage(folder);
  const taken: Step[] = [];
  try {
    const journal = ordered.map((change, index) =>
      attempt(`Cannot write ${change.file}`, () => prepare(folder, stage, change, index)),
    );
    lastCheck?.();
    attempt(`Cannot write in ${folder}`, () => writeAtomically(join(stage, JOURNAL), JSON.stringify(journal)));
    for (const step of stepsOf(folder, stage, journal)) {
      attempt(`Cannot write ${step.file}`, () => take(step));
      taken.push(step);
    }
  } catch (error) {
    // If even undoing fails, the stage stays, and the save is finished later as after a crash.
    attempt(`${causeOf(error)} The save is unfinished`, () => taken.reverse().forEach(undo));
    discard(stage);
    throw nothingChanged(error);
  }
  discard(stage);
  for (const step of taken) if (step.deletes) removeEmptyFolders(folder, step.file);
}

function nothingChanged(error: unknown): Failure {
  return new Failure(`${causeOf(error)} No file was changed.`, error instanceof Failure ? error : {});
}

function makeStage(folder: string): string {
  const prefix = `${STAGE_PREFIX}${process.pid}-`;
  try {
    return attempt(`Cannot write in ${folder}`, () => fs.mkdtempSync(join(ensureLocalFolder(folder), prefix)));
  } catch (error) {
    throw nothingChanged(error);
  }
}

/** Finishes any save that a crash cut short. */
export function finishInterruptedSaves(folder: string): Problem[] {
  try {
    const local = pathInside(folder, LOCAL_FOLDER);
    const names = isFolder(local) ? fs.readdirSync(local).filter((name) => name.startsWith(STAGE_PREFIX)) : [];
    const stages = names.map((name) => pathInside(local, name));
    return stages.filter(isAbandoned).flatMap((stage) => finish(folder, stage));
  } catch (error) {
    return [{ severity: 'warning', file: LOCAL_FOLDER, message: `Cannot finish earlier saves: ${causeOf(error)}` }];
  }
}

function finish(folder: string, stage: string): Problem[] {
  const journal = readRecord(journalSchema, stage, JOURNAL) ?? [];
  const remaining = stepsOf(folder, stage, journal).filter((step) => fs.existsSync(step.staged) !== step.deletes);
  const overtaken = remaining.find(({ target, before }) => fs.existsSync(target) && hashOf(target) !== before);
  if (!overtaken) {
    for (const step of remaining) if (!step.deletes || fs.existsSync(step.target)) take(step);
    discard(stage);
    return [];
  }
  const kept = `${LOCAL_FOLDER}/unfinished-${basename(stage)}`;
  fs.renameSync(stage, pathInside(folder, kept));
  const message = `A save was cut short and this file has changed since, so it was left alone. What that save had yet to write is in ${kept}.`;
  return [{ severity: 'warning', file: overtaken.file, message }];
}

function stepsOf(folder: string, stage: string, journal: Journal): Step[] {
  return journal.map((entry, index) => ({ ...entry, ...pathsOf(folder, stage, entry.file, index) }));
}

function pathsOf(folder: string, stage: string, file: string, index: number): Omit<Step, keyof Journal[number]> {
  return {
    target: pathInside(folder, file),
    staged: pathInside(stage, `${index}-${basename(file)}`),
    backup: pathInside(stage, `${index}.backup`),
  };
}

/** Does everything that needs disk space, before any project file is touched. */
function prepare(folder: string, stage: string, { file, contents }: FileChange, index: number): Journal[number] {
  const { target, staged, backup } = pathsOf(folder, stage, file, index);
  const mode = modeToKeep(target);
  if (contents !== undefined) {
    writeDurably(staged, contents, mode);
    if (mode !== undefined) fs.copyFileSync(target, backup);
  }
  return { file, deletes: contents === undefined, before: mode === undefined ? undefined : hashOf(target) };
}

function take({ deletes, target, staged }: Step): void {
  if (deletes) return fs.renameSync(target, staged);
  fs.mkdirSync(dirname(target), { recursive: true });
  fs.renameSync(staged, target);
}

function undo({ deletes, target, staged, backup, before }: Step): void {
  if (deletes) return fs.renameSync(staged, target);
  fs.renameSync(target, staged);
  if (before !== undefined) fs.renameSync(backup, target);
}

function discard(stage: string): void {
  try {
    // The journal goes first, since without the staged files it would tell a wrong story.
    fs.rmSync(join(stage, JOURNAL), { force: true });
    fs.rmSync(stage, { recursive: true, force: true });
  } catch {
    // The project's files are in order, and the next load clears the stage away.
  }
}

function removeEmptyFolders(folder: string, file: string): void {
  try {
    for (let at = dirname(file); at.includes('/'); at = dirname(at)) fs.rmdirSync(join(folder, at));
  } catch {
    // This folder still holds something.
  }
}

function isAbandoned(stage: string): boolean {
  const owner = Number.parseInt(basename(stage).slice(STAGE_PREFIX.length));
  return owner === process.pid || Date.now() - fs.statSync(stage).mtimeMs > ABANDONED_AFTER_MS || !isRunning(owner);
}

function hashOf(path: string): string {
  return createHash('sha256').update(fs.readFileSync(path)).digest('hex');
}
