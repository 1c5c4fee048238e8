// Every change to a project is an Edit, and `applyEdit` is the one point at which edits are applied.
import { applyPatches, enablePatches, produceWithPatches, type Patch } from 'immer';
import type { Place } from '#runtime/project/problem.ts';
import type { Project } from '#runtime/project/schema.ts';

enablePatches();

export interface Edit {
  /** As the Edit menu shows it after "Undo", such as `Add Variable`. */
  readonly label: string;
  /** What it changes. Undo and redo show this place. */
  readonly place: Place;
  /** For a rename: what `place` was called before, so that open tabs and the selection can follow. */
  readonly renames?: Place;
  /** Changes the draft, or calls `refuse`. `before` is the same project as plain data, which is quicker to read. */
  change(draft: Project, before: Project): void;
}

class Refusal extends Error {}

/** Abandons the edit that is being applied, and tells the user why. */
export function refuse(message: string): never {
  throw new Refusal(message);
}

export interface AppliedEdit {
  readonly project: Project;
  readonly patches: readonly Patch[];
  readonly refusal?: undefined;
}

export interface RefusedEdit {
  readonly refusal: string;
}

function run(project: Project, edit: Edit): readonly [Project, Patch[], Patch[]] {
  return produceWithPatches(project, (draft: Project) => void edit.change(draft, project));
}

export function applyEdit(project: Project, edit: Edit): AppliedEdit | RefusedEdit {
  try {
    const [next, patches] = run(project, edit);
    return { project: next, patches };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

/** Applies edits in order, for scripts and tests. A refusal is thrown. */
export function edited(project: Project, ...edits: readonly Edit[]): Project {
  return edits.reduce((current, edit) => {
    const result = applyEdit(current, edit);
    return result.refusal === undefined ? result.project : refuse(result.refusal);
  }, project);
}

/** Several edits as one, which changes nothing if any of them refuses. Each sees the work of those before it. */
export function combineEdits(label: string, place: Place, edits: readonly Edit[]): Edit {
  return {
    label,
    place,
    change(draft, before) {
      // Each gets a draft of its own, or it could meet frozen data that an earlier one put into the shared draft.
      let project = before;
      for (const edit of edits) {
        const [next, patches] = run(project, edit);
        applyPatches(draft, patches);
        project = next;
      }
    },
  };
}

/** Sets keys of a draft, and removes each whose value is undefined, so that files hold no defaults. */
export function assignOrRemove<T extends object>(target: T, changes: Partial<T>): void {
  for (const key of Object.keys(changes) as (keyof T)[]) {
    if (changes[key] === undefined) delete target[key];
    else target[key] = changes[key] as T[keyof T];
  }
}

/** Removes a list or record of a draft once it is empty, so that reversing an edit by hand leaves no trace. */
export function removeIfEmpty<T extends object>(target: T, key: keyof T): void {
  if (Object.keys(target[key] ?? {}).length === 0) delete target[key];
}
