import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ExportProgress } from '#authoring/host-protocol.ts';
import { Failure } from '../failure.ts';

/** Reports how far some work has come, from 0 to 1. It throws once the user has cancelled, so await it often. */
export type Advance = (step: string, done: number) => Promise<void>;

export function advancing(signal: AbortSignal, report: (progress: ExportProgress) => void): Advance {
  return async (step, done) => {
    report({ step, done });
    await nextTurn();
    if (signal.aborted) throw new Failure('The export was cancelled, and nothing was changed.');
  };
}

/** For a piece of the work, which counts from 0 to 1 by itself. */
export function partOf(advance: Advance, from: number, to: number): Advance {
  return (step, done) => advance(step, from + done * (to - from));
}
