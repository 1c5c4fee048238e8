// Works out what changes on disk mean for the open project, part by part.
import { differencesBetween } from '#authoring/differences.ts';
import type { History, Step } from '#authoring/history.ts';
import { isUnreadable, partsOf, samePart, withParts } from '#runtime/project/parts.ts';
import type { LoadedProject } from '#runtime/project/read.ts';
import type { Project } from '#runtime/project/schema.ts';
import { differingParts } from './unsaved-work.ts';

export interface Versions {
  readonly project: Project;
  readonly saved: Project;
  readonly history: History;
}

export interface Reconciled extends Versions {
  /** The parts that changed only on disk. */
  readonly reloaded: readonly string[];
  /** The parts that changed on both sides. `saved` keeps their old version, so the host refuses to save them. */
  readonly conflicts: readonly string[];
}

/** A part whose file cannot be read stays as the editor last knew it. */
export function reconcile({ project, saved, history }: Versions, loaded: LoadedProject): Reconciled {
  const disk = loaded.project;
  const changed = partsOf(saved, disk).filter(
    (part) => !isUnreadable(loaded, part, saved) && !samePart(saved, disk, part),
  );
  const reloaded = changed.filter((part) => samePart(project, saved, part));
  const agreed = changed.filter((part) => samePart(project, disk, part));
  return {
    project: withParts(project, disk, reloaded),
    saved: withParts(withParts(saved, disk, reloaded), project, agreed),
    history: reloaded.length === 0 ? history : rebase(history, disk, reloaded),
    reloaded,
    conflicts: changed.filter((part) => !reloaded.includes(part) && !agreed.includes(part)),
  };
}

/** Each step holds whole projects, so each needs the reloaded parts, or undoing it would bring the old ones back. */
function rebase({ done, undone }: History, disk: Project, reloaded: readonly string[]): History {
  const rebaseStack = (steps: readonly Step[]): Step[] => {
    const kept: Step[] = [];
    for (const step of steps.toReversed()) {
      const touched = differingParts(differencesBetween(step.before, step.after));
      const lost = touched.filter((part) => reloaded.includes(part)).length;
      // Half of a step such as a rename would break the project, and the steps beyond it build on it.
      if (lost > 0 && lost < touched.length) break;
      if (lost > 0) continue;
      kept.push({
        ...step,
        before: withParts(step.before, disk, reloaded),
        after: withParts(step.after, disk, reloaded),
      });
    }
    return kept.reverse();
  };
  return { done: rebaseStack(done), undone: rebaseStack(undone) };
}
