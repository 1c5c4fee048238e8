import type { Problem } from '../project/problem.ts';

/** A fault in a graph that stops play, such as an endless loop. */
export class ScriptError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem, options?: ErrorOptions) {
    super(problem.message, options);
    this.problem = problem;
  }
}
