import { quote } from '../../quote.js';
import { NO_REGISTRY, type ReferenceRule, type ReferenceSubject } from '../../reference-rule.js';
import type { Reference } from '../../references.js';

function unresolved({ references, facts }: ReferenceSubject): Reference[] {
  return references.filter(({ kind, target }) => (kind === 'related' || kind === 'served-by') && !facts.has(target));
}

export const rule: ReferenceRule = {
  name: 'relationship/unknown-target',
  severity: 'warning',
  summary: 'A relationship to a resource that the registry does not hold',
  reason:
    'Clients follow these links, from a table to its service or from a release to the next. This one leads nowhere.',
  hint: 'Correct the identifier, or remove the relationship if the resource has gone.',
  given: '<identifier>ivo://aurora.example/dr1</identifier>',
  good: '<relatedResource ivo-id="ivo://aurora.example/dr1">First release</relatedResource>',
  bad: '<relatedResource ivo-id="ivo://aurora.example/rd1">First release</relatedResource>',
  skip: (subject) => (subject.complete || unresolved(subject).length === 0 ? undefined : NO_REGISTRY),
  *check(subject) {
    for (const reference of unresolved(subject)) {
      const { value } = reference;
      yield { reference, value, message: `This registry has no active record ${quote(value)}.` };
    }
  },
};
