// Folders as rows and as breadcrumbs. Both take assets and other folders that are dropped on them.
import { ChevronRight, Folder, FolderOpen, Pencil, Trash2 } from 'lucide-react';
import { Fragment, useState, type ComponentProps, type ReactElement } from 'react';
import { folderName, folderTrail, isInFolder, parentFolder } from '#authoring/assets/folder-edits.ts';
import type { Problem } from '#runtime/project/problem.ts';
import type { MenuEntry } from '../controls/Menu.tsx';
import { TreeRow } from '../controls/Tree.tsx';
import { ProblemMark } from '../problems/ProblemMark.tsx';
import { ASSET_DRAG, FOLDER_DRAG } from '../state/drag-types.ts';
import { selectAsset } from '../state/workspace.ts';
import {
  confirmDeleteFolder,
  moveToItem,
  openFolder,
  relocateAsset,
  relocateFolder,
  TOP_FOLDER_LABEL,
  useFolderView,
} from './folder-actions.ts';

type DropProps = Pick<ComponentProps<'span'>, 'className' | 'onDragOver' | 'onDragLeave' | 'onDrop'>;

function useFolderDrop(folder: string): DropProps {
  const [over, setOver] = useState(false);
  return {
    className: over ? 'drop-target' : '',
    onDragOver(event) {
      if (!event.dataTransfer.types.some((type) => type === ASSET_DRAG || type === FOLDER_DRAG)) return;
      event.preventDefault();
      setOver(true);
    },
    onDragLeave: () => setOver(false),
    onDrop(event) {
      event.preventDefault();
      setOver(false);
      const [asset, other] = [event.dataTransfer.getData(ASSET_DRAG), event.dataTransfer.getData(FOLDER_DRAG)];
      if (asset) relocateAsset(asset, folder);
      else if (other && other !== folder) relocateFolder(other, folder);
    },
  };
}

interface RowProps {
  readonly folder: string;
  /** Of an asset below it. */
  readonly problem: Problem | undefined;
  onOpen(): void;
}

export function FolderRow({ folder, problem, onOpen }: RowProps): ReactElement {
  const { selected, renaming } = useFolderView();
  const setRenaming = (on: boolean): void => useFolderView.setState({ renaming: on ? folder : undefined });
  const remove = (): Promise<void> => confirmDeleteFolder(folder);
  const menu = (): MenuEntry[] => [
    { label: 'Open', icon: FolderOpen, run: onOpen },
    { label: 'Rename', icon: Pencil, shortcut: 'F2', run: () => setRenaming(true) },
    moveToItem(
      (target) => target !== parentFolder(folder) && !isInFolder(target, folder),
      (target) => relocateFolder(folder, target),
    ),
    { label: 'Delete', icon: Trash2, shortcut: 'Delete', run: remove },
  ];
  return (
    <TreeRow
      {...useFolderDrop(folder)}
      {...{ menu, onOpen }}
      label={folderName(folder)}
      icon={<Folder className="folder-icon" />}
      selected={selected === folder}
      renaming={renaming === folder}
      draggable
      onDragStart={({ dataTransfer }) => dataTransfer.setData(FOLDER_DRAG, folder)}
      onSelect={() => {
        selectAsset(undefined);
        useFolderView.setState({ selected: folder });
      }}
      onDelete={remove}
      onRenamingChange={setRenaming}
      onRename={(name) => relocateFolder(folder, parentFolder(folder), name)}
    >
      <ProblemMark problem={problem} />
      <span className="asset-kind truncate">Folder</span>
    </TreeRow>
  );
}

export function Breadcrumbs({ folder }: { readonly folder: string }): ReactElement {
  return (
    <nav className="folder-trail" aria-label="Folder">
      <Crumb folder="" />
      {folderTrail(folder).map((step) => (
        <Fragment key={step}>
          <ChevronRight />
          <Crumb folder={step} />
        </Fragment>
      ))}
    </nav>
  );
}

function Crumb({ folder }: { readonly folder: string }): ReactElement {
  const { className, ...drop } = useFolderDrop(folder);
  const label = folderName(folder) || TOP_FOLDER_LABEL;
  return (
    <button
      type="button"
      {...drop}
      className={`truncate ${className}`}
      title={label}
      onClick={() => openFolder(folder)}
    >
      {label}
    </button>
  );
}
