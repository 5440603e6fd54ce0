import { eachColumnDescription } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { saysTheSame } from '../../text/words.js';

export const rule: RecordRule = {
  name: 'column/name-repeated',
  severity: 'warning',
  summary: "A column's name repeated as its description",
  reason: 'It gives searches no further words, and readers nothing new.',
  hint: 'Say in one line what the column holds, in words that someone would search for.',
  good: '<column><name>bmag</name><description>Blue magnitude from the plate</description></column>',
  bad: '<column><name>bmag</name><description>Bmag</description></column>',
  check: eachColumnDescription((description, { name }) => {
    // "Right ascension" does describe right_ascension.
    const isRepeated =
      name !== undefined && saysTheSame(description, name) && (!description.includes(' ') || description === name);
    return isRepeated ? { message: "A column's description only repeats its name." } : undefined;
  }),
};
