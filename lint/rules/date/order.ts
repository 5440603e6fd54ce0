import { quote } from '../../quote.js';
import { DATE_TOLERANCE_MS, datesOf } from '../../record/dates.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'date/order',
  severity: 'warning',
  summary: 'An update before the creation',
  reason: 'One of the two dates is wrong, and searches for new or changed resources rely on both.',
  hint: 'Correct the dates.',
  good: `<date role="Created">2019-05-01</date>
<date role="Updated">2021-05-01</date>`,
  bad: `<date role="Created">2021-05-01</date>
<date role="Updated">2019-05-01</date>`,
  *check(subject) {
    // A year or a month alone is too coarse to compare.
    const dates = datesOf(subject).filter(({ value }) => value.length >= 'YYYYMMDD'.length);
    for (const ofRecord of [true, false]) {
      const group = dates.filter(({ attribute }) => (attribute !== undefined) === ofRecord);
      const [created] = group
        .filter(({ role, date }) => role === 'created' && date !== undefined)
        .sort((a, b) => Number(a.date) - Number(b.date));
      for (const { at, attribute, value, role, date } of group) {
        if (role !== 'updated' || created === undefined || !(Number(created.date) - Number(date) > DATE_TOLERANCE_MS))
          continue;
        yield {
          at,
          attribute,
          value,
          message: `The update ${quote(value)} comes before the creation ${quote(created.value)}.`,
        };
      }
    }
  },
};
