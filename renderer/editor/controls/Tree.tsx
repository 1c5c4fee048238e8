import { ChevronRight } from 'lucide-react';
import { useRef, type ComponentProps, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { isTextField, matchesShortcut } from '../commands/shortcuts.ts';
import { ContextMenu, type MenuEntries } from './Menu.tsx';
import { TextField } from './TextField.tsx';
import './rows.css';

/** Holds `TreeRow`s, and moves among them with the arrow keys. */
export function Tree({ label, className = '', ...rest }: ComponentProps<'div'> & { label: string }): ReactElement {
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (isTextField(event.target)) return;
    const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=treeitem]')];
    const at = rows.indexOf(event.target as HTMLElement);
    const moves: Record<string, number> = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: rows.length - 1 };
    const row = rows[moves[event.key] ?? -1];
    if (!row) return;
    event.preventDefault();
    row.focus();
    row.click();
  };
  return <div role="tree" aria-label={label} className={`tree ${className}`} onKeyDown={onKeyDown} {...rest} />;
}

/** A renamed row is replaced by a new one, and the focus would fall to the page. */
function keepFocusInTree(row: HTMLElement | null): void {
  const tree = row?.closest('[role=tree]');
  requestAnimationFrame(() => {
    if (document.activeElement === document.body) tree?.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  });
}

interface RowProps extends Omit<ComponentProps<'div'>, 'onSelect'> {
  readonly label: string;
  readonly icon?: ReactNode;
  /** Shown at the right. */
  readonly children?: ReactNode;
  readonly depth?: number;
  readonly selected?: boolean;
  /** Left out for a row that has no children. */
  readonly expanded?: boolean;
  readonly menu?: MenuEntries;
  /** Shows a field in place of the label. The owner keeps this state, so that a new row can start in it. */
  readonly renaming?: boolean;
  /** F2 asks for true, and the end of the rename for false. */
  onRenamingChange?(renaming: boolean): void;
  onRename?(name: string): void;
  onSelect?(modifiers: { readonly ctrlKey: boolean; readonly metaKey: boolean; readonly shiftKey: boolean }): void;
  /** A double click or Enter. */
  onOpen?(): void;
  onDelete?(): void;
  /** Ctrl+D. */
  onDuplicate?(): void;
  onExpandedChange?(expanded: boolean): void;
}

export function TreeRow(props: RowProps): ReactElement {
  const {
    label,
    icon,
    children,
    depth = 0,
    selected = false,
    expanded,
    menu,
    renaming,
    className = '',
    ...more
  } = props;
  const { onRenamingChange, onRename, onSelect, onOpen, onDelete, onDuplicate, onExpandedChange, draggable, ...rest } =
    more;

  const element = useRef<HTMLDivElement>(null);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    const actions: Record<string, (() => void) | undefined> = {
      ' ': onSelect && (() => onSelect(event)),
      Enter: onOpen,
      Delete: onDelete,
      F2: onRenamingChange && (() => onRenamingChange(true)),
      ArrowLeft: expanded === true ? () => onExpandedChange?.(false) : undefined,
      ArrowRight: expanded === false ? () => onExpandedChange?.(true) : undefined,
    };
    const action = matchesShortcut(event, 'Ctrl+D') ? onDuplicate : actions[event.key];
    if (!action || event.altKey) return;
    event.preventDefault();
    action();
  };

  const row = (
    <div
      ref={element}
      role="treeitem"
      className={`tree-row ${className}`}
      tabIndex={0}
      aria-label={label}
      aria-level={depth + 1}
      aria-selected={selected}
      aria-expanded={expanded}
      style={{ paddingLeft: 4 + depth * 14 }}
      draggable={draggable && !renaming}
      onClick={onSelect}
      onContextMenu={(event) => selected || onSelect?.(event)}
      onDoubleClick={renaming ? undefined : onOpen}
      onKeyDown={onKeyDown}
      {...rest}
    >
      <span
        className="tree-twisty"
        onDoubleClick={(event) => event.stopPropagation()}
        onClick={() => expanded !== undefined && onExpandedChange?.(!expanded)}
      >
        {expanded !== undefined && <ChevronRight />}
      </span>
      {icon}
      {renaming ? (
        <TextField
          label="New name"
          value={label}
          autoFocus
          onCommit={(name) => onRename?.(name.trim())}
          onDone={() => {
            keepFocusInTree(element.current);
            onRenamingChange?.(false);
          }}
        />
      ) : (
        <span className="tree-label truncate">{label}</span>
      )}
      {!renaming && children}
    </div>
  );
  return menu ? <ContextMenu entries={menu}>{row}</ContextMenu> : row;
}
