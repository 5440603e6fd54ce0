import { attribute } from '../../../xml/tree.js';
import type { RecordRule } from '../../record/subject.js';
import { unknownTerm } from '../../record/terms.js';

export const rule: RecordRule = {
  name: 'vocabulary/date-role',
  severity: 'warning',
  summary: 'A date role that is not in the vocabulary',
  reason: 'Clients cannot tell what happened on that date.',
  hint: 'Use a term of https://www.ivoa.net/rdf/voresource/date_role.',
  good: '<date role="Issued">2020-01-31</date>',
  bad: '<date role="Published">2020-01-31</date>',
  *check(subject) {
    for (const { at } of subject.values('curation/date')) {
      const role = attribute(at, 'role');
      const problem = role === undefined ? undefined : unknownTerm(role, 'date role', subject.vocabularies.dateRole);
      if (problem !== undefined) yield { at, attribute: 'role', ...problem };
    }
  },
};
