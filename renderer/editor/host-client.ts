// The editor's side of the host protocol. Every function rejects with a HostError whose message is fit to show.
import {
  API_PATH,
  ASSET_PARAMETER,
  PROJECT_PARAMETER,
  type ExportedGame,
  type ExportProgress,
  type ExportRequest,
  type FilesChecked,
  type FilesRead,
  type FolderListing,
  type HostFailure,
  type HostInfo,
  type HostReply,
  type HostRequest,
  type HostRoute,
  type NewProject,
  type OpenedProject,
  type RecentProject,
  type RecoveryCopy,
  type RecoveryUpdate,
  type Sample,
} from '#authoring/host-protocol.ts';
import type { UnsavedWork } from '#runtime/project/parts.ts';
import type { Problem } from '#runtime/project/problem.ts';
import type { Json } from '#runtime/project/schema.ts';

export class HostError extends Error {
  readonly problems: readonly Problem[];
  /** Left out if the host did not answer. */
  readonly status?: number;

  constructor({ message, problems }: HostFailure, status?: number) {
    super(message);
    this.problems = problems;
    this.status = status;
  }
}

export interface Session extends HostInfo {
  /** The project to open at once with `readProject`: one named on the command line, or open before a reload. */
  readonly projectId?: string;
  /** The asset to show in it. */
  readonly asset?: string;
}

const UNREACHABLE: HostFailure = {
  message: 'The editor cannot reach its host. If Wirework was stopped, export your work as JSON and start it again.',
  problems: [],
};

async function ask<Route extends HostRoute>(route: Route, request: HostRequest<Route>): Promise<HostReply<Route>> {
  const body = JSON.stringify(request);
  let response: Response;
  let reply: unknown;
  try {
    response = await fetch(API_PATH + route, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body });
    reply = await response.json();
  } catch {
    throw new HostError(UNREACHABLE);
  }
  if (!response.ok) throw new HostError(reply as HostFailure, response.status);
  return reply as HostReply<Route>;
}

function showInAddress(projectId: string | undefined): void {
  const address = new URL(location.href);
  address.searchParams.delete(ASSET_PARAMETER);
  if (projectId === undefined) address.searchParams.delete(PROJECT_PARAMETER);
  else address.searchParams.set(PROJECT_PARAMETER, projectId);
  history.replaceState(null, '', address);
}

/** Makes a project this window's own, so that a reload opens it again. */
async function adopt(opening: Promise<OpenedProject>): Promise<OpenedProject> {
  const opened = await opening;
  showInAddress(opened.id);
  return opened;
}

export const host = {
  async session(): Promise<Session> {
    const query = new URLSearchParams(location.search);
    return {
      projectId: query.get(PROJECT_PARAMETER) ?? undefined,
      asset: query.get(ASSET_PARAMETER) ?? undefined,
      ...(await ask('info', {})),
    };
  },
  recentProjects: (): Promise<readonly RecentProject[]> => ask('recentProjects', {}),
  forgetRecentProject: (path: string): Promise<readonly RecentProject[]> => ask('forgetRecentProject', { path }),
  samples: (): Promise<readonly Sample[]> => ask('samples', {}),

  createProject: (request: NewProject): Promise<OpenedProject> => adopt(ask('createProject', request)),
  openSample: (sample: string): Promise<OpenedProject> => adopt(ask('openSample', { sample })),
  openProject: (path: string): Promise<OpenedProject> => adopt(ask('openProject', { path })),
  readProject: (id: string): Promise<OpenedProject> => adopt(ask('readProject', { id })),
  /** After this, a reload shows the start screen. */
  closeProject: (): void => showInAddress(undefined),

  checkFiles: (id: string, copy: string): Promise<FilesChecked> => ask('checkFiles', { id, copy }),
  readFiles: (id: string): Promise<FilesRead | null> => ask('readFiles', { id }),
  saveProject: (id: string, work: UnsavedWork): Promise<null> => ask('saveProject', { id, work }),
  recoveryCopies: (id: string): Promise<readonly RecoveryCopy[]> => ask('recoveryCopies', { id }),
  writeRecoveryCopy: (id: string, copy: string, update: RecoveryUpdate): Promise<boolean> =>
    ask('writeRecoveryCopy', { id, copy, ...update }),
  discardRecoveryCopy: (id: string, copy: string): Promise<null> => ask('discardRecoveryCopy', { id, copy }),
  async saveViewState(id: string, viewState: Json): Promise<void> {
    await ask('saveViewState', { id, viewState });
  },

  saveSlots: (id: string): Promise<HostReply<'saveSlots'>> => ask('saveSlots', { id }),
  writeSaveSlot: (id: string, key: string, text: string | null): Promise<null> =>
    ask('writeSaveSlot', { id, key, text }),
  clearSaveSlots: (id: string): Promise<number> => ask('clearSaveSlots', { id }),

  exportGame: (request: ExportRequest): Promise<ExportedGame> => ask('exportGame', request),
  exportProgress: (id: string): Promise<ExportProgress | null> => ask('exportProgress', { id }),
  cancelExport: (id: string): Promise<null> => ask('cancelExport', { id }),

  chooseFolder: (title: string, startIn?: string): Promise<string | null> => ask('chooseFolder', { title, startIn }),
  listFolder: (path?: string): Promise<FolderListing> => ask('listFolder', { path }),
};
