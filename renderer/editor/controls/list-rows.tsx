// The parts that every row of an ordered list of named things has: fields, entries, parameters.
import { ArrowDown, ArrowUp, EllipsisVertical, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { confirmDeleteSymbol } from '../find/confirm-delete.tsx';
import { referencesItem } from '../find/find-commands.ts';
import { IconButton } from './Button.tsx';
import { Menu } from './Menu.tsx';
import { TextField } from './TextField.tsx';
import type { Naming } from './use-naming.ts';

interface NameProps {
  readonly label: string;
  readonly name: string;
  readonly naming: Naming;
  onRename(name: string): void;
}

/** It takes the focus when its row has just been added. */
export function RowName({ label, name, naming, onRename }: NameProps): ReactElement {
  const isNew = naming.name === name;
  return (
    <TextField
      label={label}
      value={name}
      autoFocus={isNew}
      onCommit={(text) => naming.commit(() => onRename(text.trim()))}
      onDone={isNew ? naming.end : undefined}
    />
  );
}

interface ActionsProps<T> {
  readonly list: readonly T[];
  readonly index: number;
  /** What the row declares. */
  readonly symbol: SymbolRef;
  onChange(list: T[]): void;
}

export function RowActions<T extends { readonly name: string }>({
  list,
  index,
  symbol,
  onChange,
}: ActionsProps<T>): ReactElement {
  const item = list[index]!;
  const moveTo = (to: number): void => onChange(list.toSpliced(index, 1).toSpliced(to, 0, item));
  const entries = [
    { label: 'Move Up', icon: ArrowUp, disabled: index === 0, run: () => moveTo(index - 1) },
    { label: 'Move Down', icon: ArrowDown, disabled: index === list.length - 1, run: () => moveTo(index + 1) },
    referencesItem(symbol),
    { label: 'Remove', icon: Trash2, run: () => confirmDeleteSymbol(symbol, () => onChange(list.toSpliced(index, 1))) },
  ];
  return (
    <Menu entries={entries}>
      <IconButton icon={EllipsisVertical} label={`Actions for ${item.name}`} />
    </Menu>
  );
}

/** The list with some keys of one item changed. Undefined removes a key. */
export function withChanges<T extends object>(list: readonly T[], index: number, changes: Partial<T>): T[] {
  const entries = Object.entries({ ...list[index], ...changes }).filter(([, value]) => value !== undefined);
  return list.with(index, Object.fromEntries(entries) as T);
}
