import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { assetsOf, settingsOf } from '#runtime/project/changes.ts';
import { LOCAL_FOLDER, SETTINGS_FILE } from '#runtime/project/paths.ts';
import type { Project, ProjectSettings } from '#runtime/project/schema.ts';
import { writeSettings } from '#runtime/project/write.ts';
import { attempt, Failure } from '../failure.ts';
import { isFolder, pathInside, writeDurably } from '../files.ts';
import { readSettings } from './load.ts';
import { checkChanges, filesToWrite } from './save.ts';

type Files = readonly (readonly [file: string, contents: string | Uint8Array])[];

/** What a folder may already hold and still count as empty. */
const HARMLESS = new Set(['.git', '.DS_Store']);

export function createProject(folder: string, project: Project): void {
  const settings = settingsOf(project);
  const changed = assetsOf(project);
  checkChanges({ settings, changed, deleted: [] });
  const files: Files = changed.flatMap((at) => filesToWrite(at)).map(({ file, contents }) => [file, contents]);
  fill(folder, settings, files);
}

/** Copies every file, models and notes included, and gives the copy its own name. */
export function copyProject(source: string, folder: string, name: string): void {
  const { value: settings, problems } = readSettings(source);
  if (!settings) throw new Failure(`Cannot read ${source}.`, { problems });
  fill(folder, { ...settings, name }, filesBelow(source, ''));
}

/** `fs.cp` cannot be relied on to copy out of a packaged app's archive. */
function filesBelow(source: string, prefix: string): Files {
  return readdirSync(join(source, prefix)).flatMap((name): Files => {
    const file = prefix + name;
    if ([LOCAL_FOLDER, SETTINGS_FILE, '.gitignore'].includes(file)) return [];
    const path = pathInside(source, file);
    return isFolder(path) ? filesBelow(source, `${file}/`) : [[file, readFileSync(path)]];
  });
}

function fill(folder: string, settings: ProjectSettings, files: Files): void {
  attempt(`Cannot make a project in ${folder}`, () => {
    const ownEntries = (): string[] => readdirSync(folder).filter((name) => !HARMLESS.has(name));
    if (existsSync(folder) && ownEntries().length > 0) throw new Failure('The folder is not empty. Choose a new name.');
    const made = mkdirSync(folder, { recursive: true });
    // The settings come last, since they are what makes the folder a project.
    const all: Files = [...files, ['.gitignore', `${LOCAL_FOLDER}/\n`], [SETTINGS_FILE, writeSettings(settings)]];
    try {
      for (const [file, contents] of all) {
        const path = pathInside(folder, file);
        mkdirSync(dirname(path), { recursive: true });
        writeDurably(path, contents);
      }
    } catch (error) {
      const leftovers = made ? [folder] : ownEntries().map((name) => join(folder, name));
      for (const path of leftovers) rmSync(path, { recursive: true, force: true });
      throw error;
    }
  });
}
