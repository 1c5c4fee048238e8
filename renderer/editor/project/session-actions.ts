// Opening, saving and closing the project of this window.
import { z } from 'zod';
import type { OpenedProject } from '#authoring/host-protocol.ts';
import { hasErrors } from '#runtime/project/problem.ts';
import { ask } from '../controls/Dialog.tsx';
import { host } from '../host-client.ts';
import { currentProject, isDirty, loadDocument, markSaved, NO_PROJECT, useDocument } from '../state/document.ts';
import { useSession } from '../state/session.ts';
import { loadViewState, recallView, rememberView } from '../state/view-state.ts';
import { EMPTY_WORKSPACE, fittedTo, openAsset, showPanel, useWorkspace } from '../state/workspace.ts';
import { orShowFailure } from './host-failure.tsx';

const tabSchema = z.object({ editor: z.string(), asset: z.string(), graph: z.string().optional() });
const workspaceSchema = z.object({
  tabs: z.array(tabSchema),
  activeTab: tabSchema.optional(),
  level: z.string().optional(),
});

export function showProject({ id, path, unreadable, project, problems, viewState }: OpenedProject): void {
  loadViewState(undefined, null);
  loadDocument(project, problems);
  loadViewState(id, viewState);
  useWorkspace.setState(fittedTo(project, { ...EMPTY_WORKSPACE, ...recallView('workspace', workspaceSchema) }));
  if (hasErrors(problems)) showPanel('compiler-results');
  useSession.setState(({ openings }) => ({ opened: { id, path, unreadable }, openings: openings + 1 }));
}

export async function startSession(): Promise<void> {
  useWorkspace.subscribe(({ tabs, activeTab, level }, previous) => {
    if (tabs !== previous.tabs || activeTab !== previous.activeTab || level !== previous.level)
      rememberView('workspace', { tabs, activeTab, level });
  });
  window.addEventListener('beforeunload', (event) => isDirty() && event.preventDefault());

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
  if (await mayLeaveProject()) await open(host.openProject(path));
}

export async function openSample(id: string): Promise<void> {
  if (await mayLeaveProject()) await open(host.openSample(id));
}

export async function closeProject(): Promise<void> {
  if (!(await mayLeaveProject())) return;
  loadViewState(undefined, null);
  useSession.setState({ opened: undefined });
  loadDocument(NO_PROJECT);
  host.closeProject();
}

let lastSave = Promise.resolve(true);

/** Says whether it succeeded. Saves queue, because each sends what differs from the one before. */
export function saveProject(): Promise<boolean> {
  lastSave = lastSave.then(writeChanges, writeChanges);
  return lastSave;
}

async function writeChanges(): Promise<boolean> {
  const { opened } = useSession.getState();
  const { saved, project } = useDocument.getState();
  if (!opened || !isDirty()) return true;
  useSession.setState({ saving: true });
  const writing = host.saveProject(opened.id, saved, project).then(() => true);
  const written = await orShowFailure('The project was not saved', writing);
  useSession.setState({ saving: false });
  if (written && useSession.getState().opened === opened) markSaved(project);
  return written === true;
}

/** Asks what to do with unsaved work, if there is any. False means that the project must stay open. */
export async function mayLeaveProject(): Promise<boolean> {
  if (!isDirty()) return true;
  const { assets, settings } = useDocument.getState().unsaved;
  const changed = new Intl.ListFormat('en').format([...assets, ...(settings ? ['the project settings'] : [])]);
  const answer = await ask({
    title: `Save changes to ${currentProject().name}?`,
    message: `Your changes to ${changed} will be lost if you do not save them.`,
    answers: ["Don't Save", 'Save'],
  });
  return answer === 'Save' ? saveProject() : answer !== undefined;
}
