import { authorityOf } from '../../../vocab/ivoid.js';
import { nearest } from '../../../vocab/nearest.js';
import { BUILT_IN_STANDARDS } from '../../../vocab/standards.js';
import { quote } from '../../quote.js';
import { needsTargets, type ReferenceRule, referencesOfKind, type ReferenceSubject } from '../../reference-rule.js';
import type { Reference } from '../../references.js';

function isOfIvoa({ target }: Reference): boolean {
  return authorityOf(target) === 'ivoa.net';
}

function unfamiliar(subject: ReferenceSubject): Reference[] {
  return referencesOfKind(subject, 'standard').filter(
    ({ target }) => !BUILT_IN_STANDARDS.has(target) && !subject.facts.has(target),
  );
}

export const rule: ReferenceRule = {
  name: 'standard/unknown',
  severity: 'warning',
  summary: 'A standardID that names no known standard',
  reason: 'Clients search for services by the exact standardID.',
  hint: 'Correct the identifier. A standard of your own needs a vstd:Standard record.',
  good: '<capability standardID="ivo://ivoa.net/std/ConeSearch"/>',
  bad: '<capability standardID="ivo://ivoa.net/std/ConeSerch"/>',
  // The IVOA's standards are built in, so only those of others need a registry.
  skipPart: (subject) =>
    needsTargets(
      subject,
      unfamiliar(subject).filter((reference) => !isOfIvoa(reference)),
    ),
  *check(subject) {
    for (const reference of unfamiliar(subject)) {
      const { target, value } = reference;
      if (!subject.complete && !isOfIvoa(reference)) continue;
      const hint = (): string | undefined => {
        const similar = nearest(target, BUILT_IN_STANDARDS.keys(), 2);
        return similar && `The nearest standard is ${similar}.`;
      };
      yield { reference, value, hint, message: `No known standard has the identifier ${quote(value)}.` };
    }
  },
};
