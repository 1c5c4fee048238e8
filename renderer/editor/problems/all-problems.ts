import { useMemo } from 'react';
import type { Problem } from '#runtime/project/problem.ts';
import { useCompilation } from '../state/compilation.ts';
import { useDocument } from '../state/document.ts';

/** The problems of loading and of compiling, errors first. */
export function useAllProblems(): readonly Problem[] {
  const loading = useDocument((state) => state.loadProblems);
  const compiling = useCompilation((state) => state.problems);
  return useMemo(() => {
    const all = [...loading, ...compiling];
    return [
      ...all.filter(({ severity }) => severity === 'error'),
      ...all.filter(({ severity }) => severity !== 'error'),
    ];
  }, [loading, compiling]);
}

export function useProblemCounts(): { errors: number; warnings: number } {
  const problems = useAllProblems();
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  return { errors, warnings: problems.length - errors };
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
