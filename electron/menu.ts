import type { MenuItemConstructorOptions } from 'electron';

/** Replaces the default menu, whose Reload and page zoom take keys that the editor uses. */
export function menuTemplate(platform: NodeJS.Platform): MenuItemConstructorOptions[] {
  const view: MenuItemConstructorOptions = {
    label: 'View',
    submenu: [{ role: 'togglefullscreen' }, { role: 'toggleDevTools' }],
  };
  // On macOS, text fields get copy and paste only through the Edit menu.
  return platform === 'darwin' ? [{ role: 'appMenu' }, { role: 'editMenu' }, view, { role: 'windowMenu' }] : [view];
}
