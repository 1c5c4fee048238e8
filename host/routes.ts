// The host's side of each route in the protocol: the shape of its request, and how to answer it.
import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { z } from 'zod';
import type { Delta } from '#authoring/delta.ts';
import type { HostReply, HostRequest, HostRoute, NewProject, OpenedProject } from '#authoring/host-protocol.ts';
import { newProject } from '#authoring/new-project.ts';
import { EXPORT_TARGETS, type ExportTarget } from '#authoring/packaging/export-targets.ts';
import { MAX_SAVE_LENGTH, SLOT_KEY } from '#runtime/data/save-slots.ts';
import { fileNameFault } from '#runtime/project/paths.ts';
import type { Asset, Json, Project, ProjectSettings } from '#runtime/project/schema.ts';
import { bundleSchema } from '#runtime/project/schema.ts';
import type { EditorExports } from './export/editor-exports.ts';
import { Failure, STATUS } from './failure.ts';
import { isFolder } from './files.ts';
import { listFolder, nearestExistingFolder } from './folder-listing.ts';
import { versionOf, type Installation } from './installation.ts';
import type { OpenProjects } from './open-projects.ts';
import { copyProject, createProject } from './project/create.ts';
import { locateProject } from './project/locate.ts';
import { saveProject } from './project/save.ts';
import { isGitWriting, stampOf } from './project/stamp.ts';
import { writeViewState } from './project/view-state.ts';
import { forgetRecentProject, listRecentProjects } from './recent-projects.ts';
import { findSample, listSamples } from './samples.ts';

/** Shows the system's folder dialog, and gives null if the user cancels. */
export type FolderDialog = (title: string, startIn: string) => Promise<string | null>;

export interface RouteContext {
  readonly installation: Installation;
  readonly projects: OpenProjects;
  readonly exports: EditorExports;
  readonly folderDialog?: FolderDialog;
}

export interface Route<Name extends HostRoute> {
  readonly request: z.ZodType<HostRequest<Name>>;
  answer(request: HostRequest<Name>, context: RouteContext): HostReply<Name> | Promise<HostReply<Name>>;
}

const nothing = z.object({});
const id = z.string();
const copy = z.uuid();
const fullPath = z.string().refine(isAbsolute, 'Give the full path of the folder');

/** Lets an object through as it is, unknown fields and all. Saving checks it, with messages that name the place. */
function wholeObject<T>(): z.ZodType<T> {
  return z.custom<T>((value) => typeof value === 'object' && value !== null);
}

const changes = z.object({
  settings: wholeObject<ProjectSettings>().optional(),
  changed: z.array(z.object({ name: z.string(), folder: z.string(), asset: wholeObject<Asset>() })),
  deleted: z.array(z.string()),
});
const work = z.object({ changes, base: changes });

const wholeProject = z.custom<Project>((value) => bundleSchema.safeParse(value).success, 'This is not a project');

export const routes: { readonly [Name in HostRoute]: Route<Name> } = {
  info: {
    request: nothing,
    answer: (_, { installation, folderDialog }) => ({
      version: versionOf(installation),
      nativeDialogs: folderDialog !== undefined,
      projectsFolder: installation.projectsFolder,
    }),
  },
  recentProjects: {
    request: nothing,
    answer: (_, { installation }) => listRecentProjects(installation.dataFolder),
  },
  forgetRecentProject: {
    request: z.object({ path: z.string() }),
    answer({ path }, { installation }) {
      forgetRecentProject(installation.dataFolder, path);
      return listRecentProjects(installation.dataFolder);
    },
  },
  samples: {
    request: nothing,
    answer: (_, { installation }) => listSamples(installation),
  },
  createProject: {
    request: z.object({
      name: z.string(),
      parentFolder: fullPath,
      from: z.union([z.object({ sample: z.string() }), z.object({ project: wholeProject })]).optional(),
    }),
    answer: createAndOpen,
  },
  openSample: {
    request: z.object({ sample: z.string() }),
    answer({ sample }, context) {
      const parentFolder = context.installation.projectsFolder;
      const name = freeName(parentFolder, findSample(context.installation, sample).name);
      return createAndOpen({ name, parentFolder, from: { sample } }, context);
    },
  },
  openProject: {
    request: z.object({ path: fullPath }),
    answer({ path }, { installation, projects }) {
      // Any file can be tried as a bundle, and its problems would tell of its contents.
      if (!isFolder(path) && !listRecentProjects(installation.dataFolder).some((recent) => recent.path === path)) {
        throw new Failure(`${path} is not a project's folder.`, { status: STATUS.forbidden });
      }
      return projects.open(locateProject(path));
    },
  },
  readProject: {
    request: z.object({ id }),
    answer: (request, { projects }) => projects.open(locateProject(projects.locationOf(request.id).path)),
  },
  checkFiles: {
    request: z.object({ id, copy }),
    answer(request, { projects }) {
      const location = projects.locationOf(request.id);
      const hasCopy = projects.recoveryCopiesOf(request.id).markInUse(request.copy);
      return { stamp: stampOf(location), busy: isGitWriting(location), hasCopy };
    },
  },
  readFiles: {
    request: z.object({ id }),
    answer: (request, { projects }) => projects.reread(request.id),
  },
  saveProject: {
    request: z.object({ id, work }),
    answer(request, { projects }) {
      saveProject(projects.locationOf(request.id), request.work);
      return null;
    },
  },
  recoveryCopies: {
    request: z.object({ id }),
    answer: (request, { projects }) => projects.recoveryCopiesOf(request.id).list(),
  },
  writeRecoveryCopy: {
    request: z.union([z.object({ id, copy, work }), z.object({ id, copy, delta: wholeObject<Delta>() })]),
    answer(request, { projects }) {
      const copies = projects.recoveryCopiesOf(request.id);
      if ('delta' in request) return copies.amend(request.copy, request.delta);
      copies.write(request.copy, request.work);
      return true;
    },
  },
  discardRecoveryCopy: {
    request: z.object({ id, copy }),
    answer(request, { projects }) {
      projects.recoveryCopiesOf(request.id).discard(request.copy);
      return null;
    },
  },
  saveViewState: {
    request: z.object({ id, viewState: z.custom<Json>((value) => value !== undefined) }),
    answer(request, { installation, projects }) {
      writeViewState(projects.locationOf(request.id), installation.dataFolder, request.viewState);
      return null;
    },
  },
  saveSlots: {
    request: z.object({ id }),
    answer: (request, { projects }) => projects.saveSlotsOf(request.id).read(),
  },
  writeSaveSlot: {
    request: z.object({ id, key: z.string().regex(SLOT_KEY), text: z.string().max(MAX_SAVE_LENGTH).nullable() }),
    answer(request, { projects }) {
      projects.saveSlotsOf(request.id).write(request.key, request.text);
      return null;
    },
  },
  clearSaveSlots: {
    request: z.object({ id }),
    answer: (request, { projects }) => projects.saveSlotsOf(request.id).clear(),
  },
  exportGame: {
    request: z.object({
      id,
      project: wholeProject,
      target: z.enum(Object.keys(EXPORT_TARGETS) as ExportTarget[]),
      shipping: z.boolean(),
      parentFolder: fullPath,
    }),
    answer: (request, { projects, exports }) => exports.run(request, projects.locationOf(request.id)),
  },
  exportProgress: {
    request: z.object({ id }),
    answer: (request, { exports }) => exports.progressOf(request.id),
  },
  cancelExport: {
    request: z.object({ id }),
    answer(request, { exports }) {
      exports.cancel(request.id);
      return null;
    },
  },
  chooseFolder: {
    request: z.object({ title: z.string(), startIn: z.string().optional() }),
    answer({ title, startIn }, { installation, folderDialog }) {
      if (!folderDialog) throw new Failure('A browser has no folder dialog.', { status: STATUS.notFound });
      return folderDialog(title, nearestExistingFolder(startIn || installation.projectsFolder));
    },
  },
  listFolder: {
    request: z.object({ path: fullPath.optional() }),
    answer: ({ path }, { installation }) => listFolder(path ?? nearestExistingFolder(installation.projectsFolder)),
  },
};

function createAndOpen({ name, parentFolder, from }: NewProject, context: RouteContext): OpenedProject {
  const fault = fileNameFault(name);
  if (fault) throw new Failure(`"${name}" cannot be a project's name. ${fault}`, { status: STATUS.badRequest });
  const folder = join(parentFolder, name);
  if (from && 'sample' in from) copyProject(findSample(context.installation, from.sample).folder, folder, name);
  else createProject(folder, from ? { ...from.project, name } : newProject(name));
  return context.projects.open(locateProject(folder));
}

function freeName(parentFolder: string, wanted: string): string {
  let name = wanted;
  for (let number = 2; existsSync(join(parentFolder, name)); number++) name = `${wanted} ${number}`;
  return name;
}
