import type { Interval } from '../../sky/interval.js';
import { calendarPeriod, isoToMjd, jdToMjd, yearToMjd } from '../../sky/time.js';
import { InputError } from './input-error.js';

const SECOND = 1 / 86_400;
const NUMBER = /^(MJD|JD)?\s*(-?\d{1,7}(?:\.\d*)?)$/i;
const COMPACT_DATE = /^((?:18|19|20|21)\d\d)(\d\d)(\d\d)?$/;

/** A bare number counts only where its size leaves no doubt: 98 may be a year, and 150914 a date. */
function instant(text: string): number | undefined {
  const [, label, digits] = NUMBER.exec(text) ?? [];
  if (digits === undefined) return isoToMjd(text);
  const value = Number(digits);
  if (label !== undefined) return label.toUpperCase() === 'JD' ? jdToMjd(value) : value;
  if (value >= 1000 && value < 3000) return yearToMjd(value);
  if (value >= 2_000_000 && value < 3_000_000) return jdToMjd(value);
  if (value >= 10_000 && value < 100_000) return value;
  throw new InputError(
    `It is not clear what ${digits} means. Write a date with all digits of its year, such as 1998 or 2015-09-14, or put MJD or JD before the number.`,
  );
}

/** The first and last MJD of what the text names: a year, a month or a day, or else an instant. */
export function parsePeriod(text: string): Interval {
  const plain = text.trim();
  const period = calendarPeriod(COMPACT_DATE.exec(plain)?.slice(1).filter(Boolean).join('-') ?? plain);
  if (period !== undefined) return [period[0], period[1] - SECOND];
  const mjd = instant(plain);
  if (mjd !== undefined) return [mjd, mjd];
  throw new InputError('Give a year, a date or an MJD, such as 2015, 2015-09-14 or 57279.4.');
}
