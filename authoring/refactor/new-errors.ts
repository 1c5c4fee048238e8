import type { Problem } from '#runtime/project/problem.ts';

export function errorsIn(problems: readonly Problem[]): Problem[] {
  return problems.filter(({ severity }) => severity === 'error');
}

/** An error that a refactoring caused. One that it only moved or reworded leaves the count as it was. */
export function causedError(before: readonly Problem[], after: readonly Problem[]): Problem | undefined {
  const known = new Set(before.map(({ message }) => message));
  const errors = errorsIn(after);
  return errors.length > errorsIn(before).length
    ? (errors.find(({ message }) => !known.has(message)) ?? errors[0])
    : undefined;
}
