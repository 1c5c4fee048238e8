// Gives a cell the type of its field.
import { NO_ASSET } from '#runtime/declare/asset-type.ts';
import { colorFromHex, srgbToLinear } from '#runtime/math/color.ts';
import { IDENTITY_QUAT } from '#runtime/math/quat.ts';
import { quatToRotator } from '#runtime/math/rotator.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { literalFault } from '#runtime/types/literals.ts';
import type { EnumType, MapType, StructType, Type } from '#runtime/types/type.ts';
import { completeLiteral, type StructLiteral } from '../literal-editing.ts';
import { CellFault, describeCell, isBlank, localizedText, parseCell, type Atom, type Cell } from './cell.ts';
import { findNamed } from './column-names.ts';
import { numberText, PLAIN_NUMBERS, type NumberStyle } from './numbers.ts';

export interface CellContext {
  readonly symbols: Symbols;
  readonly numbers: NumberStyle;
  warn(message: string): void;
}

const BOOLS: Readonly<Record<string, boolean>> = { true: true, false: false, yes: true, no: false, 1: true, 0: false };
const UNREAL_TRANSFORM: Readonly<Record<string, string>> = { Translation: 'Location', Scale3D: 'Scale' };
/** As in `/Script/Engine.Texture2D'/Game/Icons/T_Coin.T_Coin'`. */
const UNREAL_PATH = /^(?:[^']*'"?)?\/.*[./]([^./'"]+)"?'?$/;

function expected(what: string, cell: Cell): never {
  throw new CellFault(`Expected ${what}, but found ${describeCell(cell)}.`);
}

function atomOf(cell: Cell, what: string): Atom {
  return cell.kind === 'atom' ? cell : expected(what, cell);
}

/** Gives nothing for a blank cell of a type that cannot be empty, which then has its default. Throws a `CellFault`. */
export function readCell(type: Type, cell: Cell, context: CellContext): Json | undefined {
  if (type.kind === 'string') return atomOf(cell, 'text').text;
  if (type.kind === 'text') return readText(atomOf(cell, 'text'));
  if (type.kind === 'name') return atomOf(cell, 'a name').text || 'None';
  if (isBlank(cell)) return ['array', 'set', 'map'].includes(type.kind) ? [] : undefined;
  switch (type.kind) {
    case 'bool':
      return lookup(BOOLS, atomOf(cell, 'True or False').text.trim().toLowerCase()) ?? expected('True or False', cell);
    case 'byte':
    case 'int':
    case 'int64':
    case 'float':
      return readNumber(type, atomOf(cell, 'a number'), context);
    case 'enum':
      return (type.namesAssets ? readAsset : readEntry)(type, atomOf(cell, 'a name'), context);
    case 'class':
    case 'object':
      return readReference(type, atomOf(cell, 'a name'), context);
    case 'struct':
      return readStruct(type, cell, context);
    case 'array':
    case 'set': {
      const list = withParts(cell, 'a list such as (1,2,3)');
      if (list.kind !== 'list') return expected('a list', list);
      return list.items.map((item) => readItem(type.item, item, context));
    }
    case 'map':
      return readMap(type, cell, context);
    default:
      throw new CellFault(type.kind === 'unknown' ? type.reason : `A table cannot hold a ${type.id}.`);
  }
}

function readItem(type: Type, cell: Cell, context: CellContext): Json {
  return readCell(type, cell, context) ?? completeLiteral(type);
}

function readText(atom: Atom): string {
  return (atom.inner ? undefined : localizedText(atom.text)) ?? atom.text;
}

function withParts(cell: Cell, what: string): Cell {
  if (cell.kind !== 'atom') return cell;
  return cell.text.trimStart().startsWith('(') ? parseCell(cell.text) : expected(what, cell);
}

function readNumber(type: Type, atom: Atom, { numbers }: CellContext): Json {
  const digits = numberText(atom.text, atom.form === 'sheet' ? numbers : PLAIN_NUMBERS);
  const number = Number(digits);
  if (digits === undefined || !Number.isFinite(number)) return expected('a number', atom);
  const isHuge = type.kind === 'int64' && !Number.isSafeInteger(number);
  return checked(type, isHuge ? digits.replace(/^\+/, '') : number);
}

function checked(type: Type, literal: Json, symbols?: Symbols): Json {
  const fault = literalFault(type, literal, symbols);
  if (fault) throw new CellFault(fault);
  return literal;
}

function readEntry({ id, entries }: EnumType, atom: Atom): string {
  const text = atom.text.trim();
  const name = text.replace(/^\w+::/, '');
  const [, index] = /^NewEnumerator(\d+)$/.exec(name) ?? [];
  const entry = findNamed(entries, String, text) ?? findNamed(entries, String, name) ?? entries[Number(index)];
  return entry ?? expected(`an entry of ${id} (${entries.slice(0, 12).join(', ')})`, atom);
}

/** What an Unreal project has is often not here, and that should not stop the rest of its table. */
function missingFromUnreal(text: string, { warn }: CellContext): void {
  warn(`${text} is not in this project, so the cell is None.`);
}

function readAsset({ id, entries }: EnumType, atom: Atom, context: CellContext): string {
  const text = atom.text.trim();
  const [, inPath] = UNREAL_PATH.exec(text) ?? [];
  const asset = findNamed(entries, String, inPath ?? text);
  if (asset === undefined && inPath === undefined) expected(`the name of a ${id} asset, or None`, atom);
  if (asset === undefined) missingFromUnreal(text, context);
  return asset ?? NO_ASSET;
}

function readReference(type: Type, atom: Atom, context: CellContext): Json {
  const text = atom.text.trim();
  if (text.toLowerCase() === 'none') return null;
  const name = UNREAL_PATH.exec(text)?.[1]?.replace(/_C$/, '');
  if (name === undefined || (type.kind === 'class' && context.symbols.classes.has(name)))
    return checked(type, name ?? text, context.symbols);
  missingFromUnreal(text, context);
  return null;
}

function readStruct(type: StructType, cell: Cell, context: CellContext): Json {
  const hex = type.id === 'color' && cell.kind === 'atom' && colorFromHex(cell.text.trim());
  if (hex) return hex;
  const record = withParts(cell, `a struct such as (${type.fields[0]?.name ?? 'Field'}=…)`);
  if (record.kind === 'list' && record.items.length === 0) return {};
  if (record.kind !== 'record') return expected(`the fields of ${type.id} by name`, record);
  const names = record.fields.map(([name]) => name).join('');
  if (type.id === 'rotator' && names === 'XYZW') {
    const quat = readStruct(context.symbols.structs.get('quat')!, record, context) as StructLiteral;
    return quatToRotator({ ...IDENTITY_QUAT, ...quat });
  }
  const literal: Record<string, Json> = {};
  for (const [key, part] of record.fields) {
    const name = (type.id === 'transform' && lookup(UNREAL_TRANSFORM, key)) || key;
    const field = findNamed(type.fields, (other) => other.name, name);
    if (!field) throw new CellFault(`${type.id} has no field "${key}".`);
    if (Object.hasOwn(literal, field.name)) throw new CellFault(`${field.name} is given twice.`);
    const value = within(field.name, () => readCell(field.type, part, context));
    if (value !== undefined) literal[field.name] = value;
  }
  return type.id === 'color' && names === 'BGRA' ? fromByteColor(literal) : literal;
}

/** Unreal writes its byte colours, and no others, with blue first. */
function fromByteColor(bytes: StructLiteral): Json {
  const linear = (channel: string, byte: number): number => (channel === 'A' ? byte / 255 : srgbToLinear(byte / 255));
  return Object.fromEntries(Object.entries(bytes).map(([channel, byte]) => [channel, linear(channel, Number(byte))]));
}

function readMap(type: MapType, cell: Cell, context: CellContext): Json {
  const what = 'pairs such as ((Key,1),(Other,2))';
  const map = withParts(cell, what);
  if (map.kind === 'atom') return expected(what, map);
  const pairs =
    map.kind === 'record'
      ? map.fields.map(([text, value]): Cell[] => [{ kind: 'atom', text, form: 'quoted' }, value])
      : map.items.map((pair) => (pair.kind === 'list' && pair.items.length === 2 ? pair.items : expected(what, pair)));
  return pairs.map(([key, value]) => [readItem(type.key, key!, context), readItem(type.value, value!, context)]);
}

function within<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof CellFault ? new CellFault(`${field}: ${error.message}`) : error;
  }
}
