import { expect, test } from 'vitest';
import * as fromString from '../convert/from-string.ts';
import * as toText from '../convert/to-text.ts';
import { nodeWith, r, testKnownValues, v, type Row } from '../math/known-values.ts';
import { beginPlay, blueprint, evaluate, get, node, play, print, testProject } from '../testing.ts';
import * as text from '../text/text.ts';
import * as build from './build.ts';
import * as search from './search.ts';
import * as strings from './string.ts';

const shared = ['String', 'Text'].flatMap((domain): Row[] => [
  [`${domain}.ToUpper`, ['title é'], 'TITLE É'],
  [`${domain}.ToLower`, ['TITLE'], 'title'],
  [`${domain}.Trim`, [' a '], 'a '],
  [`${domain}.TrimTrailing`, [' a\n'], ' a'],
  [`${domain}.TrimBothEnds`, ['\ta '], 'a'],
  [`${domain}.IsEmpty`, [''], true],
  [`${domain}.IsEmpty`, [' '], false],
  ...[
    ['a', true, true],
    ['A', false, true],
    ['b', false, false],
  ].flatMap(([other, exactly, loosely]): Row[] => [
    [`${domain}.Equal`, ['a', other], exactly],
    [`${domain}.NotEqual`, ['a', other], !exactly],
    [`${domain}.EqualIgnoreCase`, ['a', other], loosely],
    [`${domain}.NotEqualIgnoreCase`, ['a', other], !loosely],
  ]),
]);

const BUILT = {
  Bool: [true, 'true'],
  Int: [1234, '1234'],
  Float: [2, '2.0'],
  Name: ['Bob', 'Bob'],
  Vector: [v(1, 2, 3), 'X=1.000 Y=2.000 Z=3.000'],
  Vector2D: [{ X: 1 }, 'X=1.000 Y=0.000'],
  Rotator: [r(1, 2, 3), 'P=1.000000 Y=2.000000 R=3.000000'],
  Color: [{ R: 1 }, '(R=1.000000,G=0.000000,B=0.000000,A=1.000000)'],
  Object: [node('Object.Self'), 'Test'],
};
const PLACE = { Location: v(1, 2, 3), Rotation: r(10, 20, 30), Scale: v(4, 5, 6) };
const ROUNDED = {
  HalfToEven: ['2', '-2'],
  HalfFromZero: ['3', '-3'],
  HalfToZero: ['2', '-2'],
  FromZero: ['3', '-3'],
  ToZero: ['2', '-2'],
  ToNegativeInfinity: ['2', '-3'],
  ToPositiveInfinity: ['3', '-2'],
};
const { replaceInline: _, ...pureSearches } = search;

testKnownValues(
  [strings, pureSearches, build, text, fromString, toText],
  [
    ...shared,
    ...Object.entries(BUILT).map(([name, [value, written]]): Row => [
      `String.Build${name}`,
      ['a', '<', value, '>'],
      `a<${written}>`,
    ]),
    ['String.Append', ['a', 'b'], 'ab'],
    ['String.Length', ['héllo'], 5],
    ['String.IsNumeric', ['-1.5'], true],
    ['String.IsNumeric', ['1e5'], false],
    ['String.IsNumeric', [''], false],
    ['String.GetCharacterAsNumber', ['AB', 1], 66],
    ['String.GetCharacterAsNumber', ['AB', 2], 0],
    ...Object.entries({
      Left: ['ab', '', 'abcde'],
      LeftChop: ['abc', 'abcde', ''],
      Right: ['de', '', 'abcde'],
      RightChop: ['cde', 'abcde', ''],
    }).flatMap(([name, results]) =>
      [2, -1, 9].map((count, i): Row => [`String.${name}`, ['abcde', count], results[i]]),
    ),
    ['String.GetSubstring', ['abcde', 1, 2], 'bc'],
    ['String.GetSubstring', ['abcde', -1, 2], 'a'],
    ['String.GetSubstring', ['abcde', 3, -9], ''],
    ['String.Mid', ['abcde', 3, 9], 'de'],
    ['String.LeftPad', ['a', 3], '  a'],
    ['String.RightPad', ['a', 3], 'a  '],
    ['String.Reverse', ['a😀b'], 'b😀a'],
    ['String.Repeat', ['ab', 2], 'abab'],
    ['String.Repeat', ['ab', -1], ''],
    ['String.ConvertTabsToSpaces', ['a\tb\n\tc'], 'a   b\n    c'],
    ['String.Join', [['a', 'b'], ', '], 'a, b'],
    ['String.ParseIntoArray', ['a  b'], ['a', 'b']],
    ['String.ParseIntoArray', ['a,,b', ',', false], ['a', '', 'b']],
    ['String.ParseIntoArray', ['ab', ''], ['ab']],
    ['String.ToCharacterArray', ['a😀'], ['a', '😀']],
    ['String.Contains', ['Hello', 'ELL'], true],
    ['String.Contains', ['Hello', 'ELL', true], false],
    ['String.Contains', ['Hello', ''], false],
    ['String.FindSubstring', ['abAB', 'B'], 1],
    ['String.FindSubstring', ['abAB', 'B', true], 3],
    ['String.FindSubstring', ['abab', 'a', false, true], 2],
    ['String.FindSubstring', ['abab', 'a', false, true, 2], 0],
    ['String.FindSubstring', ['abab', 'a', false, false, 1], 2],
    ['String.FindSubstring', ['İİx', 'X'], 2],
    ['String.StartsWith', ['Hello', 'he'], true],
    ['String.StartsWith', ['Hello', 'he', 'CaseSensitive'], false],
    ['String.EndsWith', ['Hello', 'LO'], true],
    ['String.EndsWith', ['Hello', ''], false],
    ['String.MatchesWildcard', ['BP_Door_3', 'bp_*_?'], true],
    ['String.MatchesWildcard', ['BP_Door_33', 'bp_*_?'], false],
    ['String.MatchesWildcard', ['', '**'], true],
    ['String.MatchesWildcard', ['a'.repeat(200), `${'*a'.repeat(30)}b`], false],
    ['String.Split', ['a=b=c', '='], ['a', 'b=c', true]],
    ['String.Split', ['a=b=c', '=', 'IgnoreCase', 'FromEnd'], ['a=b', 'c', true]],
    ['String.Split', ['abc', '='], ['', '', false]],
    ['String.Replace', ['Cat cAT Dog', 'cat', '$&'], '$& $& Dog'],
    ['String.Replace', ['Cat cat', 'cat', 'x', 'CaseSensitive'], 'Cat x'],
    ['String.Replace', ['abc', '', 'x'], 'abc'],
    ['String.FromSeconds', [65.29], '01:05.29'],
    ['String.FromSeconds', [-3600], '-60:00.00'],
    ['Text.GetEmpty', [], ''],
    ['String.ToInt', [' -12.9 apples'], -12],
    ['String.ToInt', ['x'], 0],
    ['String.ToInt', ['-0'], 0],
    ['String.ToInt', ['9'.repeat(30)], 2 ** 31 - 1],
    ['String.ToInt64', ['9007199254740993'], 9007199254740993n],
    ['String.ToFloat', ['1.5e2x'], 150],
    ['String.ToFloat', ['Infinity'], 0],
    ['String.ToName', [''], 'None'],
    ['String.ToName', ['a'], 'a'],
    ['String.ToVector', ['(z=3,X=1, Y=-2.5)'], [v(1, -2.5, 3), true]],
    ['String.ToVector', ['X=1 Y=2'], [v(0, 0, 0), false]],
    ['String.ToVector2D', ['X=1 Y=2'], [{ X: 1, Y: 2 }, true]],
    ['String.ToVector4', ['X=1 Y=2 Z=3 W=4'], [{ X: 1, Y: 2, Z: 3, W: 4 }, true]],
    ['String.ToRotator', ['P=1 Y=2 R=3'], [r(1, 2, 3), true]],
    ['String.ToRotator', ['(Pitch=1,Yaw=2,Roll=3)'], [r(1, 2, 3), true]],
    ['String.ToColor', ['(R=1,G=0.5,B=0)'], [{ R: 1, G: 0.5, B: 0, A: 1 }, true]],
    ['String.ToTransform', [node('String.From', { Value: node('Transform.Compose', { A: PLACE }) })], [PLACE, true]],
    ['Text.FromString', ['a'], 'a'],
    ['Text.FromByte', [200], '200'],
    ['Text.From', [node('Vector.Up')], 'X=0.000 Y=0.000 Z=1.000'],
    ['Text.FromInt', [-1234567], '-1,234,567'],
    ['Text.FromInt', [1234, true, false], '+1234'],
    ['Text.FromInt', [7, false, true, 2], '07'],
    ['Text.FromInt', [2024, false, true, 1, 2], '24'],
    ['Text.FromInt64', ['9223372036854775807'], '9,223,372,036,854,775,807'],
    ['Text.FromFloat', [1234.5678], '1,234.568'],
    ['Text.FromFloat', [2], '2'],
    ['Text.FromFloat', [-0.0001], '0'],
    ['Text.FromFloat', [0.5, 'HalfToEven', false, true, 0, 9, 2, -4], '.50'],
    ...Object.entries(ROUNDED).flatMap(([mode, results]) =>
      [2.5, -2.5].map((value, i): Row => ['Text.FromFloat', [value, mode, false, true, 1, 9, 0, 0], results[i]]),
    ),
    ['Text.AsPercent', [0.07], '7%'],
    ['Text.AsCurrency', [-123450], '-$1,234.50'],
    ['Text.AsCurrency', [650, 'jpy'], '¥650'],
    ['Text.AsCurrency', [650, 'CHF'], 'CHF 6.50'],
  ],
);

test('Append takes more pins', () => {
  expect(evaluate('String.Append', { A: 'a', B: 'b', C: 'c' }, { count: 3 })).toBe('abc');
});

test('Replace Inline changes the variable, and counts', async () => {
  const replace = nodeWith('String.ReplaceInline', get('Words'), 'a', 'o');
  const variables = [{ name: 'Words', type: 'string', default: 'banAna' }];
  const { prints } = await play(
    testProject(blueprint({ variables }, beginPlay(replace, print(replace), print(get('Words'))))),
  );
  expect(prints).toEqual(['3', 'bonono']);
});

const long = () => nodeWith('String.Repeat', 'a', 100_000);

test.each([
  nodeWith('String.Repeat', 'ab', 2 ** 30),
  nodeWith('String.LeftPad', 'a', 2 ** 31 - 1),
  nodeWith('String.Replace', long(), 'a', long()),
  nodeWith('String.Join', nodeWith('String.ToCharacterArray', long()), long()),
  nodeWith('String.ConvertTabsToSpaces', '\t', 2 ** 31 - 1),
])('$type stops play rather than build a huge string', async (subject) => {
  const { problems } = await play(testProject(blueprint({}, beginPlay(print(subject)))));
  expect(problems).toMatchObject([{ severity: 'error', message: expect.stringContaining('A string grew past') }]);
});

test('an endless loop of long searches ends at the loop limit', async () => {
  const loop = node('Flow.WhileLoop', {
    Condition: nodeWith('String.Contains', nodeWith('String.Repeat', 'a', 2_000_000), 'A'),
  });
  const { world } = await play(testProject(blueprint({}, beginPlay(loop))));
  expect(world.stopReason).toMatchObject({ kind: 'error', problem: { message: expect.stringMatching(/loop/i) } });
});
