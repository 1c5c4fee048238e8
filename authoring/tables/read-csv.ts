// Reads CSV as Unreal, spreadsheets and people write it.
import Papa from 'papaparse';
import { MAX_TABLE_ROWS } from '#runtime/data/table.ts';
import { encodingOf, refusal, type Parsed } from '#runtime/project/decode.ts';
import type { Problem } from '#runtime/project/problem.ts';
import type { Atom } from './cell.ts';
import { unguardText } from './formula-guard.ts';
import { numberStyleOf, type DecimalMark } from './numbers.ts';
import { problemIn, sheetSizeFault, UNNAMED_KEY, type Sheet } from './sheet.ts';

export interface CsvOptions {
  /** The code page of a file that is not Unicode, such as `shift_jis`. */
  readonly encoding?: string;
  readonly decimal?: DecimalMark;
}

interface Line {
  readonly offset: number;
  readonly cells: readonly string[];
  readonly badQuotes: boolean;
}

export const USUAL_CODE_PAGE = 'windows-1252';
/** In a tie, the rarer sign is the likelier delimiter. */
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLED_LINES = 50;
const MAX_TITLE_LINES = 10;

const isFilled = (cell: string | undefined): boolean => cell !== undefined && cell.trim() !== '';

export function unicodeText(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decode(bytes: Uint8Array, file: string, encoding: string | undefined): Parsed<string> {
  const unicode = unicodeText(bytes);
  if (unicode !== undefined) return { value: unicode, problems: [] };
  if (encodingOf(bytes) !== 'utf-8') return refusal({ file }, 'Its UTF-16 text is damaged or cut short.');
  let text: string;
  try {
    // Unless it streams, Node reads Windows-1252 as Latin-1, and loses the euro sign and curly quotes.
    const decoder = new TextDecoder(encoding ?? USUAL_CODE_PAGE, { fatal: true });
    text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return refusal({ file }, `It cannot be read as ${encoding}. Choose another encoding, such as ${USUAL_CODE_PAGE}.`);
  }
  if (encoding !== undefined) return { value: text, problems: [] };
  const offset = text.search(/\P{ASCII}/u);
  const [sample] = /[^\p{Cc},;"]*\P{ASCII}[^\p{Cc},;"]*/u.exec(text.slice(Math.max(offset - 20, 0), offset + 20))!;
  const message = `The file is not Unicode, so it was read as Western European: "${sample}". If that looks wrong, choose its encoding.`;
  return { value: text, problems: [problemIn({ file, text }, offset, message, 'warning')] };
}

/** Where rows end in CR LF, the breaks inside cells were converted along with them. Otherwise a CR there is meant. */
function withPlainLineEnds(text: string): string {
  if (/\r|\n/.exec(text)?.[0] === '\r') return text.replace(/\r+\n|\r/g, '\n');
  return text.replace(/"[^"]*"|\r\n?/g, (match) => (match.startsWith('"') ? match : '\n'));
}

/** Leaves out empty lines, and stops after `limit` others. */
function split(text: string, delimiter: string, start: number, limit: number): Line[] {
  const lines: Line[] = [];
  let offset = start;
  Papa.parse<string[]>(text.slice(start), {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data: cells, errors, meta }, parser) {
      if (cells.some(isFilled)) lines.push({ offset, cells, badQuotes: errors.length > 0 });
      offset = start + meta.cursor;
      if (lines.length >= limit) parser.abort();
    },
  });
  return lines;
}

/** The sign that splits the most lines, and then the one that splits them most evenly. */
function guessDelimiter(text: string): string {
  const scoreOf = (delimiter: string): number => {
    const lines = split(text, delimiter, 0, SAMPLED_LINES).filter(({ cells }) => cells.length > 1);
    const even = lines.filter(({ cells, badQuotes }) => !badQuotes && cells.length === lines[0]!.cells.length);
    return lines.length * (SAMPLED_LINES + 1) + even.length;
  };
  const scores = DELIMITERS.map(scoreOf);
  const best = Math.max(...scores);
  return best === 0 ? ',' : DELIMITERS[scores.indexOf(best)]!;
}

/** People put a space after each delimiter, and it would hide the quote that opens a cell. */
function withoutPadding(text: string, delimiter: string): string {
  const padded = new RegExp(`"[^"]*"|(?<=^|[\\n${delimiter}]) +(?=")`, 'g');
  return text.replace(padded, (match) => (match.startsWith('"') ? match : ''));
}

/** A title fills one cell, above a header that fills several. */
function titleCount(lines: readonly Line[]): number {
  const top = lines.slice(0, MAX_TITLE_LINES + 1);
  const isTitle = ({ cells }: Line): boolean =>
    cells.filter(isFilled).length === 1 && (isFilled(cells[0]) || top.some((line) => line.cells.length > 2));
  return Math.max(
    top.findIndex((line) => !isTitle(line)),
    0,
  );
}

export function readCsv(bytes: Uint8Array, file: string, options: CsvOptions = {}): Parsed<Sheet> {
  const decoded = decode(bytes, file, options.encoding);
  if (decoded.value === undefined) return { problems: decoded.problems };
  const plain = withPlainLineEnds(decoded.value.replace(/^\uFEFF+/, ''));
  if (plain.slice(0, 200).split('\n', 1)[0]!.includes('\0'))
    return refusal({ file }, 'This is not a text file. Save the table as CSV.');
  const [hint = '', hinted] = /^"?sep=([\t;,|])"?[\t;,|]*\n/i.exec(plain) ?? [];
  const delimiter = hinted ?? guessDelimiter(plain);
  const text = withoutPadding(plain, delimiter);
  const source = { file, text };
  const fail = (line: Line, message: string): Parsed<never> => ({
    problems: [problemIn(source, line.offset, message)],
  });

  const lines = split(text, delimiter, hint.length, MAX_TABLE_ROWS + MAX_TITLE_LINES + 2);
  const broken = lines.find(({ badQuotes }) => badQuotes);
  if (broken) return fail(broken, 'A quoted cell of this row does not end properly. Inside it, write a quote as "".');
  const titles = lines.splice(0, titleCount(lines));
  const [header, ...body] = lines;
  if (!header) return refusal({ file }, 'The file is empty.');
  const used = usedColumns(lines);
  const tooLarge = sheetSizeFault(body.length, used.length);
  if (tooLarge) return refusal({ file }, tooLarge);

  const unnamed = used.slice(1).find((column) => !isFilled(header.cells[column]));
  if (unnamed !== undefined) {
    const line = body.find(({ cells }) => isFilled(cells[unnamed]))!;
    const advice = 'Name it in the first row, or put quotes around a cell that holds the delimiter.';
    return fail(
      line,
      `Row "${line.cells[used[0]!]}" has a value in column ${unnamed + 1}, which has no header. ${advice}`,
    );
  }
  const padded = header.cells.some((cell) => isFilled(cell) && cell !== cell.trim());
  const atom = (cell: string | undefined): Atom | undefined =>
    cell === undefined ? undefined : { kind: 'atom', form: 'sheet', text: unguardText(padded ? cell.trim() : cell) };
  const values = body.flatMap(({ cells }) => cells.slice(used[0]! + 1));
  const columns = used.map((column) => unguardText(header.cells[column]?.trim() || UNNAMED_KEY));
  const sheet: Sheet = {
    ...source,
    columns,
    key: Math.max(columns.indexOf(UNNAMED_KEY), 0),
    rows: body.map(({ offset, cells }) => ({ offset, cells: used.map((column) => atom(cells[column])) })),
    numbers: numberStyleOf(values, delimiter, options.decimal),
  };
  const skipped = titles.map(({ offset }): Problem => {
    return problemIn(source, offset, 'This line was taken for a title, and left out.', 'warning');
  });
  return { value: sheet, problems: [...decoded.problems, ...skipped] };
}

/** Spreadsheets write the empty columns beside a table too. */
function usedColumns(lines: readonly Line[]): number[] {
  const used = new Set<number>();
  for (const { cells } of lines) cells.forEach((cell, column) => isFilled(cell) && used.add(column));
  return [...used].sort((a, b) => a - b);
}
