import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptySchedule, firstDue, schedule, unschedule, UNSCHEDULED } from './schedule.ts';

test('items come out by time, then by when they were scheduled, after any mix of moves and removals', () => {
  const change = fc.record({ item: fc.nat(19), due: fc.option(fc.nat(5)) });
  const property = fc.property(fc.array(change, { maxLength: 80, size: 'max' }), (changes) => {
    const queue = emptySchedule();
    const items = Array.from({ length: 20 }, () => ({ due: 0, order: 0, slot: UNSCHEDULED }));
    const model = new Map();
    for (const { item, due } of changes) {
      model.delete(item);
      if (due === null) unschedule(queue, items[item]);
      else {
        schedule(queue, items[item], due);
        model.set(item, due);
      }
    }
    const served = [];
    for (let first; (first = firstDue(queue, 5)); unschedule(queue, first)) served.push(items.indexOf(first));
    expect(served).toEqual([...model].sort((a, b) => a[1] - b[1]).map(([item]) => item));
  });
  fc.assert(property, { seed: 1 });
});
