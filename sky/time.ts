/** Modified Julian Dates. Time scales are not told apart: they differ by about a minute, which coverage ignores. */
import { DAY_MS } from '../base/time.js';
import type { Interval } from './interval.js';

const MJD_OF_1970 = 40_587;
const MJD_OF_J2000 = 51_544.5;
const JD_OF_MJD_0 = 2_400_000.5;
const JULIAN_YEAR_DAYS = 365.25;

const ISO_DATE = /^(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)/;
const ISO_TIME = /^(?:[T ](?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d(?:\.\d*)?))?)? ?/i;
const ISO_ZONE = /^(?:Z|UTC|(?<sign>[+-])(?<hours>\d\d)(?::?(?<minutes>\d\d))?)?$/i;
const ISO = new RegExp(ISO_DATE.source + ISO_TIME.source.slice(1) + ISO_ZONE.source.slice(1), 'i');

export function dateToMjd(date: Date): number {
  return date.getTime() / DAY_MS + MJD_OF_1970;
}

export function mjdToDate(mjd: number): Date {
  return new Date(Math.round((mjd - MJD_OF_1970) * DAY_MS));
}

/** Reads a Gregorian date with an optional time, in UTC unless it names an offset. */
export function isoToMjd(text: string): number | undefined {
  const groups = ISO.exec(text.trim())?.groups;
  if (groups === undefined) return undefined;
  const field = (name: string): number => Number(groups[name] ?? 0);

  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  const midnight = new Date(0);
  midnight.setUTCFullYear(field('year'), field('month') - 1, field('day'));
  const seconds = field('hour') * 3600 + field('minute') * 60 + field('second');
  const isRealTime = field('minute') < 60 && field('second') < 61 && seconds < 86_401;
  if (midnight.getUTCMonth() !== field('month') - 1 || !isRealTime) return undefined;

  const offset = (groups.sign === '-' ? -1 : 1) * (field('hours') * 3600 + field('minutes') * 60);
  return dateToMjd(midnight) + (seconds - offset) / 86_400;
}

/** From the start of a year, a month or a day to that of the next; undefined for any other text. */
export function calendarPeriod(text: string): Interval | undefined {
  const [, year, month, day] = /^(\d{4})(?:-(\d\d?)(?:-(\d\d?))?)?$/.exec(text.trim()) ?? [];
  const start = year === undefined ? undefined : isoToMjd(`${year}-${month ?? 1}-${day ?? 1}`);
  if (start === undefined) return undefined;
  if (day !== undefined) return [start, start + 1];
  const nextMonth = month === undefined ? undefined : isoToMjd(`${year}-${Number(month) + 1}-1`);
  const end = nextMonth ?? isoToMjd(`${year}-12-31T24:00`);
  return end === undefined ? undefined : [start, end];
}

/** To the second, in UTC and without a zone letter; undefined beyond the range of Date. */
export function mjdToIso(mjd: number): string | undefined {
  const date = new Date(Math.round(mjdToDate(mjd).getTime() / 1000) * 1000);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace('.000Z', '');
}

export function jdToMjd(jd: number): number {
  return jd - JD_OF_MJD_0;
}

/** From a Julian epoch such as 2016.5. */
export function yearToMjd(year: number): number {
  return MJD_OF_J2000 + (year - 2000) * JULIAN_YEAR_DAYS;
}

export function mjdToYear(mjd: number): number {
  return 2000 + (mjd - MJD_OF_J2000) / JULIAN_YEAR_DAYS;
}
