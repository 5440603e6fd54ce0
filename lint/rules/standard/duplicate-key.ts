import { quote } from '../../quote.js';
import { repeats } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'standard/duplicate-key',
  severity: 'error',
  summary: 'A key that is defined twice',
  reason: 'Its URI then has two meanings. Clients compare keys in lower case.',
  hint: 'Rename one of the keys, or remove it.',
  good: `<key><name>order</name></key>
<key><name>status</name></key>`,
  bad: `<key><name>status</name></key>
<key><name>status</name></key>`,
  check: (subject) =>
    repeats(subject.values('key/name'), ({ value }) => value.toLowerCase()).map(({ at, value }) => ({
      at,
      value,
      message: `There is already a key ${quote(value)}.`,
    })),
};
