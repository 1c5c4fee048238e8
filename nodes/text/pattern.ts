// Reads the patterns of Format Text: `{Name}`, backtick escapes, and `|plural(one=cat, other=cats)`.
import { NodeFault } from '#runtime/declare/node.ts';
import { MAX_ADDED_PINS } from '#runtime/declare/settings.ts';

export interface Argument {
  /** Its place among the pattern's names. */
  readonly index: number;
  readonly modifier?: 'plural' | 'ordinal';
  /** What a modifier chooses between, by plural category. */
  readonly forms?: ReadonlyMap<string, readonly Piece[]>;
}

export type Piece = string | Argument;

export interface Pattern {
  readonly pieces: readonly Piece[];
  /** Each argument once, in the order of first use. Letter case counts. */
  readonly names: readonly string[];
}

export const MAX_PATTERN_LENGTH = 10_000;
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

const TOKEN = /`(?<escaped>[`{}|])|\{(?<name>[^{}]+)\}(?:\|(?<modifier>plural|ordinal)\()?|[^`{]+|./sy;
const FORM = /\s*(?<category>\w+)\s*=\s*(?:"(?<quoted>(?:[^"\\]|\\.)*)"\s*|(?<bare>[^,)]*))(?<end>[,)])/sy;

/** Braces that hold no name are plain text, as in Unreal. Throws a `NodeFault`. */
export function parsePattern(source: string): Pattern {
  if (source.length > MAX_PATTERN_LENGTH) throw new NodeFault(`A format has at most ${MAX_PATTERN_LENGTH} characters.`);
  const names: string[] = [];
  const pieces = parsePieces(source, names, true);
  if (names.length > MAX_ADDED_PINS) throw new NodeFault(`A format has at most ${MAX_ADDED_PINS} arguments.`);
  return { pieces, names };
}

function matchAt(expression: RegExp, source: string, at: number): RegExpExecArray | null {
  expression.lastIndex = at;
  return expression.exec(source);
}

function parsePieces(source: string, names: string[], outermost: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0; at < source.length;) {
    const token = matchAt(TOKEN, source, at)!;
    const { escaped, name, modifier } = token.groups!;
    at += token[0].length;
    if (name === undefined) {
      pieces.push(escaped ?? token[0]);
      continue;
    }
    if (!names.includes(name)) names.push(name);
    const index = names.indexOf(name);
    if (modifier === 'plural' || modifier === 'ordinal') {
      if (!outermost) throw new NodeFault(`{${name}}|${modifier} is inside another plural or ordinal. Move it out.`);
      const { forms, end } = parseForms(source, at, names, modifier);
      pieces.push({ index, modifier, forms });
      at = end;
    } else pieces.push({ index });
  }
  return pieces;
}

function parseForms(
  source: string,
  start: number,
  names: string[],
  modifier: string,
): { forms: Map<string, Piece[]>; end: number } {
  const forms = new Map<string, Piece[]>();
  for (let at = start; ;) {
    const form = matchAt(FORM, source, at);
    const { category = '', quoted, bare = '', end } = form?.groups ?? {};
    if (!form || !CATEGORIES.includes(category))
      throw new NodeFault(
        `Column ${at + 1}: expected forms such as |${modifier}(one=…, other=…). The forms are ${CATEGORIES.join(', ')}.`,
      );
    forms.set(category, parsePieces(quoted?.replace(/\\(.)/gs, '$1') ?? bare.trim(), names, false));
    at += form[0].length;
    if (end === ')') return { forms, end: at };
  }
}
