import { AppWindow, Box, Download, Flag, FolderOpen, Mountain, Pencil, Trash2 } from 'lucide-react';
import { create } from 'zustand';
import { createBlueprint, createLevel, deleteAsset, updateSettings } from '#authoring/assets/asset-edits.ts';
import { findReferences } from '#authoring/refactor/find-mentions.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Command } from '../commands/command.ts';
import { ask } from '../controls/Dialog.tsx';
import { exportAsset } from '../project/json-transfer.ts';
import { currentSymbols } from '../state/compilation.ts';
import { apply, currentProject } from '../state/document.ts';
import { openAsset, showPanel, useWorkspace } from '../state/workspace.ts';
import { newAsset } from './NewAssetDialog.tsx';

/** The asset whose row in the Content Browser is being renamed. */
export const useAssetRename = create<{ readonly asset?: string }>(() => ({}));

export async function confirmDeleteAsset(name: string): Promise<void> {
  const uses = findReferences(currentProject(), currentSymbols(), { kind: 'asset', name });
  const users = [...new Set(uses.flatMap(({ asset }) => (asset === undefined || asset === name ? [] : [asset])))];
  const listed = new Intl.ListFormat('en').format(users);
  const answer = await ask({
    title: `Delete ${name}?`,
    message: `${users.length > 0 ? `It is used by ${listed}, which will show errors. ` : ''}Its file is removed when you save.`,
    answers: ['Delete'],
    danger: true,
  });
  if (answer) apply(deleteAsset(name));
}

function onSelectedAsset(
  command: Pick<Command, 'id' | 'title' | 'icon'>,
  run: (asset: string) => unknown,
  fits: (asset: string) => boolean = () => true,
): Command {
  const target = (): string | undefined => {
    const { selectedAsset } = useWorkspace.getState();
    return selectedAsset !== undefined && fits(selectedAsset) ? selectedAsset : undefined;
  };
  return {
    ...command,
    menu: ['Asset', 'selected'],
    enabled: () => target() !== undefined,
    run() {
      const asset = target();
      return asset !== undefined && run(asset);
    },
  };
}

export const ASSET_COMMANDS: readonly Command[] = [
  {
    id: 'asset.new-blueprint',
    title: 'New Blueprint Class',
    icon: Box,
    menu: ['Asset', 'new'],
    run: () =>
      newAsset({ title: 'New Blueprint Class', suggestedName: 'BP_New', picksParent: true, create: createBlueprint }),
  },
  {
    id: 'asset.new-widget',
    title: 'New Widget Blueprint',
    icon: AppWindow,
    menu: ['Asset', 'new'],
    run: () =>
      newAsset({
        title: 'New Widget Blueprint',
        suggestedName: 'WBP_New',
        create: (name) => createBlueprint(name, 'UserWidget'),
      }),
  },
  {
    id: 'asset.new-level',
    title: 'New Level',
    icon: Mountain,
    menu: ['Asset', 'new'],
    run: () => newAsset({ title: 'New Level', suggestedName: 'NewLevel', create: createLevel }),
  },
  onSelectedAsset({ id: 'asset.open', title: 'Open', icon: FolderOpen }, openAsset),
  onSelectedAsset({ id: 'asset.rename', title: 'Rename', icon: Pencil }, (asset) => {
    showPanel('content-browser');
    useAssetRename.setState({ asset });
  }),
  onSelectedAsset(
    { id: 'asset.start-level', title: 'Set as Start Level', icon: Flag },
    (startLevel) => apply(updateSettings({ startLevel })),
    (asset) => lookup(currentProject().assets, asset)?.kind === 'level' && currentProject().startLevel !== asset,
  ),
  onSelectedAsset({ id: 'asset.export', title: 'Export as JSON', icon: Download }, exportAsset),
  onSelectedAsset({ id: 'asset.delete', title: 'Delete', icon: Trash2 }, confirmDeleteAsset),
];
