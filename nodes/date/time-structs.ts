import { nativeStruct } from '#runtime/declare/data-types.ts';
import { int64 } from '#runtime/declare/pins.ts';
import { LAST_DATE } from '#runtime/math/date-time.ts';
import { clamp } from '#runtime/math/scalar.ts';

const fields = [int64('Ticks')] as const;

export const dateTime = nativeStruct('DateTime', {
  description: 'A date and a time of day, from the year 1 to 9999, without a time zone.',
  unreal: 'DateTime',
  opaque: true,
  fields,
});
export const timespan = nativeStruct('Timespan', {
  description: 'A length of time, which may be negative.',
  unreal: 'Timespan',
  opaque: true,
  fields,
});

export type Ticks = { readonly Ticks: bigint };

export const LONGEST_SPAN = 2n ** 63n - 1n;

/** A date beyond the calendar stops at its end. */
export function dateOf(ticks: bigint): Ticks {
  return { Ticks: clamp(ticks, 0n, LAST_DATE) };
}

/** A span beyond 64 bits stops at the longest. */
export function spanOf(ticks: bigint | number): Ticks {
  const whole = typeof ticks === 'bigint' ? ticks : BigInt(Math.round(clamp(ticks || 0, -(2 ** 63), 2 ** 63)));
  return { Ticks: clamp(whole, -LONGEST_SPAN, LONGEST_SPAN) };
}
