import { quote } from '../../quote.js';
import { eachFaultyUcd } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'ucd/order',
  severity: 'error',
  fixes: 'safe',
  summary: 'A UCD whose words are in the wrong order',
  reason:
    'The first word says what the quantity is, and searches go by it. The list marks words that must, or must ' +
    'not, come first.',
  hint: 'Start with the word for the quantity itself, and let the words that qualify it follow.',
  good: '<column><name>bmag</name><ucd>phot.mag;em.opt.B</ucd></column>',
  bad: '<column><name>bmag</name><ucd>em.opt.B;phot.mag</ucd></column>',
  check: eachFaultyUcd((verdict, value) => {
    if (verdict.kind !== 'order') return undefined;
    const demand = verdict.position === 'S' ? 'cannot come first' : 'can only come first';
    return { message: `In ${quote(value)}, the word ${verdict.word} ${demand}.`, fix: verdict.fix };
  }),
};
