import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { synonyms, unknownTerm } from '../../record/terms.js';

const SYNONYMS = synonyms({ Catalog: 'catalogue, catalogues, catalogs', Organisation: 'organization' });

export const rule: RecordRule = {
  name: 'vocabulary/content-type',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A content type that is not in the vocabulary',
  reason: "Searches by type ask for the vocabulary's terms.",
  hint: 'Use a term of https://www.ivoa.net/rdf/voresource/content_type.',
  good: '<type>Catalog</type>',
  bad: '<type>Catalogue</type>',
  check: eachValue('content/type', (value, { vocabularies }) =>
    unknownTerm(value, 'content type', vocabularies.contentType, SYNONYMS),
  ),
};
