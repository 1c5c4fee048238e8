// The editor's side of the host protocol. Every function rejects with a HostError whose message is fit to show.
import {
  API_PATH,
  ASSET_PARAMETER,
  PROJECT_PARAMETER,
  type FolderListing,
  type HostFailure,
  type HostInfo,
  type HostReply,
  type HostRequest,
  type HostRoute,
  type NewProject,
  type OpenedProject,
  type RecentProject,
  type Sample,
} from '#authoring/host-protocol.ts';
import { changesBetween } from '#runtime/project/changes.ts';
import type { Problem } from '#runtime/project/problem.ts';
import type { Json, Project } from '#runtime/project/schema.ts';

export class HostError extends Error {
  readonly problems: readonly Problem[];

  constructor({ message, problems }: HostFailure) {
    super(message);
    this.problems = problems;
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
  if (!response.ok) throw new HostError(reply as HostFailure);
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

  /** `saved` is the project as it was opened or last saved. Only what differs from it is sent. */
  async saveProject(id: string, saved: Project, current: Project): Promise<void> {
    await ask('saveProject', { id, changes: changesBetween(saved, current) });
  },
  async saveViewState(id: string, viewState: Json): Promise<void> {
    await ask('saveViewState', { id, viewState });
  },

  chooseFolder: (title: string, startIn?: string): Promise<string | null> => ask('chooseFolder', { title, startIn }),
  listFolder: (path?: string): Promise<FolderListing> => ask('listFolder', { path }),
};
