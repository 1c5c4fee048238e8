// Recognises a build of Electron on disk, and copies it without the app that it holds.
import type { Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { ExportTarget } from '#authoring/packaging/export-targets.ts';
import type { Advance } from '../export/task.ts';
import { Failure } from '../failure.ts';
import { isFolder } from '../files.ts';
import { originalFs as fs } from '../original-fs.ts';

export type DesktopSystem = Exclude<ExportTarget, 'web'>;

export interface ElectronBuild {
  readonly system: DesktopSystem;
  /** The folder of the program or, on macOS, the `.app` bundle. */
  readonly folder: string;
  /** The name of the program's file. */
  readonly program: string;
}

interface Entry {
  readonly path: string;
  readonly stats: Stats;
}

/** What an installer or an AppImage puts beside the editor's program. */
const EDITOR_FILES = /^(Uninstall .*\.exe|uninstallerIcon\.ico|AppRun|\.DirIcon|usr|.*\.desktop|.*\.png)$/;
/** All that Electron itself keeps among a bundle's resources. */
const MAC_RESOURCES = /\.lproj$|^LICENSE/;

/** The build that a program is part of, be it plain Electron or the packaged editor. */
export function buildOfProgram(path: string): ElectronBuild {
  const [folder, program] = [dirname(path), basename(path)];
  if (basename(folder) === 'MacOS') return { system: 'mac', folder: dirname(dirname(folder)), program };
  return { system: program.endsWith('.exe') ? 'windows' : 'linux', folder, program };
}

/** Takes the folder into which one of Electron's zips was unpacked. */
export function buildInFolder(folder: string): ElectronBuild {
  const programs = ['electron', 'electron.exe', 'Electron.app/Contents/MacOS/Electron', 'Contents/MacOS/Electron'];
  const program = programs.map((name) => join(folder, name)).find((path) => fs.existsSync(path) && !isFolder(path));
  if (program) return buildOfProgram(fs.realpathSync(program));
  const fault = isFolder(folder) ? 'it holds no electron, electron.exe or Electron.app' : 'there is no such folder';
  throw new Failure(`${folder} is not a build of Electron: ${fault}. Unpack Electron's zip, and name that folder.`);
}

/** Keeps links and execute bits. `fs.cp` is not used, since Electron's does not cope with archives. */
export async function copyBuild({ system, folder }: ElectronBuild, target: string, advance: Advance): Promise<void> {
  const isElectrons = (parent: string, name: string): boolean => {
    if (system !== 'mac') return parent !== 'resources' && !(parent === '.' && EDITOR_FILES.test(name));
    if (parent === join('Contents', 'Resources')) return MAC_RESOURCES.test(name);
    // The signature, and the ticket of notarization, hold only for the bundle as it was.
    return !(parent === 'Contents' && /^(_CodeSignature|CodeResources)$/.test(name));
  };

  const entriesBelow = (parent: string): Entry[] =>
    fs
      .readdirSync(join(folder, parent))
      .filter((name) => isElectrons(parent, name))
      .map((name) => ({ path: join(parent, name), stats: fs.lstatSync(join(folder, parent, name)) }))
      .flatMap((entry) => [entry, ...(entry.stats.isDirectory() ? entriesBelow(entry.path) : [])]);

  const entries = entriesBelow('.');
  const total = entries.reduce((sum, { stats }) => sum + stats.size, 0);
  let copied = 0;
  fs.mkdirSync(target, { recursive: true });
  for (const { path, stats } of entries) {
    await advance('Copying Electron', copied / total);
    const [from, to] = [join(folder, path), join(target, path)];
    if (stats.isDirectory()) fs.mkdirSync(to);
    else if (stats.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from), to);
    else {
      await fs.promises.copyFile(from, to, fs.constants.COPYFILE_FICLONE);
      // An installed editor's files may be read-only, or set the user id.
      fs.chmodSync(to, stats.mode & 0o111 ? 0o755 : 0o644);
    }
    copied += stats.size;
  }
}
