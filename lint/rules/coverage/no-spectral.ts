import { gapOn } from '../../record/coverage.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'coverage/no-spectral',
  severity: 'warning',
  summary: 'Observational data without spectral coverage',
  reason:
    'A search for data at a wavelength or an energy leaves the resource out. The waveband does not stand in for ' +
    'it.',
  hint: 'Give the lowest and the highest energy in coverage/spectral, in Joule.',
  good: '<coverage><spectral>2.8e-19 5.0e-19</spectral></coverage>',
  bad: '<coverage><waveband>Optical</waveband></coverage>',
  *check(subject) {
    const at = gapOn(subject, 'spectral');
    if (at !== undefined) yield { at, message: 'The record does not say which energies it covers.' };
  },
};
