import { existsSync, realpathSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { CONTENT_FOLDER, SETTINGS_FILE } from '#runtime/project/paths.ts';
import { hasErrors } from '#runtime/project/problem.ts';
import { parseBundle } from '#runtime/project/read.ts';
import { writeBundle } from '#runtime/project/write.ts';
import { attempt, Failure } from '../failure.ts';
import { readBytes, writeAtomically } from '../files.ts';
import { loadProject } from '../project/load.ts';
import { locateProject, type ProjectLocation } from '../project/locate.ts';
import { EXIT, report, type ExitCode, type Terminal } from './terminal.ts';

export function exportCommand(terminal: Terminal, path: string, { json: file }: { json: string }): ExitCode {
  const location = locateProject(path);
  const { project, problems } = loadProject(location);
  if (hasErrors(problems)) {
    throw new Failure('Nothing was exported, because the bundle would lack what cannot be read.', { problems });
  }
  report(terminal, problems);
  const text = writeBundle(project);
  if (file === '-') terminal.print(text);
  else {
    attempt(`Cannot export to ${file}`, () => writeAtomically(checkedTarget(location, file), text));
    terminal.print(`Exported ${project.name} to ${file}\n`);
  }
  return EXIT.success;
}

/** An export may replace an earlier export or an empty file, and nothing else. */
function checkedTarget(location: ProjectLocation, file: string): string {
  const target = existsSync(file) ? realpathSync(file) : resolve(file);
  const [topName] = relative(location.path, target).split(sep);
  if (topName === CONTENT_FOLDER || target === join(location.path, SETTINGS_FILE)) {
    throw new Failure("That is among the project's own files. Choose another place.");
  }
  if (!existsSync(target)) return target;
  const { value: bytes } = readBytes(target, file);
  if (bytes && (bytes.length === 0 || parseBundle(bytes, file).value)) return target;
  throw new Failure('It exists and is not a Wirework bundle. Remove it, or choose another name.');
}
