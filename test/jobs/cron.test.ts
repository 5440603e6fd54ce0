import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nextTime } from '../../jobs/cron.js';

// A Friday.
const NOW = new Date('2027-01-01T12:00:00Z');

it.each([
  ['17 3,15 * * *', '2027-01-01T15:17:00'],
  ['*/20 * * * * *', '2027-01-01T12:00:20'],
  [' @Weekly', '2027-01-03T00:00:00'],
  ['0 0 13 * monday', '2027-01-04T00:00:00'],
  ['0 0 2 * Mon', '2027-01-02T00:00:00'],
  ['0 0 */5 * mon', '2027-01-11T00:00:00'],
  ['0 0 ? * 7', '2027-01-03T00:00:00'],
  ['0 0 29 February ?', '2028-02-29T00:00:00'],
  ['0 22-2/3 2 * *', '2027-01-02T01:00:00'],
  ['0 0 * * sat-mon', '2027-01-02T00:00:00'],
  ['*/90 * * * *', '2027-01-01T13:00:00'],
  ['0 0 L 2 *', '2027-02-28T00:00:00'],
  ['0 0 L-3 * *', '2027-01-28T00:00:00'],
  ['0 0 L-29 feb,apr *', '2027-04-01T00:00:00'],
  ['0 0 10W * *', '2027-01-11T00:00:00'],
  ['0 0 LW * *', '2027-01-29T00:00:00'],
  ['0 0 * * 1#2', '2027-01-11T00:00:00'],
  ['0 0 * * 5L', '2027-01-29T00:00:00'],
])('%s comes next at %s', (expression, next) => {
  expect(nextTime(expression, NOW)).toEqual(new Date(`${next}Z`));
});

it.each(['', 'daily', '* * * *', '* * * * * * *', '60 * * * *', '*/0 * * * *', '0-9999999999 * * * *', '0 0 30 2 *'])(
  'refuses "%s"',
  (expression) => expect(() => nextTime(expression, NOW)).toThrow(),
);

it('takes the first day that has either the date or the weekday', () => {
  const times = fc.date({ min: NOW, max: new Date('2040-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 31 }), fc.nat(7), times, (day, weekday, after) => {
      const expected = new Date(after.toISOString().slice(0, 10));
      do expected.setUTCDate(expected.getUTCDate() + 1);
      while (expected.getUTCDate() !== day && expected.getUTCDay() !== weekday % 7);
      expect(nextTime(`0 0 ${day} * ${weekday}`, after)).toEqual(expected);
    }),
    { seed: 1 },
  );
});
