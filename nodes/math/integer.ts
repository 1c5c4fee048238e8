// Bools and whole numbers, apart from the operators that are single instructions.
import { bool, byte, float, int, int64 } from '#runtime/declare/pins.ts';
import { clamp, wrap } from '#runtime/math/scalar.ts';
import type { Call } from '#runtime/vm/call.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { ARITHMETIC } from '../operator/numbers.ts';
import { nodeGroup } from './node-group.ts';
import { comparisonNodes } from './operator-families.ts';
import { divideByZero } from './warnings.ts';

const bools = nodeGroup('Math|Boolean');
const bytes = { ...nodeGroup('Math|Byte'), domain: 'Byte', type: byte, suffix: 'ByteByte' };
const ints = nodeGroup('Math|Integer');
const longs = { ...nodeGroup('Math|Integer64'), domain: 'Int64', type: int64, suffix: 'Int64Int64' };

export const logic = [
  bools.operator('Bool.Xor', {
    title: 'XOR Boolean',
    description: 'Whether exactly one of A and B is true.',
    keywords: '^ exclusive',
    unreal: 'BooleanXOR',
    symbol: 'XOR',
    a: bool,
    op: Op.NotEqual,
  }),
  bools.operator('Bool.Nand', {
    title: 'NAND Boolean',
    description: 'False only when A and B are both true.',
    unreal: 'BooleanNAND',
    symbol: 'NAND',
    a: bool,
    emit: (code, a, b) => code.op(Op.Not, a.type, code.op(Op.And, a.type, a, b)),
  }),
  bools.operator('Bool.Nor', {
    title: 'NOR Boolean',
    description: 'True only when A and B are both false.',
    unreal: 'BooleanNOR',
    symbol: 'NOR',
    a: bool,
    emit: (code, a, b) => code.op(Op.Not, a.type, code.op(Op.Or, a.type, a, b)),
  }),
];

const SIGNS = { ...ARITHMETIC, Modulo: { operator: 'Modulo', symbol: '%', keywords: 'remainder percent mod' } };
const ZERO_DIVISOR = 'A zero divisor warns and gives 0.';

const FORMS: readonly (readonly [keyof typeof SIGNS, string, (a: bigint, b: bigint) => bigint])[] = [
  ['Add', 'Adds B to A', (a, b) => a + b],
  ['Subtract', 'Subtracts B from A', (a, b) => a - b],
  ['Multiply', 'Multiplies A by B', (a, b) => a * b],
  ['Divide', 'Divides A by B and drops the fraction', (a, b) => a / b],
  ['Modulo', 'The remainder of A divided by B', (a, b) => a % b],
];

export const arithmetic = FORMS.flatMap(([name, words, apply]) => {
  const divides = name === 'Divide' || name === 'Modulo';
  const describe = (wraps: string): string =>
    divides ? `${words}. ${ZERO_DIVISOR}` : `${words}, wrapping round at ${wraps}.`;
  const exact = (a: bigint, b: bigint, call: Call): bigint =>
    divides && b === 0n ? BigInt(divideByZero(call)) : apply(a, b);
  const common = { ...SIGNS[name], initialB: divides ? 1 : undefined, addPin: !divides };
  const unreal = name === 'Modulo' ? 'Percent' : name;
  return [
    bytes.operator(`Byte.${name}`, {
      ...common,
      description: describe('256'),
      unreal: `${unreal}_ByteByte`,
      a: byte,
      run: (a, b, call) => Number(exact(BigInt(a), BigInt(b), call) & 255n),
    }),
    longs.operator(`Int64.${name}`, {
      ...common,
      description: describe('64 bits'),
      unreal: `${unreal}_Int64Int64`,
      a: int64,
      run: (a, b, call) => BigInt.asIntN(64, exact(a, b, call)),
    }),
  ];
});

export const comparisons = [...comparisonNodes(bytes, (a) => a), ...comparisonNodes(longs, (a) => a)];

const BITWISE: readonly (readonly [
  string,
  string,
  string,
  (a: number, b: number) => number,
  (a: bigint, b: bigint) => bigint,
])[] = [
  ['And', '&', 'both A and B', (a, b) => a & b, (a, b) => a & b],
  ['Or', '|', 'A or B', (a, b) => a | b, (a, b) => a | b],
  ['Xor', '^', 'exactly one of A and B', (a, b) => a ^ b, (a, b) => a ^ b],
];

export const bitwise = BITWISE.flatMap(([name, symbol, words, run32, run64]) => {
  const common = {
    title: `Bitwise ${name.toUpperCase()}`,
    description: `The bits that are set in ${words}.`,
    keywords: 'mask flags',
    operator: `Bitwise${name}`,
    symbol,
    addPin: true,
  };
  return [
    ints.operator(`Int.Bitwise${name}`, { ...common, unreal: `${name}_IntInt`, a: int, run: run32 }),
    longs.operator(`Int64.Bitwise${name}`, { ...common, unreal: `${name}_Int64Int64`, a: int64, run: run64 }),
  ];
});

const NOT = { title: 'Bitwise NOT', description: 'Turns every bit over.', keywords: '~', symbol: '~' };
const ABS = {
  description: 'A without its sign. The lowest number has no opposite, and stays as it is.',
  symbol: 'ABS',
};
const SIGN = '-1, 0 or 1, as A is negative, zero or positive.';
const CLAMP = 'Keeps Value between Min and Max.';

export const intFunctions = [
  ints.pure('Int.BitwiseNot', { ...NOT, unreal: 'Not_Int', inputs: [int('A')], output: int(), run: (a) => ~a }),
  ints.operator('Int.ShiftLeft', {
    description: 'Moves the bits of A up by B places, from 0 to 32.',
    keywords: 'bitwise',
    symbol: '<<',
    a: int,
    run: (a, b) => (b > 31 ? 0 : a << Math.max(b, 0)),
  }),
  ints.operator('Int.ShiftRight', {
    description: 'Moves the bits of A down by B places, from 0 to 32, keeping its sign.',
    keywords: 'bitwise',
    symbol: '>>',
    a: int,
    run: (a, b) => a >> clamp(b, 0, 31),
  }),
  ints.pure('Int.Abs', {
    ...ABS,
    title: 'Absolute (Integer)',
    unreal: 'Abs_Int',
    inputs: [int('A')],
    output: int(),
    run: (a) => Math.abs(a) | 0,
  }),
  ints.pure('Int.Negate', {
    title: 'Negate Int',
    description: 'A with the opposite sign.',
    keywords: '- minus',
    inputs: [int('A')],
    output: int(),
    run: (a) => -a | 0,
  }),
  ints.pure('Int.Sign', {
    title: 'Sign (Integer)',
    description: SIGN,
    unreal: 'SignOfInteger',
    inputs: [int('A')],
    output: int(),
    run: (a) => Math.sign(a),
  }),
  ints.pure('Int.Clamp', {
    title: 'Clamp (Integer)',
    description: CLAMP,
    keywords: 'limit',
    unreal: 'Clamp',
    inputs: [int('Value'), int('Min'), int('Max')],
    output: int(),
    run: clamp,
  }),
  ints.pure('Int.Wrap', {
    title: 'Wrap (Integer)',
    description: 'Brings Value between Min and Max by adding or subtracting Max − Min. One past Max gives Min + 1.',
    unreal: 'Wrap',
    inputs: [int('Value'), int('Min'), int('Max', 100)],
    output: int(),
    run: (value, min, max) => wrap(value, min, max) | 0,
  }),
  ints.operator('Int.MultiplyFloat', {
    title: 'Multiply (Integer, Float)',
    description: 'Multiplies an integer by a float.',
    keywords: ARITHMETIC.Multiply.keywords,
    unreal: 'Multiply_IntFloat',
    symbol: ARITHMETIC.Multiply.symbol,
    a: int,
    b: float,
    result: float,
    op: Op.MultiplyFloat,
  }),
];

export const int64Functions = [
  longs.pure('Int64.BitwiseNot', {
    ...NOT,
    unreal: 'Not_Int64',
    inputs: [int64('A')],
    output: int64(),
    run: (a) => ~a,
  }),
  longs.pure('Int64.Abs', {
    ...ABS,
    title: 'Absolute (Integer64)',
    unreal: 'Abs_Int64',
    inputs: [int64('A')],
    output: int64(),
    run: (a) => BigInt.asIntN(64, a < 0n ? -a : a),
  }),
  longs.pure('Int64.Sign', {
    title: 'Sign (Integer64)',
    description: SIGN,
    unreal: 'SignOfInteger64',
    inputs: [int64('A')],
    output: int64(),
    run: (a) => clamp(a, -1n, 1n),
  }),
  longs.pure('Int64.Clamp', {
    title: 'Clamp (Integer64)',
    description: CLAMP,
    unreal: 'ClampInt64',
    inputs: [int64('Value'), int64('Min'), int64('Max')],
    output: int64(),
    run: clamp,
  }),
];
