import type { Interval } from '../sky/interval.js';
import { isoToMjd, jdToMjd, yearToMjd } from '../sky/time.js';
import { InputError } from './input-error.js';

const SECOND = 1 / 86_400;
const CALENDAR_PERIOD = /^(\d{4})(?:-(\d\d?)(?:-(\d\d?))?)?$/;
const NUMBER = /^(MJD|JD)?\s*(-?\d{1,7}(?:\.\d*)?)$/i;

function calendarPeriod(year: string, month?: string, day?: string): Interval | undefined {
  const start = isoToMjd(`${year}-${month ?? 1}-${day ?? 1}`);
  if (start === undefined) return undefined;
  const nextYear = isoToMjd(`${year}-12-31T24:00`);
  const nextMonth = isoToMjd(`${year}-${Number(month) + 1}-1`) ?? nextYear;
  const end = day === undefined ? (month === undefined ? nextYear : nextMonth) : start + 1;
  return end === undefined ? undefined : [start, end - SECOND];
}

function instant(text: string): number | undefined {
  const [, label, digits] = NUMBER.exec(text) ?? [];
  if (digits === undefined) return isoToMjd(text);
  const value = Number(digits);
  if (label !== undefined) return label.toUpperCase() === 'JD' ? jdToMjd(value) : value;
  if (value >= 1000 && value < 3000) return yearToMjd(value);
  return value > 1_000_000 ? jdToMjd(value) : value;
}

/** The first and last MJD of what the text names: a year, a month or a day, or else an instant. */
export function parsePeriod(text: string): Interval {
  const [, year, month, day] = CALENDAR_PERIOD.exec(text.trim()) ?? [];
  const mjd = instant(text.trim());
  const period = year === undefined ? undefined : calendarPeriod(year, month, day);
  if (period !== undefined) return period;
  if (mjd !== undefined) return [mjd, mjd];
  throw new InputError('Give a year, a date or an MJD, such as 2015, 2015-09-14 or 57279.4.');
}
