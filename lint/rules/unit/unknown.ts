import { quote } from '../../quote.js';
import { eachFaultyUnit } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'unit/unknown',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A unit that VOUnits does not know',
  reason: 'Clients cannot convert it, and may misread its first letter as a prefix.',
  hint: "Use a symbol of VOUnits. If there is none, put the word in single quotes, as in 'electron'/s.",
  good: '<column><name>ra</name><unit>deg</unit></column>',
  bad: '<column><name>ra</name><unit>degrees</unit></column>',
  check: eachFaultyUnit((verdict, value) => {
    if (verdict.kind !== 'unknown') return undefined;
    const where = verdict.symbol === value ? '' : ` in ${quote(value)}`;
    return { message: `${quote(verdict.symbol)}${where} is not a unit that VOUnits knows.`, fix: verdict.fix };
  }),
};
