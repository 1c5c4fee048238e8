// What Find Results is asked. Its answer is worked out from the project as it is now.
import { create } from 'zustand';
import { afterRename, type Query } from '#authoring/find/find.ts';
import type { Subject } from '#authoring/refactor/mentions.ts';
import { useDocument } from '../state/document.ts';
import { showPanel } from '../state/workspace.ts';

interface FindState {
  readonly query: Query;
  /** Rises each time that the panel's field should take the focus. */
  readonly requests: number;
}

const START: FindState = { query: { kind: 'text', text: '' }, requests: 0 };

export const useFind = create<FindState>(() => START);

export function showFind(query: Query): void {
  useFind.setState(({ requests }) => ({ query, requests: requests + 1 }));
  showPanel('find-results');
}

/** Searches one asset, or else the project, for the text that was last typed. */
export function showSearch(asset?: string): void {
  const { query } = useFind.getState();
  showFind({ kind: 'text', text: query.kind === 'text' ? query.text : '', asset });
}

export function showReferences(subject: Subject): void {
  showFind({ kind: 'references', subject });
}

useDocument.subscribe(({ project, lastChange: { cause, place, renames } }, previous) => {
  if (project === previous.project) return;
  if (cause === 'load') useFind.setState(START);
  else if (renames && place) useFind.setState(({ query }) => ({ query: afterRename(query, renames, place) }));
});
