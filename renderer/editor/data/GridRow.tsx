import type { VirtualItem } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp, CopyPlus, EllipsisVertical, Pencil, RotateCcw, Trash2 } from 'lucide-react';
import { memo, useState, type CSSProperties, type ReactElement } from 'react';
import { freshName } from '#authoring/fresh-names.ts';
import { shapeFault } from '#authoring/literal-editing.ts';
import { deleteRow, duplicateRow, moveRow, renameRow, resetRow, setCell } from '#authoring/tables/table-edits.ts';
import type { TableRow } from '#runtime/project/data-schema.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { StructField } from '#runtime/types/type.ts';
import { IconButton } from '../controls/Button.tsx';
import { RowName } from '../controls/list-rows.tsx';
import { ContextMenu, Menu, type MenuItem } from '../controls/Menu.tsx';
import type { Naming } from '../controls/use-naming.ts';
import { apply } from '../state/document.ts';
import { needsFullWidth, ValueEditor } from '../values/ValueEditor.tsx';
import { cellText, cellValue } from './cell-text.ts';

const MAX_SUMMARY_LENGTH = 500;

/** Drag types are in lower case. Naming the table keeps a row from being dropped into another. */
const dragTypeOf = (asset: string): string => `application/x-wirework-row+${encodeURIComponent(asset).toLowerCase()}`;

export function rowActions(
  asset: string,
  rows: readonly TableRow[],
  index: number,
  naming: Naming,
  select: (index: number) => void,
): MenuItem[] {
  const { name, values } = rows[index]!;
  const moveTo = (to: number): void => void (apply(moveRow(asset, name, to)) && select(to));
  function duplicate(): void {
    const copy = freshName(
      name,
      rows.map((row) => row.name),
    );
    if (apply(duplicateRow(asset, name, copy))) naming.startForAdded(copy);
  }
  return [
    { label: 'Rename', icon: Pencil, shortcut: 'F2', run: () => naming.start(name) },
    { label: 'Duplicate', icon: CopyPlus, shortcut: 'Ctrl+D', run: duplicate },
    { label: 'Move Up', icon: ArrowUp, disabled: index === 0, run: () => moveTo(index - 1) },
    { label: 'Move Down', icon: ArrowDown, disabled: index === rows.length - 1, run: () => moveTo(index + 1) },
    { label: 'Reset to Defaults', icon: RotateCcw, disabled: !values, run: () => apply(resetRow(asset, name)) },
    { label: 'Delete', icon: Trash2, shortcut: 'Delete', run: () => apply(deleteRow(asset, name)) },
  ];
}

interface Props {
  readonly asset: string;
  readonly rows: readonly TableRow[];
  readonly index: number;
  readonly fields: readonly StructField[];
  readonly columns: readonly VirtualItem[];
  readonly naming: Naming;
  readonly selected: boolean;
  readonly headWidth: number;
  readonly style: CSSProperties;
  onSelect(index: number): void;
}

export function GridRow(props: Props): ReactElement {
  const { asset, rows, index, fields, columns, naming, selected, headWidth, style, onSelect } = props;
  const row = rows[index]!;
  const [isDropTarget, setDropTarget] = useState(false);
  const actions = (): MenuItem[] => rowActions(asset, rows, index, naming, onSelect);
  const dragType = dragTypeOf(asset);
  return (
    <div
      className="table-row"
      role="row"
      aria-label={row.name}
      aria-selected={selected}
      data-drop={isDropTarget || undefined}
      style={style}
      onPointerDown={() => onSelect(index)}
      onFocus={() => onSelect(index)}
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes(dragType)) return;
        event.preventDefault();
        setDropTarget(true);
      }}
      onDragLeave={() => setDropTarget(false)}
      onDrop={({ dataTransfer }) => {
        setDropTarget(false);
        const dragged = dataTransfer.getData(dragType);
        if (dragged && dragged !== row.name && apply(moveRow(asset, dragged, index))) onSelect(index);
      }}
    >
      <ContextMenu entries={actions}>
        <div className="table-head" role="rowheader" style={{ width: headWidth }}>
          <span
            className="table-number"
            title="Drag to move the row"
            draggable
            onDragStart={({ dataTransfer }) => dataTransfer.setData(dragType, row.name)}
          >
            {index + 1}
          </span>
          <RowName
            // A field takes the focus only when it is made.
            key={String(naming.name === row.name)}
            label="Row Name"
            name={row.name}
            naming={naming}
            onRename={(name) => apply(renameRow(asset, row.name, name))}
          />
          <Menu entries={actions}>
            <IconButton icon={EllipsisVertical} label={`Actions for ${row.name}`} />
          </Menu>
        </div>
      </ContextMenu>
      {columns.map(({ index: column, key, start, size }) => (
        <Cell key={key} asset={asset} row={row} field={fields[column]!} left={start} width={size} />
      ))}
    </div>
  );
}

interface CellProps {
  readonly asset: string;
  readonly row: TableRow;
  readonly field: StructField;
  readonly left: number;
  readonly width: number;
}

const Cell = memo(function Cell({ asset, row, field, left, width }: CellProps): ReactElement {
  const { name, type, bitmask } = field;
  const stored = lookup(row.values, name);
  const summary = (needsFullWidth(type) || type.kind === 'object') && cellText(row, field).slice(0, MAX_SUMMARY_LENGTH);
  return (
    <div className="table-cell" role="gridcell" data-summary={summary !== false || undefined} style={{ left, width }}>
      <ValueEditor
        compact
        label={name}
        {...{ type, bitmask }}
        value={shapeFault(type, stored) ? stored : cellValue(row, field)}
        onChange={(value) => apply(setCell(asset, row.name, name, value))}
      />
      {summary !== false && (
        <span className="muted truncate" title={summary}>
          {summary || 'Empty'}
        </span>
      )}
    </div>
  );
});
