import { quote } from '../../quote.js';
import { eachColumnDescription } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { isPlaceholder } from '../../text/words.js';

export const rule: RecordRule = {
  name: 'column/placeholder',
  severity: 'warning',
  summary: "A stand-in for a column's description",
  reason: 'It says no more than a missing description, and hides that one is missing.',
  hint: 'Say in one line what the column holds.',
  good: '<column><name>bmag</name><description>? Blue magnitude</description></column>',
  bad: '<column><name>bmag</name><description>?</description></column>',
  check: eachColumnDescription((description) =>
    isPlaceholder(description) ? { message: `${quote(description)} does not describe a column.` } : undefined,
  ),
};
