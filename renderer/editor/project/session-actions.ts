// Opening and closing the project of this window.
import { z } from 'zod';
import { LEAVE_FUNCTION, type Leave, type OpenedProject } from '#authoring/host-protocol.ts';
import { hasErrors } from '#runtime/project/problem.ts';
import { isTextField } from '../commands/shortcuts.ts';
import { ask } from '../controls/Dialog.tsx';
import { desktop } from '../desktop/desktop.ts';
import { host } from '../host-client.ts';
import { currentProject, isDirty, loadDocument, NO_PROJECT } from '../state/document.ts';
import { useSession } from '../state/session.ts';
import { loadViewState, recallView, rememberView } from '../state/view-state.ts';
import { EMPTY_WORKSPACE, fittedTo, openAsset, showPanel, useWorkspace } from '../state/workspace.ts';
import { stopWatchingFiles, watchFiles } from './file-watch.ts';
import { orShowFailure } from './host-failure.tsx';
import { clearNotices } from './notices.ts';
import { beginRecoveryCopy, endRecoveryCopy, updateRecoveryCopy } from './recovery-copy.ts';
import { offerRecovery } from './recovery-offer.tsx';
import { saveProject } from './saving.ts';
import { listParts, unsavedParts } from './unsaved-work.ts';

const tabSchema = z.object({
  editor: z.string(),
  asset: z.string(),
  graph: z.string().optional(),
  timeline: z.string().optional(),
});
const workspaceSchema = z.object({
  tabs: z.array(tabSchema),
  activeTab: tabSchema.optional(),
  level: z.string().optional(),
});

export function showProject({ id, path, unreadable, project, problems, stamp, viewState }: OpenedProject): void {
  const ended = endUpkeep();
  loadDocument(project, problems);
  loadViewState(id, viewState);
  useWorkspace.setState(fittedTo(project, { ...EMPTY_WORKSPACE, ...recallView('workspace', workspaceSchema) }));
  if (hasErrors(problems)) showPanel('compiler-results');
  useSession.setState(({ openings }) => ({ opened: { id, path, unreadable }, openings: openings + 1 }));
  watchFiles(id, beginRecoveryCopy(id), stamp);
  void ended.then(offerRecovery);
}

export async function startSession(): Promise<void> {
  useWorkspace.subscribe(({ tabs, activeTab, level }, previous) => {
    if (tabs !== previous.tabs || activeTab !== previous.activeTab || level !== previous.level)
      rememberView('workspace', { tabs, activeTab, level });
  });
  window.addEventListener('beforeunload', holdUnsavedWork);
  Object.assign(window, { [LEAVE_FUNCTION]: leave });

  const session = await orShowFailure('Wirework could not start', host.session());
  useSession.setState({ hostInfo: session });
  if (session?.projectId !== undefined) {
    await open(host.readProject(session.projectId));
    if (session.asset !== undefined) openAsset(session.asset);
  }
  useSession.setState({ starting: false });
}

async function open(request: Promise<OpenedProject>): Promise<void> {
  const opened = await orShowFailure('The project could not be opened', request);
  if (opened) showProject(opened);
}

export async function openProject(path: string): Promise<void> {
  if (desktop) desktop.openProject(path);
  else if (await mayLeaveProject()) await open(host.openProject(path));
}

export async function openSample(id: string): Promise<void> {
  if (await mayLeaveProject()) await open(host.openSample(id));
}

export async function closeProject(): Promise<void> {
  if (await mayLeaveProject()) await dropProject();
}

/** Stops all that goes on for the open project. Its unsaved work, if any, has been given up. */
function endUpkeep(): Promise<void> {
  stopWatchingFiles();
  const discarded = endRecoveryCopy();
  clearNotices();
  loadViewState(undefined, null);
  return discarded;
}

async function dropProject(): Promise<void> {
  const ended = endUpkeep();
  useSession.setState({ opened: undefined });
  loadDocument(NO_PROJECT);
  host.closeProject();
  await ended;
}

const leave: Leave = async (work) => {
  if (work === 'save' && !(await saveEverything())) return false;
  await dropProject();
  return true;
};

/** Edits may be made while a save is under way. */
async function saveEverything(): Promise<boolean> {
  while (isDirty()) if (!(await saveProject())) return false;
  return true;
}

function holdUnsavedWork(event: BeforeUnloadEvent): void {
  // Leaving a field commits what was being typed in it.
  if (document.activeElement instanceof HTMLElement && isTextField(document.activeElement))
    document.activeElement.blur();
  if (!isDirty()) return;
  event.preventDefault();
  void updateRecoveryCopy();
}

/** Asks what to do with unsaved work, if there is any. False means that the project must stay open. */
export async function mayLeaveProject(): Promise<boolean> {
  if (!isDirty()) return true;
  const answer = await ask({
    title: `Save changes to ${currentProject().name}?`,
    message: `Your changes to ${listParts(unsavedParts())} will be lost if you do not save them.`,
    answers: ["Don't Save", 'Save'],
  });
  return answer === 'Save' ? saveEverything() : answer !== undefined;
}
