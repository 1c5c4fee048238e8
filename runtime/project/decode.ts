import { fileSizeFault } from './limits.ts';
import type { Place, Problem } from './problem.ts';

/** The outcome of reading something. Without a value, the problems say why. */
export interface Parsed<T> {
  readonly value?: T;
  readonly problems: readonly Problem[];
}

export function refusal(place: Place, message: string): Parsed<never> {
  return { problems: [{ severity: 'error', ...place, message }] };
}

/** JSON and most tables start with an ASCII character, so a zero byte gives away UTF-16 that has no byte-order mark. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** Gives a file's text, without a byte-order mark and with `\n` for every line ending. */
export function decodeText(source: string | Uint8Array, file: string): Parsed<string> {
  const tooLarge = fileSizeFault(source.length);
  if (tooLarge) return refusal({ file }, tooLarge);
  if (typeof source === 'string') return { value: tidy(source), problems: [] };

  const encoding = encodingOf(source);
  try {
    return { value: tidy(new TextDecoder(encoding, { fatal: true }).decode(source)), problems: [] };
  } catch {
    // Guessing a code page would garble names silently.
    const text = tidy(new TextDecoder(encoding).decode(source));
    const place = { file, ...positionAt(text, text.indexOf('\uFFFD')) };
    return refusal(place, 'The file is not UTF-8 or UTF-16 text. Save it again as UTF-8.');
  }
}

function tidy(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** Lines and columns count from 1. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', lineStart)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
