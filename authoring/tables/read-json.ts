// Reads a table in Unreal's JSON form: a list with an object for each row.
import { refusal, type Parsed } from '#runtime/project/decode.ts';
import { parseDocument, type JsonSpan } from '#runtime/project/json-document.ts';
import { BLANK, type Cell } from './cell.ts';
import { PLAIN_NUMBERS } from './numbers.ts';
import { problemIn, sheetSizeFault, UNNAMED_KEY, type Sheet } from './sheet.ts';

function cellOf({ value, children, valueStart, end }: JsonSpan, text: string): Cell {
  if (value === null) return BLANK;
  if (typeof value === 'string') return { kind: 'atom', text: value, form: 'quoted' };
  // The number's own spelling keeps 1.0 a float, and a large integer exact.
  if (typeof value !== 'object') return { kind: 'atom', text: text.slice(valueStart, end), form: 'bare' };
  if (Array.isArray(value)) return { kind: 'list', items: children.map((child) => cellOf(child, text)) };
  return { kind: 'record', fields: children.map((child) => [String(child.key), cellOf(child, text)]) };
}

export function readJsonTable(bytes: Uint8Array, file: string): Parsed<Sheet> {
  const { value: document, problems } = parseDocument(bytes, file, 0, true);
  if (!document) return { problems };
  const { text, root } = document;
  const fail = (span: JsonSpan, message: string): Parsed<never> => ({
    problems: [problemIn(document, span.offset, message)],
  });
  if (!Array.isArray(root.value)) return fail(root, 'A table in JSON is a list, with an object for each row.');
  const stray = root.children.find(({ valueStart }) => text[valueStart] !== '{');
  if (stray) return fail(stray, `Item ${Number(stray.key) + 1} of the list is not an object, so it cannot be a row.`);

  const columns = [...new Set(root.children.flatMap(({ children }) => children.map(({ key }) => String(key))))];
  const tooLarge = sheetSizeFault(root.children.length, columns.length);
  if (tooLarge) return refusal({ file }, tooLarge);
  const rows = [];
  for (const { offset, children } of root.children) {
    const byColumn = new Map(children.map((child) => [child.key, child]));
    const twice = children.find((child) => byColumn.get(child.key) !== child);
    if (twice) return fail(twice, `Row ${rows.length + 1} has "${twice.key}" twice. Remove one.`);
    const spans = columns.map((column) => byColumn.get(column));
    rows.push({ offset, cells: spans.map((span) => span && cellOf(span, text)) });
  }
  const named = [UNNAMED_KEY, 'name'].map((key) => columns.findIndex((column) => column.toLowerCase() === key));
  const key = named.find((index) => index >= 0) ?? 0;
  return { value: { file, text, columns, key, rows, numbers: PLAIN_NUMBERS }, problems: [] };
}
