import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { outdatedTerm } from '../../record/terms.js';

export const rule: RecordRule = {
  name: 'relationship/deprecated-type',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A relationship type that is deprecated or misspelt',
  reason: 'Clients look for the current terms. The old related-to does not even say how two resources are related.',
  hint:
    'Use a current term of https://www.ivoa.net/rdf/voresource/relationship_type, such as IsDerivedFrom or ' +
    'IsSupplementTo.',
  good: '<relationshipType>IsDerivedFrom</relationshipType>',
  bad: '<relationshipType>related-to</relationshipType>',
  check: eachValue('content/relationship/relationshipType', (value, { vocabularies }) =>
    outdatedTerm(value, 'relationship type', vocabularies.relationshipType),
  ),
};
