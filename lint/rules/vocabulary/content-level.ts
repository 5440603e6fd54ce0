import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { unknownTerm } from '../../record/terms.js';

export const rule: RecordRule = {
  name: 'vocabulary/content-level',
  severity: 'warning',
  summary: 'A content level that is not in the vocabulary',
  reason: 'Searches by audience ask for Research, Amateur or General. VOResource 1.1 dropped the other levels.',
  hint: 'Use a term of https://www.ivoa.net/rdf/voresource/content_level.',
  good: '<contentLevel>Research</contentLevel>',
  bad: '<contentLevel>University</contentLevel>',
  check: eachValue('content/contentLevel', (value, { vocabularies }) =>
    unknownTerm(value, 'content level', vocabularies.contentLevel),
  ),
};
