import { Braces, Download, Plus, RefreshCw, SearchX, Table } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { freshName } from '#authoring/fresh-names.ts';
import { addRow, setRowStruct } from '#authoring/tables/table-edits.ts';
import type { TableAsset, TableRow } from '#runtime/project/data-schema.ts';
import type { StructType } from '#runtime/types/type.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import { Menu } from '../controls/Menu.tsx';
import { Select } from '../controls/Picker.tsx';
import { matchesSearch, SearchField } from '../controls/SearchField.tsx';
import { useNaming } from '../controls/use-naming.ts';
import { counted } from '../problems/all-problems.ts';
import { useSymbols } from '../state/compilation.ts';
import { apply } from '../state/document.ts';
import { openAsset } from '../state/workspace.ts';
import { FirstProblem } from '../types/TypeSheet.tsx';
import { cellText } from './cell-text.ts';
import { useStructChoices } from './struct-choices.ts';
import { exportTable, reimportTable } from './table-actions.ts';
import { TableGrid } from './TableGrid.tsx';
import './data.css';

interface Props {
  readonly asset: string;
  readonly table: TableAsset;
}

const NO_ROWS: readonly TableRow[] = [];

/** Gives each row's text once, since a search reads every row at every keystroke. */
function rowTexts({ fields }: StructType): (row: TableRow) => string {
  const known = new WeakMap<TableRow, string>();
  return (row) =>
    known.get(row) ?? known.set(row, [row.name, ...fields.map((field) => cellText(row, field))].join('\n')).get(row)!;
}

export default function TableEditor({ asset, table }: Props): ReactElement {
  const { rows = NO_ROWS } = table;
  const struct = useSymbols().structs.get(table.struct);
  const [search, setSearch] = useState('');
  const naming = useNaming();
  const textOf = useMemo(() => struct && rowTexts(struct), [struct]);
  const shown = useMemo(() => {
    const all = [...rows.keys()];
    return search.trim() === '' ? all : all.filter((index) => matchesSearch(textOf?.(rows[index]!) ?? '', search));
  }, [rows, search, textOf]);
  useEffect(() => void (naming.name !== undefined && setSearch('')), [naming.name]);

  function add(): void {
    const name = freshName(
      'NewRow',
      rows.map((row) => row.name),
    );
    if (apply(addRow(asset, name))) naming.startForAdded(name);
  }

  return (
    <>
      <div className="panel-bar table-bar">
        <Button icon={Plus} className="add-button" disabled={!struct} onClick={add}>
          Add Row
        </Button>
        <Button icon={RefreshCw} tooltip="Replaces the rows with those of a file." onClick={() => reimportTable(asset)}>
          Reimport
        </Button>
        <Menu
          entries={[
            { label: 'Export as CSV', run: () => exportTable(asset, 'csv') },
            { label: 'Export as JSON', run: () => exportTable(asset, 'json') },
          ]}
        >
          <Button icon={Download}>Export</Button>
        </Menu>
        <SearchField label="Search Rows" value={search} onChange={setSearch} />
        <span className="muted table-count">
          {shown.length < rows.length && `${shown.length} of `}
          {counted(rows.length, 'row')}
        </span>
        <Select
          label="Row Structure"
          value={table.struct}
          choices={useStructChoices()}
          onChange={(name) => apply(setRowStruct(asset, name))}
        />
        <IconButton
          icon={Braces}
          label="Edit Row Structure"
          disabled={!struct}
          onClick={() => openAsset(table.struct)}
        />
      </div>
      <FirstProblem asset={asset} />
      {struct && shown.length > 0 && <TableGrid {...{ asset, struct, rows, shown, naming }} />}
      {struct && rows.length === 0 && (
        <EmptyState icon={Table} title={`${asset} is empty`}>
          Click Add Row, or Reimport to fill it from a CSV or JSON file.
        </EmptyState>
      )}
      {struct && rows.length > 0 && shown.length === 0 && (
        <EmptyState icon={SearchX} title="No row matches">
          Try fewer letters.
        </EmptyState>
      )}
    </>
  );
}
