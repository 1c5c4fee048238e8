// A table as CSV or JSON, in the forms that Unreal reads. Importing either gives the same table.
import Papa from 'papaparse';
import { checkTable } from '#runtime/data/check-table.ts';
import { formatCell, quoteText } from '#runtime/data/format-cell.ts';
import type { TableAsset } from '#runtime/project/data-schema.ts';
import type { Parsed } from '#runtime/project/decode.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import type { StructType, Type } from '#runtime/types/type.ts';
import { completeLiteral, type MapLiteral, type StructLiteral } from '../literal-editing.ts';
import { localizedText } from './cell.ts';
import { guardText } from './formula-guard.ts';
import { UNNAMED_KEY } from './sheet.ts';

export type TableFormat = 'csv' | 'json';
type WholeRow = readonly [name: string, values: StructLiteral];

/** Without it, Excel takes UTF-8 for the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** A table with errors is refused, since the file would hold defaults in place of its faulty cells. */
export function writeTable(name: string, table: TableAsset, symbols: Symbols, format: TableFormat): Parsed<string> {
  const problems = checkTable(name, table, symbols);
  if (problems.length > 0) return { problems };
  const struct = symbols.structs.get(table.struct)!;
  const rows = (table.rows ?? []).map((row): WholeRow => [
    row.name,
    completeLiteral(struct, row.values) as StructLiteral,
  ]);
  return { value: (format === 'csv' ? writeCsv : writeJson)(struct, rows), problems: [] };
}

/** Text that happens to look like Unreal's wrapper gets one, so that it is not unwrapped on its way back. */
function protect(type: Type, literal: Json): Json {
  const looksWrapped = type.kind === 'text' && localizedText(literal as string) !== undefined;
  return looksWrapped ? `INVTEXT(${quoteText(literal as string)})` : literal;
}

function writeCsv({ fields }: StructType, rows: readonly WholeRow[]): string {
  const cell = (type: Type, literal: Json): string => {
    const text = formatCell(type, protect(type, literal));
    return typeof literal === 'number' || type.kind === 'int64' ? text : guardText(text);
  };
  const lines = [
    ['Name', ...fields.map(({ name }) => guardText(name))],
    ...rows.map(([name, values]) => [guardText(name), ...fields.map((at) => cell(at.type, values[at.name]!))]),
  ];
  // A spreadsheet that splits at semicolons or tabs must not find a formula after one.
  const quotes = (text: string): boolean => /[;\t|]/.test(text);
  return `${BYTE_ORDER_MARK}${Papa.unparse(lines, { newline: '\n', quotes })}\n`;
}

function writeJson(struct: StructType, rows: readonly WholeRow[]): string {
  const key = struct.fields.some(({ name }) => name.toLowerCase() === 'name') ? UNNAMED_KEY : 'Name';
  const objects = rows.map(([name, values]) => ({ [key]: name, ...(jsonOf(struct, values) as StructLiteral) }));
  return `${JSON.stringify(objects, undefined, '\t')}\n`;
}

function jsonOf(type: Type, literal: Json): Json {
  switch (type.kind) {
    case 'struct':
      return Object.fromEntries(
        type.fields.map((at) => [at.name, jsonOf(at.type, (literal as StructLiteral)[at.name]!)]),
      );
    case 'array':
    case 'set':
      return (literal as Json[]).map((item) => jsonOf(type.item, item));
    case 'map': {
      const pairs = (literal as MapLiteral).map(([key, value]) => [jsonOf(type.key, key), jsonOf(type.value, value)]);
      // An object would sort keys that are numbers.
      const fitsObject = pairs.every(([key]) => typeof key === 'string' && !/^\d+$/.test(key));
      return fitsObject ? (Object.fromEntries(pairs) as Json) : pairs;
    }
    default:
      return protect(type, literal) ?? 'None';
  }
}
