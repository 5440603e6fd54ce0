import type { Interval } from '../sky/interval.js';
import { calendarPeriod, isoToMjd, jdToMjd, yearToMjd } from '../sky/time.js';
import { InputError } from './input-error.js';

const SECOND = 1 / 86_400;
const NUMBER = /^(MJD|JD)?\s*(-?\d{1,7}(?:\.\d*)?)$/i;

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
  const period = calendarPeriod(text);
  if (period !== undefined) return [period[0], period[1] - SECOND];
  const mjd = instant(text.trim());
  if (mjd !== undefined) return [mjd, mjd];
  throw new InputError('Give a year, a date or an MJD, such as 2015, 2015-09-14 or 57279.4.');
}
