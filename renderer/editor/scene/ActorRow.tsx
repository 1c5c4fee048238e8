import { Pencil } from 'lucide-react';
import { useState, type ComponentProps, type ReactElement } from 'react';
import type { Problem } from '#runtime/project/problem.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { commandMenuItem } from '../commands/CommandButton.tsx';
import type { MenuEntry } from '../controls/Menu.tsx';
import { TreeRow } from '../controls/Tree.tsx';
import { referencesItem } from '../find/find-commands.ts';
import { ProblemMark } from '../problems/ProblemMark.tsx';
import { useSymbols } from '../state/compilation.ts';
import { SYMBOL_DRAG } from '../state/drag-types.ts';
import { applySymbolRename } from '../state/renames.ts';
import { openAsset } from '../state/workspace.ts';
import { classIcon } from './class-icons.ts';
import type { OutlinedActor } from './outliner-rows.ts';
import { deleteCommand, detachCommand, dropCommand, duplicateCommand, focusCommand } from './scene-commands.ts';
import { focusSelection } from './scene-tools.ts';

interface Props extends Omit<ComponentProps<typeof TreeRow>, 'label'> {
  readonly level: string;
  readonly actor: OutlinedActor;
  /** An actor of the `level` can be edited. The others are those of a game. */
  readonly origin: 'level' | 'placed' | 'spawned';
  readonly problem: Problem | undefined;
}

export function ActorRow({ level, actor, origin, problem, className = '', onDragStart, ...row }: Props): ReactElement {
  const { name } = actor;
  const [renaming, setRenaming] = useState(false);
  const info = useSymbols().classes.get(actor.class);
  const symbol: SymbolRef = { kind: 'actor', asset: level, name };
  const isBlueprint = info?.kind === 'blueprint';
  const editable = origin === 'level';
  const Icon = classIcon(info);
  const edits = (): MenuEntry[] => [
    referencesItem(symbol),
    'separator',
    commandMenuItem(dropCommand),
    commandMenuItem(detachCommand),
    'separator',
    { label: 'Rename', icon: Pencil, shortcut: 'F2', run: () => setRenaming(true) },
    commandMenuItem(duplicateCommand),
    commandMenuItem(deleteCommand),
  ];
  const menu = (): MenuEntry[] => [
    isBlueprint && { label: `Edit ${actor.class}`, icon: Icon, run: () => openAsset(actor.class) },
    commandMenuItem(focusCommand),
    ...(editable ? edits() : []),
  ];
  return (
    <TreeRow
      {...row}
      {...{ renaming, menu }}
      className={origin === 'spawned' ? `${className} spawned` : className}
      label={name}
      icon={<Icon className={isBlueprint ? 'tone-info' : 'muted'} />}
      draggable={origin !== 'spawned'}
      onDragStart={(event) => {
        event.dataTransfer.setData(SYMBOL_DRAG, JSON.stringify(symbol));
        onDragStart?.(event);
      }}
      onOpen={focusSelection}
      onRenamingChange={editable ? setRenaming : undefined}
      onRename={(newName) => applySymbolRename(symbol, newName)}
    >
      <ProblemMark problem={problem} />
      <span className="scene-note truncate">{actor.class}</span>
    </TreeRow>
  );
}
