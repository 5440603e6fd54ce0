import { BUILT_IN_STANDARDS } from '../../../vocab/standards.js';
import { quote } from '../../quote.js';
import {
  keyOf,
  needsTargets,
  type ReferenceRule,
  referencesOfKind,
  type ReferenceSubject,
} from '../../reference-rule.js';
import type { Reference } from '../../references.js';

function withKeys(subject: ReferenceSubject): Reference[] {
  return referencesOfKind(subject, 'standard').filter((reference) => keyOf(reference) !== undefined);
}

export const rule: ReferenceRule = {
  name: 'standard/unknown-key',
  severity: 'warning',
  summary: 'A standardID with a key that its standard does not define',
  reason: 'Clients search for services by the exact standardID, key included.',
  hint: "Use a key that the standard's record defines.",
  given: `<identifier>ivo://standards.example/finder</identifier>
<key><name>query-1.0</name></key>`,
  good: '<capability standardID="ivo://standards.example/finder#query-1.0"/>',
  bad: '<capability standardID="ivo://standards.example/finder#search-1.0"/>',
  skipPart: (subject) =>
    needsTargets(
      subject,
      withKeys(subject).filter(({ target }) => BUILT_IN_STANDARDS.get(target) === undefined),
    ),
  *check(subject) {
    for (const reference of withKeys(subject)) {
      const { target, value } = reference;
      const lists = [BUILT_IN_STANDARDS.get(target), subject.facts.get(target)?.keys].filter(
        (list) => list !== undefined,
      );
      const key = keyOf(reference) ?? '';
      if (lists.length === 0 || lists.some((list) => list.includes(key))) continue;
      const keys = [...new Set(lists.flat())];
      const hint = keys.length === 0 ? 'The standard defines no keys.' : `The standard's keys are: ${keys.join(', ')}.`;
      yield { reference, value, hint, message: `The standard ${target} has no key ${quote(key)}.` };
    }
  },
};
