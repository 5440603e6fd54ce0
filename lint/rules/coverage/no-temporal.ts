import { gapOn } from '../../record/coverage.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'coverage/no-temporal',
  severity: 'warning',
  summary: 'Observational data without temporal coverage',
  reason: 'A search for data from a time leaves the resource out.',
  hint: 'Give the first and the last date of observation in coverage/temporal, as two MJDs.',
  good: '<coverage><temporal>51544 58849</temporal></coverage>',
  bad: '<coverage><waveband>Optical</waveband></coverage>',
  *check(subject) {
    const at = gapOn(subject, 'temporal');
    if (at !== undefined) yield { at, message: 'The record does not say which times it covers.' };
  },
};
