import { isoToMjd } from '../../../sky/time.js';
import { parseInterval } from '../../../voresource/coverage.js';
import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';

function inMjd(value: string): string | undefined {
  const dates = value.split(/[\s/]+/, 3).map((date) => isoToMjd(date));
  return dates.length === 2 && !dates.includes(undefined) ? dates.join(' ') : undefined;
}

export const rule: RecordRule = {
  name: 'coverage/interval',
  severity: 'error',
  fixes: 'safe',
  summary: 'An interval that is not two numbers',
  reason: 'Registries cannot index it, so searches by time or energy leave the resource out.',
  hint:
    'Write the lower and the upper limit with a blank between them, and no unit: MJD for times, Joule for ' +
    'energies.',
  good: '<coverage><temporal>51544 58849</temporal></coverage>',
  bad: '<coverage><temporal>2000-01-01 2020-01-01</temporal></coverage>',
  *check(subject) {
    for (const axis of ['temporal', 'spectral']) {
      for (const { at, value } of subject.values(`coverage/${axis}`)) {
        if (parseInterval(value) !== undefined) continue;
        const fix = axis === 'temporal' ? inMjd(value) : undefined;
        yield { at, value, fix, message: `The ${axis} interval ${quote(value)} is not two numbers.` };
      }
    }
  },
};
