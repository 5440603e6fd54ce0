import { counted } from '../../base/text.js';
import type { Interval } from '../../sky/interval.js';
import { jdToMjd } from '../../sky/time.js';
import type { Cell } from '../../votable/types.js';
import { IntervalSet } from '../coverage/interval-set.js';
import { DraftError } from '../errors.js';
import type { DataOptions } from '../options.js';
import { type DayOrder, needsDayOrder } from '../values/dates.js';
import { toNumber } from '../values/numbers.js';
import { scaleOf, SCALES, TimeReader, type TimeScale } from '../values/times.js';
import { type Axis, shown, type TableScan } from './axis.js';
import { type DataColumn, findRanges, type Found, namesOf } from './roles.js';

const DAYS_IN = new Map(Object.entries({ s: 1 / 86_400, min: 1 / 1440, h: 1 / 24, d: 1, yr: 365.25, a: 365.25 }));

/** The Julian Date that a column counts from, by its TIMESYS or by words such as "HJD-2450000". */
function originOf({ name, description = '', unit = '', timeSystem }: DataColumn): number | undefined {
  const declared = timeSystem?.timeorigin?.replace('MJD-origin', '2400000.5').replace('JD-origin', '0');
  const written = /(?<!M)JD\w{0,4}\)? ?[-−_] ?(24\d{5}(?:\.\d+)?)/i.exec(`${name} ${unit} ${description}`)?.[1];
  return toNumber(declared ?? written);
}

function scaleFor(column: DataColumn, { timeFormat, timeOrigin }: DataOptions): TimeScale | 'dates' | undefined {
  if (timeFormat !== undefined) return scaleOf(timeFormat) ?? 'dates';
  const { name, unit = '', xtype } = column;
  const origin = timeOrigin ?? originOf(column);
  if (origin !== undefined) {
    const step = DAYS_IN.has(unit) ? unit : 'd';
    return {
      name: `${step === 'd' ? 'days' : step} since JD ${origin}`,
      origin: jdToMjd(origin),
      days: DAYS_IN.get(step) ?? 1,
    };
  }
  if (unit === 'yr' || unit === 'a') return SCALES.year;
  // Seconds count from a mission's own epoch, and only by chance look like MJD.
  if (unit === 's') return { name: 'seconds from an unknown origin', origin: Infinity, days: 0 };
  return scaleOf(xtype) ?? scaleOf(unit) ?? scaleOf(/mjd|jd/i.exec(name)?.[0]);
}

/** A spreadsheet saves a date that has lost its format as the days since 1900. Up to 2036 they look like older MJD. */
function refuseDayNumber(cell: unknown, column: string): void {
  const number = toNumber(cell) ?? 0;
  if (number < 15_020 || number >= 50_000) return;
  throw new DraftError(
    `${number} in the column ${column} may be an MJD or a spreadsheet's number for a date; ` +
      'give --time-format mjd or --time-format spreadsheet.',
  );
}

/** For precision, FITS and astropy keep a Julian Date as two numbers: its days and their fraction. */
function joinedDate(cell: Cell | undefined): Cell | undefined {
  const [days, fraction] = Array.isArray(cell) && cell.length === 2 ? cell : [];
  return typeof days === 'number' && typeof fraction === 'number' && days > 2_000_000 && Math.abs(fraction) <= 1
    ? days + fraction
    : cell;
}

/** Keeps both readings of dates such as 01/02/2024 until the column shows which is right. */
class UnorderedDates {
  private readonly readings: Record<DayOrder, { times: IntervalSet; count: number }>;
  private example = '';

  constructor(longGap: number) {
    const reading = (): { times: IntervalSet; count: number } => ({ times: new IntervalSet(longGap), count: 0 });
    this.readings = { dmy: reading(), mdy: reading() };
  }

  /** Whether either order makes sense of the row. */
  add(example: string, read: (order: DayOrder) => Interval | string): boolean {
    this.example ||= example;
    const fitting = (['dmy', 'mdy'] as const).filter((order) => {
      const time = read(order);
      if (typeof time === 'string') return false;
      this.readings[order].times.add(time);
      this.readings[order].count += 1;
      return true;
    });
    return fitting.length > 0;
  }

  /** The order that fits all `rows` that were added, and their times. */
  settle(rows: number, columns: string): { order: DayOrder; times: Interval[] } {
    const [order, other] = (['dmy', 'mdy'] as const).filter((one) => this.readings[one].count === rows);
    if (order !== undefined && other === undefined) return { order, times: this.readings[order].times.list() };
    throw new DraftError(
      `The dates in ${columns}, such as ${this.example}, do not show whether the day or the month comes first; ` +
        'give --time-format dmy or --time-format mdy.',
    );
  }
}

function rangeAxis(scan: TableScan, found: readonly Found[]): Axis {
  const { coverage, options } = scan.survey;
  const readers = found.map(({ column, index }) => ({ index, reader: new TimeReader(scaleFor(column, options)) }));
  const given = options.timeFormat === 'dmy' || options.timeFormat === 'mdy' ? options.timeFormat : undefined;
  const unordered = new UnorderedDates(options.timeGap);
  const without = `without a time in ${found.map(({ column }) => column.name).join(' and ')}`;
  // Only the columns of a CSV come without a datatype.
  const doubtful = found.filter(
    ({ column }) => column.datatype === undefined && scaleFor(column, options) === undefined,
  );
  let [used, waiting] = [0, 0];

  return {
    reads: found,
    add(row, rowNumber): void {
      const read = (order: DayOrder | undefined): Interval | string =>
        readers.map(({ index, reader }) => reader.read(joinedDate(row[index]), order)).reduce(spanning);
      for (const { column, index } of doubtful) refuseDayNumber(row[index], column.name);
      const cells = readers.map(({ index }) => row[index]);
      const isUnordered = given === undefined && cells.some((cell) => typeof cell === 'string' && needsDayOrder(cell));
      if (isUnordered && unordered.add(shown(...cells), read)) {
        waiting += 1;
        return;
      }
      const time = read(given);
      if (typeof time === 'string') {
        scan.unused.add(`${without}: ${time}`, rowNumber, shown(...cells));
        return;
      }
      coverage.times.add(time);
      used += 1;
    },

    finish(): void {
      const forms = [...new Set(readers.flatMap(({ reader }) => [...reader.forms]))].sort();
      const settled = waiting > 0 ? unordered.settle(waiting, namesOf(found)) : undefined;
      for (const time of settled?.times ?? []) coverage.times.add(time);
      const order = settled === undefined ? '' : ` with the ${settled.order === 'dmy' ? 'day' : 'month'} first`;
      const source = `${counted(used + waiting, 'time')} from ${namesOf(found)}`;
      scan.note(forms.length === 0 ? source : `${source}, read as ${forms.join(' and ')}${order}`);
      if (forms.length === 0) return;
      const unit = forms.every((form) => form.endsWith('JD')) ? 'd' : undefined;
      const ucds = found.length === 1 ? ['time.epoch'] : ['time.start', 'time.end'];
      found.forEach(({ index }, place) => scan.meanings.set(index, { ucd: ucds[place], unit }));
    },
  };
}

/** From the earlier to the later; one of them alone is enough. */
function spanning(one: Interval | string, other: Interval | string): Interval | string {
  if (typeof one === 'string' || typeof other === 'string') return typeof other === 'string' ? one : other;
  return [Math.min(one[0], other[0]), Math.max(one[1], other[1])];
}

export function timeAxes(scan: TableScan): Axis[] {
  const { options, namedColumns } = scan.survey;
  return findRanges(scan.columns, 'time', options.time, namedColumns).map((found) => rangeAxis(scan, found));
}
