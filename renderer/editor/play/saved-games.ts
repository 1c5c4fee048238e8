// The saved games of play in the editor, which the host keeps with the project.
import type { SaveStore } from '#runtime/data/save-slots.ts';
import { ask } from '../controls/Dialog.tsx';
import { host } from '../host-client.ts';
import { counted } from '../problems/all-problems.ts';
import { failureMessage, orShowFailure } from '../project/host-failure.tsx';
import { useSession } from '../state/session.ts';
import { toast } from '../state/toasts.ts';
import { writeLog } from './output-log.ts';

/** Writes go one at a time, so that the last one wins, and the next play waits for them. */
let writing: Promise<unknown> = Promise.resolve();

function reportFailure(error: unknown): void {
  const message = failureMessage(error);
  writeLog({ severity: 'error', message });
  toast(message, 'error');
}

/** Gives no store if the slots cannot be read, since a game would then save over what it never saw. */
export async function openSaveStore(): Promise<SaveStore | undefined> {
  const id = useSession.getState().opened?.id;
  if (id === undefined) return undefined;
  await writing;
  const slots = await host.saveSlots(id).catch(reportFailure);
  // A game may save in every frame, and only the latest text of a slot is worth sending.
  const unsent = new Map<string, string | null>();
  const send = (key: string): Promise<unknown> => {
    const text = unsent.get(key) ?? null;
    unsent.delete(key);
    return host.writeSaveSlot(id, key, text).catch(reportFailure);
  };
  const write: SaveStore['write'] = (key, text) => {
    if (!unsent.has(key)) writing = writing.then(() => send(key));
    unsent.set(key, text);
  };
  return slots ? { slots, write } : undefined;
}

export async function clearSavedGames(): Promise<void> {
  const id = useSession.getState().opened?.id;
  const message = 'Every slot that this game has saved on this computer is deleted. This cannot be undone.';
  if (!id || !(await ask({ title: 'Clear Saved Games?', message, answers: ['Clear'], danger: true }))) return;
  await writing;
  const count = await orShowFailure('The saved games could not be cleared', host.clearSaveSlots(id));
  if (count !== undefined) toast(`Deleted ${counted(count, 'saved game')}.`, 'success');
}
