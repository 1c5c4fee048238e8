import { expect, test } from 'vitest';
import { nodeWith, testKnownValues, type Row } from '../math/known-values.ts';
import { blueprint, evaluate, node, play, print, testProject } from '../testing.ts';
import * as asText from './as-text.ts';
import * as dates from './date-time.ts';
import * as spans from './timespan.ts';

const SECOND = 10_000_000n;
const seconds = (count) => ({ Ticks: BigInt(count * 1e7) });
const at = (iso) => ({ Ticks: 62_135_596_800n * SECOND + BigInt(Date.parse(iso)) * 10_000n });
const date = (...parts) => nodeWith('DateTime.Make', ...parts);
const span = (...parts) => nodeWith('Timespan.Make', ...parts);
const [DATE, SPAN, NOTHING] = [date(2024, 3, 9, 14, 5, 6, 250), span(1, 2, 3, 4, 500), seconds(0)];
const SPAN_SECONDS = 93_784.5;

const comparisons = Object.entries({
  Less: '100',
  LessEqual: '110',
  Greater: '001',
  GreaterEqual: '011',
  Equal: '010',
  NotEqual: '101',
}).flatMap(([name, results]) =>
  Object.entries({ DateTime: date, Timespan: span }).flatMap(([domain, make]) =>
    [1, 2, 3].map((a, i): Row => [`${domain}.${name}`, [make(a), make(2)], results[i] === '1']),
  ),
);

testKnownValues(
  [dates, spans, asText],
  [
    ...comparisons,
    ...['Now', 'UtcNow', 'Today'].map((name): Row => [`DateTime.${name}`, [], at('2000-01-01')]),
    ['DateTime.Make', [2024, 2, 29, 23], at('2024-02-29T23:00Z')],
    ['DateTime.Make', [1, 1, 1, 0, 0, 1], seconds(1)],
    ...[[2023, 2, 29], [2024, 13], [2024, 1, 1, 24], [0], [2 ** 31 - 1], [9999, 12, 32]].map((parts): Row => [
      'DateTime.Make',
      parts,
      NOTHING,
      'no date',
    ]),
    ['DateTime.MinValue', [], NOTHING],
    ['DateTime.MaxValue', [], { Ticks: at('9999-12-31T23:59:59.999Z').Ticks + 9999n }],
    ['DateTime.FromUnixTimestamp', [86_400], at('1970-01-02')],
    ['DateTime.ToUnixTimestamp', [date(1969, 12, 31, 23, 59, 59, 500)], -1n],
    ['DateTime.FromString', ['2024.03.09-14.05.06'], [at('2024-03-09T14:05:06Z'), true]],
    ['DateTime.FromString', ['2024-3-9 14:05:06.5'], [at('2024-03-09T14:05:06.5Z'), true]],
    ['DateTime.FromString', ['March'], [NOTHING, false]],
    ['DateTime.FromIsoString', ['2024-03-09T14:05:06.25-05:30'], [at('2024-03-09T19:35:06.25Z'), true]],
    ['DateTime.FromIsoString', ['2024-03-09'], [at('2024-03-09'), true]],
    ['DateTime.FromIsoString', ['2024-02-30'], [NOTHING, false]],
    ['DateTime.Break', [DATE], [2024, 3, 9, 14, 5, 6, 250]],
    ['DateTime.ToIsoString', [DATE], '2024-03-09T14:05:06.250Z'],
    ['DateTime.Break', [{ Ticks: -5 }], [1, 1, 1, 0, 0, 0, 0]],
    ['DateTime.GetDayOfYear', [{ Ticks: '-9000000000000000000' }], 1],
    ...Object.entries({
      Year: 2024,
      Month: 3,
      Day: 9,
      Hour: 14,
      Minute: 5,
      Second: 6,
      Millisecond: 250,
      Hour12: 2,
      DayOfYear: 69,
      DayOfWeek: 5,
      Date: at('2024-03-09'),
      TimeOfDay: seconds(50_706.25),
    }).map(([name, value]): Row => [`DateTime.Get${name}`, [DATE], value]),
    ['DateTime.GetHour12', [date(2024)], 12],
    ['DateTime.IsMorning', [DATE], false],
    ['DateTime.IsMorning', [date(2024)], true],
    ['DateTime.IsAfternoon', [DATE], true],
    ['DateTime.IsLeapYear', [1900], false],
    ['DateTime.IsLeapYear', [2000], true],
    ['DateTime.DaysInYear', [2024], 366],
    ['DateTime.DaysInMonth', [2024, 2], 29],
    ['DateTime.DaysInMonth', [2024, 13], 0],
    ['DateTime.AddTimespan', [date(2024, 2, 28), span(2)], at('2024-03-01')],
    ['DateTime.SubtractTimespan', [date(2024), span(1)], at('2023-12-31')],
    ['DateTime.SubtractTimespan', [date(1), span(1)], NOTHING],
    ['DateTime.Subtract', [date(2024), date(2024, 1, 2)], seconds(-86_400)],
    ['Timespan.Make', [0, 0, 90, -1], seconds(5399)],
    ['Timespan.Break', [span(0, 0, -90)], [0, -1, -30, 0, 0]],
    ['Timespan.FromString', ['-1.02:03:04.5'], [seconds(-SPAN_SECONDS), true]],
    ['Timespan.FromString', ['1:99:00'], [NOTHING, false]],
    ['Timespan.ZeroValue', [], NOTHING],
    ['Timespan.MinValue', [], { Ticks: 1n - 2n ** 63n }],
    ['Timespan.MaxValue', [], { Ticks: 2n ** 63n - 1n }],
    ['Timespan.FromDays', [1e300], { Ticks: 2n ** 63n - 1n }],
    ...Object.entries({
      Days: [86_400, 1],
      Hours: [3600, 2],
      Minutes: [60, 3],
      Seconds: [1, 4],
      Milliseconds: [0.001, 500],
    }).flatMap(([unit, [length, part]]): Row[] => [
      [`Timespan.From${unit}`, [500], seconds(500 * length)],
      [`Timespan.Get${unit}`, [SPAN], part],
      [`Timespan.GetTotal${unit}`, [SPAN], expect.closeTo(SPAN_SECONDS / length, 6)],
    ]),
    ['Timespan.Add', [SPAN, SPAN], seconds(2 * SPAN_SECONDS)],
    ['Timespan.Subtract', [SPAN, span(1)], seconds(7384.5)],
    ['Timespan.MultiplyFloat', [span(1), 0.5], seconds(43_200)],
    ['Timespan.DivideFloat', [span(1), 24], seconds(3600)],
    ['Timespan.DivideFloat', [SPAN, 0], NOTHING, 'zero'],
    ['Timespan.Ratio', [span(1), span(0, 6)], 4],
    ['Timespan.Ratio', [SPAN, span()], 0],
    ['Timespan.GetDuration', [span(-1)], seconds(86_400)],
    ['Text.AsDate', [DATE], 'Mar 9, 2024'],
    ['Text.AsTime', [date(2024)], '12:00:00 AM'],
    ['Text.AsDateTime', [DATE], 'Mar 9, 2024, 2:05:06 PM'],
    ['Text.AsTimespan', [SPAN], '26:03:04'],
  ],
);

test('To String writes what From String reads', () => {
  expect([DATE, SPAN, span(0, 0, -1)].map((Value) => evaluate('String.From', { Value }))).toEqual([
    '2024.03.09-14.05.06',
    '+1.02:03:04.500',
    '-00:01:00.000',
  ]);
});

const clock = { utc: Date.parse('2024-03-09T23:30:00Z'), zoneOffset: 60 };
const printingEachTick = (...types) =>
  play(
    testProject(blueprint({}, node('Event.Tick').on('Then', ...types.map((type) => print(node(`DateTime.${type}`)))))),
  );

test('Now and Today are in the zone of the clock that the step was given', async () => {
  const { world, prints } = await printingEachTick('UtcNow', 'Now', 'Today');
  world.step({ clock });
  expect(prints).toEqual(['2024.03.09-23.30.00', '2024.03.10-00.30.00', '2024.03.10-00.00.00']);
});

test('the clock runs on with game time, and a snapshot holds it', async () => {
  const { world, prints } = await printingEachTick('UtcNow');
  world.step({ clock });
  const saved = world.snapshot();
  world.step({ clock: { utc: 0, zoneOffset: 0 } });
  world.restore(saved);
  for (let frame = 0; frame < 120; frame++) world.step();
  expect(prints.at(-1)).toBe('2024.03.09-23.30.02');
});

test('the clock alone does not change the hash', async () => {
  const [one, other] = [await printingEachTick(), await printingEachTick()];
  one.world.step({ clock });
  other.world.step();
  expect(one.world.hash()).toBe(other.world.hash());
});
