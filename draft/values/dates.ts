/** Calendar dates as people and catalogues write them. A date without a time stands for its whole day, month or year. */
import { MONTHS } from '../../base/time.js';
import type { Interval } from '../../sky/interval.js';
import { isoToMjd } from '../../sky/time.js';

export type DayOrder = 'dmy' | 'mdy';

const CLOCK = /(?:T|,? +)(\d\d?):(\d\d(?::\d\d(?:[.,]\d*)?)?) ?([AP]M)? ?(Z|UTC?|[+-]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(?<year>\d{3,4})(?:[-/. ](?<month>\d\d?|[a-z]{3,9})(?:[-/. ](?<day>\d\d?(?:\.\d+)?))?)?$/i;
const FORMS = [
  YEAR_FIRST,
  /^(?<day>\d\d?)\.? ?[-/ ]?(?<month>[a-z]{3,9})\.?[-/ ]?(?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})$/i,
  // Only those who put the day first write dots.
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})$/,
  /^(?<year>[12]\d{3})(?<month>\d\d)(?<day>\d\d)$/,
];
const YEAR_LAST: Readonly<Record<DayOrder, RegExp>> = {
  dmy: /^(?<day>\d\d?)[-/](?<month>\d\d?)[-/](?<year>\d{4})$/,
  mdy: /^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d{4})$/,
};

/** 1582-10-15, the first day of the Gregorian calendar. */
const GREGORIAN_START = -100_840;

/** Whether the text is a date such as 01/02/2024, which says nothing on whether day or month comes first. */
export function needsDayOrder(text: string): boolean {
  return /^\d\d?[-/]\d\d?[-/]\d{4}(?!\d)/.test(text);
}

function midnight(year: number, month: number, day: number): number | undefined {
  return isoToMjd(`${String(year).padStart(4, '0')}-${month}-${day}`);
}

/** In days since midnight UTC. */
function clockTime([, hour = '', rest = '', half, zone = '']: RegExpExecArray): number | undefined {
  const hours = half === undefined ? Number(hour) : (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0);
  return isoToMjd(`1858-11-17T${hours}:${rest.replace(',', '.')}${zone.replace(/^UT$/i, 'Z')}`);
}

function readDay(text: string, order: DayOrder | undefined): Interval | undefined {
  const forms = order === undefined ? FORMS : [...FORMS, YEAR_LAST[order]];
  const groups = forms.find((form) => form.test(text))?.exec(text)?.groups;
  if (groups === undefined) return undefined;
  const { month: monthText = '1', day: dayText = '1' } = groups;
  const [year, day] = [Number(groups.year), Number(dayText)];
  const month =
    Number(monthText) || MONTHS.findIndex((name) => name.startsWith(monthText.slice(0, 3).toLowerCase())) + 1;
  const start = midnight(year, month, Math.floor(day));
  if (start === undefined) return undefined;
  if (dayText.includes('.')) return [start + (day % 1), start + (day % 1)];
  if (groups.day !== undefined) return [start, start + 1];
  const isLastMonth = groups.month === undefined || month === 12;
  return [start, (isLastMonth ? midnight(year + 1, 1, 1) : midnight(year, month + 1, 1)) ?? start];
}

/** Old dates are mostly Julian, but catalogues convert them as if they were Gregorian. This takes in both readings. */
function inEitherCalendar([start, end]: Interval): Interval {
  const centuries = Math.floor((start + 678_881) / 36_524.25);
  const julianLag = centuries - Math.floor(centuries / 4) - 2;
  return [start + Math.min(0, julianLag), end + Math.max(0, julianLag)];
}

/** In MJD; undefined if the text is no date. */
export function readDate(written: string, order?: DayOrder): Interval | undefined {
  const text = written.trim();
  if (text.length > 60) return undefined;
  const clock = CLOCK.exec(text);
  const day = readDay(clock === null ? text : text.slice(0, clock.index), order);
  const time = clock === null ? 0 : clockTime(clock);
  if (day === undefined || time === undefined) return undefined;
  const interval: Interval = clock === null ? day : [day[0] + time, day[0] + time];
  return day[0] < GREGORIAN_START ? inEitherCalendar(interval) : interval;
}
