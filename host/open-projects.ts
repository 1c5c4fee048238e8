import { randomUUID } from 'node:crypto';
import type { FilesRead, OpenedProject } from '#authoring/host-protocol.ts';
import { causeOf, Failure, STATUS } from './failure.ts';
import { loadProject } from './project/load.ts';
import { locateProject, type ProjectLocation } from './project/locate.ts';
import { RecoveryCopies } from './project/recovery.ts';
import { SaveSlotFiles } from './project/save-slots.ts';
import { stampOf } from './project/stamp.ts';
import { readViewState } from './project/view-state.ts';
import { noteRecentProject } from './recent-projects.ts';

/** The projects that the user has opened. They are the only places whose files a request can reach. */
export class OpenProjects {
  readonly #locations = new Map<string, ProjectLocation>();
  readonly #dataFolder: string;

  constructor(dataFolder: string) {
    this.#dataFolder = dataFolder;
  }

  open(location: ProjectLocation): OpenedProject {
    // The stamp comes first, so that a change during the reading shows as a later one.
    const stamp = stampOf(location);
    const loaded = loadProject(location);
    const [id] = [...this.#locations].find(([, { path }]) => path === location.path) ?? [randomUUID()];
    this.#locations.set(id, location);
    noteRecentProject(this.#dataFolder, location.path, loaded.project.name);
    return { ...loaded, id, stamp, path: location.path, viewState: readViewState(location, this.#dataFolder) };
  }

  /** Gives null if the files changed meanwhile, since what was read may then be a mix. */
  reread(id: string): FilesRead | null {
    const location = this.locationOf(id);
    const stamp = stampOf(location);
    let read: FilesRead;
    try {
      read = { stamp, loaded: loadProject(locateProject(location.path)) };
    } catch (error) {
      read = { stamp, failure: { message: causeOf(error), problems: error instanceof Failure ? error.problems : [] } };
    }
    return stampOf(location) === stamp ? read : null;
  }

  recoveryCopiesOf(id: string): RecoveryCopies {
    return new RecoveryCopies(this.locationOf(id), this.#dataFolder);
  }

  saveSlotsOf(id: string): SaveSlotFiles {
    return new SaveSlotFiles(this.locationOf(id), this.#dataFolder);
  }

  locationOf(id: string): ProjectLocation {
    const location = this.#locations.get(id);
    if (!location) throw new Failure('This project is not open. Open it again.', { status: STATUS.notFound });
    return location;
  }
}
