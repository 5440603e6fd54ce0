import { DAY_MS, isoSecond } from '../../base/time.js';
import { quoted, Refusal } from './refusal.js';
import type { Selection } from './repository.js';

const SECOND_MS = 1000;
// XML Schema has no year 0000.
const DATESTAMP = /^(?!0000)\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?$/;

/** The day or the second that a `from` or `until` argument names. */
interface Period {
  readonly start: Date;
  readonly length: number;
}

function readPeriod(given: URLSearchParams, name: string): Period | undefined {
  const value = given.get(name);
  if (value === null) return undefined;
  const start = new Date(value);
  // Date would take the 30th of February for a day in March.
  if (!DATESTAMP.test(value) || Number.isNaN(start.getTime()) || !isoSecond(start).startsWith(value)) {
    const forms = 'YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ';
    throw new Refusal('badArgument', `The argument "${name}" is ${quoted(value)}, not a date of the form ${forms}.`);
  }
  return { start, length: value.includes('T') ? SECOND_MS : DAY_MS };
}

/** The range of `from` and `until`, which both include the whole day or second that they name. */
export function readRange(given: URLSearchParams): Pick<Selection, 'from' | 'before'> {
  const from = readPeriod(given, 'from');
  const until = readPeriod(given, 'until');
  if (from !== undefined && until !== undefined) {
    if (from.length !== until.length) {
      throw new Refusal('badArgument', 'The arguments "from" and "until" must have the same granularity.');
    }
    if (from.start > until.start) throw new Refusal('badArgument', 'The argument "from" is later than "until".');
  }
  return { from: from?.start, before: until && new Date(until.start.getTime() + until.length) };
}
