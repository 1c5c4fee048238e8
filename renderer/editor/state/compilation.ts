// What the compiler knows about the open project. Symbols follow each edit at once, the program shortly after.
import type { Patch } from 'immer';
import { create } from 'zustand';
import { library } from '#nodes/library.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import type { Problem } from '#runtime/project/problem.ts';
import type { Project } from '#runtime/project/schema.ts';
import { buildSymbols, type Symbols } from '#runtime/symbols/symbols.ts';
import type { Program } from '#runtime/vm/program.ts';
import { currentProject, useDocument } from './document.ts';

const COMPILE_DELAY_MS = 150;

export interface CompilationState {
  /** Never stale. It keeps its identity through edits that change no declaration. */
  readonly symbols: Symbols;
  /** Fit to play only when `problems` holds no error. */
  readonly program: Program;
  readonly problems: readonly Problem[];
  /** The project has changed since `program` and `problems` were made. */
  readonly stale: boolean;
}

function compile(project: Project): Omit<CompilationState, 'symbols'> {
  const { program, problems } = compileProject(project, library);
  return { program, problems, stale: false };
}

export const useCompilation = create<CompilationState>(() => ({
  symbols: buildSymbols(currentProject(), library),
  ...compile(currentProject()),
}));

export function useSymbols(): Symbols {
  return useCompilation((state) => state.symbols);
}

export function currentSymbols(): Symbols {
  return useCompilation.getState().symbols;
}

let timer: ReturnType<typeof setTimeout> | undefined;

/** Brings the program up to date without the usual wait, as Play needs. */
export function compileNow(): CompilationState {
  clearTimeout(timer);
  if (useCompilation.getState().stale) useCompilation.setState(compile(currentProject()));
  return useCompilation.getState();
}

/** Whether every patch has a path like `assets/A/graphs/G/nodes/N/at`. */
function onlyMovesNodes(patches: readonly Patch[]): boolean {
  return patches.length > 0 && patches.every(({ path }) => path[4] === 'nodes' && path[6] === 'at');
}

useDocument.subscribe(({ project, lastChange: { cause, patches } }, previous) => {
  if (project === previous.project || onlyMovesNodes(patches)) return;
  useCompilation.setState({ stale: true, symbols: buildSymbols(project, library, currentSymbols()) });
  clearTimeout(timer);
  if (cause === 'load') compileNow();
  else timer = setTimeout(compileNow, COMPILE_DELAY_MS);
});
