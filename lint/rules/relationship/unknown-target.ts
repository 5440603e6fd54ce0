import { quote } from '../../quote.js';
import { needsTargets, type ReferenceRule, referencesOfKind } from '../../reference-rule.js';

export const rule: ReferenceRule = {
  name: 'relationship/unknown-target',
  severity: 'warning',
  summary: 'A relationship to a resource that the registry does not hold',
  reason:
    'Clients follow these links, from a table to its service or from a release to the next. This one leads ' +
    'nowhere.',
  hint: 'Correct the identifier, or remove the relationship if the resource has gone.',
  given: '<identifier>ivo://aurora.example/dr1</identifier>',
  good: '<relatedResource ivo-id="ivo://aurora.example/dr1">First release</relatedResource>',
  bad: '<relatedResource ivo-id="ivo://aurora.example/rd1">First release</relatedResource>',
  skip: (subject) => needsTargets(subject, referencesOfKind(subject, 'related', 'served-by')),
  *check(subject) {
    for (const reference of referencesOfKind(subject, 'related', 'served-by')) {
      const { target, value } = reference;
      if (!subject.facts.has(target))
        yield { reference, value, message: `This registry has no active record ${quote(value)}.` };
    }
  },
};
