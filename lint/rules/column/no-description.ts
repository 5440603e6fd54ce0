import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'column/no-description',
  severity: 'warning',
  summary: 'A column without a description',
  reason: 'Searches for a quantity look here, and a name alone rarely says what a column holds.',
  hint: 'Say in one line what the column holds.',
  good: '<column><name>rise</name><description>Time from onset to maximum</description></column>',
  bad: '<column><name>rise</name></column>',
  *check({ columns }) {
    for (const { element, description } of columns) {
      if (description === undefined) yield { at: element, message: 'A column has no description.' };
    }
  },
};
