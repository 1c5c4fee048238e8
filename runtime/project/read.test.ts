import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_FILE_BYTES, MAX_NESTING, MAX_PROBLEMS_PER_FILE } from './limits.ts';
import { formatProblem } from './problem.ts';
import { parseAsset, parseBundle, parseSettings } from './read.ts';

const DOOR = '{\n  "kind": "blueprint",\n  "parent": "Tür 扉"\n}\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const said = (source: string | Uint8Array) => parseAsset(source, 'a.json').problems.map(formatProblem);
const bundle = (assets: string, more = '') => `{"format":1,"name":"Game",${more}"assets":{\n${assets}\n}}`;

describe('a file reads the same', () => {
  test.each([
    ['as UTF-8', Buffer.from(DOOR)],
    ['with a byte-order mark', Buffer.from(`\uFEFF${DOOR}`)],
    ['as a string with a byte-order mark', `\uFEFF${DOOR}`],
    ['as UTF-16', utf16(`\uFEFF${DOOR}`)],
    ['as big-endian UTF-16', utf16(`\uFEFF${DOOR}`).swap16()],
    ['as UTF-16 without a mark', utf16(DOOR)],
    ['as big-endian UTF-16 without a mark', utf16(DOOR).swap16()],
    ['with CRLF', DOOR.replaceAll('\n', '\r\n')],
    ['with a trailing comma', DOOR.replace('"\n}', '",\n}')],
  ])('%s', (_, source) => {
    expect(parseAsset(source, 'a.json')).toEqual({ value: { kind: 'blueprint', parent: 'Tür 扉' }, problems: [] });
  });
});

describe('a problem names its place and cause', () => {
  test.each([
    ['', 'a.json:1:1: The file is empty.'],
    ['{\r\n"kind": "level"\r\n"actors": []}', 'a.json:3:1: Broken JSON. A comma is missing'],
    ['{"kind": "level"', 'A closing } is missing'],
    ['{"kind": "level"} // note', 'a.json:1:19: Broken JSON. Remove this comment'],
    ['{\n<<<<<<< ours\n"kind": "level"\n=======\n}', 'a.json:2:1: The file has merge conflict markers'],
    ['{"kind":"level",\n "kind":"level"}', 'a.json:2:2: kind is a duplicate key'],
    ['{"kind":"level","x":{"__proto__":{}}}', 'a.json:1:22: x.__proto__ is a reserved key'],
    ['{"kind":"level","x":1e999}', 'x is too large a number'],
    ['{"kind":"movie"}', 'a.json:1:2: "movie" is an unknown kind of asset. The kinds are: blueprint, level'],
    ['[]', 'An asset needs a "kind"'],
    ['{"kind":"blueprint"}', 'a.json:1:1: parent is missing. It must be text.'],
    ['{"kind":"struct","fields":[\n{"name":"A","type":3}]}', 'a.json:2:13: fields[0].type must be text, not 3.'],
    ['{"kind":"level","graphs":{"My Graph":{"kind":"x"}}}', 'graphs["My Graph"].kind cannot be "x". It must be one of'],
    ['{"kind":"level","graphs":{"G":{"kind":"event","nodes":{"a.b":{"type":"T"}}}}}', 'cannot be empty or hold a dot'],
  ])('%j', (source, words) => {
    expect(said(source)).toEqual([expect.stringContaining(words)]);
  });

  test('a legacy code page is refused rather than guessed', () => {
    expect(said(Buffer.from(DOOR, 'latin1'))).toEqual([expect.stringContaining('a.json:3:15: The file is not UTF-8')]);
  });

  test('one mistake made many times is cut short', () => {
    const problems = said(JSON.stringify({ kind: 'struct', fields: Array(500).fill({ name: 'A' }) }));
    expect(problems).toHaveLength(MAX_PROBLEMS_PER_FILE + 1);
    expect(problems.at(-1)).toContain('480 more problems');
  });

  test('damaged text gives a value or a problem, and never throws', () => {
    const sound = bundle('"A":{"kind":"struct","fields":[{"name":"N","type":"int","default":[1,null]}]}');
    fc.assert(
      fc.property(fc.nat(sound.length), fc.nat(8), fc.constantFrom(...'{}[],:"\\1', ''), (at, cut, put) => {
        const { value, problems } = parseBundle(sound.slice(0, at) + put + sound.slice(at + cut), 'b.json');
        expect(value !== undefined || problems[0]?.line !== undefined).toBe(true);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('limits', () => {
  const nested = (depth: number) => `{"kind":"level","x":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;

  test('an asset may nest equally deep in a file and in a bundle', () => {
    expect(said(nested(MAX_NESTING))).toEqual([]);
    expect(parseBundle(bundle(`"A":${nested(MAX_NESTING)}`), 'b.json').problems).toEqual([]);
  });

  test.each([MAX_NESTING + 1, 1_000_000])('%i levels are refused', (depth) => {
    expect(said(nested(depth))).toEqual([expect.stringContaining('limit of 64 levels')]);
  });

  test('a file that is too large is refused', () => {
    expect(said(new Uint8Array(MAX_FILE_BYTES + 1))).toEqual([expect.stringContaining('limit of 64 MB')]);
  });
});

describe('a bundle', () => {
  test.each([
    ['"Bad":{"kind":"blueprint"}', 'Bad', 'parent is missing'],
    ['"Bad":{"kind":"level","kind":"level"}', 'Bad', 'duplicate key'],
    ['"Bad":7', 'Bad', 'needs a "kind"'],
    ['"MAIN":{"kind":"level"}', 'MAIN', 'is taken by "Main"'],
    ['"Main":{"kind":"struct"}', 'Main', 'is taken by "Main"'],
    ['"../Up":{"kind":"level"}', '../Up', "cannot be an asset's name"],
    ['"__proto__":{"kind":"level"}', '__proto__', 'reserved'],
  ])('opens without its broken asset %s', (entry, asset, words) => {
    const { value, problems, unreadable } = parseBundle(bundle(`"Main":{"kind":"level"},\n${entry}`), 'b.json');
    expect(value?.assets).toEqual({ Main: { kind: 'level' } });
    expect(problems).toMatchObject([{ file: 'b.json', line: 3, asset, message: expect.stringContaining(words) }]);
    expect(unreadable).toEqual([{ name: asset, folder: '', text: entry.slice(asset.length + 3) }]);
  });

  test('cannot put an asset outside content/', () => {
    const { value, problems } = parseBundle(bundle('"A":{"kind":"level"}', '"folders":{"A":"../.."},'), 'b.json');
    expect(value?.assets).toEqual({});
    expect(problems[0]?.message).toContain("cannot be an asset's folder");
  });

  test('may have an asset called constructor', () => {
    const { value, problems } = parseBundle(bundle('"constructor":{"kind":"level"}'), 'b.json');
    expect(problems).toEqual([]);
    expect(value).toEqual({ format: 1, name: 'Game', assets: { constructor: { kind: 'level' } } });
  });
});

test('a newer format is refused before anything else is judged', () => {
  for (const parse of [parseSettings, parseBundle]) {
    const { value, problems } = parse('{"format":2,"title":"Game"}', 'a.json');
    expect(value).toBeUndefined();
    expect(problems.map(formatProblem)).toEqual([expect.stringMatching(/a.json:1:2: .*format 2.*Update Wirework/)]);
  }
});
