import { ArrowDown, ArrowUp, Copy, EllipsisVertical, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/Button.tsx';
import { Menu } from '../controls/Menu.tsx';

interface Props<T> {
  readonly list: readonly T[];
  readonly index: number;
  onChange(list: T[]): void;
}

/** The menu of a row that holds a key. */
export function ItemMenu<T>({ list, index, onChange }: Props<T>): ReactElement {
  const item = list[index]!;
  const moveTo = (to: number): void => onChange(list.toSpliced(index, 1).toSpliced(to, 0, item));
  const entries = [
    { label: 'Move Up', icon: ArrowUp, disabled: index === 0, run: () => moveTo(index - 1) },
    { label: 'Move Down', icon: ArrowDown, disabled: index === list.length - 1, run: () => moveTo(index + 1) },
    { label: 'Duplicate', icon: Copy, run: () => onChange(list.toSpliced(index, 0, structuredClone(item))) },
    { label: 'Remove', icon: Trash2, run: () => onChange(list.toSpliced(index, 1)) },
  ];
  return (
    <Menu entries={entries}>
      <IconButton icon={EllipsisVertical} label="Actions for Key" />
    </Menu>
  );
}
