// Turns a sheet into the rows of a table, or says by row and column what is wrong with it.
import { rowKey, rowNameFault } from '#runtime/data/table.ts';
import type { TableRow } from '#runtime/project/data-schema.ts';
import { positionAt, refusal, type Parsed } from '#runtime/project/decode.ts';
import { MAX_PROBLEMS_PER_FILE } from '#runtime/project/limits.ts';
import { hasErrors, type Problem } from '#runtime/project/problem.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import type { StructField, StructType } from '#runtime/types/type.ts';
import { sameLiteral } from '../literal-editing.ts';
import { CellFault, isBlank } from './cell.ts';
import { findNamed } from './column-names.ts';
import { readCell } from './read-cell.ts';
import { problemIn, type Sheet, type SheetRow } from './sheet.ts';

/** Gives the column of each field. The key column also fills a field of its name that no other column does. */
function matchColumns({ file, columns, key }: Sheet, struct: StructType): Parsed<Map<StructField, number>> {
  const matched = new Map<StructField, number>();
  const extra: string[] = [];
  for (const index of [...columns.keys()].sort((a, b) => Number(a === key) - Number(b === key))) {
    const column = columns[index]!;
    const field = findNamed(struct.fields, ({ name }) => name, column);
    if (field && !matched.has(field)) matched.set(field, index);
    else if (index === key) continue;
    else if (field) return refusal({ file }, `Column ${index + 1}, "${column}", repeats an earlier one. Remove one.`);
    else extra.push(column);
  }
  const missing = struct.fields.filter((field) => !matched.has(field)).map(({ name }) => name);
  if (matched.size === 0 && extra.length > 0)
    return refusal({ file }, `No column is a field of ${struct.id}, which has ${missing.join(', ') || 'none'}.`);
  const warnings = [
    extra.length > 0 && `${struct.id} has no field for these columns, which are left out: ${extra.join(', ')}.`,
    missing.length > 0 && `The file has no column for these fields, which have their defaults: ${missing.join(', ')}.`,
  ];
  const problems = warnings.flatMap((message): Problem[] => (message ? [{ severity: 'warning', file, message }] : []));
  return { value: matched, problems };
}

export function readRows(sheet: Sheet, struct: StructType, symbols: Symbols): Parsed<TableRow[]> {
  if (sheet.columns.length === 0 && sheet.rows.length === 0) return { value: [], problems: [] };
  const { value: matched, problems: columnProblems } = matchColumns(sheet, struct);
  if (!matched) return { problems: columnProblems };
  const problems = [...columnProblems];
  const counts = { error: 0, warning: 0 };
  const named = new Map<string, SheetRow>();
  const rows: TableRow[] = [];

  for (const row of sheet.rows) {
    if (counts.error >= MAX_PROBLEMS_PER_FILE) break;
    const keyCell = row.cells[sheet.key];
    const name = keyCell?.kind === 'atom' ? keyCell.text.trim() : '';
    const report = (column: number, cause: string, severity: Problem['severity'] = 'error'): void => {
      if (counts[severity]++ >= MAX_PROBLEMS_PER_FILE) return;
      const label = name === '' ? rows.length + 1 : JSON.stringify(name.slice(0, 60));
      const message = `Row ${label}, column "${sheet.columns[column] ?? 'Name'}": ${cause}`;
      problems.push(problemIn(sheet, row.offset, message, severity));
    };
    const earlier = named.get(rowKey(name));
    const nameFault = rowNameFault(name);
    if (nameFault) report(sheet.key, `${nameFault} Change it, or take the names from another column.`);
    else if (!earlier) named.set(rowKey(name), row);
    else {
      const { line } = positionAt(sheet.text, earlier.offset);
      report(sheet.key, `This is a duplicate of the row name on line ${line}. Rename one of the two.`);
    }

    const values: Record<string, Json> = {};
    for (const [field, column] of matched) {
      const cell = row.cells[column];
      const warn = (message: string): void => report(column, message, 'warning');
      try {
        const value = cell && readCell(field.type, cell, { symbols, numbers: sheet.numbers, warn });
        if (value !== undefined && !(isBlank(cell!) && sameLiteral(field.type, value, field.default)))
          values[field.name] = value;
      } catch (error) {
        if (!(error instanceof CellFault)) throw error;
        report(column, error.message);
      }
    }
    rows.push(Object.keys(values).length > 0 ? { name, values } : { name });
  }
  return hasErrors(problems) ? { problems } : { value: rows, problems };
}
