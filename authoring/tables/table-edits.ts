import { library } from '#nodes/library.ts';
import { MAX_TABLE_ROWS, rowKey, rowNameFault } from '#runtime/data/table.ts';
import type { TableAsset, TableRow } from '#runtime/project/data-schema.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Json, Project } from '#runtime/project/schema.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import type { StructType } from '#runtime/types/type.ts';
import { addAsset } from '../assets/asset-edits.ts';
import { assetIn, namedIn } from '../drafts.ts';
import { assignOrRemove, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { shapeFault } from '../literal-editing.ts';
import { findMentions } from '../refactor/find-mentions.ts';

function structIn(project: Project, name: string): StructType {
  return buildSymbols(project, library).structs.get(name) ?? refuse(`There is no struct called ${name}.`);
}

export function createTable(name: string, struct: string): Edit {
  return addAsset('Create Data Table', name, (project) => ({ kind: 'table', struct: structIn(project, struct).id }));
}

/** `change` reads plain rows and gives new ones, since a draft of every row would be slow in a large table. */
function rowsEdit(
  label: string,
  asset: string,
  row: string | undefined,
  change: (rows: readonly TableRow[], project: Project) => TableRow[],
): Edit {
  return {
    label,
    place: { asset, member: row },
    change(draft, before) {
      const rows = change(assetIn(before, asset, 'table').rows ?? [], before);
      assignOrRemove<TableAsset>(assetIn(draft, asset, 'table'), { rows: rows.length > 0 ? rows : undefined });
    },
  };
}

function indexIn(rows: readonly TableRow[] = [], name: string): number {
  return rows.indexOf(namedIn(rows, name));
}

function requireFreeRowName(name: string, others: readonly TableRow[]): void {
  const fault = rowNameFault(name);
  if (fault) refuse(fault);
  if (others.some((row) => rowKey(row.name) === rowKey(name))) refuse(`There is already a row called ${name}.`);
}

function inserted(rows: readonly TableRow[], index: number, row: TableRow): TableRow[] {
  if (rows.length >= MAX_TABLE_ROWS) refuse(`A table has at most ${MAX_TABLE_ROWS.toLocaleString('en-US')} rows.`);
  requireFreeRowName(row.name, rows);
  return rows.toSpliced(index, 0, row);
}

export function addRow(asset: string, name: string): Edit {
  return rowsEdit('Add Row', asset, name, (rows) => inserted(rows, rows.length, { name }));
}

export function duplicateRow(asset: string, name: string, copy: string): Edit {
  return rowsEdit(`Duplicate ${name}`, asset, copy, (rows) =>
    inserted(rows, indexIn(rows, name) + 1, { ...namedIn(rows, name), name: copy }),
  );
}

export function deleteRow(asset: string, name: string): Edit {
  return rowsEdit(`Delete ${name}`, asset, name, (rows) => rows.toSpliced(indexIn(rows, name), 1));
}

export function moveRow(asset: string, name: string, to: number): Edit {
  return rowsEdit(`Move ${name}`, asset, name, (rows) =>
    rows.toSpliced(indexIn(rows, name), 1).toSpliced(to, 0, namedIn(rows, name)),
  );
}

export function resetRow(asset: string, name: string): Edit {
  return rowsEdit(`Reset ${name}`, asset, name, (rows) => rows.with(indexIn(rows, name), { name }));
}

export function setCell(asset: string, name: string, field: string, value: Json): Edit {
  return {
    label: `Set ${field} of ${name}`,
    place: { asset, member: name },
    change(draft, before) {
      const index = indexIn(assetIn(before, asset, 'table').rows, name);
      (assetIn(draft, asset, 'table').rows![index]!.values ??= {})[field] = value;
    },
  };
}

/** Pins and row handles that name the row follow. */
export function renameRow(asset: string, name: string, newName: string): Edit {
  return {
    label: `Rename ${name}`,
    place: { asset, member: newName },
    change(draft, before) {
      const { rows = [] } = assetIn(before, asset, 'table');
      const index = indexIn(rows, name);
      requireFreeRowName(newName, rows.toSpliced(index, 1));
      assetIn(draft, asset, 'table').rows![index]!.name = newName;

      // A row is always named beside its table: on a node's pins, on a split pin or in a handle.
      for (const { path } of findMentions(before, buildSymbols(before, library), { kind: 'asset', name: asset })) {
        const [match, prefix = ''] = /^(.*\.)?(?:Data)?Table$/s.exec(String(path.at(-1))) ?? [];
        if (match === undefined) continue;
        type Holder = Record<string | number, unknown>;
        const holder = path.slice(0, -1).reduce<Holder>((outer, key) => outer[key] as Holder, draft);
        const named = holder[`${prefix}RowName`];
        if (typeof named === 'string' && rowKey(named) === rowKey(name)) holder[`${prefix}RowName`] = newName;
      }
    },
  };
}

/** Rows keep the values that fit a field of the same name. */
export function setRowStruct(asset: string, struct: string): Edit {
  return {
    label: 'Change Row Structure',
    place: { asset },
    change(draft, before) {
      const { fields } = structIn(before, struct);
      const table = assetIn(draft, asset, 'table');
      table.struct = struct;
      table.rows = assetIn(before, asset, 'table').rows?.map(({ name, values }) => {
        const kept = fields.flatMap((field): [string, Json][] => {
          const value = lookup(values, field.name);
          return value === undefined || shapeFault(field.type, value) ? [] : [[field.name, value]];
        });
        return kept.length > 0 ? { name, values: Object.fromEntries(kept) } : { name };
      });
      removeIfEmpty(table, 'rows');
    },
  };
}
