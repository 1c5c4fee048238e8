// Offers the unsaved work that earlier windows left behind.
import type { ReactElement } from 'react';
import type { RecoveryCopy } from '#authoring/host-protocol.ts';
import { applyChanges } from '#runtime/project/changes.ts';
import { changesTo, hasPart, overtakenParts, partsIn, samePart, type UnsavedWork } from '#runtime/project/parts.ts';
import { Button } from '../controls/Button.tsx';
import { ask, Dialog, showDialog } from '../controls/Dialog.tsx';
import { host } from '../host-client.ts';
import { apply, currentProject, useDocument } from '../state/document.ts';
import { useSession } from '../state/session.ts';
import { orShowFailure } from './host-failure.tsx';
import { copiesInUse, takeOverRecoveryCopy } from './recovery-copy.ts';
import { partTitle, replaceParts } from './unsaved-work.ts';
import './saving.css';

type Answer = 'Restore' | 'Discard';

/** Says whether there was anything to offer. */
export async function offerRecovery(): Promise<boolean> {
  const { opened, openings } = useSession.getState();
  if (!opened) return false;
  const copies = await orShowFailure('Unsaved work could not be looked for', host.recoveryCopies(opened.id));
  const inUse = await copiesInUse();
  let offered = false;
  for (const found of copies?.filter(({ copy }) => !inUse.has(copy)) ?? []) {
    const session = useSession.getState();
    if (!session.opened || session.openings !== openings) break;
    offered = (await offer(opened.id, found)) || offered;
  }
  return offered;
}

async function offer(projectId: string, { copy, path, writtenAt, work }: RecoveryCopy): Promise<boolean> {
  const discard = (): Promise<unknown> =>
    orShowFailure('The recovery copy was not removed', host.discardRecoveryCopy(projectId, copy));
  const when = new Date(writtenAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  if (!work) {
    const message = `The copy of ${when} cannot be restored. A text editor may still show some of it: ${path}`;
    if (await ask({ title: 'A recovery copy is damaged', message, answers: ['Discard'], danger: true }))
      await discard();
    return true;
  }

  const { saved } = useDocument.getState();
  const recovered = applyChanges(saved, work.changes);
  const parts = partsIn(work.changes).filter((part) => !samePart(saved, recovered, part));
  // With nothing left, the crash came during a save that has been finished since.
  const answer =
    parts.length === 0
      ? 'Discard'
      : await showDialog<Answer>((close) => <RecoveryDialog when={when} work={work} parts={parts} onClose={close} />);
  if (answer === 'Discard') await discard();
  if (answer === 'Restore' && apply(replaceParts('Restore Unsaved Work', changesTo(recovered, parts))))
    await takeOverRecoveryCopy(copy);
  return parts.length > 0;
}

interface Props {
  readonly when: string;
  readonly work: UnsavedWork;
  readonly parts: readonly string[];
  onClose(answer?: Answer): void;
}

function RecoveryDialog({ when, work, parts, onClose }: Props): ReactElement {
  const overtaken = overtakenParts(currentProject(), work);
  const fateOf = (part: string): string => {
    if (work.changes.deleted.includes(part)) return 'Deleted';
    return hasPart(currentProject(), part) ? 'Changed' : 'New';
  };
  return (
    <Dialog
      title="Restore unsaved work?"
      onClose={() => onClose()}
      actions={
        <>
          <Button onClick={() => onClose()}>Decide Later</Button>
          <Button onClick={() => onClose('Discard')}>Discard</Button>
          <Button variant="primary" autoFocus onClick={() => onClose('Restore')}>
            Restore
          </Button>
        </>
      }
    >
      <p>These changes had not been saved when the editor ended. They were copied on {when}.</p>
      <div className="part-rows" role="list">
        {parts.map((part) => (
          <div key={part} className="part-row" role="listitem">
            <span className="spacer">
              <strong>{partTitle(part)}</strong>
              {overtaken.includes(part) && (
                <small className="tone-warning">Has changed since. Restoring replaces the newer version.</small>
              )}
            </span>
            <span className="muted">{fateOf(part)}</span>
          </div>
        ))}
      </div>
      <p className="muted">Restoring can be undone, and changes no file until you save.</p>
    </Dialog>
  );
}
