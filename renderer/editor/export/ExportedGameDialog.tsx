import { EXPORTED_PATH } from '#authoring/host-protocol.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog, showDialog } from '../controls/Dialog.tsx';
import { currentProject } from '../state/document.ts';
import { useSession } from '../state/session.ts';
import './export.css';

/** Plays the very files that were exported last, in a frame. */
export async function playExportedGame(): Promise<void> {
  await showDialog((close) => (
    <Dialog title={currentProject().name} onClose={close} actions={<Button onClick={() => close()}>Stop</Button>}>
      <iframe
        className="exported-game"
        title="Exported game"
        src={`${EXPORTED_PATH}${useSession.getState().opened?.id}/index.html`}
        allow="fullscreen"
        onLoad={({ currentTarget }) => currentTarget.focus()}
      />
    </Dialog>
  ));
}
