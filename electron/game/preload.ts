import { contextBridge, ipcRenderer } from 'electron';
import { READ_SAVES_CHANNEL, SAVE_FILES_GLOBAL, WRITE_SAVE_CHANNEL } from '#runtime/project/desktop-game.ts';
import type { SaveFiles } from '#runtime/project/desktop-game.ts';

contextBridge.exposeInMainWorld(SAVE_FILES_GLOBAL, {
  read: () => ipcRenderer.sendSync(READ_SAVES_CHANNEL),
  write: (key, text) => ipcRenderer.sendSync(WRITE_SAVE_CHANNEL, key, text),
} satisfies SaveFiles);
