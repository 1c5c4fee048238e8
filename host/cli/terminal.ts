import { formatProblem, type Problem } from '#runtime/project/problem.ts';
import type { Installation } from '../installation.ts';

export const EXIT = { success: 0, fault: 1, usage: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** All that a command knows of its process, so that tests can run it in theirs. */
export interface Terminal {
  readonly installation: Installation;
  /** Writes to standard output. */
  print(text: string): void;
  /** Writes to standard error. */
  complain(text: string): void;
}

export function report(terminal: Terminal, problems: readonly Problem[]): void {
  for (const problem of problems) terminal.complain(`${formatProblem(problem)}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** For an argument that is well formed but names nothing. */
export class UsageError extends Error {}
