import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Finds Electron's binary from a folder upwards. Importing the package instead would start a download. */
export function findElectron(folder: string): string | undefined {
  const electron = join(folder, 'node_modules', 'electron');
  const pointer = join(electron, 'path.txt');
  if (!existsSync(pointer)) return dirname(folder) === folder ? undefined : findElectron(dirname(folder));
  const binary = join(electron, 'dist', readFileSync(pointer, 'utf8').trim());
  return existsSync(binary) ? binary : undefined;
}
