import { splitInterval } from '../../../voresource/coverage.js';
import { quote } from '../../quote.js';
import { intervals } from '../../record/coverage.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'coverage/reversed',
  severity: 'error',
  fixes: 'safe',
  summary: 'An interval that ends before it starts',
  reason: 'It overlaps nothing, so no search finds it. Converting wavelengths to energies turns the order round.',
  hint: 'Write the lower limit first.',
  good: '<coverage><spectral>2.8e-19 5.0e-19</spectral></coverage>',
  bad: '<coverage><spectral>5.0e-19 2.8e-19</spectral></coverage>',
  *check(subject) {
    for (const { at, value, limits } of [...intervals(subject, 'temporal'), ...intervals(subject, 'spectral')]) {
      if (limits[0] <= limits[1]) continue;
      const fix = splitInterval(value)?.toReversed().join(' ');
      yield { at, value, fix, message: `The ${at.local} interval ${quote(value)} ends before it starts.` };
    }
  },
};
