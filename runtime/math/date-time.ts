// Dates and spans are counts of 100-nanosecond ticks, as in Unreal. A date counts from the year 1 and has no zone.
import { clamp } from './scalar.ts';

export const TICKS_PER = {
  Day: 864_000_000_000n,
  Hour: 36_000_000_000n,
  Minute: 600_000_000n,
  Second: 10_000_000n,
  Millisecond: 10_000n,
} as const;

const UNIX_EPOCH = 621_355_968_000_000_000n;
/** The last tick of the year 9999. */
export const LAST_DATE = 3_155_378_975_999_999_999n;

export type DateParts = readonly [
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
];

export function dateFromUnix(milliseconds: number): bigint {
  return UNIX_EPOCH + BigInt(Math.floor(milliseconds)) * TICKS_PER.Millisecond;
}

/** A file can hold any count of ticks, so they are first brought into the calendar. */
export function dateToUnix(ticks: bigint): number {
  return Number(clamp(ticks, 0n, LAST_DATE) / TICKS_PER.Millisecond - UNIX_EPOCH / TICKS_PER.Millisecond);
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** 0 for a month that is not from 1 to 12. */
export function daysInMonth(year: number, month: number): number {
  return [31, isLeapYear(year) ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
}

export function breakDate(ticks: bigint): DateParts {
  const date = new Date(dateToUnix(ticks));
  return [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    date.getUTCMilliseconds(),
  ];
}

/** Nothing for a date that does not exist, such as 30 February. */
export function makeDate(parts: DateParts): bigint | undefined {
  const [year, month, day, ...time] = parts;
  const date = new Date(0);
  // `Date.UTC` would take the years up to 99 for 1900 and later.
  date.setUTCFullYear(year, month - 1, day);
  const milliseconds = date.setUTCHours(...time);
  if (year < 1 || year > 9999 || Number.isNaN(milliseconds)) return undefined;
  const ticks = dateFromUnix(milliseconds);
  return breakDate(ticks).every((part, i) => part === parts[i]) ? ticks : undefined;
}

const digits = (value: number | bigint, count = 2): string => String(value).padStart(count, '0');

/** `2024.03.09-14.05.00`, as Unreal writes it. */
export function formatDate(ticks: bigint): string {
  const [year, month, day, hour, minute, second] = breakDate(ticks);
  return `${digits(year, 4)}.${digits(month)}.${digits(day)}-${digits(hour)}.${digits(minute)}.${digits(second)}`;
}

function dateFromDigits(fields: readonly (string | undefined)[]): bigint | undefined {
  const parts = fields.map((field = '0', i) => Number(i === 6 ? field.padEnd(3, '0').slice(0, 3) : field));
  return makeDate(parts as unknown as DateParts);
}

/** Reads what `formatDate` writes. Dashes, dots, colons and spaces all separate, and milliseconds may follow. */
export function parseDate(text: string): bigint | undefined {
  const match = /^(\d{1,4})[-.](\d\d?)[-.](\d\d?)[-. ](\d\d?)[.:](\d\d?)[.:](\d\d?)(?:\.(\d{1,3}))?$/.exec(text);
  return match ? dateFromDigits(match.slice(1)) : undefined;
}

const ISO_DATE =
  /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/;

/** Reads ISO 8601. Gives the date in UTC, and the minutes by which its zone is ahead. No zone means UTC. */
export function parseIsoDate(text: string): { ticks: bigint; zoneOffset: number } | undefined {
  const match = ISO_DATE.exec(text);
  const local = match ? dateFromDigits(match.slice(1, 8)) : undefined;
  if (local === undefined) return undefined;
  const [sign, hours = '0', minutes = '0'] = match!.slice(8);
  const zoneOffset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) + 0;
  const ticks = local - BigInt(zoneOffset) * TICKS_PER.Minute;
  return ticks >= 0n && ticks <= LAST_DATE ? { ticks, zoneOffset } : undefined;
}

export type TimespanParts = readonly [
  days: number,
  hours: number,
  minutes: number,
  seconds: number,
  milliseconds: number,
];

const UNITS = Object.values(TICKS_PER);

export function makeTimespan(parts: readonly number[]): bigint {
  return UNITS.reduce((sum, unit, i) => sum + unit * BigInt(parts[i]!), 0n);
}

/** Every part has the sign of the whole. */
export function breakTimespan(ticks: bigint): TimespanParts {
  return UNITS.map((unit, i) => Number((i === 0 ? ticks : ticks % UNITS[i - 1]!) / unit)) as unknown as TimespanParts;
}

/** `+1.02:03:04.500`, without the days when there are none. */
export function formatTimespan(ticks: bigint): string {
  const [days, hours, minutes, seconds, milliseconds] = breakTimespan(ticks < 0n ? -ticks : ticks);
  return `${ticks < 0n ? '-' : '+'}${days > 0 ? `${days}.` : ''}${digits(hours)}:${digits(minutes)}:${digits(seconds)}.${digits(milliseconds, 3)}`;
}

/** Reads what `formatTimespan` writes. The sign, the days and the fraction may be left out. */
export function parseTimespan(text: string): bigint | undefined {
  const match = /^([+-]?)(?:(\d{1,8})\.)?(\d{1,9}):([0-5]?\d):([0-5]?\d)(?:\.(\d{1,7}))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, days = '0', hours, minutes, seconds, fraction = ''] = match;
  const ticks = makeTimespan([days, hours, minutes, seconds, 0].map(Number)) + BigInt(fraction.padEnd(7, '0'));
  if (ticks !== BigInt.asIntN(64, ticks)) return undefined;
  return sign === '-' ? -ticks : ticks;
}
