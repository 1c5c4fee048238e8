// The operators that a type has as a set.
import type { NodeDeclaration, NodeInfo } from '#runtime/declare/node.ts';
import { bool, float, type PinType } from '#runtime/declare/pins.ts';
import { KINDA_SMALL_NUMBER } from '#runtime/math/scalar.ts';
import type { Call } from '#runtime/vm/call.ts';
import { ARITHMETIC, COMPARISONS } from '../operator/numbers.ts';
import type { NodeGroup } from './node-group.ts';
import { divide } from './warnings.ts';

export interface TypeFamily<T> extends NodeGroup {
  readonly domain: string;
  readonly type: PinType<T>;
  /** How the names of Unreal's operators for two of this type end, such as `ByteByte`. */
  readonly suffix: string;
}

type Ordered = number | bigint;

const COMPARE = {
  Less: (a: Ordered, b: Ordered): boolean => a < b,
  LessEqual: (a: Ordered, b: Ordered): boolean => a <= b,
  Greater: (a: Ordered, b: Ordered): boolean => a > b,
  GreaterEqual: (a: Ordered, b: Ordered): boolean => a >= b,
  Equal: (a: Ordered, b: Ordered): boolean => a === b,
  NotEqual: (a: Ordered, b: Ordered): boolean => a !== b,
};

/** The six comparisons, of values that `rankOf` puts in order. */
export function comparisonNodes<T>(
  { domain, type, suffix, operator }: TypeFamily<T>,
  rankOf: (value: T) => Ordered,
): NodeDeclaration[] {
  return COMPARISONS.map(({ name, symbol, words, unreal }) =>
    operator(`${domain}.${name}`, {
      description: `Whether A ${words} B.`,
      unreal: `${unreal}_${suffix}`,
      operator: name,
      symbol,
      a: type,
      result: bool,
      run: (a, b) => COMPARE[name](rankOf(a), rankOf(b)),
    }),
  );
}

/** `==` and `!=` with a tolerance. `words` finishes "Whether A and B are". */
export function toleranceNodes<T>(
  { domain, type, suffix, pure }: TypeFamily<T>,
  words: string,
  near: (a: T, b: T, tolerance: number) => boolean,
): NodeDeclaration[] {
  return COMPARISONS.slice(-2).map(({ name, symbol, unreal }) =>
    pure(`${domain}.${name}`, {
      description: name === 'Equal' ? `Whether A and B are ${words}.` : `False when A and B are ${words}.`,
      keywords: `${symbol} nearly`,
      unreal: `${unreal}_${suffix}`,
      operator: name,
      symbol,
      inputs: [type('A'), type('B'), float('ErrorTolerance', KINDA_SMALL_NUMBER)],
      output: bool(),
      run: (a, b, tolerance) => near(a, b, tolerance) === (name === 'Equal'),
    }),
  );
}

type Arithmetic = keyof typeof ARITHMETIC;

const APPLY: Readonly<Record<Arithmetic, (a: number, b: number, call: Call) => number>> = {
  Add: (a, b) => a + b,
  Subtract: (a, b) => a - b,
  Multiply: (a, b) => a * b,
  Divide: divide,
};
const WORDS = {
  Add: 'Adds B to A',
  Subtract: 'Subtracts B from A',
  Multiply: 'Multiplies A by B',
  Divide: 'Divides A by B',
};

interface ComponentWise<T> {
  /** The type's name in titles. */
  readonly title: string;
  /** What one component is called. */
  readonly part: string;
  readonly ones: T;
  map(value: T, change: (component: number, key: keyof T) => number): T;
  /** The operators for two of the type, and those for one and a float, each with Unreal's names. */
  readonly withSame: Partial<Record<Arithmetic, NodeInfo['unreal']>>;
  readonly withFloat: Partial<Record<Arithmetic, NodeInfo['unreal']>>;
}

/** Arithmetic on a struct of floats, one component at a time. */
export function componentWiseNodes<T extends Readonly<Record<keyof T, number>>>(
  { domain, type, operator }: TypeFamily<T>,
  { title, part, ones, map, withSame, withFloat }: ComponentWise<T>,
): NodeDeclaration[] {
  const namesIn = (forms: object): Arithmetic[] => Object.keys(forms) as Arithmetic[];
  return [
    ...namesIn(withSame).map((name) =>
      operator(`${domain}.${name}`, {
        ...ARITHMETIC[name],
        description: `${WORDS[name]}, ${part} by ${part}.`,
        unreal: withSame[name],
        a: type,
        initialB: name === 'Divide' ? ones : undefined,
        addPin: name !== 'Divide',
        run: (a, b, call) => map(a, (value, key) => APPLY[name](value, b[key], call)),
      }),
    ),
    ...namesIn(withFloat).map((name) =>
      operator(`${domain}.${name}Float`, {
        ...ARITHMETIC[name],
        title: `${name} (${title}, Float)`,
        description: `${WORDS[name]} on every ${part}.`,
        unreal: withFloat[name],
        a: type,
        b: float,
        initialB: name === 'Divide' ? 1 : undefined,
        run: (a, b, call) => map(a, (value) => APPLY[name](value, b, call)),
      }),
    ),
  ];
}
