import { expect, test } from 'vitest';
import { beginPlay, blueprint, evaluate, node, print, problemsOf, testProject } from '../testing.ts';

const format = (pattern, inputs = {}) => evaluate('Text.Format', inputs, { format: pattern });
const int = (Value) => node('Int.MakeLiteral', { Value });
const float = (Value) => node('Float.MakeLiteral', { Value });
const errorsOf = (pattern, inputs = {}) =>
  problemsOf(testProject(blueprint({}, beginPlay(print(node('Text.Format', inputs, { format: pattern })))))).map(
    ({ message }) => message,
  );

test('each argument takes a type of its own, or typed-in text', () => {
  const inputs = {
    'Player Name': 'Ann',
    a: int(1234567),
    b: node('Vector.Up'),
    c: node('Bool.Not'),
    d: node('Object.Self'),
  };
  expect(format('{Player Name}: {a}, {b}, {c}, {d}, {a}{e}', inputs)).toBe(
    'Ann: 1,234,567, X=0.000 Y=0.000 Z=1.000, true, Test, 1,234,567',
  );
});

test.each([
  [2, '2'],
  [1 / 3, '0.333'],
  [0.0625, '0.062'],
  [0.1875, '0.188'],
  [-1234.5, '-1,234.5'],
])('the float %d reads %s', (value, text) => {
  expect(format('{0}', { 0: float(value) })).toBe(text);
});

test('a wildcard that feeds an argument keeps its own type', () => {
  expect(format('{N}', { N: node('Flow.Select', { False: 1000, True: 2000 }) })).toBe('1,000');
});

test('a backtick escapes, and braces without a name are plain', () => {
  expect(format('`{A`} `` {} {A}`|plural(x) a`b {', { A: '{A}' })).toBe('{A} ` {} {A}|plural(x) a`b {');
});

test('plural picks a form, which may be quoted and hold arguments', () => {
  const cats = (N) => format('{N}|plural(one=a cat, other="{N} cats, {Mood} (all)")!', { N, Mood: 'fed' });
  expect([cats(int(1)), cats(int(0)), cats(float(1.5)), cats('1')]).toEqual([
    'a cat!',
    '0 cats, fed (all)!',
    '1.5 cats, fed (all)!',
    'a cat!',
  ]);
});

test('ordinal follows English', () => {
  const place = (n) => format('{N}{N}|ordinal(one=st,two=nd,few=rd,other=th)', { N: int(n) });
  expect([1, 2, 3, 4, 11, 22].map(place)).toEqual(['1st', '2nd', '3rd', '4th', '11th', '22nd']);
});

test.each([
  ['{N}|plural(one=a', 'Column 12'],
  ['{N}|plural(one=a,lots=b)', 'Column 18'],
  ['{N}|plural(one="{N}|plural(one=a)")', 'inside another'],
  ['{a.b}', 'cannot be an argument'],
  ['{Format}', 'cannot be an argument'],
  [Array.from({ length: 300 }, (_, i) => `{${i}}`).join(''), 'at most 256'],
  ['x'.repeat(10_001), 'at most 10000'],
])('a faulty pattern is a compile error (%#)', (pattern, words) => {
  expect(errorsOf(pattern)).toEqual([expect.stringContaining(words)]);
});

test('the pattern cannot be wired', () => {
  expect(errorsOf('a', { Format: node('Text.GetEmpty') })).toEqual([expect.stringContaining('Break the link')]);
});
