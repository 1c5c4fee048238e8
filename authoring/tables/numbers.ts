// Numbers as spreadsheets write them in any region: 1234.5, 1234,5, 1,234.5, 1.234,5 and 1 234,5.
export type DecimalMark = 'point' | 'comma';

/** Which marks separate thousands in a number that could be read both ways, such as 1,250. */
export interface NumberStyle {
  readonly groupMarks: string;
  /** A number of the file whose reading is only a guess. */
  readonly guessed?: string;
}

export const PLAIN_NUMBERS: NumberStyle = { groupMarks: '' };

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;
const MAX_NUMBER_LENGTH = 400;

/** East Asian keyboards give full-width digits, and typesetting gives a longer minus. */
function withPlainSigns(cell: string): string {
  return cell
    .trim()
    .replace(/[＋-９]/g, (sign) => sign.normalize('NFKC'))
    .replace(/^\u2212/, '-');
}

function readUnambiguous(text: string): { digits: string; mark?: string } | undefined {
  if (text.length > MAX_NUMBER_LENGTH) return undefined;
  const digits = text.replace(',', '.');
  if (PLAIN.test(digits)) return { digits, mark: /[.,]/.exec(text)?.[0] };
  const [, whole, group, mark, fraction] = GROUPED.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const implied = group === '.' ? ',' : group === ',' ? '.' : undefined;
  return { digits: whole.replaceAll(group!, '') + (mark ? `.${fraction}` : ''), mark: mark ?? implied };
}

/** The number as JavaScript spells it, or nothing if the text is no number. */
export function numberText(cell: string, { groupMarks }: NumberStyle): string | undefined {
  const text = withPlainSigns(cell);
  const [, mark] = AMBIGUOUS.exec(text) ?? [];
  if (mark && groupMarks.includes(mark)) return text.replace(mark, '');
  return readUnambiguous(text)?.digits;
}

/** Learns from the cells that can be read only one way. Between commas, a point is always a decimal point. */
export function numberStyleOf(cells: readonly string[], delimiter: string, chosen?: DecimalMark): NumberStyle {
  if (chosen) return { groupMarks: chosen === 'comma' ? '.' : ',' };
  const marks = new Set<string | undefined>();
  const doubtful: string[] = [];
  for (const cell of cells) {
    const text = withPlainSigns(cell);
    if (!AMBIGUOUS.test(text)) marks.add(readUnambiguous(text)?.mark);
    else if (delimiter !== ',' || text.includes(',')) doubtful.push(text);
  }
  if (marks.has('.') && !marks.has(',')) return { groupMarks: ',' };
  if (marks.has(',') && !marks.has('.')) return { groupMarks: delimiter === ',' ? '' : '.' };
  return { groupMarks: delimiter === ',' ? ',' : '', guessed: doubtful[0] };
}
