export type InTurn = <T>(task: () => Promise<T>) => Promise<T>;

/** Gives a function that starts each task once those before it have ended, in whatever way. */
export function takeTurns(): InTurn {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task, task);
    last = result;
    return result;
  };
}
