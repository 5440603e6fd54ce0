import { canBeJoule, intervals, touchesBand, wavebands } from '../../record/coverage.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'coverage/waveband-conflict',
  severity: 'warning',
  summary: 'A waveband that the spectral coverage does not reach',
  reason: 'One of the two is wrong or incomplete, and searches by the one find what searches by the other miss.',
  hint: 'Correct the waveband, or add an interval for it.',
  good: '<coverage><spectral>2.8e-19 5.0e-19</spectral><waveband>Optical</waveband></coverage>',
  bad: '<coverage><spectral>2.8e-19 5.0e-19</spectral><waveband>X-ray</waveband></coverage>',
  *check(subject) {
    const all = intervals(subject, 'spectral');
    if (all.length === 0 || !all.every(({ limits }) => canBeJoule(limits, subject))) return;
    for (const { at, value } of wavebands(subject)) {
      if (all.some(({ limits }) => touchesBand(limits, value) !== false)) continue;
      yield { at, value, message: `No spectral interval lies in the waveband ${value}.` };
    }
  },
};
