// Keeps this window's unsaved work in a recovery copy.
import { deltaBetween } from '#authoring/delta.ts';
import type { UnsavedWork } from '#runtime/project/parts.ts';
import { host, HostError } from '../host-client.ts';
import { isDirty, useDocument } from '../state/document.ts';
import { toast } from '../state/toasts.ts';
import { failureMessage } from './host-failure.tsx';
import { setNotice } from './notices.ts';
import { EXPORT_ACTION } from './project-export.ts';
import { takeTurns } from './turns.ts';
import { unsavedWork } from './unsaved-work.ts';

const WRITE_DELAY_MS = 1000;

interface OwnCopy {
  readonly projectId: string;
  readonly copy: string;
  /** Copies whose work was restored. They go once that work is safe elsewhere. */
  readonly restored: string[];
  written: boolean;
  /** What the copy is known to hold. Only what differs from it is sent, since a large asset is slow to send whole. */
  held?: UnsavedWork;
  release?(): void;
}

const inTurn = takeTurns();
let own: OwnCopy | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Gives the name of the new copy. It is written only once there is unsaved work. */
export function beginRecoveryCopy(projectId: string): string {
  const begun: OwnCopy = { projectId, copy: crypto.randomUUID(), restored: [], written: false };
  own = begun;
  // The browser lets go of a lock when its page ends, however that happens.
  void navigator.locks.request(begun.copy, () => own === begun && new Promise<void>((done) => (begun.release = done)));
  return begun.copy;
}

/** The copies that belong to windows which are still open on this host. */
export async function copiesInUse(): Promise<Set<string | undefined>> {
  const { held = [] } = await navigator.locks.query();
  return new Set([own?.copy, ...(own?.restored ?? []), ...held.map(({ name }) => name)]);
}

/** For when the work has been saved or given up. */
export async function endRecoveryCopy(): Promise<void> {
  const ended = own;
  own = undefined;
  if (!ended) return;
  await inTurn(() => discard(ended)).catch((error) => toast(failureMessage(error), 'error'));
  ended.release?.();
}

export function takeOverRecoveryCopy(copy: string): Promise<void> {
  own?.restored.push(copy);
  return updateRecoveryCopy();
}

/** Writes the copy again if it has gone, as after `git clean`. */
export function noteCopyMissing(): void {
  if (own?.written) schedule();
}

/** Brings the copy up to date now. A failure shows as a notice, and is tried again. */
export function updateRecoveryCopy(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const target = own;
  return inTurn(async () => {
    // If another project has been opened meanwhile, the document is no longer this copy's.
    if (!target || target !== own) return;
    try {
      await (isDirty() ? write(target) : discard(target));
      if (target === own) setNotice('recovery');
    } catch (error) {
      if (target === own) reportFailure(error);
    }
  });
}

async function write(target: OwnCopy): Promise<void> {
  const covered = target.restored.length;
  const { projectId, copy, held } = target;
  const work = unsavedWork();
  target.held = undefined;
  const amended = held && (await host.writeRecoveryCopy(projectId, copy, { delta: deltaBetween(held, work) }));
  if (!amended) await host.writeRecoveryCopy(projectId, copy, { work });
  target.held = work;
  target.written = true;
  await discardRestored(target, covered);
}

async function discard(target: OwnCopy): Promise<void> {
  const covered = target.restored.length;
  target.held = undefined;
  if (target.written) await host.discardRecoveryCopy(target.projectId, target.copy);
  target.written = false;
  await discardRestored(target, covered);
}

async function discardRestored({ projectId, restored }: OwnCopy, count: number): Promise<void> {
  for (const copy of restored.slice(0, count)) await host.discardRecoveryCopy(projectId, copy);
  restored.splice(0, count);
}

function reportFailure(error: unknown): void {
  if (!(error instanceof HostError)) throw error;
  const message = `${error.message} A crash would lose your unsaved changes.`;
  setNotice('recovery', { title: 'The recovery copy is out of date', message, tone: 'warning', action: EXPORT_ACTION });
  schedule(5 * WRITE_DELAY_MS);
}

/** Later changes do not put the write off, or steady editing would never be copied. */
function schedule(delay = WRITE_DELAY_MS): void {
  if (own) timer ??= setTimeout(updateRecoveryCopy, delay);
}

useDocument.subscribe(({ unsaved }, previous) => {
  if (unsaved !== previous.unsaved) schedule();
});
