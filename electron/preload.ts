// A sandboxed preload is one CommonJS file that can require nothing but `electron`.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { DESKTOP_GLOBAL, MENUS_CHANNEL, OPEN_CHANNEL, type Desktop } from '#authoring/desktop-protocol.ts';

contextBridge.exposeInMainWorld(DESKTOP_GLOBAL, {
  showMenus: (menus) => ipcRenderer.send(MENUS_CHANNEL, menus),
  openProject: (path) => ipcRenderer.send(OPEN_CHANNEL, path),
  openDropped(file) {
    const path = webUtils.getPathForFile(file);
    if (path) ipcRenderer.send(OPEN_CHANNEL, path);
    return path !== '';
  },
} satisfies Desktop<File>);
