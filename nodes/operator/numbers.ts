// The operators of ints, floats and bools. Each is one instruction.
import { declareNode, type NodeDeclaration } from '#runtime/declare/node.ts';
import { bool, byRef, float, int, type PinType } from '#runtime/declare/pins.ts';
import { EXEC_IN, pureNode, THEN } from '#runtime/declare/simple-nodes.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { operatorNode } from './operator-node.ts';

interface Family {
  readonly domain: 'Int' | 'Float';
  readonly type: PinType<number>;
  readonly category: string;
  /** How Unreal's function names end: floats were doubles from version 5. */
  readonly suffixes: readonly string[];
}

const INTS: Family = { domain: 'Int', type: int, category: 'Math|Integer', suffixes: ['IntInt'] };
const FLOATS: Family = {
  domain: 'Float',
  type: float,
  category: 'Math|Float',
  suffixes: ['DoubleDouble', 'FloatFloat'],
};

const unrealNames = ({ suffixes }: Family, name: string): string[] =>
  suffixes.map((suffix) => `KismetMathLibrary.${name}_${suffix}`);

export const ARITHMETIC = {
  Add: { operator: 'Add', symbol: '+', keywords: 'plus sum' },
  Subtract: { operator: 'Subtract', symbol: '−', keywords: '- minus' },
  Multiply: { operator: 'Multiply', symbol: '×', keywords: '* x times' },
  Divide: { operator: 'Divide', symbol: '÷', keywords: '/ division' },
} as const;

function arithmetic(family: Family, name: keyof typeof ARITHMETIC, op: Op, description: string): NodeDeclaration {
  const { domain, type, category } = family;
  const initialB = name === 'Divide' ? 1 : undefined;
  return operatorNode(`${domain}.${name}`, {
    ...ARITHMETIC[name],
    category,
    description,
    unreal: unrealNames(family, name),
    a: type,
    initialB,
    addPin: name !== 'Divide',
    op,
  });
}

export const arithmeticNodes = [
  arithmetic(INTS, 'Add', Op.AddInt, 'Adds integers, wrapping round at 32 bits.'),
  arithmetic(INTS, 'Subtract', Op.SubtractInt, 'Subtracts B from A, wrapping round at 32 bits.'),
  arithmetic(INTS, 'Multiply', Op.MultiplyInt, 'Multiplies integers, wrapping round at 32 bits.'),
  arithmetic(INTS, 'Divide', Op.DivideInt, 'Divides A by B and drops the fraction. A zero divisor warns and gives 0.'),
  arithmetic(FLOATS, 'Add', Op.AddFloat, 'Adds floats.'),
  arithmetic(FLOATS, 'Subtract', Op.SubtractFloat, 'Subtracts B from A.'),
  arithmetic(FLOATS, 'Multiply', Op.MultiplyFloat, 'Multiplies floats.'),
  arithmetic(FLOATS, 'Divide', Op.DivideFloat, 'Divides A by B. A zero divisor warns and gives 0.'),
];

export const moduloInt = operatorNode('Int.Modulo', {
  category: INTS.category,
  description: 'The remainder of A divided by B, with the sign of A. A zero divisor warns and gives 0.',
  keywords: 'remainder percent mod',
  unreal: 'KismetMathLibrary.Percent_IntInt',
  operator: 'Modulo',
  symbol: '%',
  a: int,
  initialB: 1,
  op: Op.ModuloInt,
});

export const COMPARISONS = [
  { name: 'Less', symbol: '<', words: 'is less than', unreal: 'Less', op: Op.Less },
  { name: 'LessEqual', symbol: '<=', words: 'is at most', unreal: 'LessEqual', op: Op.LessEqual },
  { name: 'Greater', symbol: '>', words: 'is greater than', unreal: 'Greater', op: Op.Greater },
  { name: 'GreaterEqual', symbol: '>=', words: 'is at least', unreal: 'GreaterEqual', op: Op.GreaterEqual },
  { name: 'Equal', symbol: '==', words: 'is exactly', unreal: 'EqualEqual', op: Op.Equal },
  { name: 'NotEqual', symbol: '!=', words: 'differs from', unreal: 'NotEqual', op: Op.NotEqual },
] as const;

export const comparisons = [INTS, FLOATS].flatMap((family) =>
  COMPARISONS.map(({ name, symbol, words, unreal, op }) =>
    operatorNode(`${family.domain}.${name}`, {
      category: family.category,
      description: `Whether A ${words} B.`,
      unreal: unrealNames(family, unreal),
      operator: name,
      symbol,
      a: family.type,
      result: bool,
      op,
    }),
  ),
);

function step({ domain, type, category }: Family, name: 'Increment' | 'Decrement', op: Op): NodeDeclaration {
  const symbol = name === 'Increment' ? '++' : '--';
  return declareNode(`${domain}.${name}`, {
    title: `${name} ${domain}`,
    category,
    description: `${name === 'Increment' ? 'Adds 1 to' : 'Subtracts 1 from'} the variable that is wired in, and gives its new value.`,
    keywords: symbol,
    unreal: `${name}${domain}`,
    operator: name,
    shape: () => ({
      style: 'compact',
      symbol,
      inputs: [EXEC_IN, byRef(type('Value'))],
      outputs: [THEN, type('Result')],
    }),
    lower(code) {
      const variable = code.variable('Value');
      const result = code.op(op, variable.type, variable.load(), code.int(1));
      variable.store(result);
      code.setOutput('Result', result);
      code.goto(THEN.name);
    },
  });
}

export const steps = [
  step(INTS, 'Increment', Op.AddInt),
  step(INTS, 'Decrement', Op.SubtractInt),
  step(FLOATS, 'Increment', Op.AddFloat),
  step(FLOATS, 'Decrement', Op.SubtractFloat),
];

const logic = { category: 'Math|Boolean', a: bool };

export const and = operatorNode('Bool.And', {
  ...logic,
  title: 'AND Boolean',
  description: 'Whether all its inputs are true. All of them are worked out, even after a false one.',
  keywords: '& &&',
  unreal: 'KismetMathLibrary.BooleanAND',
  symbol: 'AND',
  addPin: true,
  op: Op.And,
});

export const or = operatorNode('Bool.Or', {
  ...logic,
  title: 'OR Boolean',
  description: 'Whether any of its inputs is true. All of them are worked out, even after a true one.',
  keywords: '| ||',
  unreal: 'KismetMathLibrary.BooleanOR',
  symbol: 'OR',
  addPin: true,
  op: Op.Or,
});

export const not = pureNode('Bool.Not', {
  title: 'NOT Boolean',
  category: logic.category,
  description: 'The opposite of A.',
  keywords: '! negate invert',
  unreal: 'KismetMathLibrary.Not_PreBool',
  symbol: 'NOT',
  inputs: [bool('A')],
  output: bool(),
  op: Op.Not,
});

export const boolComparisons = COMPARISONS.slice(-2).map(({ name, symbol, words, unreal, op }) =>
  operatorNode(`Bool.${name}`, {
    ...logic,
    description: `Whether A ${words} B.`,
    unreal: `KismetMathLibrary.${unreal}_BoolBool`,
    operator: name,
    symbol,
    op,
  }),
);
