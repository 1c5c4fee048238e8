// The parts that changed both in the editor and on disk, and the question of which version stays.
import { useEffect, type ReactElement } from 'react';
import { create } from 'zustand';
import { changesTo, hasPart, withParts } from '#runtime/project/parts.ts';
import type { Project } from '#runtime/project/schema.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog, showDialog } from '../controls/Dialog.tsx';
import { apply, currentProject, markSaved, NO_PROJECT, useDocument } from '../state/document.ts';
import { setNotice } from './notices.ts';
import { listParts, partTitle, replaceParts } from './unsaved-work.ts';
import './saving.css';

interface Conflicts {
  readonly disk: Project;
  readonly parts: readonly string[];
}

export const NO_CONFLICTS: Conflicts = { disk: NO_PROJECT, parts: [] };

const useConflicts = create<Conflicts>(() => NO_CONFLICTS);
let asking: Promise<unknown> | undefined;

export function hasConflicts(): boolean {
  return useConflicts.getState().parts.length > 0;
}

/** Asks at once about any part that was not in conflict before. */
export function setConflicts(conflicts: Conflicts): void {
  const known = useConflicts.getState().parts;
  useConflicts.setState(conflicts);
  if (!hasConflicts()) return setNotice('conflict');
  setNotice('conflict', {
    title: 'Changed both here and on disk',
    message: `${listParts(conflicts.parts)}. Choose which version to keep before you save.`,
    tone: 'warning',
    action: { label: 'Choose Versions', run: askAboutConflicts },
  });
  if (conflicts.parts.some((part) => !known.includes(part))) void askAboutConflicts();
}

/** Says whether every conflict was settled. */
export async function askAboutConflicts(): Promise<boolean> {
  asking ??= showDialog((close) => <ConflictDialog onClose={close} />).then(() => (asking = undefined));
  await asking;
  return !hasConflicts();
}

function settle(settled: readonly string[], keep: 'mine' | 'disk'): void {
  const { disk, parts } = useConflicts.getState();
  markSaved(withParts(useDocument.getState().saved, disk, settled));
  if (keep === 'disk') apply(replaceParts(`Reload ${listParts(settled)}`, changesTo(disk, settled)));
  setConflicts({ disk, parts: parts.filter((part) => !settled.includes(part)) });
}

function storyOf(part: string, disk: Project): string {
  const fateIn = (project: Project): string => {
    if (!hasPart(project, part)) return 'deleted';
    return hasPart(useDocument.getState().saved, part) ? 'changed' : 'added';
  };
  return `You ${fateIn(currentProject())} it, and it was ${fateIn(disk)} on disk.`;
}

function ConflictDialog({ onClose }: { onClose(): void }): ReactElement {
  const { disk, parts } = useConflicts();
  useEffect(() => {
    if (parts.length === 0) onClose();
  }, [parts, onClose]);
  return (
    <Dialog
      wide
      title="Changed both here and on disk"
      onClose={onClose}
      actions={
        <>
          {/* The question comes unasked, so a key that was meant for something else must not answer it. */}
          <Button autoFocus onClick={onClose}>
            Decide Later
          </Button>
          {parts.length > 1 && <Button onClick={() => settle(parts, 'mine')}>Keep All Mine</Button>}
          {parts.length > 1 && <Button onClick={() => settle(parts, 'disk')}>Reload All</Button>}
        </>
      }
    >
      <p>Another program or window changed files in which you have unsaved changes.</p>
      <div className="part-rows" role="list">
        {parts.map((part) => (
          <div key={part} className="part-row" role="listitem" aria-label={partTitle(part)}>
            <span className="spacer">
              <strong>{partTitle(part)}</strong>
              <small className="muted">{storyOf(part, disk)}</small>
            </span>
            <Button onClick={() => settle([part], 'mine')}>Keep Mine</Button>
            <Button onClick={() => settle([part], 'disk')}>Reload</Button>
          </div>
        ))}
      </div>
      <p className="muted">Keep Mine replaces the file when you next save. Reload can be undone.</p>
    </Dialog>
  );
}
