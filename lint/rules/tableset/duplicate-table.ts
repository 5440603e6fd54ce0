import { quote } from '../../quote.js';
import { repeats } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'tableset/duplicate-table',
  severity: 'error',
  summary: 'Two tables or two schemas of one name',
  reason: 'VODataService demands unique names, and clients that look a table up by name get only one of them.',
  hint: 'Give each table its full name, with its schema, and list it once.',
  good: `<table><name>dr1.stars</name></table>
<table><name>dr2.stars</name></table>`,
  bad: `<table><name>stars</name></table>
<table><name>stars</name></table>`,
  *check(subject) {
    for (const kind of ['schema', 'table']) {
      const names = subject.values(kind === 'schema' ? 'tableset/schema/name' : 'tableset/schema/table/name');
      for (const { at, value } of repeats(names, (name) => name.value || undefined)) {
        yield { at, value, message: `There is already a ${kind} ${quote(value)}.` };
      }
    }
  },
};
