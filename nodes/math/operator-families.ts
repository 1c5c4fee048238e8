// The operators that a type has as a set.
import type { NodeDeclaration } from '#runtime/declare/node.ts';
import { bool, float, type PinType } from '#runtime/declare/pins.ts';
import { KINDA_SMALL_NUMBER } from '#runtime/math/scalar.ts';
import { COMPARISONS } from '../operator/numbers.ts';
import type { NodeGroup } from './node-group.ts';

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
