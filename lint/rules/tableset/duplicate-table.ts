import { type DescribedEntry, readTableset } from '../../../voresource/tableset/read.js';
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
  *check({ root }) {
    const { schemas, tables } = readTableset(root);
    // VODataService 1.0, whose tables have no schema, did not ask for unique names.
    for (const entries of [schemas, tables.filter(({ schema }) => schema !== undefined)]) {
      for (const { element, nameElement, name = '' } of repeats<DescribedEntry>(entries, (entry) => entry.name)) {
        yield {
          at: nameElement ?? element,
          value: name,
          message: `There is already a ${element.local} ${quote(name)}.`,
        };
      }
    }
  },
};
