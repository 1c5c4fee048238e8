import { basename, resolve } from 'node:path';
import { newProject } from '#authoring/new-project.ts';
import { copyProject, createProject } from '../project/create.ts';
import { findSample, listSamples } from '../samples.ts';
import { EXIT, UsageError, type ExitCode, type Terminal } from './terminal.ts';

const BLANK = 'blank';

export function newCommand(terminal: Terminal, folder: string, { template = BLANK }: { template?: string }): ExitCode {
  const templates = [BLANK, ...listSamples(terminal.installation).map(({ id }) => id)];
  if (!templates.includes(template)) {
    throw new UsageError(`There is no template called "${template}". The templates are: ${templates.join(', ')}.`);
  }
  const path = resolve(folder);
  const name = basename(path);
  if (template === BLANK) createProject(path, newProject(name));
  else copyProject(findSample(terminal.installation, template).folder, path, name);
  terminal.print(`Made the project ${name} in ${path}\n`);
  return EXIT.success;
}
