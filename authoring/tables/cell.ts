// A cell of an imported table before it has a type, and Unreal's syntax for cells that have parts.
import { MAX_NESTING } from '#runtime/project/limits.ts';

export type Cell = Atom | ListCell | RecordCell;

export interface Atom {
  readonly kind: 'atom';
  readonly text: string;
  /**
   * - `sheet`: a whole cell of a spreadsheet, whose numbers follow the writer's region.
   * - `bare`: a word or number inside brackets, or a JSON number or bool.
   * - `quoted`: text for certain.
   */
  readonly form: 'sheet' | 'bare' | 'quoted';
  /** It stood inside brackets, where what it says is final. `localized` if in `INVTEXT` or the like. */
  readonly inner?: 'plain' | 'localized';
}

export interface ListCell {
  readonly kind: 'list';
  readonly items: readonly Cell[];
}

export interface RecordCell {
  readonly kind: 'record';
  readonly fields: readonly (readonly [name: string, cell: Cell])[];
}

/** A cell that cannot be read. */
export class CellFault extends Error {}

export const BLANK: Atom = { kind: 'atom', text: '', form: 'bare' };

export function isBlank(cell: Cell): boolean {
  return cell.kind === 'atom' && cell.text.trim() === '';
}

export function describeCell(cell: Cell): string {
  if (cell.kind !== 'atom') return cell.kind === 'list' ? 'a list' : 'a struct';
  return JSON.stringify(cell.text.length > 40 ? `${cell.text.slice(0, 40)}…` : cell.text);
}

const TEXT_MACRO = /(NSLOCTEXT|LOCTEXT|INVTEXT|LOCTABLE)\s*(?=\()/y;
const UNESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** The words of `INVTEXT("…")` or `NSLOCTEXT("namespace", "key", "…")`. Nothing for other text. */
export function localizedText(text: string): string | undefined {
  TEXT_MACRO.lastIndex = 0;
  if (!TEXT_MACRO.test(text)) return undefined;
  const cell = tryParseCell(text);
  return cell?.kind === 'atom' ? cell.text : undefined;
}

/** Reads `(X=1,Y=2)`, `(1,2,3)` and the like. Throws a `CellFault`. */
export function parseCell(text: string): Cell {
  return new CellParser(text).whole();
}

export function tryParseCell(text: string): Cell | undefined {
  try {
    return parseCell(text);
  } catch (error) {
    if (error instanceof CellFault) return undefined;
    throw error;
  }
}

class CellParser {
  #at = 0;

  constructor(private readonly text: string) {}

  whole(): Cell {
    const cell = this.#value(0);
    if (this.#peek() !== undefined) this.#fail('The cell goes on after its value');
    return cell;
  }

  #value(depth: number): Cell {
    const next = this.#peek();
    if (next === '(') return this.#group(depth + 1);
    if (next === '"') return { kind: 'atom', text: this.#quoted(), form: 'quoted', inner: 'plain' };
    if (this.#take(TEXT_MACRO) === undefined) return { kind: 'atom', text: this.#word(), form: 'bare' };
    const args = this.#group(depth + 1);
    const words = args.kind === 'list' ? args.items.at(-1) : undefined;
    if (words?.kind !== 'atom' || words.form !== 'quoted') this.#fail('Text in quotes is missing');
    return { ...words, inner: 'localized' };
  }

  #group(depth: number): ListCell | RecordCell {
    if (depth > MAX_NESTING) this.#fail(`Brackets nest deeper than ${MAX_NESTING} levels`);
    const items: Cell[] = [];
    const fields: [string, Cell][] = [];
    this.#at++;
    while (this.#peek() !== ')') {
      const first = this.#value(depth);
      if (first.kind === 'atom' && this.#peek() === '=') {
        this.#at++;
        fields.push([first.text, this.#value(depth)]);
      } else items.push(first);
      const next = this.#peek();
      if (next === ',') this.#at++;
      else if (next !== ')') this.#fail(next === undefined ? 'A closing ) is missing' : 'A comma is missing');
    }
    if (fields.length > 0 && items.length > 0) this.#fail('Some values have a name and some have none');
    this.#at++;
    return fields.length > 0 ? { kind: 'record', fields } : { kind: 'list', items };
  }

  /** An asset's path may hold quotes, as in `Texture2D'"/Game/A.A"'`. */
  #word(): string {
    return this.#take(/[^,()=]*/y)!.trim();
  }

  #quoted(): string {
    const start = ++this.#at;
    for (; this.text[this.#at] !== '"'; this.#at += this.text[this.#at] === '\\' ? 2 : 1) {
      if (this.#at >= this.text.length) this.#fail('A closing quote is missing');
    }
    const inner = this.text.slice(start, this.#at++);
    return inner.replace(/\\(["'\\nrt])/g, (_, letter: string) => UNESCAPES[letter] ?? letter);
  }

  #peek(): string | undefined {
    this.#take(/\s*/y);
    return this.text[this.#at];
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const [match] = pattern.exec(this.text) ?? [];
    this.#at += match?.length ?? 0;
    return match;
  }

  #fail(cause: string): never {
    throw new CellFault(`${cause} at character ${Math.min(this.#at, this.text.length) + 1}.`);
  }
}
