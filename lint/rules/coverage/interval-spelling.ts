import { quote } from '../../quote.js';
import { intervals } from '../../record/coverage.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'coverage/interval-spelling',
  severity: 'error',
  fixes: 'safe',
  summary: 'An interval with a comma or a Fortran exponent',
  reason: 'This registry indexes it, but VODataService does not allow it, so others may not.',
  hint: 'Put only a blank between the limits, and write exponents with an e.',
  good: '<coverage><temporal>50000 51000</temporal></coverage>',
  bad: '<coverage><temporal>50000, 51000</temporal></coverage>',
  *check(subject) {
    for (const { at, value } of [...intervals(subject, 'temporal'), ...intervals(subject, 'spectral')]) {
      const fix = value.replace(',', '').replace(/d/gi, 'e');
      if (fix === value) continue;
      yield { at, value, fix, message: `The ${at.local} interval ${quote(value)} is not spelt as the schema demands.` };
    }
  },
};
