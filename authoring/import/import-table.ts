import { library } from '#nodes/library.ts';
import type { TableAsset, TableRow } from '#runtime/project/data-schema.ts';
import { refusal, type Parsed } from '#runtime/project/decode.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Problem } from '#runtime/project/problem.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import type { StructType } from '#runtime/types/type.ts';
import { freshName } from '../fresh-names.ts';
import { sameLiteral, shapeFault } from '../literal-editing.ts';
import { fieldNameOf, findNamed } from '../tables/column-names.ts';
import { StructInference, type Column } from '../tables/infer-struct.ts';
import { numberText } from '../tables/numbers.ts';
import { readCsv } from '../tables/read-csv.ts';
import { readJsonTable } from '../tables/read-json.ts';
import { readRows } from '../tables/read-rows.ts';
import { MAX_TABLE_BYTES, type Sheet } from '../tables/sheet.ts';
import { totalsRowWarning } from '../tables/totals-row.ts';
import { asAssetName, assetNameFor, firstSign, hasExtension, putAsset, takenNames } from './importer.ts';
import type { Importer, ImportOptions, ImportTarget, SourceFile } from './importer.ts';

const CSV_EXTENSIONS = ['.csv', '.tsv', '.txt'];

export function isCsv(file: SourceFile): boolean {
  return hasExtension(file, CSV_EXTENSIONS);
}

export const tableImporter: Importer = {
  makes: 'table',
  extensions: [...CSV_EXTENSIONS, '.json'],
  recognises: (file) => isCsv(file) || (hasExtension(file, ['.json']) && firstSign(file) === '['),
  read(file, target, options) {
    const { value: sheet, problems } = readSheet(file, options);
    if (!sheet) return { problems };
    const name = options.name ?? assetNameFor(file.name, 'table', target);
    const found = lookup(target.project.assets, name);
    const old = found?.kind === 'table' ? found : undefined;

    const inference = new StructInference(sheet.numbers, namer(target, name));
    const id = options.struct ?? old?.struct ?? inference.structOf(name.replace(/^DT_/, ''), valueColumns(sheet));
    const assets = { ...target.project.assets, ...Object.fromEntries(inference.structs) };
    const symbols = buildSymbols({ ...target.project, assets }, library);
    const struct = symbols.structs.get(id);
    if (!struct) return refusal({ file: file.name }, `There is no struct called ${id}.`);
    const read = readRows(sheet, struct, symbols);
    const notes = [...inference.warnings, ...numberGuess(sheet)].map((message): Problem => {
      return { severity: 'warning', file: file.name, message };
    });
    const all = [...problems, ...notes, ...totalsRowWarning(sheet), ...read.problems];
    if (!read.value) return { problems: all };

    const rows = keepingUnchanged(read.value, old, struct);
    const table: TableAsset = { ...old, kind: 'table', struct: id, rows };
    const made = [[name, table] as const, ...inference.structs];
    const edits = made.map(([asset, contents]) => putAsset(asset, contents, target, options.folder));
    return { value: { edits, assets: made.map(([asset]) => asset), rows: rows.length }, problems: all };
  },
};

export function readSheet(file: SourceFile, options: ImportOptions): Parsed<Sheet> {
  const place = { file: file.name };
  if (file.bytes.length > MAX_TABLE_BYTES)
    return refusal(place, `The file is larger than the limit of ${MAX_TABLE_BYTES / 1024 / 1024} MB for a table.`);
  const read = isCsv(file) ? readCsv(file.bytes, file.name, options) : readJsonTable(file.bytes, file.name);
  if (!read.value || options.key === undefined) return read;
  const { columns } = read.value;
  const key = findNamed([...columns.keys()], (index) => columns[index]!, options.key);
  if (key !== undefined) return { ...read, value: { ...read.value, key } };
  return refusal(place, `There is no column called "${options.key}". The columns are: ${columns.join(', ')}.`);
}

function namer(target: ImportTarget, table: string): (wanted: string) => string {
  const taken = [...takenNames(target), table];
  return (wanted) => {
    const name = freshName(asAssetName(wanted).replaceAll(' ', ''), taken);
    taken.push(name);
    return name;
  };
}

/** A column that repeats another gets no field, and reading the rows then names it. */
function valueColumns({ columns, rows, key }: Sheet): Column[] {
  const names = columns.map((column, index) => (index === key ? '' : fieldNameOf(column)));
  const lowered = names.map((name) => name.toLowerCase());
  return names.flatMap((name, index): Column[] => {
    if (name === '' || lowered.indexOf(lowered[index]!) < index) return [];
    return [[name, rows.map(({ cells }) => cells[index]).filter((cell) => cell !== undefined)]];
  });
}

function numberGuess({ numbers }: Sheet): string[] {
  if (numbers.guessed === undefined) return [];
  const reading = Number(numberText(numbers.guessed, numbers));
  return [`As a number, ${numbers.guessed} is read as ${reading}. If that is wrong, choose the decimal mark.`];
}

/** A row that means the same stays as it was written, so that a reimport changes only the lines that it must. */
function keepingUnchanged(rows: TableRow[], old: TableAsset | undefined, struct: StructType): TableRow[] {
  const known = new Map(old?.rows?.map((row) => [row.name, row]));
  return rows.map((row) => {
    const before = known.get(row.name);
    return before && !shapeFault(struct, before.values) && sameLiteral(struct, before.values, row.values)
      ? before
      : row;
  });
}
