import { quote } from '../../quote.js';
import { eachFaultyUcd } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'ucd/syntax',
  severity: 'error',
  fixes: 'safe',
  summary: 'A UCD that is not words joined by semicolons',
  reason: 'Blanks, commas and empty words make clients refuse the UCD, and searches miss it.',
  hint: 'Join the words by single semicolons, without blanks.',
  good: '<column><name>id</name><ucd>meta.id;meta.main</ucd></column>',
  bad: '<column><name>id</name><ucd>meta.id, meta.main</ucd></column>',
  check: eachFaultyUcd(({ kind, fix }, value) =>
    kind === 'syntax' ? { message: `${quote(value)} is not a well-formed UCD.`, fix } : undefined,
  ),
};
