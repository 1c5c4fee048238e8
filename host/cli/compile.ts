import { basename } from 'node:path';
import { library } from '#nodes/library.ts';
import { compileProject, type CompileOptions } from '#runtime/compiler/compile.ts';
import { assetPathIn, SETTINGS_FILE } from '#runtime/project/paths.ts';
import type { Problem } from '#runtime/project/problem.ts';
import type { Program } from '#runtime/vm/program.ts';
import { loadProject } from '../project/load.ts';
import { locateProject } from '../project/locate.ts';

export interface CompiledProject {
  readonly program: Program;
  /** Those of loading, then those of compiling. */
  readonly problems: readonly Problem[];
  /** Adds the file to a problem that knows only its asset. */
  withFile(problem: Problem): Problem;
}

export function loadAndCompile(path: string, options: CompileOptions = {}): CompiledProject {
  const location = locateProject(path);
  const loaded = loadProject(location);
  const { program, problems } = compileProject(loaded.project, library, options);

  function fileOf(asset: string | undefined): string | undefined {
    if (location.kind === 'bundle') return basename(location.path);
    return asset === undefined ? SETTINGS_FILE : assetPathIn(loaded.project, asset);
  }
  const withFile = (problem: Problem): Problem => ({ ...problem, file: fileOf(problem.asset) });
  return { program, problems: [...loaded.problems, ...problems.map(withFile)], withFile };
}
