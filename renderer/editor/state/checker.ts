// Finds a project's problems in a worker, so that compiling a large project never holds up typing.
import type { Problem } from '#runtime/project/problem.ts';
import type { Project } from '#runtime/project/schema.ts';
import { deltaBetween } from '#authoring/delta.ts';

interface Listener {
  /** The problems of the project that was last given to `check`. */
  checked(project: Project, problems: readonly Problem[]): void;
  /** There is no worker, or it broke. */
  failed(): void;
}

export class Checker {
  private worker: Worker | undefined;
  private broken = typeof Worker === 'undefined';
  /** The version that the worker has. */
  private sent: Project | undefined;
  private busy = false;
  private waiting: Project | undefined;

  constructor(private readonly listener: Listener) {}

  /** While the worker is busy, only the newest version waits for it. */
  check(project: Project): void {
    if (this.broken) return this.listener.failed();
    if (this.busy) return void (this.waiting = project);
    (this.worker ??= this.start()).postMessage(deltaBetween(this.sent, project));
    [this.sent, this.busy] = [project, true];
  }

  private start(): Worker {
    const worker = new Worker(new URL('./checker.worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<readonly Problem[]>) => {
      const { waiting } = this;
      [this.waiting, this.busy] = [undefined, false];
      if (waiting) this.check(waiting);
      else this.listener.checked(this.sent!, data);
    });
    worker.addEventListener('error', () => {
      this.broken = true;
      worker.terminate();
      this.listener.failed();
    });
    return worker;
  }
}
