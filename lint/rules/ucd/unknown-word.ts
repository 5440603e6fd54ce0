import { quote } from '../../quote.js';
import { eachFaultyUcd } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'ucd/unknown-word',
  severity: 'error',
  fixes: 'unsafe',
  summary: 'A UCD with a word that is not in the UCD1+ list',
  reason: 'Searches for a quantity compare UCDs, and none asks for this one.',
  hint: "Choose words from the IVOA's list of UCD1+ words.",
  good: '<column><name>z</name><ucd>src.redshift</ucd></column>',
  bad: '<column><name>z</name><ucd>src.redshfit</ucd></column>',
  check: eachFaultyUcd((verdict) => {
    if (verdict.kind !== 'unknown') return undefined;
    const hint = (): string | undefined => verdict.similar() && `The nearest word is ${verdict.similar()}.`;
    return { message: `${quote(verdict.word)} is not a UCD1+ word.`, hint, fix: verdict.respelt };
  }),
};
