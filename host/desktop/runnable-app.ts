// Makes a game's app out of a build of Electron, with no tool that the system does not come with.
import { createPackageFromFiles } from '@electron/asar';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { writeFiles } from '../export/folder-output.ts';
import { NOTICES_FILE, type Files } from '../export/game-page.ts';
import { partOf, type Advance } from '../export/task.ts';
import type { AppIdentity } from './app-identity.ts';
import { copyBuild, type DesktopSystem, type ElectronBuild } from './electron-build.ts';
import type { GameApp } from './game-app.ts';
import { brandMacApp, copyMacLicences, signMacApp } from './mac-app.ts';
import { brandWindowsApp } from './windows-app.ts';

const PROGRAM_ENDINGS: Readonly<Record<DesktopSystem, string>> = { windows: '.exe', mac: '.app', linux: '' };

/** What a player starts. */
export function programName({ fileName }: AppIdentity, system: DesktopSystem): string {
  return fileName + PROGRAM_ENDINGS[system];
}

export async function writeApp(folder: string, app: GameApp, build: ElectronBuild, advance: Advance): Promise<void> {
  const { identity, icon } = app;
  const { system, program } = build;
  const started = join(folder, programName(identity, system));
  await copyBuild(build, system === 'mac' ? started : folder, partOf(advance, 0, 0.6));

  const resources = system === 'mac' ? join(started, 'Contents', 'Resources') : join(folder, 'resources');
  await writeArchive(resources, app.files, partOf(advance, 0.6, 0.8));
  await writeFile(join(system === 'mac' ? resources : folder, NOTICES_FILE), app.notices);

  await advance('Setting the name and icon', 0.8);
  if (system === 'linux') await rename(join(folder, program), started);
  else if (system === 'windows') await brandWindowsApp(folder, program, identity, icon);
  else {
    await brandMacApp(started, program, identity, icon);
    await copyMacLicences(build.folder, started);
    if (process.platform === 'darwin') await advance('Signing', 0.9).then(() => signMacApp(started));
  }
}

async function writeArchive(resources: string, files: Files, advance: Advance): Promise<void> {
  const loose = join(resources, 'app');
  await mkdir(loose, { recursive: true });
  await writeFiles(loose, files, advance);
  // The files are listed, since the library would read the folder's path as a pattern. It returns before it has closed.
  const paths = Array.from(files.keys(), (file) => join(loose, file));
  await finished(await createPackageFromFiles(loose, join(resources, 'app.asar'), paths));
  await rm(loose, { recursive: true });
}
