// Undo history. Projects share all that an edit leaves alone, so a step keeps both whole and undo is exact.
import type { Patch } from 'immer';
import type { Project } from '#runtime/project/schema.ts';
import { sameData } from './differences.ts';
import type { Edit } from './edit.ts';

export const MAX_UNDO_STEPS = 1000;

export interface Step extends Pick<Edit, 'label' | 'place' | 'renames'> {
  readonly before: Project;
  readonly after: Project;
  readonly patches: readonly Patch[];
  /** Neighbouring steps of one gesture, such as a scrub or a run of typing, become one. */
  readonly gesture?: string;
}

export interface History {
  readonly done: readonly Step[];
  readonly undone: readonly Step[];
}

export const EMPTY_HISTORY: History = { done: [], undone: [] };

export function record({ done, undone }: History, step: Step): History {
  const last = done.at(-1);
  const continues = last && step.gesture !== undefined && step.gesture === last.gesture && undone.length === 0;
  if (!continues) return { done: [...done.slice(1 - MAX_UNDO_STEPS), step], undone: [] };
  const earlier = done.slice(0, -1);
  if (sameData(last.before, step.after)) return { done: earlier, undone: [] };
  return {
    done: [...earlier, { ...last, after: step.after, patches: [...last.patches, ...step.patches] }],
    undone: [],
  };
}

export interface Travel {
  readonly history: History;
  readonly project: Project;
  readonly step: Step;
}

export function stepBack({ done, undone }: History): Travel | undefined {
  const step = done.at(-1);
  return step && { history: { done: done.slice(0, -1), undone: [...undone, step] }, project: step.before, step };
}

export function stepForward({ done, undone }: History): Travel | undefined {
  const step = undone.at(-1);
  return step && { history: { done: [...done, step], undone: undone.slice(0, -1) }, project: step.after, step };
}
