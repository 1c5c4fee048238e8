// Comparing strings, and looking in them.
import { nativeEnum } from '#runtime/declare/data-types.ts';
import { bool, byRef, int, string } from '#runtime/declare/pins.ts';
import type { Call } from '#runtime/vm/call.ts';
import { checkStringLength } from '#runtime/vm/natives.ts';
import { nodeGroup } from '../math/node-group.ts';
import { foldCase, sameIgnoringCase, scanning } from './letters.ts';

const { pure, impure, operator } = nodeGroup('Utilities|String', 'KismetStringLibrary');

export const searchCase = nativeEnum('SearchCase', {
  description: 'Whether a search tells capital letters from small ones.',
  unreal: 'ESearchCase',
  entries: ['CaseSensitive', 'IgnoreCase'],
});
export const searchDirection = nativeEnum('SearchDirection', {
  description: 'The end at which a search starts.',
  unreal: 'ESearchDir',
  entries: ['FromStart', 'FromEnd'],
});

const SOURCE = string('SourceString');
const CASE = searchCase('SearchCase', 'IgnoreCase');

/** The two strings as a search compares them. */
function comparable(source: string, sought: string, useCase: boolean, call: Call): [string, string] {
  call.spend(source.length + sought.length);
  return useCase ? [source, sought] : [foldCase(source), foldCase(sought)];
}

/** An empty string is never found. From the end, a match must lie before `start`. A negative start is no limit. */
function find(source: string, sought: string, useCase: boolean, fromEnd: boolean, start: number, call: Call): number {
  if (sought === '') return -1;
  const [within, part] = comparable(source, sought, useCase, call);
  return fromEnd ? (start < 0 ? within : within.slice(0, start)).lastIndexOf(part) : within.indexOf(part, start);
}

function replace(
  source: string,
  from: string,
  to: string,
  useCase: boolean,
  call: Call,
): [result: string, count: number] {
  if (from === '') return [source, 0];
  const [within, part] = comparable(source, from, useCase, call);
  const between = within.split(part);
  const count = between.length - 1;
  checkStringLength(call, source.length + count * (to.length - from.length));
  call.spend(count * to.length);
  let at = 0;
  const kept = between.map(({ length }) => {
    at += length + from.length;
    return source.slice(at - length - from.length, at - from.length);
  });
  return [kept.join(to), count];
}

/** Goes back only to the latest star, so no pattern takes longer than the two lengths multiplied. */
function matchesWildcard(source: string, pattern: string, call: Call): boolean {
  let [at, next, star, afterStar] = [0, 0, -1, 0];
  while (at < source.length) {
    if (pattern[next] === '*') [star, afterStar] = [next++, at];
    else if (pattern[next] === '?' || pattern[next] === source[at]) [at, next] = [at + 1, next + 1];
    else if (star < 0) return false;
    else {
      call.spend(at - afterStar);
      [at, next] = [++afterStar, star + 1];
    }
  }
  return /^\**$/.test(pattern.slice(next));
}

const equality = { a: string, result: bool };

export const comparisons = [
  operator('String.Equal', {
    ...equality,
    title: 'Equal Exactly (String)',
    description: 'Whether two strings are the same, letter case included.',
    keywords: '== exactly',
    unreal: 'EqualEqual_StrStr',
    operator: 'Equal',
    symbol: '===',
    run: (a, b, call) => a.length === b.length && scanning(a, call) === b,
  }),
  operator('String.NotEqual', {
    ...equality,
    title: 'Not Equal Exactly (String)',
    description: 'Whether two strings differ, if only in letter case.',
    keywords: '!= exactly',
    unreal: 'NotEqual_StrStr',
    operator: 'NotEqual',
    symbol: '!==',
    run: (a, b, call) => a.length !== b.length || scanning(a, call) !== b,
  }),
  operator('String.EqualIgnoreCase', {
    ...equality,
    title: 'Equal, Case Insensitive (String)',
    description: 'Whether two strings are the same apart from letter case.',
    unreal: 'EqualEqual_StriStri',
    symbol: '==',
    run: sameIgnoringCase,
  }),
  operator('String.NotEqualIgnoreCase', {
    ...equality,
    title: 'Not Equal, Case Insensitive (String)',
    description: 'Whether two strings differ in more than letter case.',
    unreal: 'NotEqual_StriStri',
    symbol: '!=',
    run: (a, b, call) => !sameIgnoringCase(a, b, call),
  }),
];

const SEARCH = [string('SearchIn'), string('Substring'), bool('UseCase'), bool('SearchFromEnd')] as const;

export const searches = [
  pure('String.Contains', {
    description: 'Whether a string holds another.',
    keywords: 'includes has',
    unreal: 'Contains',
    inputs: [SEARCH[0], SEARCH[1], SEARCH[2]],
    output: bool(),
    run: (source, sought, useCase, call) => find(source, sought, useCase, false, -1, call) >= 0,
  }),
  pure('String.FindSubstring', {
    description: 'The index at which a string holds another, or -1.',
    keywords: 'index of search',
    unreal: 'FindSubstring',
    inputs: [...SEARCH, int('StartPosition', -1)],
    output: int(),
    run: find,
  }),
  ...(
    [
      ['StartsWith', 'InPrefix', 'begins', 'startsWith'],
      ['EndsWith', 'InSuffix', 'ends', 'endsWith'],
    ] as const
  ).map(([name, pin, verb, test]) =>
    pure(`String.${name}`, {
      description: `Whether a string ${verb} with another. An empty one never matches.`,
      unreal: name,
      inputs: [SOURCE, string(pin), CASE],
      output: bool(),
      run(source, sought, mode, call) {
        const [within, part] = comparable(source, sought, mode === 'CaseSensitive', call);
        return part !== '' && within[test](part);
      },
    }),
  ),
  pure('String.MatchesWildcard', {
    description: 'Whether a whole string fits a pattern, in which * is any characters and ? is one.',
    keywords: 'glob pattern',
    unreal: 'MatchesWildcard',
    inputs: [SOURCE, string('Wildcard'), CASE],
    output: bool(),
    run: (source, pattern, mode, call) =>
      matchesWildcard(...comparable(source, pattern, mode === 'CaseSensitive', call), call),
  }),
  pure('String.Split', {
    description: 'Cuts a string in two at a separator. Where there is none, both parts are empty.',
    unreal: 'Split',
    inputs: [SOURCE, string('InStr'), CASE, searchDirection('SearchDir')],
    outputs: [string('LeftS'), string('RightS'), bool()],
    run(source, separator, mode, direction, call) {
      const at = find(source, separator, mode === 'CaseSensitive', direction === 'FromEnd', -1, call);
      return at < 0 ? ['', '', false] : [source.slice(0, at), source.slice(at + separator.length), true];
    },
  }),
  pure('String.Replace', {
    description: 'Replaces every From with To.',
    keywords: 'substitute',
    unreal: 'Replace',
    inputs: [SOURCE, string('From'), string('To'), CASE],
    output: string(),
    run: (source, from, to, mode, call) => replace(source, from, to, mode === 'CaseSensitive', call)[0],
  }),
];

export const replaceInline = impure('String.ReplaceInline', {
  description: 'Replaces every Search Text in a string variable, and gives how many there were.',
  unreal: 'ReplaceInline',
  inputs: [byRef(SOURCE), string('SearchText'), string('ReplacementText'), CASE],
  output: int(),
  run(variable, from, to, mode, call) {
    const [result, count] = replace(variable.get(), from, to, mode === 'CaseSensitive', call);
    variable.set(result);
    return count;
  },
});
