// A table file as columns and rows of untyped cells, whether it was CSV or JSON.
import { MAX_TABLE_ROWS } from '#runtime/data/table.ts';
import { positionAt } from '#runtime/project/decode.ts';
import type { Problem } from '#runtime/project/problem.ts';
import type { Cell } from './cell.ts';
import type { NumberStyle } from './numbers.ts';

export const MAX_TABLE_BYTES = 32 * 1024 * 1024;
export const MAX_COLUMNS = 1000;
export const MAX_CELLS = 2_000_000;

/** The header that Unreal gives the column of row names. */
export const UNNAMED_KEY = '---';

export interface SheetRow {
  /** Where it starts in the text. */
  readonly offset: number;
  /** By column. One that the row leaves out is undefined. */
  readonly cells: readonly (Cell | undefined)[];
}

export interface Sheet {
  readonly file: string;
  readonly text: string;
  readonly columns: readonly string[];
  /** The column that names the rows, unless the user chooses another. */
  readonly key: number;
  readonly rows: readonly SheetRow[];
  readonly numbers: NumberStyle;
}

export function problemIn(
  { file, text }: Pick<Sheet, 'file' | 'text'>,
  offset: number,
  message: string,
  severity: Problem['severity'] = 'error',
): Problem {
  return { severity, file, line: positionAt(text, offset).line, message };
}

export function sheetSizeFault(rows: number, columns: number): string | undefined {
  const limits = [
    [rows, MAX_TABLE_ROWS, 'rows'],
    [columns, MAX_COLUMNS, 'columns'],
    [rows * columns, MAX_CELLS, 'cells'],
  ] as const;
  const [, limit, noun] = limits.find(([count, most]) => count > most) ?? [];
  return limit && `A table has at most ${limit.toLocaleString('en-US')} ${noun}. Split the file.`;
}
