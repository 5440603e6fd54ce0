import { gapOn } from '../../record/coverage.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'coverage/no-spatial',
  severity: 'warning',
  summary: 'Observational data without spatial coverage',
  reason: 'A search for data at a position leaves the resource out.',
  hint:
    'Give a MOC in coverage/spatial, such as 0/0-11 for the whole sky. `spica draft` computes one from a ' +
    'catalogue.',
  good: '<coverage><spatial>3/100-120</spatial></coverage>',
  bad: '<coverage><waveband>Optical</waveband></coverage>',
  *check(subject) {
    const at = gapOn(subject, 'spatial');
    if (at !== undefined) yield { at, message: 'The record does not say which part of the sky it covers.' };
  },
};
