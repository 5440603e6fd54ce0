import { quote } from '../../quote.js';
import { eachCreator } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { holdsSeveralNames } from '../../text/names.js';

export const rule: RecordRule = {
  name: 'creator/several-names',
  severity: 'warning',
  summary: 'Several names in one creator element',
  reason: 'Author searches and citation tools take each creator for one person or one organisation.',
  hint: 'Write one creator element for each name, in the order of the author list.',
  good: `<creator><name>Example, A.</name></creator>
<creator><name>Sample, B.</name></creator>`,
  bad: '<creator><name>Example, A.; Sample, B.</name></creator>',
  check: eachCreator((name) =>
    holdsSeveralNames(name) ? { message: `${quote(name)} holds several names.` } : undefined,
  ),
};
