import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';
import { advice, eachSubject, NO_UAT } from '../../record/subjects.js';

export const rule: RecordRule = {
  name: 'subject/not-uat',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A subject that is not the identifier of a UAT term',
  reason:
    'VOResource asks for terms of the Unified Astronomy Thesaurus. Only these are found by a search for a wider ' +
    'concept.',
  hint: 'Choose a term from https://www.ivoa.net/rdf/uat and write its identifier, such as active-galactic-nuclei.',
  good: '<subject>active-galactic-nuclei</subject>',
  bad: '<subject>Active Galactic Nuclei</subject>',
  skip: ({ vocabularies }) => (vocabularies.uat === undefined ? NO_UAT : undefined),
  check: eachSubject('free-text', (value, subject) => ({
    message: `${quote(value)} is not the identifier of a UAT term.`,
    ...advice(value, subject),
  })),
};
