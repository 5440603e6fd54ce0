import { quote } from '../../quote.js';
import { DATE_TOLERANCE_MS, datesOf } from '../../record/dates.js';
import type { RecordRule } from '../../record/subject.js';

/** These can announce something. */
const MAY_LIE_AHEAD = ['available', 'valid'];

export const rule: RecordRule = {
  name: 'date/future',
  severity: 'warning',
  summary: 'A date in the future',
  reason: 'The resource sorts as the newest until then, and later changes look older than this one.',
  hint: 'Correct the date, or the clock that made it.',
  good: '<date role="Updated">2020-01-31</date>',
  bad: '<date role="Updated">2920-01-31</date>',
  *check(subject) {
    for (const { at, attribute, value, role, date } of datesOf(subject)) {
      if (date === undefined || MAY_LIE_AHEAD.includes(role)) continue;
      if (date.getTime() - subject.now.getTime() > DATE_TOLERANCE_MS)
        yield { at, attribute, value, message: `${quote(value)} lies in the future.` };
    }
  },
};
