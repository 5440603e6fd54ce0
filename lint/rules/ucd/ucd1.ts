import { quote } from '../../quote.js';
import { eachFaultyUcd } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'ucd/ucd1',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A UCD in the old UCD1 form',
  reason:
    'Registry searches use UCD1+. Old protocols such as Cone Search demand UCD1 in their responses, but not in ' +
    'the record.',
  hint: 'Use the UCD1+ form in the record.',
  good: '<column><name>ra</name><ucd>pos.eq.ra;meta.main</ucd></column>',
  bad: '<column><name>ra</name><ucd>POS_EQ_RA_MAIN</ucd></column>',
  check: eachFaultyUcd((verdict, value) => {
    if (verdict.kind !== 'ucd1') return undefined;
    const { fix, isWider } = verdict;
    const hint = isWider ? `${fix} is true of it, but says less. Look for a closer word in the UCD1+ list.` : undefined;
    return { message: `${quote(value)} is an old UCD1.`, fix, hint, isUnsafe: isWider };
  }),
};
