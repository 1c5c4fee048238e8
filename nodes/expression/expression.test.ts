import fc from 'fast-check';
import { expect, test } from 'vitest';
import { about, roughly, v } from '../math/known-values.ts';
import {
  beginPlay,
  blueprint,
  call,
  functionGraph,
  node,
  outputsOf,
  play,
  print,
  problemsOf,
  testProject,
} from '../testing.ts';
import { FUNCTIONS } from './functions.ts';

const variables = [
  { name: 'Count', type: 'int', default: 7 },
  { name: 'Speed', type: 'float', default: 1.5 },
  { name: 'Alive', type: 'bool', default: true },
  { name: 'Heading', type: 'vector', default: v(3, 4, 0) },
  { name: 'Title', type: 'string' },
];
const formula = (expression, inputs = {}) => node('Math.Expression', inputs, { expression });
const resultOf = (expression, inputs?) => outputsOf(formula(expression, inputs), { variables });
const projectWith = (expression) => testProject(blueprint({ variables }, beginPlay(print(formula(expression)))));

const CALLS = {
  'abs(-2.5)': 2.5,
  'sign(-3)': -1,
  'min(1, 2.5)': 1,
  'max(1, 2.5)': 2.5,
  'clamp(9, 0, 5)': 5,
  'wrap(370, 0, 360)': 10,
  'round(-2.5)': -2,
  'floor(-0.5)': -1,
  'ceil(-0.5)': 0,
  'trunc(1.9)': 1,
  'frac(1.25)': 0.25,
  'saturate(3)': 1,
  'lerp(0, 10, 0.3)': 3,
  'smoothstep(0, 2, 1)': 0.5,
  'square(3)': 9,
  'sqrt(16)': 4,
  'pow(2, 10)': 1024,
  'power(4, 0.5)': 2,
  'exp(0)': 1,
  'loge(1)': 0,
  'log(8, 2)': 3,
  'mod(7.5, 2)': 1.5,
  'sin(pi / 2)': 1,
  'cos(PI)': -1,
  'tan(pi / 4)': about(1),
  'asin(1)': Math.PI / 2,
  'acos(1)': 0,
  'atan(1)': Math.PI / 4,
  'atan2(1, 0)': Math.PI / 2,
  'radians(180)': Math.PI,
  'degrees(pi)': 180,
  'pi()': Math.PI,
  'rand() < 1 && rand() != rand()': true,
  'vec(1, 2, 3)': v(1, 2, 3),
  'dot(Heading, Heading)': 25,
  'cross(vec(1, 0, 0), vec(0, 1, 0))': v(0, 0, 1),
  'distance(Heading, vec(3, 0, 0))': 4,
  'length(Heading)': 5,
  'normalize(Heading)': v(0.6, 0.8, 0),
};

test.each(
  Object.entries({
    ...CALLS,
    '1 + 2 * 3 - -4': 11,
    '(1 + 2) * 3': 9,
    '1 / 2': 0.5,
    'Count % 4': 3,
    '2147483647 + 1': -(2 ** 31),
    '2147483647 + 1.0': 2 ** 31,
    'ABS(-2147483647 - 1)': -(2 ** 31),
    '-0': 0,
    'Count * Speed': 10.5,
    'Count > 5 && !(Speed >= 2) || false': true,
    'Alive == (Count != 7)': false,
    'Alive ? Count : 0.5': 7,
    'Count < 0 ? 1 : Count < 9 ? 2 : 3': 2,
    'Count == 7 ? 0 : 1 / 0': 0,
    '2 * Heading + vec(0, 0, 1)': v(6, 8, 1),
    '-Heading / 2': v(-1.5, -2, 0),
    'Heading.x + (Heading * 2).Y': 11,
  }),
)('%s', (expression, expected) => {
  expect(resultOf(expression)).toEqual({ outputs: { ReturnValue: roughly(expected) }, problems: [] });
});

test('every function has a known value', () => {
  expect(Object.keys(CALLS).map((text) => text.split('(')[0])).toEqual([...FUNCTIONS.keys()]);
});

test('other names become pins, typed by their first use', () => {
  expect(resultOf('(1 + x) * y + x', { x: 0.5, y: 2 }).outputs.ReturnValue).toBe(3.5);
  expect(
    resultOf('on ? length(a - b * k) : 0', { on: true, a: v(6, 8, 0), b: v(1.5, 2, 0), k: 2 }).outputs.ReturnValue,
  ).toBe(5);
  expect(resultOf('constructor + 1', { constructor: 2 }).outputs.ReturnValue).toBe(3);
});

test('the result is an int only where every part is', async () => {
  const printed = async (expression) => (await play(projectWith(expression))).prints[0];
  expect([await printed('max(Count, 2) * 2'), await printed('Count * 2.0'), await printed('Count / 7')]).toEqual([
    '14',
    '14.0',
    '1.0',
  ]);
});

test("a function's input hides a variable", async () => {
  const Show = functionGraph({ inputs: [{ name: 'Count', type: 'int' }] }, () => [print(formula('Count + 1'))]);
  expect(
    (await play(testProject(blueprint({ variables, graphs: { Show } }, beginPlay(call('Show', { Count: 1 })))))).prints,
  ).toEqual(['2']);
});

test.each([
  ['1 / 0', 'zero'],
  ['Count % 0', 'zero'],
  ['sqrt(-1)', 'square root'],
])('%s warns and gives 0', (expression, words) => {
  expect(resultOf(expression)).toMatchObject({
    outputs: { ReturnValue: 0 },
    problems: [{ message: expect.stringContaining(words) }],
  });
});

test.each([
  ['', 'Type an expression'],
  ['1 +', 'Column 4: Expected expression'],
  ['(1 + 2', 'Column 7: Unclosed ('],
  ['1 + x y', 'Column 7: Expected an operator'],
  ['1 + foo(2)', 'Column 5: There is no function foo.'],
  ['x + min(1)', 'Column 5: min takes 2 values, not 1.'],
  ['2 ^ (3 ^ 1)', 'Column 3: There is no operator ^. For a power'],
  ['1 + (2 < 3)', 'Column 5: Expected a number, but this is true or false.'],
  ['Alive && 3', 'Column 10: Expected true or false'],
  ['2 * Title', 'Column 5: The variable Title is of type String.'],
  ['1 + "a"', 'Column 5: "a" is not a number.'],
  ['Heading.W', 'The parts of a vector'],
  ['[1]', 'Column 1: Expected a number'],
  ['1 + Expression', 'Column 5: Expression cannot name a pin.'],
  [`${'('.repeat(400)}1${')'.repeat(400)}`, 'nests more than 32 deep'],
  [`${'-'.repeat(900)}1`, 'nests more than 32 deep'],
  ['1+'.repeat(600), 'at most 1000 characters'],
])('a fault is a compile error that says where (%#)', (expression, words) => {
  expect(problemsOf(projectWith(expression)).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});

test('the longest sum compiles', () => {
  expect(resultOf(`${'1+'.repeat(499)}1`).outputs.ReturnValue).toBe(500);
});

test('any text gives a program or an error, never an exception', () => {
  const token = fc.constantFrom(
    ...'1 2.5 x Count Alive Heading Title this null min( vec( ( ) , + - * / % < == && ! ? : . X [ ] " ; ~ ?.'.split(
      ' ',
    ),
  );
  const property = fc.property(fc.array(token, { maxLength: 8 }), (tokens) => {
    expect(problemsOf(projectWith(tokens.join(''))).length).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
