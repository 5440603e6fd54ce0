import type { Interval } from '../../sky/interval.js';
import { jdToMjd, yearToMjd } from '../../sky/time.js';
import { type DayOrder, needsDayOrder, readDate } from './dates.js';
import { isMissing, toNumber } from './numbers.js';

export const TIME_FORMATS = ['mjd', 'jd', 'year', 'unix', 'spreadsheet', 'iso', 'dmy', 'mdy'] as const;

export type TimeFormat = (typeof TIME_FORMATS)[number];

/** Numbers that count steps of so many days from an origin, which is in MJD. */
export interface TimeScale {
  readonly name: string;
  readonly origin: number;
  readonly days: number;
}

export const SCALES = {
  mjd: { name: 'MJD', origin: 0, days: 1 },
  jd: { name: 'JD', origin: jdToMjd(0), days: 1 },
  year: { name: 'years', origin: yearToMjd(0), days: 365.25 },
  unix: { name: 'Unix time', origin: 40_587, days: 1 / 86_400 },
  spreadsheet: { name: "a spreadsheet's day numbers", origin: 15_018, days: 1 },
} as const satisfies Record<string, TimeScale>;

/** The years 1 to 2200. What lies outside is a marker for a missing value, or is on another scale. */
const [EARLIEST, LATEST] = [-678_575, 124_593];

/** Numbers that tables hold in place of a missing time. As MJD they would be in the 1850s. */
const NO_TIME = /^(0|-1|-9+(\.9+)?)$/;

export function scaleOf(format: string | undefined): TimeScale | undefined {
  return Object.entries(SCALES).find(([name]) => name === format?.trim().toLowerCase())?.[1];
}

/** Only sizes that can mean nothing else tell the scale: MJD from 1900 on, JD from 1585 on, and years. */
function scaleBySize(value: number): TimeScale | undefined {
  if (value >= 15_020 && value < 90_000) return SCALES.mjd;
  if (value >= 2_300_000 && value < 2_500_000) return SCALES.jd;
  return value >= 1800 && value < 2100 ? SCALES.year : undefined;
}

/** Reads times, and remembers how it took them. */
export class TimeReader {
  readonly forms = new Set<string>();

  /** Without a scale, a number's size must tell it. With `dates`, even a number is a date, such as 20240131. */
  constructor(private readonly scale?: TimeScale | 'dates') {}

  /** The time in MJD, or why there is none. */
  read(value: unknown, order?: DayOrder): Interval | string {
    if (isMissing(value)) return 'the time is missing';
    const number = toNumber(typeof value === 'string' ? value.trim().replace(/^J(?=\d{4})/, '') : value);
    const isCompactDate = this.scale === undefined && Number.isInteger(number) && String(number).length === 8;
    if (number === undefined || this.scale === 'dates' || isCompactDate) {
      const date = readDate(number === undefined && typeof value === 'string' ? value : String(number), order);
      if (date !== undefined) return this.accept(date, 'dates');
      const isUnordered = order === undefined && typeof value === 'string' && needsDayOrder(value);
      return isUnordered
        ? 'it does not show whether the day or the month comes first'
        : 'it is neither a number nor a date with its full year';
    }

    if (number <= 0 && NO_TIME.test(String(number))) return 'the number stands for a missing time';
    const scale = this.scale ?? scaleBySize(number);
    if (scale === undefined) return 'the number is on no known scale; give --time-format or --time-origin';
    const mjd = scale.origin + number * scale.days;
    const isWholeYear = scale === SCALES.year && Number.isInteger(number);
    return this.accept([mjd, isWholeYear ? mjd + scale.days : mjd], scale.name);
  }

  private accept(interval: Interval, form: string): Interval | string {
    if (interval[0] < EARLIEST || interval[0] > LATEST) {
      return `read as ${form}, it lies outside the years 1 to 2200; give --time-format or --time-origin`;
    }
    this.forms.add(form);
    return interval;
  }
}
