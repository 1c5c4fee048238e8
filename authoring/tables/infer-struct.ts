// Works out the struct that a table's columns describe, with a struct of its own for each shape inside a cell.
import { MAX_NAME_LENGTH } from '#runtime/project/names.ts';
import type { Field, StructAsset } from '#runtime/project/schema.ts';
import { literalFault } from '#runtime/types/literals.ts';
import { INT, type Type } from '#runtime/types/type.ts';
import { sameData } from '../differences.ts';
import { describeCell, isBlank, localizedText, tryParseCell, type Atom, type Cell } from './cell.ts';
import { fieldNameOf } from './column-names.ts';
import { numberText, PLAIN_NUMBERS, type NumberStyle } from './numbers.ts';
import { MAX_COLUMNS } from './sheet.ts';

export type Column = readonly [name: string, cells: readonly Cell[]];

/** By their fields, sorted. */
const BUILT_IN: ReadonlyMap<string, string> = new Map([
  ['X Y', 'vector2d'],
  ['X Y Z', 'vector'],
  ['W X Y Z', 'quat'],
  ['Pitch Roll Yaw', 'rotator'],
  ['A B G R', 'color'],
]);
const TRANSFORMS = ['Rotation Scale3D Translation', 'Location Rotation Scale'];
const INT64: Type = { kind: 'int64', id: 'int64' };
/** With this share of numbers, the rest of a column is more likely a slip than text. */
const MOSTLY = 0.6;
/** What people and spreadsheets write where a number is missing. */
const NO_NUMBER = /^\s*(n\/?a|nan|null|none|tb[acd]|[-–—?]+|#[\w/]+[!?]?)\s*$/i;

export class StructInference {
  /** Inner structs come before those that hold them. */
  readonly structs = new Map<string, StructAsset>();
  readonly warnings: string[] = [];

  constructor(
    private readonly numbers: NumberStyle,
    private readonly freeName: (wanted: string) => string,
  ) {}

  /** Gives the name of the struct. */
  structOf(stem: string, columns: readonly Column[]): string {
    return this.#declare(`S_${stem}`, this.#fieldsOf(stem, columns));
  }

  #fieldsOf(stem: string, columns: readonly Column[]): Field[] {
    return columns.map(([name, cells]) => ({ name, type: this.#typeOf(stem, name, cells) ?? 'string' }));
  }

  #declare(wanted: string, fields: Field[]): string {
    for (const [name, struct] of this.structs) if (sameData(struct.fields ?? [], fields)) return name;
    const name = this.freeName(wanted.slice(0, MAX_NAME_LENGTH - 10));
    this.structs.set(name, { kind: 'struct', ...(fields.length > 0 && { fields }) });
    return name;
  }

  /** Nothing where the cells have no one shape. */
  #typeOf(stem: string, name: string, all: readonly Cell[]): string | undefined {
    const given = all.filter((cell) => !isBlank(cell));
    const cells = withParts(given) ?? given;
    if (cells.every((cell) => cell.kind === 'atom')) return this.#typeOfAtoms(name, cells);
    const filled = cells.filter((cell) => cell.kind !== 'list' || cell.items.length > 0);
    if (filled.every((cell) => cell.kind === 'list')) {
      const items = filled.flatMap((cell) => cell.items);
      return this.#typeOfItems(stem, name, items);
    }
    if (!filled.every((cell) => cell.kind === 'record')) return undefined;
    const columns = columnsOf(filled.flatMap((cell) => cell.fields));
    const shape = columns
      .map(([field]) => field)
      .sort()
      .join(' ');
    if (TRANSFORMS.includes(shape)) return 'transform';
    const isNumeric = ([, parts]: Column): boolean => parts.every((part) => this.#digitsOf(part) !== undefined);
    if (BUILT_IN.has(shape) && columns.every(isNumeric)) return BUILT_IN.get(shape);
    return columns.length > MAX_COLUMNS ? undefined : this.#declare(`S_${stem}_${name}`, this.#fieldsOf(stem, columns));
  }

  #typeOfItems(stem: string, name: string, items: readonly Cell[]): string | undefined {
    const pairs = items.flatMap((item) => (item.kind === 'list' && item.items.length === 2 ? [item.items] : []));
    const sides = pairs.length > 0 && pairs.length === items.length ? [0, 1] : undefined;
    const types = (sides?.map((side) => pairs.map((pair) => pair[side]!)) ?? [items]).map((cells) =>
      this.#typeOf(stem, name, cells),
    );
    if (types.some((type) => type === undefined || /[\]>]$/.test(type))) return undefined;
    return sides ? `map<${types.join()}>` : `${types[0]}[]`;
  }

  #digitsOf(cell: Cell): string | undefined {
    if (cell.kind !== 'atom' || cell.form === 'quoted') return undefined;
    const digits = numberText(cell.text, cell.form === 'sheet' ? this.numbers : PLAIN_NUMBERS);
    // A code such as 007 would lose its zeros.
    return digits === undefined || /^[+-]?0\d/.test(digits) || !Number.isFinite(Number(digits)) ? undefined : digits;
  }

  #typeOfAtoms(name: string, atoms: readonly Atom[]): string {
    if (atoms.length === 0) return 'string';
    if (atoms.some(({ text, inner }) => inner === 'localized' || localizedText(text) !== undefined)) return 'text';
    if (atoms.every(({ text, form }) => form !== 'quoted' && /^\s*(true|false)\s*$/i.test(text))) return 'bool';
    const digits = atoms.flatMap((atom) => this.#digitsOf(atom) ?? []);
    if (digits.length < atoms.length) {
      const odd = atoms.filter((atom) => this.#digitsOf(atom) === undefined);
      const hasOnlyGaps = digits.length > 0 && odd.every(({ text }) => NO_NUMBER.test(text));
      if (hasOnlyGaps || digits.length >= atoms.length * MOSTLY)
        this.warnings.push(`${name} holds numbers, but became a string because of ${describeCell(odd[0]!)}.`);
      return 'string';
    }
    if (digits.some((text) => /[.e]/i.test(text))) return 'float';
    if (digits.every((text) => !literalFault(INT, Number(text)))) return 'int';
    return digits.every((text) => !literalFault(INT64, text.replace('+', ''))) ? 'int64' : 'string';
  }
}

/** The cells with their brackets read, if all have some. A remark such as `(optional)` is not taken for a list. */
function withParts(cells: readonly Cell[]): Cell[] | undefined {
  const parsed: Cell[] = [];
  for (const cell of cells) {
    const isBracketed = cell.kind === 'atom' && cell.form === 'sheet' && cell.text.trimStart().startsWith('(');
    const parts = isBracketed ? tryParseCell(cell.text) : undefined;
    if (!parts) return undefined;
    parsed.push(parts);
  }
  const isWord = (cell: Cell): boolean => cell.kind === 'atom' && cell.form === 'bare' && /^\p{L}/u.test(cell.text);
  const isRemark = (cell: Cell): boolean => cell.kind === 'list' && cell.items.length === 1 && isWord(cell.items[0]!);
  return parsed.every(isRemark) ? undefined : parsed;
}

function columnsOf(fields: readonly (readonly [string, Cell])[]): Column[] {
  const columns = new Map<string, [string, Cell[]]>();
  for (const [key, cell] of fields) {
    const name = fieldNameOf(key);
    const known = columns.get(name.toLowerCase());
    if (known) known[1].push(cell);
    else columns.set(name.toLowerCase(), [name, [cell]]);
  }
  return [...columns.values()];
}
