import { ArrowUp, Folder, Gamepad2 } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { FolderEntry, FolderListing } from '#authoring/host-protocol.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { Dialog, showDialog } from '../controls/Dialog.tsx';
import { Hint } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { Tree, TreeRow } from '../controls/Tree.tsx';
import { host } from '../host-client.ts';
import { useSession } from '../state/session.ts';
import { failureMessage, orShowFailure } from './host-failure.tsx';
import './project.css';

interface Request {
  readonly title: string;
  /** Only a project's folder can be chosen. */
  readonly projectsOnly?: boolean;
}

/** Uses the system's dialog where the host has one. Gives nothing if the user cancels. */
export async function pickFolder(request: Request): Promise<string | undefined> {
  const { hostInfo } = useSession.getState();
  if (!hostInfo?.nativeDialogs) return showDialog<string>((close) => <FolderPicker {...request} onClose={close} />);
  return (await orShowFailure(request.title, host.chooseFolder(request.title, hostInfo.projectsFolder))) ?? undefined;
}

function FolderPicker({ title, projectsOnly, onClose }: Request & { onClose(path?: string): void }): ReactElement {
  const [listing, setListing] = useState<FolderListing>();
  const [selected, setSelected] = useState<FolderEntry>();
  const [failure, setFailure] = useState<string>();
  const lastAsked = useRef<string>(undefined);

  async function list(path?: string): Promise<void> {
    lastAsked.current = path;
    try {
      const found = await host.listFolder(path);
      if (lastAsked.current !== path) return;
      setListing(found);
      setSelected(undefined);
      setFailure(undefined);
    } catch (error) {
      setFailure(failureMessage(error));
    }
  }
  useEffect(() => void list(), []);

  const chosen = selected ?? listing;
  const fits = chosen !== undefined && (!projectsOnly || chosen.isProject);
  return (
    <Dialog
      wide
      title={title}
      onClose={() => onClose()}
      onSubmit={() => fits && onClose(chosen.path)}
      actions={
        <>
          <Button onClick={() => onClose()}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={!fits}>
            {projectsOnly ? 'Open' : 'Choose'}
          </Button>
        </>
      }
    >
      <div className="form-line">
        <TextField label="Folder" value={listing?.path ?? ''} onCommit={list} />
        <IconButton
          icon={ArrowUp}
          label="Parent Folder"
          disabled={!listing?.parent}
          onClick={() => list(listing?.parent)}
        />
      </div>
      <Tree label="Folders" className="list-box">
        {listing?.folders.map((folder) => (
          <TreeRow
            key={folder.path}
            label={folder.name}
            icon={folder.isProject ? <Gamepad2 className="tone-info" /> : <Folder className="muted" />}
            selected={folder === selected}
            onSelect={() => setSelected(folder)}
            onOpen={() => (projectsOnly && folder.isProject ? onClose(folder.path) : list(folder.path))}
          >
            {folder.isProject && <span className="muted">Project</span>}
          </TreeRow>
        ))}
        {listing?.folders.length === 0 && <Hint>No folders here. Go up, or type a path above.</Hint>}
      </Tree>
      {failure && (
        <p role="alert" className="tone-error">
          {failure}
        </p>
      )}
    </Dialog>
  );
}
