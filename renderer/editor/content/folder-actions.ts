// The Content Browser's folders. Empty ones are part of the user's view, since version control keeps none.
import { Folder } from 'lucide-react';
import { z } from 'zod';
import { create } from 'zustand';
import {
  allFolders,
  assetsBelow,
  childFolder,
  deleteFolder,
  folderName,
  folderTrail,
  isInFolder,
  moveAsset,
  moveFolder,
  newFolderFault,
  parentFolder,
} from '#authoring/assets/folder-edits.ts';
import { freshName } from '#authoring/fresh-names.ts';
import { folderOf } from '#runtime/project/changes.ts';
import { contentFolderFault } from '#runtime/project/paths.ts';
import type { MenuItem } from '../controls/Menu.tsx';
import { confirmDelete } from '../find/confirm-delete.tsx';
import { apply, currentProject, useDocument } from '../state/document.ts';
import { toast } from '../state/toasts.ts';
import { recallView, rememberView } from '../state/view-state.ts';
import { showPanel } from '../state/workspace.ts';

export const TOP_FOLDER_LABEL = 'Content';
const KEPT_KEY = 'content/folders';
const keptSchema = z.array(z.string());

interface FolderView {
  /** The folder that the user last went to. It may be gone since: see `shownFolder`. */
  readonly opened: string;
  readonly selected?: string;
  readonly renaming?: string;
}

export const useFolderView = create<FolderView>(() => ({ opened: '' }));

function keptFolders(): string[] {
  return (recallView(KEPT_KEY, keptSchema) ?? []).filter((folder) => !contentFolderFault(folder));
}

function keepFolders(folders: readonly string[]): void {
  rememberView(KEPT_KEY, [...new Set(folders)].filter(Boolean));
  // The list is not in the store, whose readers still have to hear of the change.
  useFolderView.setState({});
}

export function currentFolders(): string[] {
  return allFolders(currentProject(), keptFolders());
}

/** New assets go here. */
export function shownFolder(): string {
  const folders = currentFolders();
  return folderTrail(useFolderView.getState().opened).findLast((folder) => folders.includes(folder)) ?? '';
}

export function openFolder(opened: string): void {
  useFolderView.setState({ opened, selected: undefined });
}

export function addFolder(): void {
  const [parent, folders] = [shownFolder(), currentFolders()];
  const name = freshName('NewFolder', folders.filter((folder) => parentFolder(folder) === parent).map(folderName));
  const fault = newFolderFault(parent, name, folders);
  if (fault) return toast(fault, 'error');
  const folder = childFolder(parent, name);
  keepFolders([...keptFolders(), folder]);
  showPanel('content-browser');
  useFolderView.setState({ selected: folder, renaming: folder });
}

/** Renames it, or moves it into another. */
export function relocateFolder(from: string, parent: string, name = folderName(from)): void {
  const to = childFolder(parent, name);
  if (to === from) return;
  const others = currentFolders().filter((folder) => folder !== from);
  const fault = newFolderFault(parent, name, others);
  if (fault) return toast(fault, 'error');
  // Those that hold assets need no keeping, and would stay behind after an undo.
  const filled = allFolders(currentProject());
  const kept = keptFolders().filter((folder) => !isInFolder(folder, from) || !filled.includes(folder));
  if (!apply(moveFolder(from, to))) return;
  const moved = kept.map((folder) => (isInFolder(folder, from) ? to + folder.slice(from.length) : folder));
  keepFolders([...moved, parentFolder(from)]);
  useFolderView.setState({ selected: to });
}

export function relocateAsset(asset: string, folder: string): void {
  const left = folderOf(currentProject(), asset);
  if (apply(moveAsset(asset, folder))) keepFolders([...keptFolders(), left]);
}

export function confirmDeleteFolder(folder: string): Promise<void> {
  const assets = assetsBelow(currentProject(), folder);
  return confirmDelete({
    name: folderName(folder),
    subjects: assets.map((name) => ({ kind: 'asset', name })),
    goesToo: ({ asset = '' }) => assets.includes(asset),
    note: 'The files of its assets are removed when you save.',
    remove() {
      const removed = apply(deleteFolder(currentProject(), folder));
      if (removed) keepFolders([...keptFolders().filter((kept) => !isInFolder(kept, folder)), parentFolder(folder)]);
      return removed;
    },
  });
}

/** A submenu of the folders that `accepts` lets through. */
export function moveToItem(accepts: (folder: string) => boolean, move: (folder: string) => void): MenuItem {
  const items = ['', ...currentFolders()]
    .filter(accepts)
    .map((folder) => ({ label: folder || TOP_FOLDER_LABEL, icon: Folder, run: () => move(folder) }));
  return { label: 'Move To', icon: Folder, disabled: items.length === 0, items };
}

useDocument.subscribe(({ lastChange }, previous) => {
  if (lastChange !== previous.lastChange && lastChange.cause === 'load') useFolderView.setState({ opened: '' }, true);
});
