import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { unknownTerm } from '../../record/terms.js';

export const rule: RecordRule = {
  name: 'relationship/unknown-type',
  severity: 'warning',
  summary: 'A relationship type that is not in the vocabulary',
  reason: 'No client knows what it means, so none follows the link.',
  hint: 'Use a term of https://www.ivoa.net/rdf/voresource/relationship_type.',
  good: '<relationshipType>IsPartOf</relationshipType>',
  bad: '<relationshipType>belongs-to</relationshipType>',
  check: eachValue('content/relationship/relationshipType', (value, { vocabularies }) =>
    unknownTerm(value, 'relationship type', vocabularies.relationshipType),
  ),
};
