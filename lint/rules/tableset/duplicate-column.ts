import { quote } from '../../quote.js';
import { repeats } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'tableset/duplicate-column',
  severity: 'warning',
  summary: 'Two columns of one name in a table',
  reason: 'A query cannot name the second, and clients show the metadata of one for both.',
  hint: 'Rename one column, or remove it if it is listed twice.',
  good: `<column><name>rise</name></column>
<column><name>decay</name></column>`,
  bad: `<column><name>rise</name></column>
<column><name>rise</name></column>`,
  *check({ tables }) {
    for (const { columns } of tables) {
      // Case counts: catalogues have b_mag beside B_mag.
      for (const { element, nameElement, name = '' } of repeats(columns, (column) => column.name)) {
        yield { at: nameElement ?? element, value: name, message: `The table already has a column ${quote(name)}.` };
      }
    }
  },
};
