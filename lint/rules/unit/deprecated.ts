import { eachFaultyUnit } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'unit/deprecated',
  severity: 'info',
  summary: 'A unit that VOUnits deprecates',
  reason: 'VOUnits follows the IAU in preferring SI units, although clients still understand these.',
  hint: 'Prefer an SI unit in new data.',
  good: '<column><name>lambda</name><unit>nm</unit></column>',
  bad: '<column><name>lambda</name><unit>Angstrom</unit></column>',
  check: eachFaultyUnit((verdict) => {
    if (verdict.kind !== 'deprecated') return undefined;
    const { symbol, equivalent } = verdict;
    return { message: `The unit ${symbol} is deprecated.`, hint: `One ${symbol} is ${equivalent}.` };
  }),
};
