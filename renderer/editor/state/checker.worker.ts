// Keeps a copy of the project, and answers each change of it with the compiler's problems.
import { library } from '#nodes/library.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import type { Project } from '#runtime/project/schema.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { withDelta, type Delta } from '#authoring/delta.ts';

let project: Project | undefined;
let symbols: Symbols | undefined;

addEventListener('message', ({ data }: MessageEvent<Delta>) => {
  project = withDelta(project, data) as Project;
  const compilation = compileProject(project, library, { symbols });
  symbols = compilation.symbols;
  postMessage(compilation.problems);
});
