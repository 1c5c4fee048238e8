// Where Wirework's own files and its user's files lie.
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { isFolder } from './files.ts';

export interface Installation {
  /** The build's folder, which holds `editor/`, `samples/` and `package.json`. */
  readonly appFolder: string;
  /** For the list of recent projects and the like. */
  readonly dataFolder: string;
  /** Where new projects go unless the user says otherwise. */
  readonly projectsFolder: string;
  /** The program that runs the desktop editor. An exported game gets a copy of its Electron. */
  readonly electronProgram?: string;
}

/** `WIREWORK_HOME` moves everything of the user's into one folder. */
export function findInstallation(appFolder: string, env: NodeJS.ProcessEnv = process.env): Installation {
  if (env.WIREWORK_HOME) {
    const home = resolve(env.WIREWORK_HOME);
    return { appFolder, dataFolder: home, projectsFolder: join(home, 'projects') };
  }
  const documents = join(homedir(), 'Documents');
  return {
    appFolder,
    dataFolder: join(systemDataFolder(env), 'Wirework'),
    projectsFolder: join(isFolder(documents) ? documents : homedir(), 'Wirework Projects'),
  };
}

function systemDataFolder(env: NodeJS.ProcessEnv): string {
  if (process.platform === 'win32') return env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

export function versionOf({ appFolder }: Installation): string {
  const manifest: { version: string } = JSON.parse(readFileSync(join(appFolder, 'package.json'), 'utf8'));
  return manifest.version;
}
