import * as nodeFs from 'node:fs';
import { createRequire } from 'node:module';

/** Electron's `fs` shows an `.asar` archive as a folder, which can be neither copied nor removed. This one does not. */
export const originalFs: typeof nodeFs = process.versions.electron
  ? createRequire(import.meta.url)('original-fs')
  : nodeFs;
