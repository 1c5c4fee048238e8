// Asks the host again and again whether the project's files have changed, which also shows that it is still there.
import { sameData } from '#authoring/differences.ts';
import type { FilesRead } from '#authoring/host-protocol.ts';
import { formatProblem, type Problem } from '#runtime/project/problem.ts';
import type { LoadedProject } from '#runtime/project/read.ts';
import type { Project } from '#runtime/project/schema.ts';
import { host, HostError } from '../host-client.ts';
import { currentProject, reloadDocument, useDocument } from '../state/document.ts';
import { useSession } from '../state/session.ts';
import { toast } from '../state/toasts.ts';
import { showPanel } from '../state/workspace.ts';
import { hasConflicts, NO_CONFLICTS, setConflicts } from './conflicts.tsx';
import { setNotice } from './notices.ts';
import { EXPORT_ACTION } from './project-export.ts';
import { reconcile } from './reconcile.ts';
import { noteCopyMissing } from './recovery-copy.ts';
import { takeTurns } from './turns.ts';
import { listParts } from './unsaved-work.ts';

const CHECK_EVERY_MS = 700;
/** A file that is broken may only be half written, so it has to stay so for this many checks. */
const CHECKS_BEFORE_ALARM = 3;

interface Watch {
  readonly projectId: string;
  readonly copy: string;
  /** The stamp of the files that the editor has taken in, and its project just after. */
  known: { readonly stamp: string; readonly project: Project };
  /** The latest stamp, and for how many checks it has stayed the same. */
  seen: { readonly stamp: string; readonly checks: number };
}

/** Reading and saving take turns, or what was read before a save would pass for a change after it. */
export const withFiles = takeTurns();
let current: Watch | undefined;

export function watchFiles(projectId: string, copy: string, stamp: string): void {
  current = { projectId, copy, known: { stamp, project: currentProject() }, seen: { stamp, checks: 0 } };
  reportUnreadable(errorsIn(useDocument.getState().loadProblems));
  checkSoon(current);
}

export function stopWatchingFiles(): void {
  current = undefined;
  setConflicts(NO_CONFLICTS);
}

/** Takes in the files without waiting for them to come to rest. */
export function reloadFilesNow(): Promise<void> {
  const watch = current;
  return watch ? read(watch, () => true) : Promise.resolve();
}

function checkSoon(watch: Watch): void {
  setTimeout(async () => {
    if (watch !== current) return;
    try {
      await check(watch);
      setNotice('host');
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      if (watch === current) reportLostHost();
    } finally {
      checkSoon(watch);
    }
  }, CHECK_EVERY_MS);
}

async function check(watch: Watch): Promise<void> {
  const { stamp, busy, hasCopy } = await host.checkFiles(watch.projectId, watch.copy);
  if (!hasCopy) noteCopyMissing();
  const checks = stamp === watch.seen.stamp && !busy ? watch.seen.checks + 1 : 0;
  watch.seen = { stamp, checks };
  // Undoing one's own changes ends a conflict too.
  const isNews = stamp !== watch.known.stamp || (hasConflicts() && currentProject() !== watch.known.project);
  if (!isNews || checks === 0) return;
  await read(watch, (files) => files.stamp === stamp && (checks >= CHECKS_BEFORE_ALARM || !looksHalfWritten(files)));
}

function looksHalfWritten(files: FilesRead): boolean {
  if (files.failure) return true;
  const { loadProblems } = useDocument.getState();
  return errorsIn(files.loaded.problems).some((error) => !loadProblems.some((known) => sameData(known, error)));
}

function errorsIn(problems: readonly Problem[]): Problem[] {
  return problems.filter(({ severity }) => severity === 'error');
}

function read(watch: Watch, isSettled: (files: FilesRead) => boolean): Promise<void> {
  return withFiles(async () => {
    const files = await host.readFiles(watch.projectId);
    if (watch !== current || !files || !isSettled(files)) return;
    if (files.failure) {
      const message = [files.failure.message, ...files.failure.problems.slice(0, 1).map(formatProblem)].join(' ');
      setNotice('unreadable', { title: 'The project cannot be read', message, tone: 'error', action: EXPORT_ACTION });
    } else takeIn(files.loaded);
    watch.known = { stamp: files.stamp, project: currentProject() };
  });
}

function takeIn(loaded: LoadedProject): void {
  const before = useDocument.getState();
  const { reloaded, conflicts, ...versions } = reconcile(before, loaded);
  const { problems, unreadable } = loaded;
  const problemsChanged = !sameData(problems, before.loadProblems);
  if (versions.saved !== before.saved || problemsChanged) reloadDocument({ ...versions, loadProblems: problems });
  if (problemsChanged) useSession.setState(({ opened }) => ({ opened: opened && { ...opened, unreadable } }));
  if (reloaded.length > 0) toast(`Reloaded ${listParts(reloaded)}, which changed on disk.`);
  reportUnreadable(errorsIn(problems));
  setConflicts({ disk: loaded.project, parts: conflicts });
}

function reportUnreadable(errors: readonly Problem[]): void {
  const [first] = errors;
  if (!first) return setNotice('unreadable');
  const files = new Set(errors.map(({ file }) => file)).size;
  setNotice('unreadable', {
    title: files === 1 ? 'A file cannot be read' : `${files} files cannot be read`,
    message: `${first.file}: ${first.message} It is left alone, and reloads once it is mended.`,
    tone: 'error',
    action: { label: 'Show Problems', run: () => showPanel('compiler-results') },
  });
}

function reportLostHost(): void {
  setNotice('host', {
    title: 'Wirework has stopped',
    message: 'Your edits are still in this window, but cannot be saved. Export them, then start Wirework again.',
    tone: 'error',
    action: EXPORT_ACTION,
  });
}
