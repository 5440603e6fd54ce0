import { listAnswer, record, resource, resourceRecord } from '../../registry/examples.js';
import { needsRecords } from '../../registry/preconditions.js';
import { LIST_MANAGED_RECORDS } from '../../registry/requests.js';
import type { RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/header-identifier',
  severity: 'error',
  summary: "A header whose identifier is not exactly the record's",
  reason:
    "Harvesters apply deletions by the identifier in the header, and the IVOA's validator compares the two " +
    'character by character.',
  hint: 'Write the same identifier in both places, in the same case and without blanks around it.',
  good: listAnswer(resourceRecord('vr:Organisation', 'ivo://aurora.example/org')),
  bad: listAnswer(record('oai:aurora.example:org', resource('vr:Organisation', 'ivo://aurora.example/org'))),
  skip: needsRecords,
  *check(survey) {
    for (const { headerIdentifier: value, headerDeleted, resource } of survey.listing?.records ?? []) {
      if (headerDeleted || resource?.identifier === undefined || resource.identifier === value) continue;
      const fix = resource.identifier.trim();
      if (fix === value) {
        yield {
          query: LIST_MANAGED_RECORDS,
          value,
          message: "The record's identifier has blanks that the header's lacks.",
        };
      } else {
        yield { query: LIST_MANAGED_RECORDS, value, fix, message: "The header's identifier is not the record's." };
      }
    }
  },
};
