// Numbers as players read them. The culture is fixed, so that no result depends on the machine.
import { nativeEnum } from '#runtime/declare/data-types.ts';
import { clamp } from '#runtime/math/scalar.ts';

export const CULTURE = 'en-US';

const ROUNDING = {
  HalfToEven: 'halfEven',
  HalfFromZero: 'halfExpand',
  HalfToZero: 'halfTrunc',
  FromZero: 'expand',
  ToZero: 'trunc',
  ToNegativeInfinity: 'floor',
  ToPositiveInfinity: 'ceil',
} as const;

export type Rounding = keyof typeof ROUNDING;

export const roundingMode = nativeEnum('RoundingMode', {
  description: 'How a number loses the digits that are not shown.',
  unreal: 'ERoundingMode',
  entries: Object.keys(ROUNDING) as Rounding[],
});

export interface NumberStyle {
  readonly rounding?: Rounding;
  readonly alwaysSign?: boolean;
  readonly grouping?: boolean;
  readonly minIntegral?: number;
  readonly maxIntegral?: number;
  readonly minFractional?: number;
  readonly maxFractional?: number;
}

const MAX_DIGITS = 20;
const MAX_KEPT_FORMATS = 256;
/** Making a format takes far longer than using it. */
const formats = new Map<string, Intl.NumberFormat>();

function formatOf(options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = Object.values(options).join();
  if (formats.size >= MAX_KEPT_FORMATS) formats.clear();
  return formats.get(key) ?? formats.set(key, new Intl.NumberFormat(CULTURE, options)).get(key)!;
}

export function formatNumber(value: number | bigint, style: NumberStyle = {}): string {
  const { rounding = 'HalfToEven', alwaysSign = false, grouping = true } = style;
  const { minIntegral = 1, maxIntegral = Infinity, minFractional = 0, maxFractional = 3 } = style;
  const fewest = clamp(minFractional, 0, MAX_DIGITS);
  const text = formatOf({
    roundingMode: ROUNDING[rounding],
    useGrouping: false,
    signDisplay: 'negative',
    minimumFractionDigits: fewest,
    maximumFractionDigits: clamp(maxFractional, fewest, MAX_DIGITS),
  }).format(value);
  const [, sign, whole, decimals] = /^(-?)(\d+)(.*)$/.exec(text) ?? [];
  if (whole === undefined) return text;
  const kept = whole === '0' && decimals && minIntegral <= 0 ? '' : whole.slice(-Math.max(maxIntegral, 1));
  const digits = kept.padStart(Math.min(minIntegral, MAX_DIGITS), '0');
  return `${sign || (alwaysSign ? '+' : '')}${grouping ? digits.replace(/\B(?=(\d{3})+$)/g, ',') : digits}${decimals}`;
}
