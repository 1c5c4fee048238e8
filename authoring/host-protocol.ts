// What the editor can ask of its host. Each route is `POST api/NAME` with a JSON body, relative to the editor's page.
import type { UnsavedWork } from '#runtime/project/parts.ts';
import type { Problem } from '#runtime/project/problem.ts';
import type { LoadedProject } from '#runtime/project/read.ts';
import type { Json, Project } from '#runtime/project/schema.ts';
import type { ExportTarget } from './packaging/export-targets.ts';
import type { Delta } from './delta.ts';

export const API_PATH = 'api/';
/** `exported/ID/` serves the page that the project with this id exported last. */
export const EXPORTED_PATH = 'exported/';

/** The query of the editor's page says what the window shows, so that a reload shows it again. */
export const PROJECT_PARAMETER = 'project';
export const ASSET_PARAMETER = 'asset';

/** The status of a save that was refused because a file has changed since it was read. */
export const OUTDATED_STATUS = 412;

/** The desktop shell calls the page's global function of this name when a window with unsaved work is to close. */
export const LEAVE_FUNCTION = 'wireworkLeave';
/** Gives true once nothing unsaved is left. */
export type Leave = (work: 'save' | 'discard') => Promise<boolean>;

export interface HostInfo {
  readonly version: string;
  /** Whether `chooseFolder` works. Without it, the editor shows a picker of its own over `listFolder`. */
  readonly nativeDialogs: boolean;
  /** Where new projects go unless the user picks another folder. It may not exist yet. */
  readonly projectsFolder: string;
}

export interface RecentProject {
  readonly name: string;
  readonly path: string;
  /** Milliseconds since 1970. */
  readonly openedAt: number;
  /** The project has been moved or deleted since. */
  readonly missing: boolean;
}

export interface Sample {
  /** Its folder's name, which `wirework new --template` takes too. */
  readonly id: string;
  readonly name: string;
  /** The first paragraph of its README.md, or empty. */
  readonly description: string;
}

export interface OpenedProject extends LoadedProject {
  /** Names this project in every later request, so that no window can write to another's. */
  readonly id: string;
  readonly path: string;
  /** What `checkFiles` gives for as long as the files stay as they were read. */
  readonly stamp: string;
  /** What `saveViewState` last stored, or null. It comes from a file, so check it before use. */
  readonly viewState: Json;
}

export interface FilesChecked {
  readonly stamp: string;
  /** Git is at work, so files may be missing or half written. */
  readonly busy: boolean;
  /** Whether the asking window's recovery copy exists. */
  readonly hasCopy: boolean;
}

export type FilesRead =
  | { readonly stamp: string; readonly loaded: LoadedProject; readonly failure?: undefined }
  | { readonly stamp: string; readonly failure: HostFailure };

export interface RecoveryCopy {
  /** A UUID, which a window makes up each time it opens a project. */
  readonly copy: string;
  readonly path: string;
  /** Milliseconds since 1970. */
  readonly writtenAt: number;
  /** Left out if the file is damaged. */
  readonly work?: UnsavedWork;
}

export interface NewProject {
  /** The project's name, and the name of its folder. */
  readonly name: string;
  /** The folder in which the project's own folder is made. */
  readonly parentFolder: string;
  /** A sample's id, or the contents of an imported bundle. Without it the project is blank. */
  readonly from?: { readonly sample: string } | { readonly project: Project };
}

export interface FolderEntry {
  readonly name: string;
  readonly path: string;
  readonly isProject: boolean;
}

export interface FolderListing extends FolderEntry {
  /** Left out at the top of a drive. */
  readonly parent?: string;
  readonly folders: readonly FolderEntry[];
}

export interface ExportRequest {
  readonly id: string;
  /** As it is in the editor, saved or not. */
  readonly project: Project;
  readonly target: ExportTarget;
  readonly shipping: boolean;
  /** The folder in which the game's own folder is made. */
  readonly parentFolder: string;
}

export interface ExportProgress {
  readonly step: string;
  /** Of the whole export, from 0 to 1. */
  readonly done: number;
}

export interface ExportedGame {
  /** The folders and files that were made. */
  readonly paths: readonly string[];
  /** What to do with them. */
  readonly advice: string;
  /** The folder of a page that can be played at once. */
  readonly page?: string;
  /** The assets that nothing uses. */
  readonly leftOut: readonly string[];
  readonly warnings: readonly Problem[];
}

type Nothing = Record<string, never>;

export interface HostRoutes {
  info: { request: Nothing; reply: HostInfo };
  /** The latest first. */
  recentProjects: { request: Nothing; reply: readonly RecentProject[] };
  /** Replies with the projects that are left. No project file is touched. */
  forgetRecentProject: { request: { path: string }; reply: readonly RecentProject[] };
  samples: { request: Nothing; reply: readonly Sample[] };
  createProject: { request: NewProject; reply: OpenedProject };
  /** Copies the sample to a free name in `projectsFolder`, and opens the copy. */
  openSample: { request: { sample: string }; reply: OpenedProject };
  /** Takes a project's folder, or a recent project's path. */
  openProject: { request: { path: string }; reply: OpenedProject };
  /** Reads an open project from disk again. */
  readProject: { request: { id: string }; reply: OpenedProject };
  /** Cheap enough to ask every second. It also marks the window's recovery copy as in use. */
  checkFiles: { request: { id: string; copy: string }; reply: FilesChecked };
  /** The reply is null if the files changed while they were being read. */
  readFiles: { request: { id: string }; reply: FilesRead | null };
  /** Writes all of the changes or none, and none if a file differs from the work's base. */
  saveProject: { request: { id: string; work: UnsavedWork }; reply: null };
  /** The latest first. Those of windows that are open on this host are among them. */
  recoveryCopies: { request: { id: string }; reply: readonly RecoveryCopy[] };
  /** A `delta` is from the work that the copy holds. The reply is false if that is gone, and all must be sent again. */
  writeRecoveryCopy: { request: { id: string; copy: string } & RecoveryUpdate; reply: boolean };
  discardRecoveryCopy: { request: { id: string; copy: string }; reply: null };
  saveViewState: { request: { id: string; viewState: Json }; reply: null };
  /** The text of each saved game, by its slot's key. */
  saveSlots: { request: { id: string }; reply: Readonly<Record<string, string>> };
  /** Null deletes the slot. */
  writeSaveSlot: { request: { id: string; key: string; text: string | null }; reply: null };
  /** Replies with the number of slots that were deleted. */
  clearSaveSlots: { request: { id: string }; reply: number };
  /** Replies when it has finished. A cancelled export fails. */
  exportGame: { request: ExportRequest; reply: ExportedGame };
  /** The reply is null unless the project is being exported. */
  exportProgress: { request: { id: string }; reply: ExportProgress | null };
  cancelExport: { request: { id: string }; reply: null };
  /** Shows the system's folder dialog. The reply is null if the user cancels. */
  chooseFolder: { request: { title: string; startIn?: string }; reply: string | null };
  /** Without a path, lists `projectsFolder` or the nearest folder above it that exists. */
  listFolder: { request: { path?: string }; reply: FolderListing };
}

export type HostRoute = keyof HostRoutes;
export type HostRequest<Route extends HostRoute> = HostRoutes[Route]['request'];
export type HostReply<Route extends HostRoute> = HostRoutes[Route]['reply'];

/** The body of every reply whose status is not 200. The message is fit to show to the user. */
export interface HostFailure {
  readonly message: string;
  readonly problems: readonly Problem[];
}

export type RecoveryUpdate = { work: UnsavedWork } | { delta: Delta };
