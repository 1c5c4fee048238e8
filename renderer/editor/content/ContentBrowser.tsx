import { FileWarning, FolderOpen, Plus, SearchX } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Problem } from '#runtime/project/problem.ts';
import { isEnabled, type Command } from '../commands/command.ts';
import { CommandButton, commandMenuItem } from '../commands/CommandButton.tsx';
import { COMMANDS } from '../commands/commands.ts';
import { Button } from '../controls/Button.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import { ContextMenu, Menu, type MenuItem } from '../controls/Menu.tsx';
import { matchesSearch, SearchField } from '../controls/SearchField.tsx';
import { Tree, TreeRow } from '../controls/Tree.tsx';
import { referencesTarget } from '../find/find-commands.ts';
import { useAllProblems } from '../problems/all-problems.ts';
import { ProblemMark } from '../problems/ProblemMark.tsx';
import { showFailure } from '../project/host-failure.tsx';
import { importCommand } from '../project/project-commands.ts';
import { useDocument } from '../state/document.ts';
import { ASSET_DRAG } from '../state/drag-types.ts';
import { applyAssetRename } from '../state/renames.ts';
import { useSession } from '../state/session.ts';
import { openAsset, selectAsset, useWorkspace } from '../state/workspace.ts';
import { confirmDeleteAsset, duplicateAndName, useAssetRename } from './asset-commands.ts';
import { AssetIcon, useAssetStyle } from './asset-style.tsx';
import './content.css';

function assetCommands(group: string): Command[] {
  return COMMANDS.filter(({ menu }) => menu?.[0] === 'Asset' && menu[1] === group);
}

const newItems = (): MenuItem[] => assetCommands('new').map(commandMenuItem);
const selectedItems = (): MenuItem[] => assetCommands('selected').filter(isEnabled).map(commandMenuItem);

export function ContentBrowser(): ReactElement {
  const [search, setSearch] = useState('');
  const readable = useDocument(useShallow((state) => Object.keys(state.project.assets)));
  const unreadable = useSession((state) => state.opened?.unreadable) ?? [];
  const problems = useAllProblems();
  const all = [...new Set([...readable, ...unreadable])];
  const shown = all
    .filter((name) => matchesSearch(name, search))
    .toSorted((a, b) => a.localeCompare(b, undefined, { numeric: true }));
  return (
    <>
      <div className="panel-bar">
        <Menu entries={newItems}>
          <Button icon={Plus} className="add-button">
            Add
          </Button>
        </Menu>
        <CommandButton command={importCommand} />
        <SearchField label="Search Assets" value={search} onChange={setSearch} />
      </div>
      <ContextMenu entries={newItems}>
        <div className="panel-scroll content-area">
          <Tree label="Assets">
            {shown.map((name) => {
              const Row = readable.includes(name) ? AssetRow : BrokenRow;
              return <Row key={name} name={name} problems={problems.filter(({ asset }) => asset === name)} />;
            })}
          </Tree>
          {all.length === 0 && (
            <EmptyState icon={FolderOpen} title="No assets yet">
              Click Add to make a level or a Blueprint.
            </EmptyState>
          )}
          {all.length > 0 && shown.length === 0 && (
            <EmptyState icon={SearchX} title="No asset matches">
              Try fewer letters, or click Add to make one.
            </EmptyState>
          )}
        </div>
      </ContextMenu>
    </>
  );
}

interface RowProps {
  readonly name: string;
  readonly problems: readonly Problem[];
}

function AssetRow({ name, problems }: RowProps): ReactElement {
  const { label } = useAssetStyle(name);
  const selected = useWorkspace((state) => state.selectedAsset === name);
  const renaming = useAssetRename((state) => state.asset === name);
  const dirty = useDocument((state) => state.unsaved.assets.has(name));
  const starts = useDocument((state) => state.project.startLevel === name);
  return (
    <TreeRow
      label={name}
      icon={<AssetIcon asset={name} />}
      selected={selected}
      menu={selectedItems}
      {...referencesTarget({ kind: 'asset', name })}
      onDuplicate={() => duplicateAndName(name)}
      renaming={renaming}
      draggable
      onDragStart={({ dataTransfer }) => dataTransfer.setData(ASSET_DRAG, name)}
      onSelect={() => selectAsset(name)}
      onOpen={() => openAsset(name)}
      onDelete={() => confirmDeleteAsset(name)}
      onRenamingChange={(on) => useAssetRename.setState({ asset: on ? name : undefined })}
      onRename={(newName) => applyAssetRename(name, newName)}
    >
      {dirty && <span className="dirty-mark" role="img" aria-label="Unsaved" title="Unsaved changes" />}
      <ProblemMark problem={problems[0]} />
      <span className="asset-kind truncate">{starts ? 'Start Level' : label}</span>
    </TreeRow>
  );
}

function BrokenRow({ name, problems }: RowProps): ReactElement {
  const advice = 'The file is left as it is. Mend it in a text editor, then open the project again.';
  return (
    <TreeRow
      label={name}
      className="broken-asset"
      icon={<FileWarning className="tone-error" />}
      onOpen={() => showFailure(`${name} could not be read`, advice, problems)}
    >
      <span className="tone-error truncate" title={problems[0]?.message}>
        {problems[0]?.message ?? 'It could not be read.'}
      </span>
    </TreeRow>
  );
}
