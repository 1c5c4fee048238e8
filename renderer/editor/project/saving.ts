import { OUTDATED_STATUS } from '#authoring/host-protocol.ts';
import { host, HostError } from '../host-client.ts';
import { currentProject, isDirty, markSaved, useDocument } from '../state/document.ts';
import { useSession } from '../state/session.ts';
import { askAboutConflicts, hasConflicts } from './conflicts.tsx';
import { reloadFilesNow, withFiles } from './file-watch.ts';
import { showFailure } from './host-failure.tsx';
import { setNotice } from './notices.ts';
import { EXPORT_ACTION } from './project-export.ts';
import { updateRecoveryCopy } from './recovery-copy.ts';
import { unsavedWork } from './unsaved-work.ts';

const FAILURE_TITLE = 'The project was not saved';
const ADVICE = 'Your changes are still in the editor. Save again, or export them to another place.';

/** Says whether it succeeded. Where a file has changed on disk too, it first asks which version to keep. */
export async function saveProject(): Promise<boolean> {
  try {
    do {
      if (hasConflicts() && !(await askAboutConflicts())) return false;
    } while (!(await writeOrFindConflicts()));
    return true;
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    setNotice('save', { title: FAILURE_TITLE, message: error.message, tone: 'error', action: EXPORT_ACTION });
    void showFailure(FAILURE_TITLE, error.message, error.problems, { ...EXPORT_ACTION, advice: ADVICE });
    return false;
  }
}

async function writeOrFindConflicts(): Promise<boolean> {
  try {
    await withFiles(writeChanges);
    return true;
  } catch (error) {
    if (!(error instanceof HostError) || error.status !== OUTDATED_STATUS) throw error;
    await reloadFilesNow();
    if (!hasConflicts()) throw error;
    return false;
  }
}

async function writeChanges(): Promise<void> {
  const { opened, openings } = useSession.getState();
  if (!opened || !isDirty()) return;
  const isStillOpen = (): boolean => useSession.getState().openings === openings && !!useSession.getState().opened;
  const [project, work] = [currentProject(), unsavedWork()];
  useSession.setState({ saving: true });
  try {
    // A crash during the save must find even the latest edit in the recovery copy.
    await updateRecoveryCopy();
    await host.saveProject(opened.id, work);
    if (!isStillOpen()) return;
    markSaved(project);
    setNotice('save');
    await updateRecoveryCopy();
  } finally {
    useSession.setState({ saving: false });
  }
}

useDocument.subscribe((state) => {
  if (!isDirty(state)) setNotice('save');
});
