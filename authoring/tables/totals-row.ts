// Spots the row of sums that a spreadsheet often ends with, which would otherwise become an item of the game.
import type { Problem } from '#runtime/project/problem.ts';
import { numberText } from './numbers.ts';
import { problemIn, type Sheet, type SheetRow } from './sheet.ts';

const TOTALS_NAME = /^((grand |sub)?total[se]?|sum|summe|gesamt|totaal|итого|合計|合计):?$/i;
/** In a smaller table, a row can be the sum of the others by chance. */
const FEWEST = { rows: 3, columns: 2 };

export function totalsRowWarning(sheet: Sheet): Problem[] {
  const last = sheet.rows.at(-1);
  if (!last || sheet.rows.length < 2) return [];
  const name = textAt(last, sheet.key).trim();
  if (!TOTALS_NAME.test(name) && !addsUp(sheet, last)) return [];
  const message = `The last row, "${name}", looks like a row of totals. If it is one, remove it from the file.`;
  return [problemIn(sheet, last.offset, message, 'warning')];
}

function textAt({ cells }: SheetRow, column: number): string {
  const cell = cells[column];
  return cell?.kind === 'atom' ? cell.text : '';
}

/** Whether each number in the row is the sum of those above it. */
function addsUp({ columns, rows, key, numbers }: Sheet, last: SheetRow): boolean {
  const numberAt = (row: SheetRow, column: number): number => Number(numberText(textAt(row, column), numbers) ?? 0);
  const above = rows.slice(0, -1);
  const filled = [...columns.keys()].filter((column) => column !== key && numberAt(last, column) !== 0);
  const isSum = (column: number): boolean => {
    const sum = above.reduce((total, row) => total + numberAt(row, column), 0);
    return Math.abs(sum / numberAt(last, column) - 1) < 1e-9;
  };
  return above.length >= FEWEST.rows && filled.length >= FEWEST.columns && filled.every(isSum);
}
