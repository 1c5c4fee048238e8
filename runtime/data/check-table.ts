import type { TableAsset, TableRow } from '../project/data-schema.ts';
import { MAX_PROBLEMS_PER_FILE } from '../project/limits.ts';
import type { Problem } from '../project/problem.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { literalFault } from '../types/literals.ts';
import type { StructType } from '../types/type.ts';
import { MAX_TABLE_ROWS, rowKey, rowNameFault } from './table.ts';

/** An edit to a large table leaves most of its rows as they were. */
const soundRows = new WeakMap<Symbols, WeakMap<TableRow, StructType>>();

/** A problem's `member` is its row, and its `pin` is the field. */
export function checkTable(asset: string, { struct: id, rows = [] }: TableAsset, symbols: Symbols): Problem[] {
  const error = (message: string, member?: string, pin?: string): Problem => ({
    severity: 'error',
    asset,
    member,
    pin,
    message,
  });
  const struct = symbols.structs.get(id);
  if (!struct) return [error(`Its row struct ${id} does not exist. Restore it, or choose another.`)];
  if (rows.length > MAX_TABLE_ROWS)
    return [error(`A table has at most ${MAX_TABLE_ROWS.toLocaleString('en-US')} rows. Split it.`)];

  const sound = soundRows.get(symbols) ?? soundRows.set(symbols, new WeakMap()).get(symbols)!;
  const types = new Map(struct.fields.map(({ name, type }) => [name, type]));
  const taken = new Set<string>();
  const problems: Problem[] = [];
  for (const row of rows) {
    const known = problems.length;
    if (known >= MAX_PROBLEMS_PER_FILE) break;
    if (taken.has(rowKey(row.name))) problems.push(error('An earlier row has this name. Rename one.', row.name));
    taken.add(rowKey(row.name));
    if (sound.get(row) === struct) continue;
    const nameFault = rowNameFault(row.name);
    if (nameFault) problems.push(error(`${nameFault} Rename it.`, row.name));
    for (const [field, literal] of Object.entries(row.values ?? {})) {
      const type = types.get(field);
      const fault = type && literalFault(type, literal, symbols);
      if (!type) problems.push(error(`${id} has no field ${field}. Add it, or reset the row.`, row.name, field));
      else if (fault) problems.push(error(`${fault} Enter the value again.`, row.name, field));
    }
    if (problems.length === known) sound.set(row, struct);
  }
  return problems;
}
