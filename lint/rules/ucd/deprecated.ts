import { quote } from '../../quote.js';
import { eachFaultyUcd } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'ucd/deprecated',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A UCD with a deprecated word',
  reason: 'Searches ask for the word that replaced it.',
  hint: "Use the replacement that the IVOA's list gives.",
  good: '<column><name>id</name><ucd>meta.ref.ivoid</ucd></column>',
  bad: '<column><name>id</name><ucd>meta.ref.ivorn</ucd></column>',
  check: eachFaultyUcd((verdict, value) => {
    if (verdict.kind !== 'deprecated') return undefined;
    const { word, replacement, fix } = verdict;
    const message =
      word === value ? `The UCD ${word} is deprecated.` : `The word ${word} in ${quote(value)} is deprecated.`;
    return { message, hint: `Its replacement is ${replacement}.`, fix };
  }),
};
