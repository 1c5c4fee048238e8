import { useState, type ReactElement } from 'react';
import type { Project } from '#runtime/project/schema.ts';
import { fileNameFault } from '#runtime/project/paths.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog, showDialog } from '../controls/Dialog.tsx';
import { FormField } from '../controls/FormField.tsx';
import { host } from '../host-client.ts';
import { useSession } from '../state/session.ts';
import { pickFolder } from './FolderPicker.tsx';
import { failureMessage } from './host-failure.tsx';
import { mayLeaveProject, showProject } from './session-actions.ts';

/** Makes a project folder, blank or from an imported project, and opens it. */
export async function newProject(imported?: Project): Promise<void> {
  if (await mayLeaveProject()) await showDialog((close) => <NewProjectDialog imported={imported} onClose={close} />);
}

function NewProjectDialog({ imported, onClose }: { readonly imported?: Project; onClose(): void }): ReactElement {
  const [name, setName] = useState(imported?.name ?? 'MyGame');
  const [parentFolder, setParentFolder] = useState(useSession.getState().hostInfo?.projectsFolder ?? '');
  const [failure, setFailure] = useState<string>();
  const [busy, setBusy] = useState(false);
  const fault = fileNameFault(name.trim());

  async function create(): Promise<void> {
    setBusy(true);
    try {
      showProject(
        await host.createProject({ name: name.trim(), parentFolder, from: imported && { project: imported } }),
      );
      onClose();
    } catch (error) {
      setFailure(failureMessage(error));
      setBusy(false);
    }
  }

  const browse = async (): Promise<void> =>
    setParentFolder((await pickFolder({ title: 'Choose a Location' })) ?? parentFolder);

  return (
    <Dialog
      wide
      title={imported ? 'Import Project' : 'New Project'}
      onClose={onClose}
      onSubmit={create}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={busy || fault !== undefined}>
            Create
          </Button>
        </>
      }
    >
      <FormField label="Name" value={name} fault={fault} autoFocus onChange={setName} />
      <FormField label="Location" value={parentFolder} onChange={setParentFolder}>
        <Button onClick={browse}>Browse</Button>
      </FormField>
      <p role={failure && 'alert'} className={failure ? 'tone-error' : 'muted'}>
        {failure ?? 'The project gets a folder of its own in this location.'}
      </p>
    </Dialog>
  );
}
