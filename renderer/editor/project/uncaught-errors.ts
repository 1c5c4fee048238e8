import { toast } from '../state/toasts.ts';

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Without this, a command that fails would seem to do nothing. The console still gets the stack. */
export function showUncaughtErrors(): void {
  const show = (error: unknown): void =>
    toast(`Wirework ran into a problem. You can still undo and save. (${describeError(error)})`, 'error');
  // An event with no error is the browser's own remark, such as that a resize took more than one frame.
  window.addEventListener('error', ({ error }) => error && show(error));
  window.addEventListener('unhandledrejection', ({ reason }) => show(reason));
}
