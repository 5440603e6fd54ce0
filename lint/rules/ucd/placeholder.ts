import { quote } from '../../quote.js';
import { eachFaultyUcd } from '../../record/checks.js';
import { remove } from '../../record/edits.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'ucd/placeholder',
  severity: 'error',
  fixes: 'unsafe',
  summary: 'A stand-in for a UCD',
  reason: 'It is no UCD, and clients that check them report it to their users.',
  hint: 'Choose a UCD, or leave the element out.',
  good: '<column><name>z</name><ucd>src.redshift</ucd></column>',
  bad: '<column><name>z</name><ucd>??</ucd></column>',
  check: eachFaultyUcd(({ kind }, value) =>
    kind === 'placeholder' ? { message: `${quote(value)} is not a UCD.`, edits: remove } : undefined,
  ),
};
