import { quote } from '../../quote.js';
import { datesOf } from '../../record/dates.js';
import type { RecordRule } from '../../record/subject.js';

const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?Z?$/;
const DAY = /^\d{4}-\d\d-\d\d(?:Z|[+-]\d\d:\d\d)?$/;

export const rule: RecordRule = {
  name: 'date/malformed',
  severity: 'error',
  fixes: 'safe',
  summary: 'A date that is not in the form that VOResource demands',
  reason: 'Registries may refuse the record, or store no date.',
  hint: 'Write 2020-01-31T12:00:00Z, in UTC. In curation, the day alone will do.',
  good: '<date role="Created">2020-01-31</date>',
  bad: '<date role="Created">31 Jan 2020</date>',
  *check(subject) {
    for (const { at, attribute, value, date } of datesOf(subject)) {
      if (date !== undefined && (TIMESTAMP.test(value) || (attribute === undefined && DAY.test(value)))) continue;
      // A year or a month alone does not say which day is meant.
      const namesDay = /\d\D+\d+\D+\d|\d [a-z]+ \d|\d,? \d{4}|^\d{8}/i.test(value.slice(0, 40));
      const iso = namesDay ? date?.toISOString().replace('.000', '') : undefined;
      const fix = attribute === undefined ? iso?.replace('T00:00:00Z', '') : iso;
      yield {
        at,
        attribute,
        value,
        fix,
        message: `${quote(value)} is not a valid ${attribute === undefined ? 'date' : 'timestamp'}.`,
      };
    }
  },
};
