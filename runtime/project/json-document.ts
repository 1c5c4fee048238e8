// Parses JSON while remembering where everything stood, so that a problem can name its line and column.
import { printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser';
import { decodeText, positionAt, refusal, type Parsed } from './decode.ts';
import { MAX_NESTING } from './limits.ts';
import type { Json } from './schema.ts';

export type KeyPath = readonly PropertyKey[];

/** One value in the text, with its key if it lies in an object. */
export interface JsonSpan {
  readonly key: string | number;
  /** Where the key starts, or the value if it has none. */
  readonly offset: number;
  readonly valueStart: number;
  end: number;
  value: Json;
  readonly children: JsonSpan[];
}

export interface JsonDocument {
  readonly file: string;
  readonly text: string;
  readonly root: JsonSpan;
}

const SYNTAX_ADVICE: Readonly<Record<string, string>> = {
  InvalidSymbol: 'This is not a JSON value. Text and keys need straight double quotes.',
  InvalidNumberFormat: 'This is not a JSON number.',
  PropertyNameExpected: 'A key in double quotes is missing here.',
  ValueExpected: 'A value is missing here.',
  ColonExpected: 'A colon is missing here.',
  CommaExpected: 'A comma is missing before this.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  EndOfFileExpected: 'The file goes on after its last closing bracket.',
  InvalidCommentToken: 'Remove this comment, which a save could not keep.',
  UnexpectedEndOfComment: 'Remove this comment, which a save could not keep.',
  UnexpectedEndOfString: 'This text lacks its closing quote.',
  UnexpectedEndOfNumber: 'This number is cut short.',
  InvalidUnicode: 'In this text, \\u needs four hexadecimal digits.',
  InvalidEscapeCharacter: 'In this text, write a backslash as \\\\.',
  InvalidCharacter: 'This text holds a control character. Write a tab as \\t.',
};

class SyntaxFault extends Error {
  readonly offset: number;

  constructor(offset: number, message: string) {
    super(message);
    this.offset = offset;
  }
}

/**
 * `wrapping` is how many levels lie around the parts that the nesting limit is meant for.
 * `allowComments` is for a file that is never written back.
 */
export function parseDocument(
  source: string | Uint8Array,
  file: string,
  wrapping = 0,
  allowComments = false,
): Parsed<JsonDocument> {
  const { value: text, problems } = decodeText(source, file);
  if (text === undefined) return { problems };
  if (text.trim() === '') return refusal({ file, line: 1, column: 1 }, 'The file is empty.');
  try {
    const marker = text.search(/(?<![^\n])(<{7}|={7}|>{7})/);
    if (marker >= 0) throw new SyntaxFault(marker, 'The file has merge conflict markers. Resolve the conflict first.');
    return { value: { file, text, root: parseSpans(text, MAX_NESTING + wrapping, allowComments) }, problems: [] };
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return refusal({ file, ...positionAt(text, error.offset) }, error.message);
  }
}

function parseSpans(text: string, maxNesting: number, allowComments: boolean): JsonSpan {
  const holder: JsonSpan = { key: 0, offset: 0, valueStart: 0, end: 0, value: null, children: [] };
  const open = [holder];
  let property: { key: string; offset: number } | undefined;

  function add(value: Json, valueStart: number, end: number): JsonSpan {
    const siblings = open.at(-1)!.children;
    const key = property?.key ?? siblings.length;
    const span = { key, offset: property?.offset ?? valueStart, valueStart, end, value, children: [] };
    property = undefined;
    siblings.push(span);
    return span;
  }
  function begin(offset: number): void {
    if (open.length > maxNesting) {
      throw new SyntaxFault(offset, `Lists and objects nest deeper here than the limit of ${MAX_NESTING} levels.`);
    }
    open.push(add(null, offset, offset));
  }
  function finish(offset: number, build: (children: JsonSpan[]) => Json): void {
    const span = open.pop()!;
    span.end = offset + 1;
    span.value = build(span.children);
  }

  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: (offset) => finish(offset, objectFrom),
      onArrayEnd: (offset) => finish(offset, (children) => children.map(({ value }) => value)),
      onObjectProperty: (key, offset) => void (property = { key, offset }),
      onLiteralValue: (value: Json, offset, length) => void add(value, offset, offset + length),
      onError(code: ParseErrorCode, offset) {
        throw new SyntaxFault(offset, `Broken JSON. ${SYNTAX_ADVICE[printParseErrorCode(code)] ?? ''}`.trim());
      },
    },
    { allowTrailingComma: true, disallowComments: !allowComments },
  );
  return holder.children[0]!;
}

export function objectFrom(children: readonly JsonSpan[]): Json {
  return Object.fromEntries(children.map(({ key, value }) => [key, value]));
}

export function childOf(span: JsonSpan, key: PropertyKey): JsonSpan | undefined {
  return span.children.find((child) => child.key === key);
}

/** The span at a path or, where the path leads to something missing, the nearest one around it. */
export function nearestSpan(span: JsonSpan, [key, ...rest]: KeyPath): JsonSpan {
  const child = key === undefined ? undefined : childOf(span, key);
  return child ? nearestSpan(child, rest) : span;
}
