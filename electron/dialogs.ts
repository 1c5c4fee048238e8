import { app, BrowserWindow, dialog, session, type OpenDialogOptions } from 'electron';
import { dirname, extname, join } from 'node:path';
import { causeOf, Failure } from '#host/failure.ts';
import { formatProblem } from '#runtime/project/problem.ts';

export async function chooseFolder(title: string, startIn: string): Promise<string | null> {
  const options: OpenDialogOptions = { title, defaultPath: startIn, properties: ['openDirectory', 'createDirectory'] };
  const window = BrowserWindow.getFocusedWindow();
  const { filePaths } = await (window ? dialog.showOpenDialog(window, options) : dialog.showOpenDialog(options));
  return filePaths[0] ?? null;
}

/** The page exports files as downloads, for which Electron shows the system's save dialog. */
export function prepareSaveDialogs(): void {
  let lastFolder: string | undefined;
  session.defaultSession.on('will-download', (_, item) => {
    const name = item.getFilename();
    const extension = extname(name).slice(1);
    item.setSaveDialogOptions({
      title: 'Export',
      defaultPath: join(lastFolder ?? app.getPath('documents'), name),
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    item.once('done', (_, outcome) => {
      if (outcome === 'completed') lastFolder = dirname(item.getSavePath());
      if (outcome !== 'interrupted') return;
      dialog.showErrorBox(`${name} was not exported`, `${item.getSavePath()} cannot be written. Choose another place.`);
    });
  });
}

export function showFailure(title: string, error: unknown): void {
  const problems = error instanceof Failure ? error.problems.map(formatProblem) : [];
  dialog.showErrorBox(title, [causeOf(error), ...problems].join('\n'));
}

const CLOSING_ANSWERS = ['save', 'discard', 'cancel'] as const;

export function askAboutUnsavedWork(window: BrowserWindow): (typeof CLOSING_ANSWERS)[number] {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'warning',
    title: window.getTitle(),
    message: 'Save changes before closing?',
    detail: 'Your changes will be lost if you do not save them.',
    buttons: ['Save', "Don't Save", 'Cancel'],
    defaultId: 0,
    cancelId: 2,
    noLink: true,
  });
  return CLOSING_ANSWERS[choice] ?? 'cancel';
}
