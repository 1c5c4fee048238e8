import { ListTree, Pencil, SearchX } from 'lucide-react';
import { memo, useEffect, useRef, useState, type ReactElement } from 'react';
import { placedActors } from '#authoring/level/actor-edits.ts';
import type { Problem } from '#runtime/project/problem.ts';
import type { PlacedActor } from '#runtime/project/schema.ts';
import type { ClassInfo, SymbolRef } from '#runtime/symbols/members.ts';
import { CommandButton, commandMenuItem } from '../commands/CommandButton.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import type { MenuEntry } from '../controls/Menu.tsx';
import { matchesSearch, SearchField } from '../controls/SearchField.tsx';
import { Tree, TreeRow } from '../controls/Tree.tsx';
import { referencesItem } from '../find/find-commands.ts';
import { levelBlueprintCommand } from '../members/class-commands.ts';
import { useAllProblems } from '../problems/all-problems.ts';
import { ProblemMark } from '../problems/ProblemMark.tsx';
import { useSymbols } from '../state/compilation.ts';
import { currentProject, useDocument } from '../state/document.ts';
import { SYMBOL_DRAG } from '../state/drag-types.ts';
import { applySymbolRename } from '../state/renames.ts';
import { openAsset, useWorkspace } from '../state/workspace.ts';
import { classIcon } from './class-icons.ts';
import { selectActors, selectedActors, toggleActor } from './level-actions.ts';
import { deleteCommand, duplicateCommand, focusCommand, SCENE_SCOPE } from './scene-commands.ts';
import { focusSelection } from './scene-tools.ts';
import './scene.css';

const NO_ACTORS: readonly PlacedActor[] = [];

const matches = (actor: PlacedActor, search: string): boolean => matchesSearch(`${actor.name} ${actor.class}`, search);

/** The actors of the open level. */
export function Outliner(): ReactElement {
  const level = useWorkspace((state) => state.level);
  const actors = useDocument(({ project }) => {
    const placed = placedActors(project, level);
    return placed.length > 0 ? placed : NO_ACTORS;
  });
  const selected = useWorkspace(selectedActors);
  const { classes } = useSymbols();
  const problems = useAllProblems().filter(({ asset, graph }) => asset === level && graph === undefined);
  const [search, setSearch] = useState('');
  const shown = actors.filter((actor) => matches(actor, search));
  return (
    <>
      <div className="panel-bar">
        <SearchField label="Search Actors" value={search} onChange={setSearch} />
        <CommandButton command={{ ...levelBlueprintCommand, title: 'Open Level Graph' }} />
      </div>
      {actors.length === 0 && (
        <EmptyState icon={ListTree} title="No actors yet">
          Drag a Blueprint into the viewport, or click Add above it.
        </EmptyState>
      )}
      {actors.length > 0 && shown.length === 0 && (
        <EmptyState icon={SearchX} title="No actor matches">
          Try fewer letters.
        </EmptyState>
      )}
      {level !== undefined && shown.length > 0 && (
        <Tree label="Actors" className="panel-scroll" aria-multiselectable data-command-scope={SCENE_SCOPE}>
          {shown.map((actor) => (
            <ActorRow
              key={actor.name}
              {...{ level, actor, search }}
              info={classes.get(actor.class)}
              selected={selected.includes(actor.name)}
              problem={problems.find(({ member }) => member === actor.name)}
            />
          ))}
        </Tree>
      )}
    </>
  );
}

/** Selects the rows from the one that was selected first up to this one. */
function selectUpTo(level: string, name: string, search: string): void {
  const rows = placedActors(currentProject(), level).flatMap((actor) => (matches(actor, search) ? [actor.name] : []));
  const [from, to] = [rows.indexOf(selectedActors()[0] ?? name), rows.indexOf(name)];
  if (from < 0) selectActors([name]);
  else selectActors(from <= to ? rows.slice(from, to + 1) : rows.slice(to, from + 1).reverse());
}

interface RowProps {
  readonly level: string;
  readonly actor: PlacedActor;
  readonly info: ClassInfo | undefined;
  readonly selected: boolean;
  readonly problem: Problem | undefined;
  readonly search: string;
}

const ActorRow = memo(function ActorRow({ level, actor, info, selected, problem, search }: RowProps): ReactElement {
  const { name } = actor;
  const [renaming, setRenaming] = useState(false);
  const note = useRef<HTMLSpanElement>(null);
  useEffect(() => void (selected && note.current?.scrollIntoView({ block: 'nearest' })), [selected]);
  const symbol: SymbolRef = { kind: 'actor', asset: level, name };
  const isBlueprint = info?.kind === 'blueprint';
  const Icon = classIcon(info);
  const menu = (): MenuEntry[] => [
    isBlueprint && { label: `Edit ${actor.class}`, icon: Icon, run: () => openAsset(actor.class) },
    commandMenuItem(focusCommand),
    referencesItem(symbol),
    'separator',
    { label: 'Rename', icon: Pencil, shortcut: 'F2', run: () => setRenaming(true) },
    commandMenuItem(duplicateCommand),
    commandMenuItem(deleteCommand),
  ];
  return (
    <TreeRow
      {...{ selected, renaming, menu }}
      label={name}
      icon={<Icon className={isBlueprint ? 'tone-info' : 'muted'} />}
      draggable
      onDragStart={({ dataTransfer }) => dataTransfer.setData(SYMBOL_DRAG, JSON.stringify(symbol))}
      onSelect={({ ctrlKey, metaKey, shiftKey }) => {
        if (shiftKey) selectUpTo(level, name, search);
        else if (ctrlKey || metaKey) toggleActor(name);
        else selectActors([name]);
      }}
      onOpen={focusSelection}
      onRenamingChange={setRenaming}
      onRename={(newName) => applySymbolRename(symbol, newName)}
    >
      <ProblemMark problem={problem} />
      <span ref={note} className="scene-note truncate">
        {actor.class}
      </span>
    </TreeRow>
  );
});
