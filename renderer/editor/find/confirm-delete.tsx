// Deleting something that is in use first says where.
import { describeUse, usesOf } from '#authoring/find/find.ts';
import type { Subject } from '#authoring/refactor/mentions.ts';
import { formatPlace, type Place } from '#runtime/project/problem.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog, showDialog } from '../controls/Dialog.tsx';
import { counted } from '../problems/all-problems.ts';
import { currentSymbols } from '../state/compilation.ts';
import { currentProject } from '../state/document.ts';
import { showReferences } from './find-state.ts';
import { revealUse } from './reveal-use.ts';
import './find.css';

const MAX_LINKS = 100;

interface Deletion {
  readonly name: string;
  /** The declarations that go. */
  readonly subjects: readonly Subject[];
  /** Whether a use goes with them, and so needs no warning. */
  goesToo?(place: Place): boolean;
  /** With a note, it asks even if nothing uses them. */
  readonly note?: string;
  remove(): unknown;
}

function linkText(place: Place): string {
  const { asset, graph } = place;
  const { label } = describeUse(place);
  return formatPlace({ asset, graph, node: label === (graph ?? asset) ? undefined : label });
}

export async function confirmDelete({ name, subjects, goesToo, note, remove }: Deletion): Promise<void> {
  const uses = subjects
    .flatMap((subject) => usesOf(currentProject(), currentSymbols(), subject))
    .filter((place) => !goesToo?.(place));
  if (uses.length === 0 && note === undefined) return void remove();
  const users = new Intl.ListFormat('en').format(new Set(uses.map(({ asset }) => asset ?? 'Project Settings')));
  const chosen = await showDialog<() => unknown>((close) => (
    <Dialog
      title={`Delete ${name}?`}
      onClose={() => close()}
      actions={
        <>
          {uses.length > 0 && subjects.length === 1 && (
            <Button onClick={() => close(() => showReferences(subjects[0]!))}>Find References</Button>
          )}
          <span className="spacer" />
          <Button onClick={() => close()}>Cancel</Button>
          <Button variant="danger" autoFocus onClick={() => close(remove)}>
            Delete
          </Button>
        </>
      }
    >
      {uses.length > 0 && (
        <>
          <p>
            It is used by {users}, in {counted(uses.length, 'place')}. Nodes that use it stay, and show errors.
          </p>
          <ul className="use-list" aria-label="Uses">
            {uses.slice(0, MAX_LINKS).map((place, index) => (
              <li key={index}>
                <button type="button" className="truncate" onClick={() => close(() => revealUse(place))}>
                  {linkText(place)}
                </button>
              </li>
            ))}
            {uses.length > MAX_LINKS && <li className="muted">And {uses.length - MAX_LINKS} more</li>}
          </ul>
        </>
      )}
      {note && <p>{note}</p>}
    </Dialog>
  ));
  chosen?.();
}

export function confirmDeleteSymbol(subject: Subject, remove: () => unknown): void {
  void confirmDelete({ name: subject.name, subjects: [subject], remove });
}
