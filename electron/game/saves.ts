import type { WebContents } from 'electron';
import { READ_SAVES_CHANNEL, WRITE_SAVE_CHANNEL, type SavesReply } from '#runtime/project/desktop-game.ts';
import { causeOf } from '#host/failure.ts';
import { SaveFolder } from '#host/save-folder.ts';
import { MAX_SAVE_LENGTH, SLOT_KEY } from '#runtime/data/save-slots.ts';

export function keepSaves(page: WebContents, folder: string): void {
  const saves = new SaveFolder(() => folder);

  function write(key: string, text: string | null): SavesReply {
    if (!SLOT_KEY.test(key) || (text?.length ?? 0) > MAX_SAVE_LENGTH) return { failure: 'This is not a saved game.' };
    saves.write(key, text);
    return {};
  }

  page.ipc.on(READ_SAVES_CHANNEL, (event) => (event.returnValue = reply(() => ({ slots: saves.read() }))));
  page.ipc.on(WRITE_SAVE_CHANNEL, (event, key, text) => (event.returnValue = reply(() => write(key, text))));
}

/** The page stands still until it has a reply, so there must always be one. */
function reply(operation: () => SavesReply): SavesReply {
  try {
    return operation();
  } catch (error) {
    return { failure: causeOf(error) };
  }
}
