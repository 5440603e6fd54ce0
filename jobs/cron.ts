import { Cron } from 'croner';
import { DAY_MS, MONTHS } from '../base/time.js';

/** The first time after the given one, in milliseconds; infinite if there is none. */
type Times = (after: number) => number;

const NICKNAMES: Readonly<Record<string, string>> = {
  '@yearly': '0 0 1 1 *',
  '@annually': '0 0 1 1 *',
  '@monthly': '0 0 1 * *',
  '@weekly': '0 0 * * 0',
  '@daily': '0 0 * * *',
  '@midnight': '0 0 * * *',
  '@hourly': '0 * * * *',
};
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');
const HORIZON_MS = 100 * 366 * DAY_MS;

/**
 * The first time after `after` that a cron expression names, in UTC. Throws if it is none, or never comes. As in cron,
 * a day of the month and a weekday are alternatives, unless one of the two fields starts with `*`.
 */
export function nextTime(expression: string, after: Date): Date {
  const text = expression.trim().toLowerCase();
  const fields = (NICKNAMES[text] ?? text).split(/\s+/);
  if (fields.length === 5) fields.unshift('0');
  if (fields.length !== 6) throw new Error(`${expression} does not have five or six fields.`);
  const [second = '', minute = '', hour = '', day = '', month = '', weekday = ''] = fields;
  const clock = [listOf(second, 0, 59), listOf(minute, 0, 59), listOf(hour, 0, 23)].join(' ');
  const months = listOf(month, 1, 12, MONTHS).join();

  const days = anyOf(listOf(day.replace(/^\?$/, '*'), 1, 31).map((one) => onDay(clock, one, months)));
  const weekdays = anyOf(
    listOf(weekday.replace(/^\?$/, '*'), 0, 6, WEEKDAYS).map((one) =>
      timesOf(`${clock} * ${months} ${one.replace(/^7(?!\d)/, '0').replace(/^(\d)l$/, '$1#L')}`),
    ),
  );
  const isEither = !/^[*?]/.test(day) && !/^[*?]/.test(weekday);
  const next = (isEither ? anyOf([days, weekdays]) : both(days, weekdays))(after.getTime());
  if (next === Infinity) throw new Error(`${expression} names no time to come.`);
  return new Date(next);
}

/** Spells out names and ranges, because croner knows neither whole names nor ranges that wrap round, such as 22-2. */
function listOf(field: string, min: number, max: number, names: readonly string[] = []): string[] {
  const numeric = names.reduce(
    (text, name, index) => text.replaceAll(name, String(index + min)).replaceAll(name.slice(0, 3), String(index + min)),
    field,
  );
  return numeric.split(',').flatMap((item) => {
    const range = /^(\d+)-(\d+)(?:\/(0*[1-9]\d*))?$/.exec(item.replace('*', `${min}-${max}`));
    if (range === null && !/^(\d+(#\d|l|w)?|lw?|l-\d+)$/.test(item)) throw new Error(`${item} is no part of a time.`);
    if (range === null) return item.replace(/^0+(?=\d)/, '');
    const [first, last, step, size] = [Number(range[1]), Number(range[2]), Number(range[3] ?? 1), max - min + 1];
    const span = first <= last ? last - first : (((last - first) % size) + size) % size;
    const count = Math.min(Math.floor(span / step), size + 1) + 1;
    const values = Array.from({ length: count }, (_, index) => first + index * step);
    return values.map((value) => String(first > last && value > max ? value - size : value));
  });
}

function timesOf(pattern: string): Times {
  const cron = new Cron(pattern.toUpperCase(), { utcOffset: 0 });
  return (after) => cron.nextRun(new Date(after))?.getTime() ?? Infinity;
}

/** `L-3` is three days before a month's last. */
function onDay(clock: string, day: string, months: string): Times {
  if (!day.startsWith('l-')) return timesOf(`${clock} ${day} ${months} *`);
  const [lastDays, daysBefore] = [timesOf(`${clock} L ${months} *`), Number(day.slice(2))];
  return (after) => {
    for (let last = lastDays(after + daysBefore * DAY_MS); last < after + HORIZON_MS; last = lastDays(last)) {
      if (new Date(last).getUTCDate() > daysBefore) return last - daysBefore * DAY_MS;
      last += DAY_MS - 1 - (last % DAY_MS);
    }
    return Infinity;
  };
}

function anyOf(alternatives: readonly Times[]): Times {
  return (after) => Math.min(...alternatives.map((times) => times(after)));
}

function both(a: Times, b: Times): Times {
  return (after) => {
    for (let from = after; from < after + HORIZON_MS;) {
      const [first, second] = [a(from), b(from)];
      if (first === second) return first;
      const later = Math.max(first, second);
      from = later - (later % DAY_MS) - 1;
    }
    return Infinity;
  };
}
