import type { RecordRule } from '../../record/subject.js';
import { eachSubject, NO_UAT } from '../../record/subjects.js';
import { outdatedTerm } from '../../record/terms.js';

export const rule: RecordRule = {
  name: 'subject/deprecated',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A UAT term that is deprecated',
  reason: "Deprecated terms have left the thesaurus's hierarchy, so a search for a wider concept misses them.",
  hint: 'Choose a current term from https://www.ivoa.net/rdf/uat.',
  good: '<subject>mira-variable-stars</subject>',
  bad: '<subject>deprecated-mira-variables</subject>',
  skip: ({ vocabularies }) => (vocabularies.uat === undefined ? NO_UAT : undefined),
  check: eachSubject(
    'term',
    (value, { vocabularies: { uat } }) => uat && outdatedTerm(value, 'UAT term', uat.vocabulary),
  ),
};
