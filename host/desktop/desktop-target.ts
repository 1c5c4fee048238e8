import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { EXPORT_TARGETS } from '#authoring/packaging/export-targets.ts';
import { findElectron } from '../electron-binary.ts';
import { folderOutput, writeFiles } from '../export/folder-output.ts';
import type { Target } from '../export/target.ts';
import { Failure } from '../failure.ts';
import { nearestExistingFolder } from '../folder-listing.ts';
import type { Installation } from '../installation.ts';
import { builderProject } from './builder-project.ts';
import { buildInFolder, buildOfProgram, type DesktopSystem, type ElectronBuild } from './electron-build.ts';
import { gameApp } from './game-app.ts';
import { programName, writeApp } from './runnable-app.ts';

export interface DesktopOptions {
  /** Without it, the system of `electronDist`, or else this one. */
  readonly system?: DesktopSystem;
  readonly electronDist?: string;
  /** Asks for electron-builder's project even where an app could be made. */
  readonly builderProject?: boolean;
}

const NO_ELECTRON = [
  'A desktop game needs a build of Electron, and there is none here. Do one of these:',
  '- Export from the installed editor, which has its own.',
  "- Unpack your system's zip from https://github.com/electron/electron/releases, and run:",
  '    wirework export PROJECT --desktop FOLDER --electron-dist UNPACKED',
  '- Write a project that fetches Electron itself, with:',
  '    wirework export PROJECT --desktop FOLDER --builder-project',
].join('\n');

function ownSystem(): DesktopSystem {
  if (process.platform === 'win32') return 'windows';
  return process.platform === 'darwin' ? 'mac' : 'linux';
}

/** Makes an app where there is a build of Electron for the system, and else a project that makes one. */
export function desktopTarget(options: DesktopOptions): Target {
  return (game, folder, installation) => {
    const build = buildFor(options, installation);
    const app = gameApp(game, installation);
    if (!build) {
      const system = options.system ?? ownSystem();
      const files = builderProject(app, system, installation);
      return {
        outputs: [folderOutput(folder, (draft, advance) => writeFiles(draft, files, advance))],
        advice: `This is an electron-builder project. On ${EXPORT_TARGETS[system].label}, with Node 22.12 or later, run "npm install" and then "npm run dist" in it.`,
      };
    }
    refuseWithin(build.folder, folder);
    const unsigned = build.system === 'mac' && ownSystem() !== 'mac';
    const next = unsigned
      ? 'It must be signed first: on a Mac, run "codesign --force --deep --sign -" on it.'
      : 'To share it, zip the whole folder.';
    return {
      outputs: [folderOutput(folder, (draft, advance) => writeApp(draft, app, build, advance))],
      advice: `Start ${programName(app.identity, build.system)} to play. ${next}`,
    };
  };
}

function buildFor(options: DesktopOptions, installation: Installation): ElectronBuild | undefined {
  const { system, electronDist } = options;
  if (electronDist !== undefined) {
    const build = buildInFolder(electronDist);
    if (system === undefined || system === build.system) return build;
    const [found, wanted] = [EXPORT_TARGETS[build.system].label, EXPORT_TARGETS[system].label];
    throw new Failure(`${electronDist} is a build of Electron for ${found}, not for ${wanted}.`);
  }
  if (options.builderProject || (system ?? ownSystem()) !== ownSystem()) return undefined;
  const program = installation.electronProgram ?? findElectron(installation.appFolder);
  if (program === undefined || !existsSync(program)) throw new Failure(NO_ELECTRON);
  return buildOfProgram(realpathSync(program));
}

/** The copy would take in itself, or later exports would take in this one. */
function refuseWithin(buildFolder: string, folder: string): void {
  const way = relative(buildFolder, realpathSync(nearestExistingFolder(folder)));
  if (way.split(sep)[0] === '..' || isAbsolute(way)) return;
  throw new Failure(`${folder} is inside the build of Electron that it would copy. Choose another place.`);
}
