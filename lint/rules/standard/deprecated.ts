import { quote } from '../../quote.js';
import { keyOf, needsTargets, type ReferenceRule, referencesOfKind } from '../../reference-rule.js';
import type { Reference } from '../../references.js';

/** Those of its interfaces, and the one that ends a key such as query-1.0. */
function versionsIn(reference: Reference): string[] {
  const ofKey = /(?:^v?|-)(\d{1,9}\.\d{1,9})$/.exec(keyOf(reference) ?? '')?.slice(1) ?? [];
  return [...(reference.detail?.split(' ') ?? []), ...ofKey];
}

export const rule: ReferenceRule = {
  name: 'standard/deprecated',
  severity: 'warning',
  summary: 'A capability of a deprecated standard, or of a deprecated version',
  reason: 'Clients are dropping support for it.',
  hint: 'Offer the standard or the version that replaces it as well.',
  given: `<identifier>ivo://standards.example/finder</identifier>
<endorsedVersion use="preferred">2.0</endorsedVersion>
<endorsedVersion use="deprecated">1.0</endorsedVersion>`,
  good: '<capability standardID="ivo://standards.example/finder"><interface role="std" version="2.0"/></capability>',
  bad: '<capability standardID="ivo://standards.example/finder"><interface role="std" version="1.0"/></capability>',
  skipPart: (subject) => needsTargets(subject, referencesOfKind(subject, 'standard')),
  *check(subject) {
    for (const reference of referencesOfKind(subject, 'standard')) {
      const { target, value } = reference;
      const { deprecation, deprecatedVersions = [] } = subject.facts.get(target) ?? {};
      const version = versionsIn(reference).find((named) => deprecatedVersions.includes(named));
      if (deprecation !== undefined) {
        yield {
          reference,
          value,
          message: `The standard ${target} is deprecated${deprecation === '' ? '.' : `: ${quote(deprecation)}`}`,
        };
      } else if (version !== undefined) {
        yield { reference, value, message: `Version ${version} of the standard ${target} is deprecated.` };
      }
    }
  },
};
