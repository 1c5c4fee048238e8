import { SaveFolder } from '../save-folder.ts';
import { ensureLocalFolder, localPath } from './local-folder.ts';
import type { ProjectLocation } from './locate.ts';

/** A project's saved games. A bundle has no folder, so its slots lie with the user's own files. */
export class SaveSlotFiles extends SaveFolder {
  constructor(location: ProjectLocation, dataFolder: string) {
    super(
      () => localPath(location, dataFolder, 'saves'),
      () => location.kind === 'folder' && ensureLocalFolder(location.path),
    );
  }
}
