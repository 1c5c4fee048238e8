// The open project and its undo history. `apply` is the only way in which the editor changes it.
import type { Patch } from 'immer';
import { create } from 'zustand';
import { differencesBetween, hasDifferences, type Differences } from '#authoring/differences.ts';
import { applyEdit, type Edit } from '#authoring/edit.ts';
import { EMPTY_HISTORY, record, stepBack, stepForward, type History, type Travel } from '#authoring/history.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Place, Problem } from '#runtime/project/problem.ts';
import { FORMAT_VERSION, type Asset, type Project } from '#runtime/project/schema.ts';
import { toast } from './toasts.ts';

/** How the project came to be as it is. */
export interface LastChange {
  readonly cause: 'load' | 'reload' | 'edit' | 'undo' | 'redo';
  /** For an undo, those of the edit that was undone: their paths still tell what changed. */
  readonly patches: readonly Patch[];
  readonly place?: Place;
  readonly renames?: Place;
}

export interface DocumentState {
  /** An empty project while none is open. */
  readonly project: Project;
  readonly saved: Project;
  readonly unsaved: Differences;
  readonly history: History;
  readonly lastChange: LastChange;
  /** What was wrong with the files when they were read. */
  readonly loadProblems: readonly Problem[];
}

function loaded(project: Project, loadProblems: readonly Problem[]): DocumentState {
  return {
    project,
    saved: project,
    unsaved: differencesBetween(project, project),
    history: EMPTY_HISTORY,
    lastChange: { cause: 'load', patches: [] },
    loadProblems,
  };
}

export const NO_PROJECT: Project = { format: FORMAT_VERSION, name: 'Untitled', assets: {} };

export const useDocument = create<DocumentState>(() => loaded(NO_PROJECT, []));

export function currentProject(): Project {
  return useDocument.getState().project;
}

export function useAsset(name: string | undefined): Asset | undefined {
  return useDocument(({ project }) => (name === undefined ? undefined : lookup(project.assets, name)));
}

export function isDirty(state: DocumentState = useDocument.getState()): boolean {
  return hasDifferences(state.unsaved);
}

export function loadDocument(project: Project, loadProblems: readonly Problem[] = []): void {
  openGesture = undefined;
  useDocument.setState(loaded(project, loadProblems));
}

/** Takes the project that was written, which edits made during the save have already left behind. */
export function markSaved(saved: Project): void {
  useDocument.setState(({ project }) => ({ saved, unsaved: differencesBetween(saved, project) }));
}

/** Takes in what changed on disk. Unlike loading, it leaves tabs, the selection and a running game alone. */
export function reloadDocument(next: Pick<DocumentState, 'project' | 'saved' | 'history' | 'loadProblems'>): void {
  const changed = next.project !== currentProject();
  useDocument.setState({
    ...next,
    unsaved: differencesBetween(next.saved, next.project),
    ...(changed && { lastChange: { cause: 'reload', patches: [] } }),
  });
}

function commit(project: Project, history: History, lastChange: LastChange): void {
  useDocument.setState(({ saved }) => ({ project, history, lastChange, unsaved: differencesBetween(saved, project) }));
}

let openGesture: string | undefined;
let gestureCount = 0;
/** What could be redone when the open gesture began. */
let undoneBeforeGesture: History['undone'] = [];

/** Every edit until `endGesture` joins one undo step. Number fields and colour pickers do this themselves. */
export function beginGesture(): void {
  openGesture = `gesture ${++gestureCount}`;
  undoneBeforeGesture = useDocument.getState().history.undone;
}

export function endGesture(): void {
  openGesture = undefined;
}

/** Ends the open gesture as if it had never begun. */
export function abandonGesture(): void {
  const back = stepBack(useDocument.getState().history);
  const changed = back && openGesture !== undefined && back.step.gesture === openGesture;
  endGesture();
  if (!changed) return;
  const undone = undoneBeforeGesture.at(-1)?.before === back.project ? undoneBeforeGesture : [];
  travel('undo', { ...back, history: { ...back.history, undone } });
}

/**
 * Applies an edit as one undo step, or shows its refusal and returns false.
 * Edits in a row with the same `mergeKey`, such as nudges of one node, join one step.
 */
export function apply(edit: Edit, mergeKey?: string): boolean {
  const { project: before, history } = useDocument.getState();
  const result = applyEdit(before, edit);
  if (result.refusal !== undefined) {
    toast(result.refusal, 'error');
    return false;
  }
  const { project: after, patches } = result;
  if (after === before) return true;
  const { label, place, renames } = edit;
  const step = { label, place, renames, before, after, patches, gesture: openGesture ?? mergeKey };
  commit(after, record(history, step), { cause: 'edit', patches, place, renames });
  return true;
}

/** Gives a function whose edit joins the latest undo step, as naming a new member joins adding it. */
export function sequelOfLastStep(): (edit: () => void) => void {
  const first = useDocument.getState().history.done.at(-1);
  return (edit) => {
    const follows = useDocument.getState().history.done.at(-1) === first;
    edit();
    const { done } = useDocument.getState().history;
    if (!first || !follows || done.at(-2) !== first) return;
    const { place, after, patches } = done.at(-1)!;
    const joined = { ...first, place, after, patches: [...first.patches, ...patches] };
    useDocument.setState({ history: { done: [...done.slice(0, -2), joined], undone: [] } });
  };
}

export function undo(): void {
  travel('undo', stepBack(useDocument.getState().history));
}

export function redo(): void {
  travel('redo', stepForward(useDocument.getState().history));
}

function travel(cause: 'undo' | 'redo', to: Travel | undefined): void {
  if (!to) return;
  const { patches, place, renames } = to.step;
  const places = cause === 'undo' && renames ? { place: renames, renames: place } : { place, renames };
  commit(to.project, to.history, { cause, patches, ...places });
}
