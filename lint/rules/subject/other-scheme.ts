import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';
import { advice, eachSubject } from '../../record/subjects.js';

// To the journals, "Galaxy" is the Milky Way.
const OUR_GALAXY = /^galaxy ?:/i;

export const rule: RecordRule = {
  name: 'subject/other-scheme',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A keyword of another scheme, such as that of the journals',
  reason: 'The VO has settled on the Unified Astronomy Thesaurus, and searches by concept miss other keywords.',
  hint: 'Choose the matching term from https://www.ivoa.net/rdf/uat and write its identifier.',
  good: '<subject>milky-way-galaxy</subject>',
  bad: '<subject>Galaxy:general</subject>',
  check: eachSubject('scheme', (value, subject) => ({
    message: `${quote(value)} is a keyword of another scheme than the UAT.`,
    ...advice(value.replace(OUR_GALAXY, 'milky way galaxy '), subject),
  })),
};
