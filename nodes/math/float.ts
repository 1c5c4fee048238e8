import { bool, float, int, int64 } from '#runtime/declare/pins.ts';
import {
  clamp,
  fraction,
  isNear,
  lerp,
  rangeFraction,
  saturate,
  smoothStep,
  snapToGrid,
  toInt64,
  wrap,
} from '#runtime/math/scalar.ts';
import { nodeGroup } from './node-group.ts';
import { divideByZero, logarithm, modulo, naturalLog, power, squareRoot } from './warnings.ts';

const { pure, operator } = nodeGroup('Math|Float');
const A = float('A');
const VALUE = float('Value');

const ROUNDINGS = [
  ['Round', 'Round', Math.round, 'The nearest whole number. Halves go up: 2.5 gives 3, and -2.5 gives -2.'],
  ['Truncate', 'FTrunc', Math.trunc, 'Drops the fraction: -1.6 gives -1.'],
  ['Floor', 'FFloor', Math.floor, 'Rounds down: -1.6 gives -2.'],
  ['Ceil', 'FCeil', Math.ceil, 'Rounds up: 1.2 gives 2.'],
] as const;

export const roundings = ROUNDINGS.flatMap(([name, unreal, round, description]) => [
  pure(`Float.${name}`, {
    description,
    keywords: 'integer convert',
    unreal,
    converts: name === 'Truncate',
    inputs: [A],
    output: int(),
    run: (a) => round(a) | 0,
  }),
  pure(`Float.${name}64`, {
    title: `${name} to Integer64`,
    description,
    unreal: `${unreal}64`,
    inputs: [A],
    output: int64(),
    run: (a) => toInt64(round(a)),
  }),
]);

export const functions = [
  pure('Float.Abs', {
    title: 'Absolute (Float)',
    description: 'A without its sign.',
    unreal: 'Abs',
    symbol: 'ABS',
    inputs: [A],
    output: float(),
    run: (a) => Math.abs(a),
  }),
  pure('Float.Negate', {
    title: 'Negate Float',
    description: 'A with the opposite sign.',
    keywords: '- minus',
    inputs: [A],
    output: float(),
    run: (a) => 0 - a,
  }),
  pure('Float.Sign', {
    title: 'Sign (Float)',
    description: '-1, 0 or 1, as A is negative, zero or positive.',
    unreal: 'SignOfFloat',
    inputs: [A],
    output: float(),
    run: (a) => Math.sign(a) || 0,
  }),
  pure('Float.Fraction', {
    description: 'The part after the point, with the sign of A.',
    keywords: 'frac',
    unreal: 'Fraction',
    inputs: [A],
    output: float(),
    run: fraction,
  }),
  pure('Float.Square', {
    description: 'A times itself.',
    unreal: 'Square',
    symbol: '^2',
    inputs: [A],
    output: float(),
    run: (a) => a * a,
  }),
  pure('Float.Sqrt', {
    description: 'The square root. A negative number warns and gives 0.',
    keywords: 'square root',
    unreal: 'Sqrt',
    symbol: 'SQRT',
    inputs: [A],
    output: float(),
    run: squareRoot,
  }),
  pure('Float.Power', {
    description: 'Base raised to the power Exp.',
    keywords: '^ pow exponent',
    unreal: 'MultiplyMultiply_FloatFloat',
    inputs: [float('Base'), float('Exp')],
    output: float(),
    run: power,
  }),
  pure('Float.Exp', {
    description: 'The number e raised to the power A.',
    unreal: 'Exp',
    symbol: 'e',
    inputs: [A],
    output: float(),
    run: (a) => Math.exp(a),
  }),
  pure('Float.Loge', {
    description: 'The natural logarithm. A number that is not positive warns and gives 0.',
    keywords: 'ln',
    unreal: 'Loge',
    inputs: [A],
    output: float(),
    run: naturalLog,
  }),
  pure('Float.Log', {
    description: 'The power to which Base must be raised to give A.',
    keywords: 'logarithm',
    unreal: 'Log',
    inputs: [A, float('Base', 10)],
    output: float(),
    run: logarithm,
  }),
  pure('Float.Hypotenuse', {
    description: 'The long side of a right-angled triangle.',
    unreal: 'Hypotenuse',
    inputs: [float('Width'), float('Height')],
    output: float(),
    run: (width, height) => Math.hypot(width, height),
  }),
  pure('Float.MultiplyByPi', {
    description: 'Value times π.',
    unreal: 'MultiplyByPi',
    inputs: [VALUE],
    output: float(),
    run: (value) => value * Math.PI,
  }),
];

export const divisions = [
  operator('Float.Modulo', {
    description: 'The remainder of A divided by B, with the sign of A. A zero divisor warns and gives 0.',
    keywords: 'remainder percent mod',
    unreal: 'Percent_FloatFloat',
    operator: 'Modulo',
    symbol: '%',
    a: float,
    initialB: 1,
    run: modulo,
  }),
  pure('Float.SafeDivide', {
    description: 'Divides A by B. A zero divisor gives 0 without a warning.',
    unreal: 'SafeDivide',
    inputs: [A, float('B')],
    output: float(),
    run: (a, b) => (b === 0 ? 0 : a / b),
  }),
  pure('Float.DivideWithRemainder', {
    title: 'Division (Whole and Remainder)',
    description: 'How many whole times Divisor goes into Dividend, and what is left.',
    keywords: 'fmod',
    unreal: ['FMod', 'FMod64'],
    inputs: [float('Dividend'), float('Divisor', 1)],
    outputs: [float('Remainder'), int()],
    run(dividend, divisor, call) {
      if (divisor === 0) return [divideByZero(call), 0];
      const remainder = modulo(dividend, divisor, call);
      return [remainder, Math.round((dividend - remainder) / divisor) | 0];
    },
  }),
];

const MAPPING = [VALUE, float('InRangeA'), float('InRangeB'), float('OutRangeA'), float('OutRangeB')] as const;

export const ranges = [
  pure('Float.Clamp', {
    title: 'Clamp (Float)',
    description: 'Keeps Value between Min and Max.',
    keywords: 'limit',
    unreal: 'FClamp',
    inputs: [VALUE, float('Min'), float('Max', 1)],
    output: float(),
    run: clamp,
  }),
  pure('Float.Wrap', {
    title: 'Wrap (Float)',
    description: 'Brings Value between Min and Max by going round from one end to the other.',
    unreal: 'FWrap',
    inputs: [VALUE, float('Min'), float('Max', 1)],
    output: float(),
    run: wrap,
  }),
  pure('Float.Lerp', {
    description: 'A when Alpha is 0, B when it is 1, and in proportion between and beyond.',
    keywords: 'linear interpolate blend mix',
    unreal: 'Lerp',
    inputs: [A, float('B'), float('Alpha')],
    output: float(),
    run: lerp,
  }),
  pure('Float.NormalizeToRange', {
    description: 'Where Value lies, from 0 at Range Min to 1 at Range Max.',
    keywords: 'inverse lerp percent',
    unreal: 'NormalizeToRange',
    inputs: [VALUE, float('RangeMin'), float('RangeMax')],
    output: float(),
    run: (value, min, max) => rangeFraction(value, Math.min(min, max), Math.max(min, max)),
  }),
  pure('Float.MapRangeUnclamped', {
    description: 'Carries Value from one range over to another, and beyond its ends.',
    keywords: 'remap',
    unreal: 'MapRangeUnclamped',
    inputs: MAPPING,
    output: float(),
    run: (value, inA, inB, outA, outB) => lerp(outA, outB, rangeFraction(value, inA, inB)),
  }),
  pure('Float.MapRangeClamped', {
    description: 'Carries Value from one range over to another, stopping at its ends.',
    keywords: 'remap',
    unreal: 'MapRangeClamped',
    inputs: MAPPING,
    output: float(),
    run: (value, inA, inB, outA, outB) => lerp(outA, outB, saturate(rangeFraction(value, inA, inB))),
  }),
  pure('Float.SmoothStep', {
    description: 'Rises from 0 at Min to 1 at Max along an S-shaped curve.',
    inputs: [float('Min'), float('Max', 1), VALUE],
    output: float(),
    run: smoothStep,
  }),
  pure('Float.SnapToGrid', {
    title: 'Snap to Grid (Float)',
    description: 'The nearest multiple of Grid Size.',
    unreal: 'GridSnap_Float',
    inputs: [float('Location'), float('GridSize')],
    output: float(),
    run: snapToGrid,
  }),
  pure('Float.NearlyEqual', {
    title: 'Nearly Equal (Float)',
    description: 'Whether A and B differ by no more than Error Tolerance.',
    keywords: '==',
    unreal: 'NearlyEqual_FloatFloat',
    inputs: [A, float('B'), float('ErrorTolerance', 1e-6)],
    output: bool(),
    run: isNear,
  }),
  pure('Float.MakePulsatingValue', {
    description: 'A sine wave between 0 and 1, which starts at 1. Phase shifts it by that part of a pulse.',
    keywords: 'blink oscillate',
    unreal: 'MakePulsatingValue',
    inputs: [float('InCurrentTime'), float('InPulsesPerSecond', 1), float('InPhase')],
    output: float(),
    run: (time, rate, phase) => 0.5 + 0.5 * Math.cos((phase + time * rate) * 2 * Math.PI),
  }),
];
