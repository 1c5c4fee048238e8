import { randomUUID } from 'node:crypto';
import type { OpenedProject } from '#authoring/host-protocol.ts';
import { Failure, STATUS } from './failure.ts';
import { loadProject } from './project/load.ts';
import type { ProjectLocation } from './project/locate.ts';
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
    const loaded = loadProject(location);
    const [id] = [...this.#locations].find(([, { path }]) => path === location.path) ?? [randomUUID()];
    this.#locations.set(id, location);
    noteRecentProject(this.#dataFolder, location.path, loaded.project.name);
    return { ...loaded, id, path: location.path, viewState: readViewState(location, this.#dataFolder) };
  }

  locationOf(id: string): ProjectLocation {
    const location = this.#locations.get(id);
    if (!location) throw new Failure('This project is not open. Open it again.', { status: STATUS.notFound });
    return location;
  }
}
