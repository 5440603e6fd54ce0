import { quote } from '../../quote.js';
import { eachFaultyUcd } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'ucd/ucd1',
  severity: 'warning',
  summary: 'A UCD in the old UCD1 form',
  reason:
    'Registry searches use UCD1+. Old protocols such as Cone Search demand UCD1 in their responses, but not in ' +
    'the record.',
  hint: 'Use the UCD1+ form in the record.',
  good: '<column><name>ra</name><ucd>pos.eq.ra;meta.main</ucd></column>',
  bad: '<column><name>ra</name><ucd>POS_EQ_RA_MAIN</ucd></column>',
  check: eachFaultyUcd(({ kind, fix }, value) =>
    kind === 'ucd1' ? { message: `${quote(value)} is an old UCD1.`, fix } : undefined,
  ),
};
