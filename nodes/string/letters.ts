// What strings and text share. Nothing here depends on the machine's language.
import type { Call } from '#runtime/vm/call.ts';

/** Pays for one pass over a string, and gives it back. */
export function scanning(source: string, call: Call): string {
  call.spend(source.length);
  return source;
}

/** Lower case with every character at its old index, which `İ` and a final `Σ` would otherwise upset. */
export function foldCase(source: string): string {
  return source.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

export function sameIgnoringCase(a: string, b: string, call: Call): boolean {
  return a.length === b.length && foldCase(scanning(a, call)) === foldCase(b);
}

interface LetterChange {
  readonly name: string;
  readonly description: string;
  readonly unreal: { readonly string?: string; readonly text: string };
  change(source: string): string;
}

export const LETTER_CHANGES: readonly LetterChange[] = [
  {
    name: 'ToUpper',
    description: 'The same in capital letters.',
    unreal: { string: 'ToUpper', text: 'TextToUpper' },
    change: (source) => source.toUpperCase(),
  },
  {
    name: 'ToLower',
    description: 'The same in small letters.',
    unreal: { string: 'ToLower', text: 'TextToLower' },
    change: (source) => source.toLowerCase(),
  },
  {
    name: 'Trim',
    description: 'Takes white space off the start only, as in Unreal.',
    unreal: { string: 'Trim', text: 'TextTrimPreceding' },
    change: (source) => source.trimStart(),
  },
  {
    name: 'TrimTrailing',
    description: 'Takes white space off the end.',
    unreal: { string: 'TrimTrailing', text: 'TextTrimTrailing' },
    change: (source) => source.trimEnd(),
  },
  {
    name: 'TrimBothEnds',
    description: 'Takes white space off the start and the end.',
    unreal: { text: 'TextTrimPrecedingAndTrailing' },
    change: (source) => source.trim(),
  },
];
