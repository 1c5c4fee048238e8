import { app, type BrowserWindow } from 'electron';
import { LEAVE_FUNCTION } from '#authoring/host-protocol.ts';
import { askAboutUnsavedWork } from './dialogs.ts';

/**
 * A page with unsaved work silently stops its window from closing, and the app from quitting. This gives a function
 * that makes a window ask instead, and then carry on with the closing or quitting.
 */
export function guardUnsavedWork(): (window: BrowserWindow) => void {
  let quitting = false;
  const leaving = new Set<BrowserWindow>();
  app.on('before-quit', () => (quitting = true));

  async function ask(window: BrowserWindow): Promise<void> {
    if (leaving.has(window)) return;
    leaving.add(window);
    const answer = askAboutUnsavedWork(window);
    const script = `${LEAVE_FUNCTION}(${JSON.stringify(answer)})`;
    // Even a broken page must not hold on to a user who has given up the work.
    const left: boolean =
      answer !== 'cancel' && (await window.webContents.executeJavaScript(script).catch(() => answer === 'discard'));
    leaving.delete(window);
    quitting &&= left;
    if (left) window.destroy();
    if (quitting && leaving.size === 0) app.quit();
  }

  return (window) => window.webContents.on('will-prevent-unload', () => void ask(window));
}
